format: 1
about: Police give their own screen and are transferred.
line: agency
turns:
  - agency_screen: it was positive
outcome:
  route: dispatcher
  screen: positive
  joined: dispatcher
  callback_due: no
