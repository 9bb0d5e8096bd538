format: 2
about: Telehealth that is declined books a callback.
turns:
  - life_threat: no
  - complaint: my son has a fever
  - age: 7#
  - neuro_signs: no
  - poisoning: no
  - chest_and_strength: no
  - cough: no
  - sick_child: no
  - danger_signs: no
  - frailty: no
  - lately: no
  - course: no
  - how_long: yes
  - fever_3_days: yes
  - offer_telehealth: no
outcome:
  route: telehealth
  urgency: routine
  disposition: see_today
  rung: []
  callback_due: yes
