format: 2
about: A patient who is worse while waiting is urgent.
turns:
  - life_threat: 2
  - complaint: 6
  - purpose: 1
  - cancelling: 2
  - got_worse: 1
  - caller: 2
  - neuro_signs: 2
  - harm: 2
  - swelling_or_bleeding: 2
  - pain_or_force: 2
  - chest_pain: 2
  - location: 12 Example Street
outcome:
  urgency: urgent
  disposition: got_worse
  joined: dispatcher
