format: 2
about: Another problem is screened and follows the normal protocol.
turns:
  - life_threat: no
  - complaint: I broke my ankle
  - age: 40#
  - fever: no
  - cough: no
  - short_of_breath: no
  - location: 12 Example Street
outcome:
  route: dispatcher
  disposition: normal_protocol
  screen: negative
  joined: dispatcher
  callback_due: no
