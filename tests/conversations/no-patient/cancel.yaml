format: 2
about: Only a dispatcher cancels an ambulance.
turns:
  - life_threat: no
  - complaint: cancel the ambulance
  - location: 12 Example Street
outcome:
  urgency: routine
  disposition: cancel_request
  joined: dispatcher
