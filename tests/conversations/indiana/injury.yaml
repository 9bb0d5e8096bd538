format: 2
about: Another problem is screened and follows the normal protocol.
turns:
  - life_threat: no
  - complaint: I broke my ankle
  - age: 40#
  - neuro_signs: no
  - harm: no
  - swelling_or_bleeding: no
  - pain_or_force: no
  - chest_and_strength: no
  - infection: no
  - location: 12 Example Street
outcome:
  route: dispatcher
  disposition: normal_protocol
  screen: negative
  joined: dispatcher
  callback_due: no
