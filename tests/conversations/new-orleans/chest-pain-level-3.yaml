format: 2
about: At level 3 chest pain with flu gets a single responder.
profile: new-orleans
level: 3
turns:
  - life_threat: 2
  - complaint: 3
  - caller: 1
  - age: 50#
  - not_alert: 2
  - chills_sweats: 2
  - vomiting: 2
  - heart_history: 2
  - short_of_breath: 2
  - fever: 1
  - cough: 2
  - body_aches: 2
  - sore_throat: 2
  - runny_nose: 2
  - headache: 2
  - diarrhea: 2
  - asthma_copd: 2
  - high_risk_condition: 2
  - location: 12 Example Street
outcome:
  route: dispatcher
  urgency: urgent
  code: 36-C-3
  priority: 1
  units: SPR
  joined: dispatcher
  callback_due: no
