format: 2
about: What no rule foresaw reaches a clinician.
turns:
  - life_threat: no
  - complaint: I have a fever and a cough
  - age: 30#
  - neuro_signs: no
  - harm: no
  - chest_and_strength: no
  - danger_signs: no
  - frailty: no
  - lately: no
  - course: no
  - long_term: no
  - other_problem: my leg is red and swollen
  - offer_telehealth: yes
outcome:
  route: telehealth
  facts: {other_problem: yes}
  joined: telehealth
