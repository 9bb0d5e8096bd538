format: 2
about: A well adult with a cough stays home.
profile: east-of-england
turns:
  - life_threat: no
  - complaint: I've got a cough
  - age: 40#
  - short_of_breath: no
  - chest_pain: no
  - neuro_signs: no
  - lung_heart_disease: no
  - no_help: no
  - danger_signs: no
  - immune_weak: no
  - vomiting_repeated: no
  - too_weak: no
  - high_risk_condition: no
  - offer_repeat: no
  - offer_advice_line: no
outcome:
  code: no-send
  route: self_care
  urgency: routine
  disposition: home_care
  screen: positive
  rung: []
  callback_due: no
