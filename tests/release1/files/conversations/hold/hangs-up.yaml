format: 1
about: Hanging up on hold leaves a callback.
queue: yes
phones:
  others: no-answer
turns:
  - life_threat: 1
  - location: /hangup
outcome:
  route: dispatcher
  urgency: emergency
  disposition: ambulance
  joined: nobody
  callback_due: yes
