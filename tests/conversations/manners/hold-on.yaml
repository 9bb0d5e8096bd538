format: 2
about: The line waits, and the answer goes to the right question.
turns:
  - life_threat: no
  - complaint: I have a fever and a cough
  - age: 30#
  - neuro_signs: hold on, let me check
  - neuro_signs: yes
outcome:
  route: dispatcher
  urgency: emergency
  joined: dispatcher
  facts: {neuro_signs: yes}
