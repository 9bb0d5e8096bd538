format: 1
about: So do the words.
turns:
  - life_threat: no
  - complaint: let me talk to a real person
outcome:
  route: dispatcher
  urgency: urgent
  joined: dispatcher
  callback_due: no
