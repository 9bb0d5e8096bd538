format: 2
about: A low oxygen reading is an emergency.
turns:
  - life_threat: no
  - complaint: I have a fever and my oxygen is 91
outcome:
  route: dispatcher
  urgency: emergency
  joined: dispatcher
  facts: {oxygen: 91}
