format: 1
about: Two misses do not cost the caller their advice.
turns:
  - complaint: I have a fever
  - age: 40#
  - short_of_breath: the dog is barking
  - short_of_breath: /silence
  - short_of_breath: 2
otherwise: no
outcome:
  route: self_care
  urgency: routine
  disposition: home_care
  screen: positive
  rung: []
  callback_due: no
