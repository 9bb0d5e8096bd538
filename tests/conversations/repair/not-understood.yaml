format: 2
about: The third miss reaches a person, and is never taken for no.
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 40#
  - short_of_breath: the dog is barking
  - short_of_breath: 7
  - short_of_breath: purple
outcome:
  route: dispatcher
  urgency: urgent
  joined: dispatcher
  callback_due: no
