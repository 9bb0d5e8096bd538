format: 2
about: A C code gets an ambulance.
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
  - higher_risk: yes
  - asthma_copd: yes
  - location: 12 Example Street
outcome:
  route: dispatcher
  urgency: urgent
  disposition: ambulance
  code: 36-C-1
  joined: dispatcher
  callback_due: no
