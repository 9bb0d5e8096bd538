format: 2
about: The whole screen works without a word.
turns:
  - life_threat: 2
  - complaint: 1
  - caller: 1
  - age: 40#
  - neuro_signs: 2
  - harm: 2
  - chest_and_strength: 2
  - fever: 1
  - danger_signs: 2
  - frailty: 2
  - lately: 2
  - course: 2
  - long_term: 2
  - other_problem: 2
  - offer_advice_line: 2
outcome:
  route: self_care
  urgency: routine
  disposition: home_care
  screen: positive
  rung: []
  callback_due: no
