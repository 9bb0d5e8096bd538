format: 1
about: After a minute without a clinician, the dispatcher.
profile: east-of-england
queue: yes
phones:
  clinician: no-answer
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 40#
  - short_of_breath: yes
  - location: 12 Example Street
outcome:
  route: clinician
  code: cat-2
  joined: dispatcher
