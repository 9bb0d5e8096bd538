format: 1
about: Voicemail does not get the caller.
phones:
  dispatcher: voicemail
turns:
  - life_threat: 1
outcome:
  rung: [dispatcher, dispatcher2]
  joined: dispatcher2
  callback_due: no
