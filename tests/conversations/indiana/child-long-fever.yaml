format: 2
about: Telehealth that is declined books a callback.
turns:
  - life_threat: no
  - complaint: my son has a fever
  - age: 7#
  - short_of_breath: no
  - cough: no
  - chest_pain: no
  - fever_over_105: no
  - very_sick: no
  - neuro_signs: no
  - vomiting_repeated: no
  - too_weak: no
  - lung_heart_disease: no
  - immune_weak: no
  - fever_3_days: yes
  - danger_signs: no
  - offer_telehealth: no
  - offer_repeat: no
outcome:
  route: telehealth
  urgency: routine
  disposition: see_today
  rung: []
  callback_due: yes
