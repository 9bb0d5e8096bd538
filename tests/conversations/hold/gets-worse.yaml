format: 2
about: A caller who gets worse on hold becomes an emergency.
profile: east-of-england
queue: yes
phones:
  clinician: no-answer
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 40#
  - neuro_signs: no
  - harm: no
  - chest_and_strength: yes
  - short_of_breath: yes
  - chest_pain: no
  - location: 12 Example Street
  - offer_update: my lips are turning blue
outcome:
  route: dispatcher
  urgency: emergency
  joined: dispatcher
