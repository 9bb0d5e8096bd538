format: 2
about: A stroke is an emergency within 6 questions.
turns:
  - life_threat: 2
  - complaint: 5
  - caller: 2
  - age: 70#
  - neuro_signs: 1
outcome:
  route: dispatcher
  urgency: emergency
  joined: dispatcher
