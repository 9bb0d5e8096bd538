format: 1
about: An older caller gets a routine code, and is urgent for their age.
profile: east-of-england
turns:
  - complaint: I have a fever
  - age: 80#
  - location: 12 Example Street
otherwise: no
outcome:
  route: clinician
  urgency: urgent
  code: cat-3
  joined: clinician
