format: 1
about: A newborn with a fever needs the emergency department.
turns:
  - life_threat: no
  - complaint: my baby has a fever
  - age: six weeks
  - location: 12 Example Street
outcome:
  route: dispatcher
  disposition: emergency_department
  facts: {newborn: yes}
  joined: dispatcher
  callback_due: no
