format: 2
about: A fever after a birth reaches a person.
turns:
  - life_threat: no
  - complaint: I have a fever and I had a baby last week
  - age: 30#
  - neuro_signs: no
  - harm: no
  - chest_and_strength: no
  - frailty: no
  - vomiting_repeated: no
  - location: 12 Example Street
outcome:
  route: dispatcher
  disposition: safety_net
  facts: {recent_hospital: yes}
