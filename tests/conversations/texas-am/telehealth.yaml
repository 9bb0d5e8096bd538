format: 2
about: An A code is offered telehealth.
profile: texas-am
level: 1
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 20#
  - neuro_signs: no
  - not_alert: no
  - harm: no
  - chest_and_strength: no
  - higher_risk: no
  - danger_signs: no
  - resilience: no
  - lately: no
  - offer_telehealth: yes
outcome:
  route: telehealth
  urgency: routine
  disposition: telehealth
  code: 36-A-3
  joined: telehealth
