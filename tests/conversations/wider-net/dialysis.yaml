format: 2
about: Kidney disease is seen today.
turns:
  - life_threat: no
  - complaint: I have a fever and I missed dialysis
  - age: 30#
  - neuro_signs: no
  - harm: no
  - chest_and_strength: no
  - danger_signs: no
  - frailty: no
  - lately: no
  - course: no
  - offer_telehealth: yes
outcome:
  route: telehealth
  facts: {kidney_liver_disease: yes}
  joined: telehealth
