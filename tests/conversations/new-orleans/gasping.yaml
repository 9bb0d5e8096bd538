format: 2
about: Gasping is an emergency, with no further question.
profile: new-orleans
level: 2
turns:
  - life_threat: 2
  - complaint: 2
  - caller: 1
  - age: 40#
  - neuro_signs: 2
  - not_alert: 2
  - breathing_effort: 1
outcome:
  route: dispatcher
  urgency: emergency
  disposition: ambulance
  priority: 3
  fire: yes
  joined: dispatcher
  callback_due: no
