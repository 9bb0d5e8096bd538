format: 1
about: The second dispatcher takes a caller whom the first declines.
queue: yes
phones:
  dispatcher: decline
turns:
  - life_threat: 1
outcome:
  route: dispatcher
  urgency: emergency
  disposition: ambulance
  joined: dispatcher2
  callback_due: no
