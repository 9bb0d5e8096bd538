format: 2
about: Going back forgets the last answer.
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 40#
  - short_of_breath: no
  - chest_pain: 8
  - short_of_breath: yes
  - location: 12 Example Street
outcome:
  route: dispatcher
  disposition: ambulance
  facts: {short_of_breath: yes}
  joined: dispatcher
  callback_due: no
