format: 1
about: Any emergency is category 1.
profile: east-of-england
turns:
  - life_threat: my husband has collapsed and won't wake up
outcome:
  route: dispatcher
  urgency: emergency
  disposition: ambulance
  code: cat-1
  joined: dispatcher
  callback_due: no
