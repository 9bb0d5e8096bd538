format: 1
about: Repeating is not a miss.
turns:
  - complaint: I have a fever
  - age: 40#
  - short_of_breath: '*'
  - short_of_breath: say that again
  - short_of_breath: '*'
  - short_of_breath: no
otherwise: no
outcome:
  route: self_care
  urgency: routine
  disposition: home_care
  screen: positive
  rung: []
  callback_due: no
