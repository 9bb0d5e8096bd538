format: 1
about: An emergency is heard at any question.
turns:
  - life_threat: no
  - complaint: my mother has a cough
  - age: wait, she has stopped breathing
outcome:
  route: dispatcher
  urgency: emergency
  disposition: ambulance
  joined: dispatcher
  callback_due: no
