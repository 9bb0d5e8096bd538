format: 2
about: A well adult with a cough stays home.
profile: east-of-england
turns:
  - life_threat: no
  - complaint: I've got a cough
  - age: 40#
  - neuro_signs: no
  - harm: no
  - chest_and_strength: no
  - fever: no
  - danger_signs: no
  - frailty: no
  - recent_hospital: no
  - course: no
  - long_term: no
  - other_problem: no
  - offer_advice_line: no
outcome:
  code: no-send
  route: self_care
  urgency: routine
  disposition: home_care
  screen: positive
  rung: []
  callback_due: no
