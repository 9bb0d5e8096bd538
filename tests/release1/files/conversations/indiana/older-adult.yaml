format: 1
about: Over 65 starts at 66.
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 66#
  - location: 12 Example Street
outcome:
  route: dispatcher
  urgency: urgent
  disposition: ambulance
  screen: positive
  joined: dispatcher
  callback_due: no
