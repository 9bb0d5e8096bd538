format: 2
about: A wrong number gets a goodbye.
turns:
  - life_threat: no
  - complaint: wrong number
  - anyone_ill: no
outcome:
  urgency: routine
  disposition: information
  facts: {wrong_number: yes}
  rung: []
