# east-of-england in full, with hash d36b8487fc8aa66b when written. It extends no other profile.
format: 1
levels:
  0: {means: 'Surveillance only: every patient reaches a person'}
  1: {means: Low-risk callers are given advice or telehealth}
settings: {exposure_questions: no, repeat_caller_hours: 168, tag: '#COVID'}
conditions:
  older:
    age: {over: 65}
  child:
    age: {under: 18}
  must_not_wait: {code: cat-2}
screen:
  facts: [fever, cough]
  words: {positive: Positive screen, negative: Negative screen, unknown: 'Screen unknown, treat as positive'}
first:
- rule: A threat to life is an emergency
  when: life_threat
  then: {route: dispatcher, urgency: emergency, disposition: ambulance}
- rule: A sign of a critical illness is an emergency, whenever it is stated
  when:
    stated: [gasping, cannot_speak, not_alert, color_change, neuro_signs]
  then: {route: dispatcher, urgency: emergency, disposition: ambulance}
- rule: With nobody ill, the caller is given information
  when: {complaint: question}
  then: {route: self_care, urgency: routine, disposition: information}
safety_net:
- rule: The safety net is for patients who would not reach a dispatcher, and who can wait for its questions
  added: yes
  when:
    any:
    - {route: dispatcher}
    - {disposition: information}
    - must_not_wait
- rule: Stroke signs, a seizure or a sudden severe headache are an emergency
  added: yes
  when: neuro_signs
  then: {route: dispatcher, urgency: emergency, disposition: ambulance, code: none}
- rule: A patient who could get worse unnoticed goes to a dispatcher
  added: yes
  when:
    any:
    - danger_signs
    - immune_weak
    - vomiting_repeated
    - newborn
    - repeat_caller
    - all:
      - too_weak
      - age: {at_least: 5}
    - all:
      - very_sick
      - age: {under: 5}
    - all:
      - {caller: self}
      - age: {under: 16}
    - all: [chest_pain, heart_history]
  then: {route: dispatcher, urgency: urgent, disposition: safety_net}
- rule: A patient with a long-term condition, or a baby with a fever, should be seen today
  added: yes
  when:
    all:
    - disposition: [home_care, see_in_3_days]
    - any:
      - high_risk_condition
      - lung_heart_disease
      - all:
        - fever
        - age: {at_most: 1}
  then: {route: telehealth, disposition: see_today}
surveillance:
- rule: At level 0 nobody is turned away
  when:
    route: [self_care, telehealth]
    not: {disposition: information}
  by_level:
    0: {route: dispatcher, urgency: urgent}
urgency:
- rule: Chest pain, breathlessness, a very high fever or old age is never routine
  when:
    urgency: routine
    not: {disposition: information}
    any:
    - chest_pain
    - short_of_breath
    - {stated: fever_over_105}
    - older
  then: {urgency: urgent}
standard_scripts:
- when: {flag: suicide}
  say: [emergency, crisis_line]
  while_waiting: [wait_suicide, crisis_line]
- when: {flag: not_breathing}
  while_waiting: [wait_not_breathing, defibrillator]
- when: {urgency: emergency}
  say: emergency
  while_waiting: [wait_emergency, defibrillator]
- when:
    any:
    - {route: dispatcher}
    - {route: self_care, urgency: urgent}
  say: to_dispatcher
- when: {route: clinician}
  say: to_clinician
- when: {route: telehealth, urgency: urgent}
  say: [to_telehealth, mention_symptoms]
- when: {disposition: information}
  say: [information, advice_line]
- when: {disposition: see_in_3_days}
  say: [see_in_3_days, warning_signs_child, mention_symptoms, advice_line]
- when:
    all:
    - {route: telehealth}
    - child
  say: [see_today, warning_signs_child, mention_symptoms, advice_line]
- when: {route: telehealth}
  say: [see_today, warning_signs, mention_symptoms, advice_line]
- when: child
  say: [home_care_child, warning_signs_child, mention_symptoms, advice_line]
- say: [home_care, warning_signs, mention_symptoms, advice_line]
  while_waiting: wait
standard_notes:
- when: {screen: positive}
  text: Positive screen. Put on PPE before contact.
- when: {screen: unknown}
  text: Screen unknown. Treat it as positive, and put on PPE before contact.
