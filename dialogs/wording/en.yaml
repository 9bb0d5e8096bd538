# Everything that the line says in English. A profile can replace any prompt under its own "wording".
format: 1
name: English

# Placeholders that follow who the patient is. {You} starts with a capital.
words:
  self: {you: you, your: your, you_object: you}
  other: {you: they, your: their, you_object: them}

prompts:
  opening: This is the automated line for {agency}. Press 0 at any time for a person.
  # Said to callers in the other languages. In a translation, offer key 9: "For French, press 9."
  switch_language: For English, say English.
  choose_language: For English, press {key}.
  how_to_answer: Say yes or no, or press 1 or 2.

  # Questions. Yes always makes the fact yes. The "_again" form is for a second try.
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
  high_risk_condition: >
    Are {you} pregnant, or do {you} have diabetes, heart disease, sickle cell, or a nerve or muscle
    disease?
  high_risk_condition_again: >
    Does any of these apply: pregnancy, diabetes, heart disease, sickle cell, or a disease like M S that
    affects swallowing or breathing?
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
  neuro_signs: Have {you} had a drooping face, a weak arm, slurred speech, a seizure, or a sudden severe headache?
  neuro_signs_again: Has there been any sign of a stroke, any seizure, or a sudden, very bad headache?
  danger_signs: Do {you} have new confusion or fainting, a stiff neck, a new rash, severe belly pain, or are {you} coughing up blood?
  danger_signs_again: >
    Has any of these happened: confusion, fainting, a stiff neck, a rash, bad stomach pain, or coughing
    up blood?
  travelled: Have {you} been abroad in the last 7 days?
  travelled_again: In the past week, have {you} been in another country?
  traveller_contact: In the last 14 days, have {you} been near someone who came from abroad, or from an outbreak area?
  traveller_contact_again: In the past two weeks, have {you} met anyone who had been abroad, or where there is an outbreak?
  ill_contact: Have {you} been near someone with a flu-like illness? If so, tell me when.
  ill_contact_again: Has anyone close to {you_object} had a fever or a cough lately?
  location: What is the address where {you} are?
  location_again: I need to know where to send help. Say the street and number, or a place nearby.
  callback_number: What number can we call you back on? You can say it or type it.

  # What comes before a list that has no wording of its own: short items, or else whole questions.
  list_of_items: Do {you} have any of these?
  list_of_questions: Is the answer yes to any of these?

  # The keypad
  keys_yes_no: Press 1 for yes, 2 for no, or 3 if you're not sure.
  keys_offer: Press 1 for yes, or 2 for no.
  keys_complaint: >
    For fever, cough or feeling ill, press 1. Breathing, 2. Chest pain, 3. Headache, 4. Another problem, 5.
    Or for a question, 6.
  keys_caller: Press 1 if it's you, or 2 if it's someone else.
  keys_choice: For {choice}, press {key}.
  keys_age: Type the age in years, then press pound. For a baby, type 1.
  keys_digits: Type the number on your keypad, then press pound.
  keys_agency_screen: Press 1 for positive, 2 for negative, or 3 if it was not done.
  keys_hospital_request: Press 1 for a discharge, or 2 for a clinician.

  # Repair
  not_understood: Sorry, I didn't catch that.
  not_heard: I didn't hear anything.
  last_try: Let's try once more, or press 0 for a person.
  going_back: OK, let's go back.
  noted: OK, I have that.
  slower: I'll speak more slowly.
  automated: I'm an automated line, not a person. Press 0 at any time to speak to someone.
  resuming: Thank you. Let's carry on.

  # Transfers
  emergency: I'm connecting you to a dispatcher now; if this call drops or anyone stops breathing, dial {emergency_number}.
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

  # On hold
  while_you_wait: While I call them, I have a question.
  wait: Please stay on the line. If it gets worse, tell me, or press 1. If anyone stops breathing, dial {emergency_number}.
  wait_emergency: >
    Stay on the line. If anyone is not breathing, dial {emergency_number} and start chest compressions:
    push hard and fast in the middle of the chest.
  wait_not_breathing: >
    Dial {emergency_number} now, on another phone if you have one. Start chest compressions: push hard and
    fast in the middle of the chest, and don't stop.
  wait_suicide: Please stay on the line with me. I'm getting someone for you.
  defibrillator: Send someone for a defibrillator, if there is one.
  moved_up: Thank you for telling me. I've moved you up.
  compressions: "Start chest compressions now: push hard and fast in the middle of the chest."
  number_in_line: You are number {place} in line. The most urgent calls go first.
  next_in_line: You are next in line.
  keep_place: >
    You can hang up and keep your place, and we will call you back when it's your turn. In an emergency
    before then, dial {emergency_number}.
  ask_worse: Are things getting worse? If so, say yes, or press 1.
  dial_if_you_can: >
    Nobody has been able to answer yet. If you can, dial {emergency_number} now, on another phone if you have
    one. I'll keep trying here.

  # A callback. Voicemail may be listening, so these say nothing of the patient.
  calling_back: This is {agency}, calling you back. Press 1 to talk to us.
  calling_back_again: Press 1, or say yes. In an emergency, dial {emergency_number}.

  # Advice
  home_care: >
    From your answers, this can be cared for at home. {You} should rest, drink plenty of fluids, and stay
    home, away from other people. Cover coughs, and wash hands often. Fever medicine can help, taken as the
    label says.
  home_care_child: >
    From your answers, this can be cared for at home. {You} should rest, drink plenty of fluids, and stay
    home, away from other people. Children's fever medicine can help, taken as the label says, but never
    aspirin.
  warning_signs: >
    Dial {emergency_number} at once if {you} have trouble breathing, chest pain, confusion or blue lips, or
    are hard to wake. Call us back if it gets worse, or is no better in 3 days.
  warning_signs_child: >
    Dial {emergency_number} at once if {you} struggle to breathe, turn blue, go floppy, have a seizure, or
    are hard to wake. Call us back if {you} stop drinking, get a rash, or get worse.
  see_today: >
    From your answers, {you} should talk with a clinician today, by phone or video. Until then, {you}
    should rest, drink fluids, and stay home.
  see_in_3_days: >
    From your answers, {you} should talk with a clinician in the next 3 days, by phone or video. Until
    then, {you} should rest, drink fluids, and stay home.
  information: >
    To protect yourself and others, wash your hands often, cover coughs, and keep away from people who are
    ill. If anyone gets a fever or a cough, call us back. In an emergency, dial {emergency_number}.
  mention_symptoms: Mention {your} symptoms to any clinic or service before going in.
  advice_line: For advice, call {advice_line}.
  telehealth_closed: The telehealth service is closed right now.
  telehealth_unanswered: I'm sorry, no clinician is free right now.
  callback_today: A clinician will call you back within {callback_hours} hours.
  callback_tomorrow: A clinician will call you back by this time tomorrow.
  text_on_its_way: I'll send that now.
  goodbye: If things get worse, call us back, or in an emergency dial {emergency_number}. Take care. Goodbye.

  # Offers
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

  # The lines for professionals
  agency_screen: Was your own screen of the patient positive, negative, or not done?
  agency_screen_again: What was the result of your screen for fever, cough and breathing trouble?
  hospital_request: Is this a discharge with no other safe transport, or a transfer or clinician's call about a confirmed case?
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
  discharge_logged: >
    Thank you. The discharge is logged, and the supervisor has it now. If the patient gets worse, call us
    back, or dial {emergency_number}. Goodbye.
