format: 1
about: A lone finish key counts as a miss.
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: '#'
  - age: '#'
  - age: '#'
outcome:
  route: dispatcher
  urgency: urgent
  joined: dispatcher
  callback_due: no
