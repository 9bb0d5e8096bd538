format: 2
about: An adult with only a fever stays home.
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 40#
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
