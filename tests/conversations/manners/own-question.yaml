format: 2
about: A question that the line cannot answer brings the offer of a clinician.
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
  - other_problem: no
  - offer_advice_line: can I take ibuprofen?
  - offer_telehealth: yes
outcome:
  route: telehealth
  joined: telehealth
