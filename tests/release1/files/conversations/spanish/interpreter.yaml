format: 1
about: A profile without Spanish finds a person.
profile: east-of-england
turns:
  - life_threat: 9
outcome:
  route: dispatcher
  urgency: urgent
  joined: dispatcher
  callback_due: no
  language: en
