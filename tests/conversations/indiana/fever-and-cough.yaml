format: 2
about: An adult is advised after 12 questions at most.
turns:
  - life_threat: no
  - complaint: I have a fever and a cough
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
  disposition: home_care
  rung: []
