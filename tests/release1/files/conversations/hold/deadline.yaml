format: 1
about: An emergency goes to the backup at its deadline.
queue: yes
phones:
  others: no-answer
  backup: accept
turns:
  - life_threat: he is not breathing
  - location: 12 Example Street
outcome:
  route: dispatcher
  urgency: emergency
  disposition: ambulance
  joined: backup
