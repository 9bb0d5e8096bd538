format: 1
about: A second call after advice goes to a dispatcher.
turns:
  - complaint: I have a fever
  - age: 40#
  - offer_repeat: /redial
  - complaint: I have a fever
  - age: 40#
  - location: 12 Example Street
otherwise: no
outcome:
  route: dispatcher
  disposition: safety_net
  facts: {repeat_caller: yes}
  joined: dispatcher
  callback_due: no
