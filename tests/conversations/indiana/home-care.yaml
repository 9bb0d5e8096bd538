format: 2
about: An adult with only a fever stays home.
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 40#
  - short_of_breath: no
  - chest_pain: no
  - vomiting_repeated: no
  - too_weak: no
  - lung_heart_disease: no
  - immune_weak: no
  - no_help: no
  - neuro_signs: no
  - danger_signs: no
  - high_risk_condition: no
  - offer_repeat: no
  - offer_advice_line: no
outcome:
  route: self_care
  urgency: routine
  disposition: home_care
  screen: positive
  rung: []
  callback_due: no
