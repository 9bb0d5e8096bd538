format: 2
about: A heart attack is an emergency within 6 questions.
profile: new-orleans
turns:
  - life_threat: 2
  - complaint: 3
  - caller: 1
  - age: 58#
  - cardiac_signs: 1
outcome:
  route: dispatcher
  urgency: emergency
  joined: dispatcher
