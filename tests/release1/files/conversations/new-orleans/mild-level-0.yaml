format: 1
about: At level 0 a mild case still gets an ambulance.
profile: new-orleans
level: 0
turns:
  - complaint: I have a fever
  - age: 40#
  - location: 12 Example Street
otherwise: no
outcome:
  route: dispatcher
  urgency: routine
  disposition: ambulance
  code: 36-A-3
  priority: 1
  units: AMB
  joined: dispatcher
  callback_due: no
