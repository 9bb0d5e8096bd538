format: 2
about: The third miss reaches a person, and is never taken for no.
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 40#
  - neuro_signs: the dog is barking
  - neuro_signs: 7
  - neuro_signs: purple
outcome:
  route: dispatcher
  urgency: urgent
  joined: dispatcher
  callback_due: no
