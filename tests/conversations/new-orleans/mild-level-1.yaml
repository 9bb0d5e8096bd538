format: 2
about: A mild case gets no ambulance, and a clinician.
profile: new-orleans
level: 1
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 40#
  - neuro_signs: no
  - not_alert: no
  - harm: no
  - chest_and_strength: no
  - higher_risk: no
  - danger_signs: no
  - resilience: no
  - lately: no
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
