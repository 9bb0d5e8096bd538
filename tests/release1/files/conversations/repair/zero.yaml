format: 1
about: 0 reaches a person, with no address asked.
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 0
outcome:
  route: dispatcher
  urgency: urgent
  joined: dispatcher
  callback_due: no
