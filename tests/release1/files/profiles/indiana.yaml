# indiana in full, with hash 380499b1b3d00019 when written. It extends no other profile.
format: 1
levels:
  0: {means: 'Surveillance only: every patient reaches a person'}
  1: {means: 'Only for widespread illness, with EMS beyond its capacity: low-risk callers get advice or
      telehealth'}
settings: {exposure_questions: no, repeat_caller_hours: 48}
conditions:
  older:
    age: {over: 65}
  child:
    age: {under: 18}
  must_not_wait: never
  flu_like:
    any: [short_of_breath, fever, cough, sore_throat, runny_nose, body_aches]
screen:
  facts: [fever, cough, short_of_breath]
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
- {when: flu_like, text: flu-like symptoms}
- {text: '{address}'}
- {text: '{screen}'}
closures:
- {label: Stay home, script: 'You can look after this at home. Rest, drink plenty, and call us again if
    anything gets worse.'}
- {label: Own transport, script: 'You need to be seen, but you do not need an ambulance. Have someone
    drive you. Phone ahead, and tell them your symptoms before you go in.'}
- {label: Ambulance, script: 'I am asking for an ambulance for you. Unlock the door, keep the phone free,
    and call again if anything gets worse.'}
agency: {name: Sample County EMS, emergency_number: 911, advice_line: 800-555-0100, crisis_line: 988,
  country: US, time_zone: America/Indiana/Indianapolis}
languages:
  en: {voice: Polly.Joanna, locale: en-US}
  es: {voice: Polly.Lupe, locale: es-US}
name: indiana
modelled_on: Indiana Department of Homeland Security, COVID-19 recommendations for 911 centres (2020)
order: [short_of_breath, nose_clears, fever, cough, sore_throat, runny_nose, body_aches, chest_pain, newborn,
  fever_over_105, fever_settled, very_sick]
rules:
- rule: Chest pain, a headache or another problem follows the normal protocol
  when:
    complaint: [chest_pain, headache, other]
  then: {route: dispatcher, disposition: normal_protocol}
- rule: An illness that is not flu-like follows the normal protocol
  when: {not: flu_like}
  then: {route: dispatcher, disposition: normal_protocol}
- rule: A flu-like adult at higher risk needs an ambulance
  when:
    not: child
    any: [older, short_of_breath, chest_pain, vomiting_repeated, too_weak, lung_heart_disease, immune_weak,
      no_help]
  then: {route: dispatcher, disposition: ambulance}
- rule: A flu-like adult at low risk can be cared for at home
  when: {not: child}
  then: {route: self_care, urgency: routine, disposition: home_care}
- rule: A child of five or more with chest pain follows the normal protocol
  when:
    all:
    - age: {at_least: 5}
    - chest_pain
  then: {route: dispatcher, disposition: normal_protocol}
- rule: A child who is breathless even with a clear nose needs the emergency department
  when:
    all:
    - short_of_breath
    - {not: nose_clears}
  then: {route: dispatcher, disposition: emergency_department}
- rule: A very high fever needs the emergency department, unless it has settled in a child over one
  when:
    all:
    - fever
    - fever_over_105
    - not:
        all:
        - age: {over: 1}
        - fever_settled
  then: {route: dispatcher, disposition: emergency_department}
- rule: A newborn with a fever, or a child who seems very sick, needs the emergency department
  when:
    any:
    - all: [newborn, fever]
    - very_sick
  then: {route: dispatcher, disposition: emergency_department}
- rule: A child whose breathlessness or very high fever has eased should still be seen today
  added: yes
  when:
    any:
    - short_of_breath
    - all: [fever, fever_over_105]
  then: {route: telehealth, urgency: routine, disposition: see_today}
- rule: A child with a long or returning fever, or who may need antiviral medicine, should be seen today
  when:
    any:
    - all:
      - fever
      - any: [fever_3_days, fever_returned]
    - wants_antiviral
  then: {route: telehealth, urgency: routine, disposition: see_today}
- rule: A child with lingering symptoms should be seen within three days
  when:
    any:
    - nasal_10_days
    - all: [cough, cough_3_weeks]
    - nose_scabs
  then: {route: telehealth, urgency: routine, disposition: see_in_3_days}
- rule: A flu-like child at low risk can be cared for at home
  when: always
  then: {route: self_care, urgency: routine, disposition: home_care}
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
    fever: Do {you} have a fever?
    fever_again: Do {you} feel hot to the touch, or have {you} had a temperature of 100.4 or more?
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
    diarrhea: Do {you} have diarrhea?
    diarrhea_again: Have {you} had loose or watery stools?
    gasping: Are {you} gasping, or barely breathing?
    gasping_again: Are {you} fighting for each breath?
    cannot_speak: Are {you} too breathless to finish a sentence?
    cannot_speak_again: Do {you} have to stop for breath between words?
    not_alert: Are {you} confused, or finding it hard to stay awake?
    not_alert_again: Are {you} muddled, or much drowsier than usual?
    color_change: Is {your} skin turning blue, gray or very pale?
    color_change_again: Have {your} lips or face changed color, to blue, gray or very pale?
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
    no_help: Do {you} live alone, with nobody to help or give {you_object} a ride?
    no_help_again: Are {you} on {your} own, without anyone who could come and help?
    nose_clears: Once {your} nose is cleared, is {your} breathing back to normal?
    nose_clears_again: After blowing or clearing the nose, do {you} breathe normally?
    fever_over_105: Has {your} temperature been above 105 degrees?
    fever_over_105_again: Has a thermometer shown more than 105 Fahrenheit, or 40.6 Celsius?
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
    danger_signs: Do {you} have new confusion or fainting, a stiff neck, a new rash, severe belly pain,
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
    location: What is the address where {you} are?
    callback_number: What number can we call you back on? You can say it or type it.
    keys_yes_no: Press 1 for yes, 2 for no, or 3 if you're not sure.
    keys_offer: Press 1 for yes, or 2 for no.
    keys_complaint: For fever, cough or feeling ill, press 1. Breathing, 2. Chest pain, 3. Headache, 4.
      Another problem, 5. Or for a question, 6.
    keys_caller: Press 1 if it's you, or 2 if it's someone else.
    keys_age: Type the age in years, then press pound. For a baby, type 1.
    keys_digits: Type the number on your keypad, then press pound.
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
    crisis_line: You can also call the crisis line at any hour, on {crisis_line}.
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
    home_care: From your answers, this can be cared for at home. {You} should rest, drink plenty of fluids,
      and stay home, away from other people. Cover coughs, and wash hands often. Fever medicine can help,
      taken as the label says.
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
    advice_line: For advice, call {advice_line}.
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
    health_number: What is their health record number?
    health_number_again: I need the digits of the patient's health record number.
    diagnosis: What is the diagnosis?
    diagnosis_again: Please say what the patient was treated for.
    discharge_logged: Thank you. The discharge is logged, and the supervisor has it now. If the patient
      gets worse, call us back, or dial {emergency_number}. Goodbye.
  es:
    opening: Esta es la línea automática de {agency}. Oprima 0 en cualquier momento para hablar con una
      persona.
    switch_language: Para español, oprima 9.
    how_to_answer: Diga sí o no, u oprima 1 o 2.
    life_threat: ¿Hay alguien inconsciente, luchando por respirar, poniéndose morado o sangrando mucho?
    life_threat_again: ¿Hay alguien que no despierte, que se esté ahogando, que esté morado o que pierda
      mucha sangre?
    complaint: En pocas palabras, ¿cuál es el problema principal?
    complaint_again: ¿Cuál es el motivo de su llamada?
    anyone_ill: ¿Hay alguien que se sienta mal en este momento?
    anyone_ill_again: ¿Se siente mal usted, o alguien que esté con usted?
    caller: ¿Llama por usted, o por otra persona?
    caller_again: ¿Quién es el paciente?
    age: ¿Cuántos años tiene {you}?
    age_again: ¿Qué edad tiene {you}? Puede ser aproximada.
    confirm_age: Entendí {age}. ¿Es correcto?
    confirm_age_again: ¿La edad es {age}?
    newborn: ¿El bebé tiene menos de 12 semanas?
    newborn_again: ¿El bebé nació en las últimas 12 semanas?
    fever: ¿Tiene {you} fiebre?
    fever_again: ¿Tiene {you} la piel caliente, o ha tenido 100.4 grados Fahrenheit, 38 centígrados, o
      más?
    cough: ¿Tiene {you} una tos nueva, o una que no se le quita?
    cough_again: ¿Ha estado tosiendo {you}?
    short_of_breath: ¿A {you} le falta el aire?
    short_of_breath_again: ¿A {you} le cuesta respirar más de lo normal?
    chest_pain: ¿Tiene {you} dolor de pecho?
    chest_pain_again: ¿Siente {you} dolor, presión u opresión en el pecho?
    headache: ¿Tiene {you} dolor de cabeza?
    headache_again: ¿A {you} le duele la cabeza?
    chills_sweats: ¿Tiene {you} escalofríos o sudores?
    chills_sweats_again: ¿Ha estado {you} temblando de frío, o sudando mucho?
    vomiting: ¿Ha tenido {you} vómitos?
    vomiting_again: ¿Ha vomitado {you}?
    sore_throat: ¿Tiene {you} dolor de garganta?
    sore_throat_again: ¿A {you} le duele la garganta?
    body_aches: ¿Tiene {you} dolor de cuerpo?
    body_aches_again: ¿A {you} le duelen los músculos?
    runny_nose: ¿Tiene {you} mocos o la nariz tapada?
    runny_nose_again: ¿A {you} le gotea o se le tapa la nariz?
    diarrhea: ¿Tiene {you} diarrea?
    diarrhea_again: ¿Ha tenido {you} heces sueltas o líquidas?
    gasping: ¿Está {you} jadeando, o respirando apenas?
    gasping_again: ¿Tiene {you} que luchar por cada respiración?
    cannot_speak: ¿A {you} le falta tanto el aire que le cuesta terminar una frase?
    cannot_speak_again: ¿Tiene {you} que parar a tomar aire entre palabras?
    not_alert: ¿Tiene {you} confusión, o le cuesta mucho no dormirse?
    not_alert_again: ¿Tiene {you} la mente confusa, o mucho más sueño de lo normal?
    color_change: ¿Se le está poniendo la piel morada, gris o muy pálida?
    color_change_again: ¿Se le han puesto los labios o la cara de color morado, gris o muy pálido?
    sudden_headache: ¿Es un dolor de cabeza muy fuerte que empezó de repente?
    sudden_headache_again: ¿Le empezó de golpe un dolor de cabeza muy intenso?
    heart_history: ¿Ha tenido {you} alguna vez un infarto o angina de pecho?
    heart_history_again: ¿Algún médico le ha dicho que tuvo angina de pecho, o un ataque al corazón?
    asthma_copd: ¿Tiene {you} asma, o la enfermedad pulmonar llamada epoc?
    asthma_copd_again: ¿Tiene {you} alguna enfermedad de los pulmones, como asma o enfisema?
    high_risk_condition: ¿Está {you} embarazada, o tiene diabetes, enfermedad del corazón, anemia falciforme,
      o una enfermedad neurológica o muscular?
    high_risk_condition_again: '¿Tiene {you} algo de esto: embarazo, diabetes, enfermedad del corazón,
      anemia falciforme, o una enfermedad como la esclerosis múltiple, que le dificulte tragar o respirar?'
    vomiting_repeated: ¿Vomita {you} una y otra vez, o devuelve los líquidos que toma?
    vomiting_repeated_again: ¿Sigue {you} vomitando a cada rato?
    too_weak: ¿Está {you} demasiado débil para caminar?
    too_weak_again: ¿Esta enfermedad le impide ponerse de pie y caminar?
    lung_heart_disease: ¿Tiene {you} asma, epoc, enfisema o insuficiencia cardíaca?
    lung_heart_disease_again: ¿Tiene {you} una enfermedad crónica de los pulmones, o insuficiencia cardíaca?
    immune_weak: ¿Tiene {you} las defensas bajas, por ejemplo por quimioterapia, V I H o medicamentos?
    immune_weak_again: ¿Recibe {you} quimioterapia o medicamentos que bajan las defensas, o tiene V I
      H?
    no_help: ¿Vive {you} a solas, sin nadie que le ayude o le lleve en carro?
    no_help_again: ¿Está {you} a solas, sin nadie que pueda ir a ayudarle?
    nose_clears: Con la nariz ya limpia, ¿vuelve {you} a respirar con normalidad?
    nose_clears_again: Después de sonarse o limpiarse la nariz, ¿respira {you} bien?
    fever_over_105: ¿Ha tenido {you} más de 105 grados Fahrenheit de fiebre?
    fever_over_105_again: ¿El termómetro ha marcado más de 105 grados Fahrenheit, o 40.6 centígrados?
    fever_settled: ¿Esa fiebre ya bajó, sin volver a subir, y ahora {you} se siente bien?
    fever_settled_again: ¿Se siente bien {you} ahora, y la fiebre alta se fue del todo?
    very_sick: ¿Se ve {you} muy mal, débil o sin fuerzas, o se niega a beber?
    very_sick_again: ¿Tiene {you} el cuerpo flojo, mucha debilidad o muy mal aspecto, o ha dejado de beber?
    fever_3_days: ¿La fiebre ha durado más de 3 días?
    fever_3_days_again: ¿La fiebre empezó hace más de 3 días?
    fever_returned: ¿La fiebre se quitó por un día, y luego volvió?
    fever_returned_again: ¿Regresó la fiebre después de un día entero sin ella?
    wants_antiviral: ¿Quiere preguntar por un medicamento antiviral?
    wants_antiviral_again: ¿Llama para pedir un medicamento con receta contra la influenza?
    nasal_10_days: ¿Lleva {you} más de 10 días con mocos?
    nasal_10_days_again: ¿Le gotea la nariz desde hace más de 10 días?
    cough_3_weeks: ¿La tos ha durado más de 3 semanas?
    cough_3_weeks_again: ¿La tos empezó hace más de 3 semanas?
    nose_scabs: ¿Tiene {you} costras amarillas alrededor de las fosas nasales?
    nose_scabs_again: ¿Se le ven costras amarillas o llagas en la nariz?
    neuro_signs: ¿Ha tenido {you} la cara caída, un brazo débil, el habla arrastrada, una convulsión,
      o un dolor de cabeza repentino y muy fuerte?
    neuro_signs_again: ¿Ha habido alguna señal de derrame cerebral, alguna convulsión, o un dolor de cabeza
      repentino y muy intenso?
    danger_signs: ¿Tiene {you} confusión o desmayos recientes, el cuello rígido, un sarpullido nuevo,
      dolor fuerte de vientre, o tos con sangre?
    danger_signs_again: '¿Ha pasado algo de esto: confusión, desmayo, cuello rígido, sarpullido, dolor
      fuerte de estómago, o tos con sangre?'
    travelled: ¿Ha estado {you} fuera del país en los últimos 7 días?
    travelled_again: En la última semana, ¿estuvo {you} en otro país?
    traveller_contact: En los últimos 14 días, ¿ha estado {you} cerca de alguien que viniera del extranjero,
      o de una zona con un brote?
    traveller_contact_again: En las últimas dos semanas, ¿ha visto {you} a alguien que haya estado en
      el extranjero, o donde hay un brote?
    ill_contact: ¿Ha estado {you} cerca de alguien con síntomas de gripe? Si es así, dígame cuándo.
    ill_contact_again: ¿Alguien cercano a {you} ha tenido fiebre o tos últimamente?
    location: ¿En qué dirección se encuentra {you}?
    callback_number: ¿A qué número podemos devolverle la llamada? Puede decirlo o marcarlo.
    keys_yes_no: Oprima 1 para sí, 2 para no, o 3 si no sabe.
    keys_offer: Oprima 1 para sí, o 2 para no.
    keys_complaint: Para fiebre, tos o malestar, oprima 1. Respiración, 2. Dolor de pecho, 3. Dolor de
      cabeza, 4. Otro problema, 5. O para una pregunta, 6.
    keys_caller: Oprima 1 si es usted, o 2 si es otra persona.
    keys_age: Marque la edad en años, y luego la tecla de numeral. Para un bebé, marque 1.
    keys_digits: Marque el número en su teclado, y luego la tecla de numeral.
    keys_agency_screen: Oprima 1 para positivo, 2 para negativo, o 3 si no se hizo.
    keys_hospital_request: Oprima 1 para un alta, o 2 para un profesional de salud.
    not_understood: Perdón, no le entendí.
    not_heard: No escuché nada.
    last_try: Intentemos una vez más, u oprima 0 para hablar con una persona.
    going_back: Bien, regresemos.
    noted: Bien, ya lo anoté.
    slower: Hablaré más despacio.
    automated: Soy una línea automática, no una persona. Oprima 0 en cualquier momento para hablar con
      alguien.
    resuming: Gracias. Continuemos.
    emergency: Le comunico ahora con un operador de emergencias; si se corta la llamada o alguien deja
      de respirar, marque el {emergency_number}.
    crisis_line: También puede llamar a la línea de crisis a cualquier hora, al {crisis_line}.
    to_dispatcher: Gracias. Un operador de emergencias necesita hablar con usted sobre esto.
    to_clinician: Gracias. Un profesional de salud necesita hablar con usted sobre esto.
    to_telehealth: Gracias. Un profesional de salud debe evaluar el caso ahora, por teléfono.
    to_person: Bien, le comunico con una persona.
    to_person_trouble: Lo siento, no puedo terminar esto, así que le comunico con una persona.
    to_person_silence: No le escucho, así que le comunico con una persona.
    to_interpreter: Le comunico con una persona, y pediré un intérprete.
    connecting: Le comunico ahora.
    still_trying: Sigo intentando comunicarle con alguien. Por favor, no cuelgue.
    emergency_instruction: Si se corta la llamada o alguien deja de respirar, marque el {emergency_number}.
    nobody_answered: Lo siento, nadie pudo contestar. Por favor, cuelgue y marque el {emergency_number}
      ahora.
    will_call_back: También intentaremos devolverle la llamada.
    advice_line_unanswered: Lo siento, la línea de consejos de salud no contestó.
    while_you_wait: Mientras llamo, tengo una pregunta.
    wait: Por favor, no cuelgue. Si la situación empeora, dígamelo, u oprima 1. Si alguien deja de respirar,
      marque el {emergency_number}.
    wait_emergency: 'No cuelgue. Si alguien no respira, marque el {emergency_number} y empiece las compresiones:
      empuje fuerte y rápido en el centro del pecho.'
    wait_not_breathing: 'Marque el {emergency_number} ahora, desde otro teléfono si tiene uno. Empiece
      las compresiones: empuje fuerte y rápido en el centro del pecho, y no pare.'
    wait_suicide: Por favor, quédese en la línea conmigo. Alguien le atenderá muy pronto.
    defibrillator: Mande a alguien por un desfibrilador, si hay uno.
    moved_up: Gracias por avisarme. Le he dado más prioridad a su llamada.
    home_care: Según sus respuestas, esto se puede cuidar en casa. {You} debe descansar, tomar muchos
      líquidos y quedarse en casa, lejos de los demás. Debe cubrirse al toser, y lavarse las manos a menudo.
      Un medicamento para la fiebre puede ayudar, tomado como indica la etiqueta.
    home_care_child: Según sus respuestas, esto se puede cuidar en casa. {You} debe descansar, tomar muchos
      líquidos y quedarse en casa, lejos de los demás. Un medicamento infantil para la fiebre puede ayudar,
      tomado como indica la etiqueta, pero nunca aspirina.
    warning_signs: Marque el {emergency_number} de inmediato si {you} tiene dificultad para respirar,
      dolor de pecho, confusión o los labios morados, o si le cuesta despertar. Vuelva a llamarnos si
      empeora, o si no mejora en 3 días.
    warning_signs_child: Marque el {emergency_number} de inmediato si {you} lucha por respirar, se le
      pone la piel morada o el cuerpo flojo, tiene una convulsión, o le cuesta despertar. Vuelva a llamarnos
      si deja de beber, le sale un sarpullido, o empeora.
    see_today: Según sus respuestas, {you} debe hablar hoy con un profesional de salud, por teléfono o
      video. Mientras tanto, debe descansar, tomar líquidos y quedarse en casa.
    see_in_3_days: Según sus respuestas, {you} debe hablar con un profesional de salud en los próximos
      3 días, por teléfono o video. Mientras tanto, debe descansar, tomar líquidos y quedarse en casa.
    information: Para protegerse y proteger a los demás, lávese las manos a menudo, cúbrase al toser,
      y aléjese de las personas enfermas. Si a alguien le da fiebre o tos, vuelva a llamarnos. En una
      emergencia, marque el {emergency_number}.
    mention_symptoms: Antes de ir a cualquier clínica o servicio, avíseles de los síntomas.
    advice_line: Para consejos de salud, llame al {advice_line}.
    telehealth_closed: El servicio de telemedicina está cerrado en este momento.
    telehealth_unanswered: Lo siento, no hay ningún profesional de salud disponible en este momento.
    callback_today: Un profesional de salud le llamará en las próximas 4 horas.
    callback_tomorrow: Un profesional de salud le llamará a más tardar mañana a esta hora.
    text_on_its_way: Se lo envío ahora.
    goodbye: Si la situación empeora, vuelva a llamarnos, o en una emergencia marque el {emergency_number}.
      Cuídese. Adiós.
    offer_repeat: ¿Quiere escucharlo otra vez?
    offer_repeat_again: ¿Le repito los consejos?
    offer_text: ¿Quiere recibir estos consejos por mensaje de texto?
    offer_text_again: ¿Puedo enviarle los consejos por texto a este teléfono?
    offer_advice_line: ¿Quiere que le comunique con la línea de consejos de salud?
    offer_advice_line_again: ¿Le paso ahora con la línea de consejos de salud?
    offer_telehealth: ¿Quiere que le comunique ahora con un profesional de salud?
    offer_telehealth_again: ¿Le paso con un profesional de salud?
    offer_resume: Nos llamaron de este teléfono hace unos minutos. ¿Quiere continuar, sobre la misma persona?
    offer_resume_again: ¿Seguimos donde quedó la llamada anterior?
    agency_screen: ¿Su propia evaluación del paciente dio positivo, dio negativo, o no se hizo?
    agency_screen_again: ¿Cuál fue el resultado de su evaluación de fiebre, tos y dificultad para respirar?
    hospital_request: ¿Es un alta sin otro transporte seguro, o un traslado o una consulta clínica sobre
      un caso confirmado?
    hospital_request_again: ¿Necesita transporte para un alta, o un profesional de salud?
    hospital: ¿En qué hospital y en qué sala está el paciente?
    hospital_again: Por favor, diga el nombre del hospital.
    destination: ¿Adónde va el paciente?
    destination_again: Por favor, diga la dirección a la que hay que llevar al paciente.
    patient_name: ¿Cómo se llama el paciente?
    patient_name_again: Por favor, diga el nombre y el apellido del paciente.
    date_of_birth: ¿Cuál es su fecha de nacimiento?
    date_of_birth_again: Por favor, diga o marque la fecha de nacimiento del paciente.
    health_number: ¿Cuál es su número de expediente médico?
    health_number_again: Necesito los dígitos del número de expediente médico del paciente.
    diagnosis: ¿Cuál es el diagnóstico?
    diagnosis_again: Por favor, diga por qué recibió tratamiento el paciente.
    discharge_logged: Gracias. El alta quedó registrada, y el supervisor ya la tiene. Si el paciente empeora,
      vuelva a llamarnos, o marque el {emergency_number}. Adiós.
