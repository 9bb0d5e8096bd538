format: 2
about: Booked transport is for the office.
turns:
  - life_threat: no
  - complaint: I need to book an ambulance for Tuesday
  - anyone_ill: no
  - offer_repeat: no
outcome:
  urgency: routine
  disposition: information
  facts: {purpose: office}
  rung: []
