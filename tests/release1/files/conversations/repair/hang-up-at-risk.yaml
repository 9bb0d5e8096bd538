format: 1
about: Hanging up after a sign of risk leaves a callback.
turns:
  - life_threat: no
  - complaint: I have chest pain
  - age: /hangup
outcome:
  rung: []
  callback_due: yes
