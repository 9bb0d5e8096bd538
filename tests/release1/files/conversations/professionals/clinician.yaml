format: 1
about: A call about a confirmed case goes to the clinician.
line: hospital
turns:
  - hospital_request: 2
outcome:
  route: clinician
  joined: clinician
