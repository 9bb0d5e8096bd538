format: 1
about: A profile's own scripts are in Spanish too.
profile: new-orleans
level: 2
turns:
  - life_threat: español
  - life_threat: no
  - complaint: tengo tos
  - age: 40#
  - location: 12 Example Street
otherwise: no
outcome:
  route: clinician
  code: 36-A-3
  joined: clinician
  language: es
