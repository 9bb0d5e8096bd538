format: 1
about: Unsure is never no.
turns:
  - complaint: I have a fever
  - age: 40#
  - too_weak: I don't know
  - location: 12 Example Street
otherwise: no
outcome:
  route: dispatcher
  disposition: ambulance
  facts: {too_weak: unsure}
  joined: dispatcher
  callback_due: no
