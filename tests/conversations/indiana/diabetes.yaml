format: 2
about: The safety net turns home care into telehealth.
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 40#
  - short_of_breath: no
  - chest_pain: no
  - vomiting_repeated: no
  - too_weak: no
  - lung_heart_disease: no
  - immune_weak: no
  - no_help: no
  - neuro_signs: no
  - danger_signs: no
  - high_risk_condition: yes, diabetes
  - offer_telehealth: yes
outcome:
  route: telehealth
  urgency: routine
  disposition: see_today
  joined: telehealth
