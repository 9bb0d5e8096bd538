format: 1
about: The third silence reaches a person.
turns:
  - life_threat: /silence
  - life_threat: /silence
  - life_threat: /silence
outcome:
  route: dispatcher
  urgency: urgent
  joined: dispatcher
  callback_due: no
