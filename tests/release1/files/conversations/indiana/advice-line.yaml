format: 1
about: Home care offers to connect the advice line.
turns:
  - complaint: I have a fever
  - age: 40#
  - offer_repeat: yes
  - offer_repeat: no
  - offer_advice_line: yes please
otherwise: no
outcome:
  route: self_care
  disposition: home_care
  joined: advice
