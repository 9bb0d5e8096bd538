format: 1
about: With nobody answering, a callback is due.
phones:
  others: no-answer
turns:
  - life_threat: 1
outcome:
  rung: [dispatcher, dispatcher2, backup]
  joined: nobody
  callback_due: yes
