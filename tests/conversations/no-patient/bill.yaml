format: 2
about: A bill is for the office.
turns:
  - life_threat: no
  - complaint: a question about my ambulance bill
  - anyone_ill: no
  - offer_repeat: no
outcome:
  urgency: routine
  disposition: information
  facts: {purpose: office}
  rung: []
