format: 1
about: Each dispatcher is tried, and then the backup.
phones:
  dispatcher: hang-up-in-briefing
  dispatcher2: busy
turns:
  - life_threat: 1
outcome:
  rung: [dispatcher, dispatcher2, backup]
  joined: backup
