format: 2
about: A mild case gets no ambulance, and a clinician.
profile: new-orleans
level: 1
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 40#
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
  - location: 12 Example Street
outcome:
  route: clinician
  urgency: routine
  disposition: clinical_review
  code: 36-A-3
  priority: 0
  units: ALT
  fire: no
  joined: clinician
