format: 2
about: A yes inside a greeting is no answer.
turns:
  - life_threat: Yes hello
  - life_threat: no
  - complaint: /hangup
outcome:
  facts: {life_threat: no}
  rung: []
