format: 2
about: Key 9 carries the whole call into Spanish.
turns:
  - life_threat: 9
  - life_threat: no
  - complaint: tengo fiebre y tos
  - age: cuarenta años
  - confirm_age: sí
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
  language: es
