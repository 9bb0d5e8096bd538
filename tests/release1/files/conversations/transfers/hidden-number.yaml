format: 1
about: A hidden caller is asked for a number, and one miss at the address moves on.
hidden: yes
turns:
  - life_threat: no
  - complaint: I have a fever
  - age: 80#
  - location: /silence
  - callback_number: 3175550177#
outcome:
  route: dispatcher
  urgency: urgent
  joined: dispatcher
  callback_due: no
