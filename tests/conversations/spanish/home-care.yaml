format: 2
about: Key 9 carries the whole call into Spanish.
turns:
  - life_threat: 9
  - life_threat: no
  - complaint: tengo fiebre y tos
  - age: cuarenta años
  - confirm_age: sí
  - neuro_signs: no
  - harm: no
  - chest_and_strength: no
  - danger_signs: no
  - frailty: no
  - lately: no
  - course: no
  - long_term: no
  - other_problem: no
  - offer_advice_line: no
outcome:
  route: self_care
  urgency: routine
  disposition: home_care
  screen: positive
  rung: []
  callback_due: no
  language: es
