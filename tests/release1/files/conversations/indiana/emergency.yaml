format: 1
about: A yes to the first question is transferred at once.
turns:
  - life_threat: yes
outcome:
  route: dispatcher
  urgency: emergency
  disposition: ambulance
  screen: unknown
  joined: dispatcher
  callback_due: no
