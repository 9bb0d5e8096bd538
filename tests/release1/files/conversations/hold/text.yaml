format: 1
about: With the REST API, the advice is offered as a text.
queue: yes
turns:
  - complaint: I have a fever
  - age: 40#
  - offer_text: yes
otherwise: no
outcome:
  route: self_care
  urgency: routine
  disposition: home_care
  screen: positive
  rung: []
  callback_due: no
