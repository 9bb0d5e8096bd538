# A medical director must review and sign this before real callers hear it. docs/profiles.md explains each key.
format: 2
extends: common
name: east-of-england
modelled_on: East of England Ambulance Service, ESOP 69 v9.0 (2020)

agency:
  name: Sample Ambulance Service
  emergency_number: 999
  advice_line: 111
  crisis_line: 116 123
  office_number: 01632 960101
  country: GB
  time_zone: Europe/London

languages:
  en: {voice: Polly.Amy, locale: en-GB}

settings:
  repeat_caller_hours: 168
  tag: "#COVID"

discharge: {code: cat-4, upgraded_code: cat-3}

# Added: the service codes calls with a system that we lack, so the mapping to categories is ours.
codes:
  cat-1: {label: cat-1, means: A threat to life}
  cat-2: {label: cat-2, means: A clinician must review it at once}
  cat-3: {label: cat-3, means: "Categories 3 to 5: a clinician reviews it before any dispatch"}
  no-send: {label: no-send, means: No ambulance is needed}

conditions:
  older: {age: {over: 65}}
  child: {age: {under: 18}}
  must_not_wait: {code: cat-2}

screen:
  facts: [fever, cough]

order:
  [short_of_breath, chest_pain, fever, cough, newborn, very_sick, too_weak, danger_signs, lung_heart_disease,
   immune_weak, no_help, recent_hospital, tropical_travel]

rules:
  - rule: With neither fever nor cough, the normal protocol applies
    when: {not: {any: [fever, cough]}}
    then: {route: dispatcher, disposition: normal_protocol}
  - rule: Fever or cough with a more serious complaint needs a clinician at once
    added: yes
    when: {any: [short_of_breath, chest_pain, {complaint: [headache, other]}]}
    then: {code: cat-2, route: clinician, urgency: urgent, disposition: clinical_review}
  - rule: Fever or cough in a vulnerable patient needs a clinician's review
    added: yes
    when: {any: [child, older, lung_heart_disease, no_help]}
    then: {code: cat-3, route: clinician, urgency: routine, disposition: clinical_review}
  - rule: Fever or cough in a patient at low risk can be cared for at home
    added: yes
    when: {any: [fever, cough]}
    then: {code: no-send, route: self_care, urgency: routine, disposition: home_care}

final_adjustments:
  - rule: Any emergency is category 1
    added: yes
    when: {urgency: emergency}
    then: {code: cat-1}

notes:
  - {to: flag, when: {screen: positive}, text: Team leader}
  - {to: flag, when: {screen: positive, code: [cat-1, cat-2]}, text: Clinical coordinator}
  - {to: flag, when: {flag: no_clinician, code: cat-2}, text: "Clinical coordinator: no clinician answered in time"}
  - {to: dispatcher, when: {code: cat-1, screen: positive}, text: "Alert the crew: the screen is positive."}
  - {to: dispatcher, when: {code: cat-1, screen: unknown}, text: Alert the crew if the screen turns out positive.}
  - {to: dispatcher, when: {code: cat-3, route: clinician}, text: COVID Review. Do not dispatch meanwhile.}
  - {when: &at_risk {screen: [positive, unknown]}, text: "{tag}"}
  - {when: *at_risk, text: Do not send community first responders or co-responders.}
  - {when: *at_risk, text: "No observers, other than a mentored student in PPE."}
  - {when: *at_risk, text: "Wear a surgical mask; FFP3 for intubation, suction, CPR and other aerosol procedures."}
  - {when: *at_risk, text: Never hold back the nearest vehicle because of PPE.}
  - {when: *at_risk, text: Pre-alert the hospital.}
  - {when: *at_risk, text: A rapid response car must not convey the patient.}
  - {when: *at_risk, text: Clean down before the next job.}

closures:
  - label: Self-care
    script: >
      You can look after this at home. Stay in for seven days, keep away from older and vulnerable people,
      and wash your hands often. Call 111 if new symptoms come, or 999 in an emergency.
  - label: Primary care
    script: >
      Your GP or the out-of-hours service should advise you by phone. Do not go to the surgery. Stay at
      home, apart from other people, while you wait for their call.
  - label: Ambulance
    script: >
      I am asking for an ambulance. The crew will be wearing protective equipment. Stay in one room, away
      from other people, and call 999 if things get worse.
  - label: Own transport
    script: >
      Set off only once I have told you that the hospital agrees. Go in a private car, not by taxi or
      public transport. When you arrive, follow the signs before you go in.

wording:
  en:
    fever: Do {you} have a high temperature?
    fever_again: Do {you} feel hot to the touch, or have {you} had a temperature of 38 degrees or more?
    fever_over_105: Has {your} temperature been above 40.6 degrees?
    fever_over_105_again: Has a thermometer shown more than 40.6 degrees Celsius?
    fever_over_105_explained: I mean a thermometer reading above 40.6 degrees Celsius.
    nose_scabs_explained: I mean crusty, honey-coloured sores on the skin, and not just dried mucus.
    diarrhea: Do {you} have diarrhoea?
    color_change: Is {your} skin turning blue, grey or very pale?
    color_change_again: Have {your} lips or face changed colour, to blue, grey or very pale?
    no_help: Do {you} live alone, with nobody to help or give {you_object} a lift?
    danger_signs: Any fainting, new confusion, stiff neck, new rash, severe tummy pain, or coughing up blood?
    fever_explained: I mean 38 degrees or more, or feeling hot to the touch, even if medicine has since brought it down.
    fever_noted: a high temperature
    fever_item: A high temperature.
    fever+cough+short_of_breath: Do {you} have a high temperature, a cough, or shortness of breath?
    fever+cough: Do {you} have a high temperature or a cough?
    diarrhea_noted: diarrhoea
    lung_heart_disease+immune_weak+no_help: >
      Any asthma, lung disease or heart failure; chemotherapy or weak immune system; or living alone without
      help?
    dehydrated_infant: Have {you} gone 8 hours without a wee or a wet nappy?
    vomiting_repeated+dehydrated_infant: >
      Are {you} being sick again and again, or have {you} gone 8 hours without a wee or a wet nappy?
    lingering: Have {you} had a temperature for over 3 days, been ill for over 10 days, or got better and then worse?
    vomiting_repeated+dehydrated+lingering: >
      Any repeated vomiting; 8 hours without a wee; fever over 3 days; illness over 10 days; or getting better,
      then worse?
    got_worse: Has the patient got worse since the ambulance was called?
    location: What is the address, with the postcode?
    keys_digits: Type the number on your keypad, then press hash.
    keys_age: Type the age in years, then press hash. For a baby, type 1.
    health_number: What is the patient's NHS number?
    health_number_again: I need the ten digits of the NHS number.
    crisis_line: You can also call Samaritans at any hour, on {crisis_line}.
    home_care: >
      This can be looked after at home. {You} should rest, drink plenty, and stay in for seven days, away from
      older and vulnerable people. Wash hands often, for 20 seconds, with soap and water. For new symptoms,
      call {advice_line}.
    advice_line: For advice, call {advice_line}.
