format: 2
about: Keying the emergency number at the age is an emergency.
turns:
  - life_threat: 2
  - complaint: 1
  - caller: 1
  - age: 911#
outcome:
  route: dispatcher
  urgency: emergency
  joined: dispatcher
