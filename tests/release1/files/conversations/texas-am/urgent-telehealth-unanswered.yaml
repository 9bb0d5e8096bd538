format: 1
about: Urgent telehealth is not offered, and goes to a dispatcher if unanswered.
profile: texas-am
level: 1
phones:
  telehealth: no-answer
turns:
  - complaint: I have a fever
  - age: 70#
  - location: 12 Example Street
otherwise: no
outcome:
  route: telehealth
  urgency: urgent
  rung: [telehealth, dispatcher]
  joined: dispatcher
  callback_due: no
