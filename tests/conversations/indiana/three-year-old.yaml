format: 2
about: A parent is advised after 15 questions at most.
turns:
  - life_threat: no
  - complaint: my daughter has a fever and a cough
  - age: 3#
  - neuro_signs: no
  - poisoning: no
  - chest_and_strength: no
  - sick_child: no
  - danger_signs: no
  - frailty: no
  - lately: no
  - course: no
  - how_long: no
  - last_for_a_child: no
  - long_term: no
  - other_problem: no
  - offer_advice_line: no
outcome:
  route: self_care
  disposition: home_care
  rung: []
