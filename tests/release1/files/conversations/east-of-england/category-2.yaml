format: 1
about: Breathlessness goes to a clinician without the safety net's questions.
profile: east-of-england
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 40#
  - short_of_breath: yes
  - location: 12 Example Street
outcome:
  route: clinician
  urgency: urgent
  code: cat-2
  joined: clinician
