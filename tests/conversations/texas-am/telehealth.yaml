format: 2
about: An A code is offered telehealth.
profile: texas-am
level: 1
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 20#
  - not_alert: no
  - short_of_breath: no
  - chest_pain: no
  - asthma_copd: no
  - high_risk_condition: no
  - neuro_signs: no
  - danger_signs: no
  - immune_weak: no
  - vomiting_repeated: no
  - too_weak: no
  - offer_telehealth: yes
outcome:
  route: telehealth
  urgency: routine
  disposition: telehealth
  code: 36-A-3
  joined: telehealth
