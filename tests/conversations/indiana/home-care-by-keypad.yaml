format: 2
about: The whole screen works without a word.
turns:
  - life_threat: 2
  - complaint: 1
  - caller: 1
  - age: 40#
  - short_of_breath: 2
  - fever: 1
  - chest_pain: 2
  - vomiting_repeated: 2
  - too_weak: 2
  - lung_heart_disease: 2
  - immune_weak: 2
  - no_help: 2
  - neuro_signs: 2
  - danger_signs: 2
  - high_risk_condition: 2
  - offer_repeat: 2
  - offer_advice_line: 2
outcome:
  route: self_care
  urgency: routine
  disposition: home_care
  screen: positive
  rung: []
  callback_due: no
