format: 1
about: A caller who is cut off is offered to carry on.
turns:
  - complaint: I have a fever
  - age: 40#
  - short_of_breath: /redial
  - offer_resume: yes
otherwise: no
outcome:
  route: self_care
  urgency: routine
  disposition: home_care
  screen: positive
  rung: []
  callback_due: no
  facts: {fever: yes, age: 40}
