format: 2
about: A speakerphone's echo is no answer.
turns:
  - life_threat: no
  - complaint: I have a fever and a cough
  - age: 30#
  - neuro_signs: have you had a drooping face a weak arm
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
