format: 2
about: A household that is ill from a furnace is an emergency.
turns:
  - life_threat: no
  - complaint: I have a fever and the whole house has it since the furnace broke
outcome:
  route: dispatcher
  urgency: emergency
  joined: dispatcher
