format: 2
about: Asking after an ambulance is no emergency, and can be left as a message.
turns:
  - life_threat: no
  - complaint: where is my ambulance
  - got_worse: no
  - offer_message: yes
  - location: 12 Example Street
outcome:
  urgency: routine
  disposition: status_request
  joined: nobody
  callback_due: yes
