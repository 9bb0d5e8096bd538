format: 2
about: Going back forgets the last answer.
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 40#
  - neuro_signs: no
  - harm: no
  - chest_and_strength: no
  - danger_signs: 8
  - chest_and_strength: short of breath
  - chest_pain: no
  - location: 12 Example Street
outcome:
  route: dispatcher
  disposition: ambulance
  facts: {short_of_breath: yes}
  joined: dispatcher
  callback_due: no
