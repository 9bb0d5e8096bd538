format: 2
about: At level 3 chest pain with flu gets a single responder.
profile: new-orleans
level: 3
turns:
  - life_threat: 2
  - complaint: 3
  - caller: 1
  - age: 50#
  - cardiac_signs: 2
  - neuro_signs: 2
  - not_alert: 2
  - with_chest_pain: 2
  - infection: 1
  - short_of_breath: 2
  - fever: 1
  - cough: 2
  - aches_or_cold: 2
  - diarrhea: 2
  - higher_risk: 2
  - location: 12 Example Street
outcome:
  route: dispatcher
  urgency: urgent
  code: 36-C-3
  priority: 1
  units: SPR
  joined: dispatcher
  callback_due: no
