format: 1
about: At level 0 a mild case reaches a dispatcher, and keeps its disposition.
level: 0
turns:
  - complaint: I have a fever
  - age: 40#
  - location: 12 Example Street
otherwise: no
outcome:
  route: dispatcher
  disposition: home_care
  joined: dispatcher
  callback_due: no