natures: {sick: Person ill, question: Person ill, breathing: Breathing problems, chest_pain: Chest pain,
  headache: Headache, other: Other problem}
radio:
- {text: '{nature}'}
- {text: '{address}'}
- {text: '{code}'}
- {text: '{response}'}
- {text: '{screen}'}
closures:
- {label: Self-care, script: 'You can look after this at home. Stay in for seven days, keep away from
    older and vulnerable people, and wash your hands often. Call 111 if new symptoms come, or 999 in an
    emergency.'}
- {label: Primary care, script: 'Your GP or the out-of-hours service should advise you by phone. Do not
    go to the surgery. Stay at home, apart from other people, while you wait for their call.'}
- {label: Ambulance, script: 'I am asking for an ambulance. The crew will be wearing protective equipment.
    Stay in one room, away from other people, and call 999 if things get worse.'}
- {label: Own transport, script: 'Set off only once I have told you that the hospital agrees. Go in a
    private car, not by taxi or public transport. When you arrive, follow the signs before you go in.'}
name: east-of-england
modelled_on: East of England Ambulance Service, ESOP 69 v9.0 (2020)
agency: {name: Sample Ambulance Service, emergency_number: 999, advice_line: 111, crisis_line: 116 123,
  country: GB, time_zone: Europe/London}
languages:
  en: {voice: Polly.Amy, locale: en-GB}
codes:
  cat-1: {label: cat-1, means: A threat to life}
  cat-2: {label: cat-2, means: A clinician must review it at once}
  cat-3: {label: cat-3, means: 'Categories 3 to 5: a clinician reviews it before any dispatch'}
  no-send: {label: no-send, means: No ambulance is needed}
rules:
- rule: With neither fever nor cough, the normal protocol applies
  when:
    not:
      any: [fever, cough]
  then: {route: dispatcher, disposition: normal_protocol}
- rule: Fever or cough with a more serious complaint needs a clinician at once
  added: yes
  when:
    any:
    - short_of_breath
    - chest_pain
    - complaint: [headache, other]
  then: {code: cat-2, route: clinician, urgency: urgent, disposition: clinical_review}
- rule: Fever or cough in a vulnerable patient needs a clinician's review
  added: yes
  when:
    any: [child, older, lung_heart_disease, no_help]
  then: {code: cat-3, route: clinician, urgency: routine, disposition: clinical_review}
- rule: Fever or cough in a patient at low risk can be cared for at home
  added: yes
  when:
    any: [fever, cough]
  then: {code: no-send, route: self_care, urgency: routine, disposition: home_care}
adjustments:
- rule: Any emergency is category 1
  added: yes
  when: {urgency: emergency}
  then: {code: cat-1}
notes:
- to: flag
  when: {screen: positive}
  text: Team leader
- to: flag
  when:
    screen: positive
    code: [cat-1, cat-2]
  text: Clinical coordinator
- to: flag
  when: {flag: no_clinician, code: cat-2}
  text: 'Clinical coordinator: no clinician answered in time'
- to: dispatcher
  when: {code: cat-1, screen: positive}
  text: 'Alert the crew: the screen is positive.'
- to: dispatcher
  when: {code: cat-1, screen: unknown}
  text: Alert the crew if the screen turns out positive.
- to: dispatcher
  when: {code: cat-3, route: clinician}
  text: COVID Review. Do not dispatch meanwhile.
- when:
    screen: [positive, unknown]
  text: '{tag}'
- when:
    screen: [positive, unknown]
  text: Do not send community first responders or co-responders.
- when:
    screen: [positive, unknown]
  text: No observers, other than a mentored student in PPE.
- when:
    screen: [positive, unknown]
  text: Wear a surgical mask; FFP3 for intubation, suction, CPR and other aerosol procedures.
- when:
    screen: [positive, unknown]
  text: Never hold back the nearest vehicle because of PPE.
- when:
    screen: [positive, unknown]
  text: Pre-alert the hospital.
- when:
    screen: [positive, unknown]
  text: A rapid response car must not convey the patient.
- when:
    screen: [positive, unknown]
  text: Clean down before the next job.
wording:
  en:
    opening: This is the automated line for {agency}. Press 0 at any time for a person.
    switch_language: For English, say English.
    how_to_answer: Say yes or no, or press 1 or 2.
    life_threat: Is anyone unconscious, struggling to breathe, turning blue, or bleeding badly?
    life_threat_again: Is someone not waking up, fighting for breath, blue, or losing a lot of blood?
    complaint: In a few words, what is the main problem?
    complaint_again: What are you calling about?
    anyone_ill: Is anyone feeling ill right now?
    anyone_ill_again: Are you, or is someone with you, unwell?
    caller: Is this about you, or someone else?
    caller_again: Who is the patient?
    age: How old are {you}?
    age_again: What is {your} age? A close guess is fine.
    confirm_age: I heard {age}. Is that right?
    confirm_age_again: Is {your} age {age}?
    newborn: Is the baby less than 12 weeks old?
    newborn_again: Was the baby born in the last 12 weeks?
    fever: Do {you} have a high temperature?
    fever_again: Do {you} feel hot to the touch, or have {you} had a temperature of 38 degrees or more?
    cough: Do {you} have a new cough, or one that won't go away?
    cough_again: Have {you} been coughing?
    short_of_breath: Are {you} short of breath?
    short_of_breath_again: Is it harder than usual for {you_object} to breathe?
    chest_pain: Do {you} have any chest pain?
    chest_pain_again: Is there pain, pressure or tightness in {your} chest?
    headache: Do {you} have a headache?
    headache_again: Does {your} head hurt?
    chills_sweats: Do {you} have chills or sweats?
    chills_sweats_again: Have {you} been shivering, or sweating a lot?
    vomiting: Have {you} been vomiting?
    vomiting_again: Have {you} thrown up?
    sore_throat: Do {you} have a sore throat?
    sore_throat_again: Does {your} throat hurt?
    body_aches: Do {you} have body aches?
    body_aches_again: Do {your} muscles ache?
    runny_nose: Do {you} have a runny or stuffy nose?
    runny_nose_again: Is {your} nose running or blocked?
    diarrhea: Do {you} have diarrhoea?
    diarrhea_again: Have {you} had loose or watery stools?
    gasping: Are {you} gasping, or barely breathing?
    gasping_again: Are {you} fighting for each breath?
    cannot_speak: Are {you} too breathless to finish a sentence?
    cannot_speak_again: Do {you} have to stop for breath between words?
    not_alert: Are {you} confused, or finding it hard to stay awake?
    not_alert_again: Are {you} muddled, or much drowsier than usual?
    color_change: Is {your} skin turning blue, grey or very pale?
    color_change_again: Have {your} lips or face changed colour, to blue, grey or very pale?
    sudden_headache: Is it a severe headache that came on suddenly?
    sudden_headache_again: Did a very bad headache start all at once?
    heart_history: Have {you} ever had a heart attack or angina?
    heart_history_again: Has a doctor ever said that {you} had angina, or a heart attack?
    asthma_copd: Do {you} have asthma or C O P D?
    asthma_copd_again: Do {you} have a lung condition, such as asthma or emphysema?
    high_risk_condition: Are {you} pregnant, or do {you} have diabetes, heart disease, sickle cell, or
      a nerve or muscle disease?
    high_risk_condition_again: 'Does any of these apply: pregnancy, diabetes, heart disease, sickle cell,
      or a disease like M S that affects swallowing or breathing?'
    vomiting_repeated: Are {you} vomiting again and again, or unable to keep fluids down?
    vomiting_repeated_again: Do {you} keep throwing up?
    too_weak: Are {you} too weak to walk?
    too_weak_again: Has this illness left {you_object} unable to stand and walk?
    lung_heart_disease: Do {you} have asthma, C O P D, emphysema or heart failure?
    lung_heart_disease_again: Do {you} have a long-term lung condition, or heart failure?
    immune_weak: Do {you} have a weak immune system, such as from chemotherapy, H I V or medicines?
    immune_weak_again: Are {you} on chemotherapy or drugs that lower immunity, or do {you} have H I V?
    no_help: Do {you} live alone, with nobody to help or give {you_object} a lift?
    no_help_again: Are {you} on {your} own, without anyone who could come and help?
    nose_clears: Once {your} nose is cleared, is {your} breathing back to normal?
    nose_clears_again: After blowing or clearing the nose, do {you} breathe normally?
    fever_over_105: Has {your} temperature been above 40.6 degrees?
    fever_over_105_again: Has a thermometer shown more than 40.6 degrees Celsius?
    fever_settled: Has that fever come down and stayed down, and are {you} comfortable now?
    fever_settled_again: Are {you} comfortable now, with the high fever gone for good?
    very_sick: Do {you} seem very sick, weak or floppy, or are {you} refusing to drink?
    very_sick_again: Are {you} limp, very weak, very ill, or not drinking?
    fever_3_days: Has the fever lasted more than 3 days?
    fever_3_days_again: Did the fever start more than 3 days ago?
    fever_returned: Did the fever go away for a day, and then come back?
    fever_returned_again: Has the fever returned after a full day without one?
    wants_antiviral: Do you want to ask about antiviral medicine?
    wants_antiviral_again: Are you calling to get a prescription flu medicine?
    nasal_10_days: Have {you} had a runny nose for more than 10 days?
    nasal_10_days_again: Has {your} nose been running for over 10 days?
    cough_3_weeks: Has the cough lasted more than 3 weeks?
    cough_3_weeks_again: Did the cough start more than 3 weeks ago?
    nose_scabs: Are there yellow scabs around {your} nostrils?
    nose_scabs_again: Do you see yellow crusts or sores at {your} nose?
    neuro_signs: Have {you} had a drooping face, a weak arm, slurred speech, a seizure, or a sudden severe
      headache?
    neuro_signs_again: Has there been any sign of a stroke, any seizure, or a sudden, very bad headache?
    danger_signs: Do {you} have new confusion or fainting, a stiff neck, a new rash, severe tummy pain,
      or are {you} coughing up blood?
    danger_signs_again: 'Has any of these happened: confusion, fainting, a stiff neck, a rash, bad stomach
      pain, or coughing up blood?'
    travelled: Have {you} been abroad in the last 7 days?
    travelled_again: In the past week, have {you} been in another country?
    traveller_contact: In the last 14 days, have {you} been near someone who came from abroad, or from
      an outbreak area?
    traveller_contact_again: In the past two weeks, have {you} met anyone who had been abroad, or where
      there is an outbreak?
    ill_contact: Have {you} been near someone with a flu-like illness? If so, tell me when.
    ill_contact_again: Has anyone close to {you_object} had a fever or a cough lately?
    location: What is the address, with the postcode?
    callback_number: What number can we call you back on? You can say it or type it.
    keys_yes_no: Press 1 for yes, 2 for no, or 3 if you're not sure.
    keys_offer: Press 1 for yes, or 2 for no.
    keys_complaint: For fever, cough or feeling ill, press 1. Breathing, 2. Chest pain, 3. Headache, 4.
      Another problem, 5. Or for a question, 6.
    keys_caller: Press 1 if it's you, or 2 if it's someone else.
    keys_age: Type the age in years, then press hash. For a baby, type 1.
    keys_digits: Type the number on your keypad, then press hash.
    keys_agency_screen: Press 1 for positive, 2 for negative, or 3 if it was not done.
    keys_hospital_request: Press 1 for a discharge, or 2 for a clinician.
    not_understood: Sorry, I didn't catch that.
    not_heard: I didn't hear anything.
    last_try: Let's try once more, or press 0 for a person.
    going_back: OK, let's go back.
    noted: OK, I have that.
    slower: I'll speak more slowly.
    automated: I'm an automated line, not a person. Press 0 at any time to speak to someone.
    resuming: Thank you. Let's carry on.
    emergency: I'm connecting you to a dispatcher now; if this call drops or anyone stops breathing, dial
      {emergency_number}.
    crisis_line: You can also call Samaritans at any hour, on {crisis_line}.
    to_dispatcher: Thank you. A dispatcher needs to talk with you about this.
    to_clinician: Thank you. A clinician needs to talk with you about this.
    to_telehealth: Thank you. A clinician should assess {you_object} now, by phone.
    to_person: OK, I'll get you a person.
    to_person_trouble: I'm sorry, I can't finish this myself, so I'll get you a person.
    to_person_silence: I can't hear you, so I'll get you a person.
    to_interpreter: I'll get you a person, and ask for an interpreter.
    connecting: Connecting you now.
    still_trying: I'm still trying to reach someone. Please stay on the line.
    emergency_instruction: If this call drops or anyone stops breathing, dial {emergency_number}.
    nobody_answered: I'm sorry, nobody could answer. Please hang up and dial {emergency_number} now.
    will_call_back: We will also try to call you back.
    advice_line_unanswered: I'm sorry, the advice line didn't answer.
    while_you_wait: While I call them, I have a question.
    wait: Please stay on the line. If it gets worse, tell me, or press 1. If anyone stops breathing, dial
      {emergency_number}.
    wait_emergency: 'Stay on the line. If anyone is not breathing, dial {emergency_number} and start chest
      compressions: push hard and fast in the middle of the chest.'
    wait_not_breathing: 'Dial {emergency_number} now, on another phone if you have one. Start chest compressions:
      push hard and fast in the middle of the chest, and don''t stop.'
    wait_suicide: Please stay on the line with me. Someone will be with you very soon.
    defibrillator: Send someone for a defibrillator, if there is one.
    moved_up: Thank you for telling me. I've moved you up.
    home_care: From your answers, this can be looked after at home. {You} should stay home for seven days,
      and keep away from older and vulnerable people. Wash hands often, for 20 seconds, with soap and
      water. Rest and drink plenty. If new symptoms come, call {advice_line}.
    home_care_child: From your answers, this can be cared for at home. {You} should rest, drink plenty
      of fluids, and stay home, away from other people. Children's fever medicine can help, taken as the
      label says, but never aspirin.
    warning_signs: Dial {emergency_number} at once if {you} have trouble breathing, chest pain, confusion
      or blue lips, or are hard to wake. Call us back if it gets worse, or is no better in 3 days.
    warning_signs_child: Dial {emergency_number} at once if {you} struggle to breathe, turn blue, go floppy,
      have a seizure, or are hard to wake. Call us back if {you} stop drinking, get a rash, or get worse.
    see_today: From your answers, {you} should talk with a clinician today, by phone or video. Until then,
      {you} should rest, drink fluids, and stay home.
    see_in_3_days: From your answers, {you} should talk with a clinician in the next 3 days, by phone
      or video. Until then, {you} should rest, drink fluids, and stay home.
    information: To protect yourself and others, wash your hands often, cover coughs, and keep away from
      people who are ill. If anyone gets a fever or a cough, call us back. In an emergency, dial {emergency_number}.
    mention_symptoms: Mention {your} symptoms to any clinic or service before going in.
    advice_line: For advice at any time, call {advice_line}.
    telehealth_closed: The telehealth service is closed right now.
    telehealth_unanswered: I'm sorry, no clinician is free right now.
    callback_today: A clinician will call you back within 4 hours.
    callback_tomorrow: A clinician will call you back by this time tomorrow.
    text_on_its_way: I'll send that now.
    goodbye: If things get worse, call us back, or in an emergency dial {emergency_number}. Take care.
      Goodbye.
    offer_repeat: Would you like to hear the advice again?
    offer_repeat_again: Shall I repeat the advice?
    offer_text: Would you like this advice as a text message?
    offer_text_again: May I text the advice to this phone?
    offer_advice_line: Would you like me to connect you to the advice line?
    offer_advice_line_again: Shall I put you through to the advice line now?
    offer_telehealth: Would you like me to connect you to a clinician now?
    offer_telehealth_again: Shall I put you through to a clinician?
    offer_resume: This phone called a few minutes ago. Would you like to carry on, about the same person?
    offer_resume_again: Shall we pick up where the last call stopped?
    agency_screen: Was your own screen of the patient positive, negative, or not done?
    agency_screen_again: What was the result of your screen for fever, cough and breathing trouble?
    hospital_request: Is this a discharge with no other safe transport, or a transfer or clinician's call
      about a confirmed case?
    hospital_request_again: Do you need discharge transport, or a clinician?
    hospital: Which hospital and ward is the patient in?
    hospital_again: Please say the name of the hospital.
    destination: Where is the patient going?
    destination_again: Please say the address to take the patient to.
    patient_name: What is the patient's name?
    patient_name_again: Please say the patient's first and last name.
    date_of_birth: What is their date of birth?
    date_of_birth_again: Please say or type the patient's date of birth.
    health_number: What is the patient's NHS number?
    health_number_again: I need the ten digits of the NHS number.
    diagnosis: What is the diagnosis?
    diagnosis_again: Please say what the patient was treated for.
    discharge_logged: Thank you. The discharge is logged, and the supervisor has it now. If the patient
      gets worse, call us back, or dial {emergency_number}. Goodbye.
