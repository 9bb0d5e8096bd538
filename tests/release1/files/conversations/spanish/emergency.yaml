format: 1
about: An emergency is heard in Spanish.
turns:
  - life_threat: 9
  - life_threat: mi papá no respira
outcome:
  route: dispatcher
  urgency: emergency
  disposition: ambulance
  joined: dispatcher
  callback_due: no
  language: es
