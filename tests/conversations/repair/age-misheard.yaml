format: 2
about: A wrong read-back asks the age again.
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: seventeen
  - confirm_age: no
  - age: 70#
  - neuro_signs: no
  - chest_pain: no
  - location: 12 Example Street
outcome:
  route: dispatcher
  disposition: ambulance
  facts: {age: 70}
  joined: dispatcher
  callback_due: no
