format: 2
about: A yes to a list of emergencies transfers at once.
turns:
  - life_threat: 2
  - complaint: 5
  - caller: 2
  - age: 25#
  - neuro_signs: 2
  - harm: 1
outcome:
  route: dispatcher
  urgency: emergency
  joined: dispatcher
