format: 1
about: With nobody ill there is no patient.
turns:
  - life_threat: no
  - complaint: I just have a question
  - anyone_ill: no
  - offer_repeat: no
  - offer_advice_line: no
outcome:
  route: self_care
  disposition: information
  rung: []
