format: 2
about: A discharge is logged, and a wrong NHS number is asked again.
profile: east-of-england
line: hospital
turns:
  - hospital_request: a discharge
  - hospital: Sample General, ward 4
  - destination: 12 Example Street
  - patient_name: Test Patient
  - date_of_birth: 01021950#
  - health_number: 9990000019#
  - health_number: 9990000018#
  - diagnosis: pneumonia
outcome:
  urgency: routine
  code: cat-4
  rung: []
