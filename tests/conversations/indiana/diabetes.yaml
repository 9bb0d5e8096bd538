format: 2
about: The safety net turns home care into telehealth.
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 40#
  - neuro_signs: no
  - harm: no
  - chest_and_strength: no
  - danger_signs: no
  - frailty: no
  - lately: no
  - course: no
  - long_term: yes, diabetes
  - offer_telehealth: yes
outcome:
  route: telehealth
  urgency: routine
  disposition: see_today
  joined: telehealth
