# Everything that the line says in English. A profile can replace any prompt under its own "wording".
format: 1
name: English

# Placeholders that follow who the patient is. {You} starts with a capital.
words:
  self: {you: you, your: your, you_object: you, yourself: yourself}
  other: {you: they, your: their, you_object: them, yourself: themselves}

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
  anyone_ill: Is anyone ill or hurt right now?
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
  danger_signs: Any fainting, new confusion, stiff neck, new rash, severe belly pain, or coughing up blood?
  danger_signs_again: >
    Has any of these happened: confusion, fainting, a stiff neck, a rash, bad stomach pain, or coughing
    up blood?
  travelled: Have {you} been abroad in the last 7 days?
  travelled_again: In the past week, have {you} been in another country?
  traveller_contact: In the last 14 days, have {you} been near someone who came from abroad, or from an outbreak area?
  traveller_contact_again: In the past two weeks, have {you} met anyone who had been abroad, or where there is an outbreak?
  ill_contact: Have {you} been near someone with a flu-like illness? If so, tell me when.
  ill_contact_again: Has anyone close to {you_object} had a fever or a cough lately?
  cardiac_signs: Is the chest pain heavy or crushing, spreading to the arm, jaw or back, or coming with sweating?
  cardiac_signs_again: Does it feel like a weight on the chest, or spread, or come with a cold sweat?
  self_harm: Have {you} had thoughts of suicide, or harmed {yourself}?
  self_harm_again: Have {you} thought about ending {your} life, or hurt {yourself} on purpose?
  poisoning: Could {you} have had too much medicine, swallowed a poison, or breathed in fumes?
  poisoning_again: Has there been an overdose, a poison, or fumes from a heater or an engine?
  throat_closing: Do {you} have swollen lips or tongue, or trouble swallowing spit?
  throat_closing_again: Is {your} mouth swelling up, or {your} throat closing?
  gut_bleeding: Have {you} vomited blood, or had black, sticky stool?
  gut_bleeding_again: Is there blood in the vomit, or is the stool as black as tar?
  sudden_severe_pain: Do {you} have sudden, severe pain in the belly or back?
  sudden_severe_pain_again: Did a very bad pain in the belly or back start all at once?
  major_force: Have {you} been in a vehicle crash, or fallen from a height?
  major_force_again: Were {you} hurt by a vehicle, or by a fall from a ladder, a roof or stairs?
  dehydrated: Have {you} gone 8 hours without peeing?
  dehydrated_again: Has it been 8 hours or more since {you} last peed?
  recent_hospital: Have {you} had surgery, a hospital stay or a baby in the last 6 weeks?
  recent_hospital_again: In the last 6 weeks, have {you} had an operation, stayed in a hospital, or given birth?
  tropical_travel: Have {you} been to a tropical country in the last 3 months?
  tropical_travel_again: In the last 3 months, have {you} been anywhere that has malaria?
  kidney_liver_disease: Do {you} have kidney or liver disease?
  kidney_liver_disease_again: Are {you} on dialysis, or do {you} have a long-term kidney or liver condition?
  lingering: Have {you} had a fever for over 3 days, been ill for over 10 days, or gotten better and then worse?
  lingering_again: Has a fever lasted over 3 days, or the illness over 10 days, or did it ease and then get worse?
  other_problem: Is anything else wrong, or worrying you?
  other_problem_again: Is there any other problem at all?
  location: What is the address where {you} are?
  location_again: I need to know where to send help. Say the street and number, or a place nearby.
  callback_number: What number can we call you back on? You can say it or type it.

  # Wordings for some ages only: dialogs/shared/facts.yaml says which.
  neuro_signs_baby: Have {you} had a seizure, a drooping face, or a weak arm?
  dehydrated_infant: Have {you} gone 8 hours without peeing, or without a wet diaper?
  recent_hospital_no_pregnancy: Have {you} had surgery or a hospital stay in the last 6 weeks?
  recent_hospital_again_no_pregnancy: In the last 6 weeks, have {you} had an operation, or stayed in a hospital?
  high_risk_condition_no_pregnancy: >
    Do {you} have diabetes, heart disease, sickle cell, or a nerve or muscle disease?
  high_risk_condition_again_no_pregnancy: >
    Does any of these apply: diabetes, heart disease, sickle cell, or a disease that affects swallowing or
    breathing?

  # The last question begins by saying back the symptoms. Any fact that has a "_noted" prompt is among them.
  understood: I've noted {symptoms}.
  understood_and: and
  fever_noted: a fever
  cough_noted: a cough
  headache_noted: a headache
  chills_sweats_noted: chills or sweats
  vomiting_noted: vomiting
  sore_throat_noted: a sore throat
  body_aches_noted: body aches
  runny_nose_noted: a runny or stuffy nose
  diarrhea_noted: diarrhea
  nose_scabs_noted: scabs at the nostrils

  # How little is left
  few_left: About five more questions.
  nearly_done: Nearly done.

  # Calls with no new patient
  purpose: What is your question about?
  purpose_again: What would you like help with?
  keys_purpose: >
    For an ambulance you've already called, press 1. Flu or COVID information, 2. A medicine or health question,
    3. A bill or other business, 4.
  cancelling: Are you calling to cancel the ambulance?
  cancelling_again: Do you want to cancel the ambulance?
  got_worse: Has the patient gotten worse since the ambulance was called?
  got_worse_again: Is the patient any worse than before?
  location_of_ambulance: Where is the patient? Please give the address.
  cancel_request: I can't cancel it myself, so I'll get you a dispatcher.
  status_request: I can't say when it will arrive, so this is for a dispatcher.
  offer_message: Shall I leave them a message to call you back, so that you don't have to hold?
  offer_message_again: Would you rather be called back than hold?
  message_left: >
    I've left the message, and a dispatcher will call you back. If the patient gets worse, dial
    {emergency_number} at once.
  health_question: I can't answer that myself, but a clinician can.
  call_the_office: For that, please call our office on {office_number}.
  not_this_line: I'm sorry, I can't help with that on this line. Please contact our office.
  health_advice_line: For health advice, call {advice_line}. In an emergency, dial {emergency_number}.
  wrong_number: That's all right.

  # Lists, each under the facts that it asks. Any other mix of open facts is put together from the items below.
  self_harm+poisoning: Any overdose, poison or fumes, or thoughts of suicide or self-harm?
  throat_closing+gut_bleeding: >
    Any swollen lips or tongue; trouble swallowing spit; vomiting blood; or black, sticky stool?
  sudden_severe_pain+major_force: Any sudden, severe belly or back pain, a vehicle crash, or a fall from a height?
  short_of_breath+too_weak+chest_pain: Are {you} short of breath, too weak to walk, or having chest pain?
  short_of_breath+chest_pain: Are {you} short of breath, or having chest pain?
  too_weak+chest_pain: Are {you} too weak to walk, or having chest pain?
  short_of_breath+too_weak: Are {you} short of breath, or too weak to walk?
  fever+cough+short_of_breath: Do {you} have a fever, a cough, or shortness of breath?
  fever+cough: Do {you} have a fever or a cough?
  sore_throat+runny_nose+body_aches: Do {you} have a sore throat, a runny nose, or body aches?
  sore_throat+runny_nose+body_aches+headache: Do {you} have a sore throat, a runny nose, body aches, or a headache?
  chills_sweats+vomiting+diarrhea: Do {you} have chills or sweats, vomiting, or diarrhea?
  lung_heart_disease+immune_weak+no_help: >
    Any asthma, lung disease or heart failure; chemotherapy or weak immune system; or living alone without help?
  lung_heart_disease+immune_weak: >
    Do {you} have asthma, lung disease or heart failure; or a weak immune system, as with chemotherapy?
  recent_hospital+tropical_travel: >
    Any surgery, childbirth or hospital stay in the last 6 weeks, or tropical travel in the last 3 months?
  recent_hospital+tropical_travel_no_pregnancy: >
    Any surgery or hospital stay in the last 6 weeks, or tropical travel in the last 3 months?
  vomiting_repeated+dehydrated+lingering: >
    Any repeated vomiting; 8 hours without peeing; fever over 3 days; illness over 10 days; or getting better,
    then worse?
  vomiting_repeated+dehydrated: Are {you} vomiting again and again, or have {you} gone 8 hours without peeing?
  vomiting_repeated+dehydrated_infant: >
    Are {you} vomiting again and again; or have {you} gone 8 hours without peeing or wetting a diaper?
  vomiting_repeated+dehydrated+immune_weak: >
    Any repeated vomiting; 8 hours without peeing; chemotherapy, or weak immune system?
  high_risk_condition+kidney_liver_disease: >
    Do {you} have diabetes, sickle cell, or heart, kidney, liver, nerve or muscle disease, or are {you}
    pregnant?
  high_risk_condition+kidney_liver_disease_no_pregnancy: >
    Do {you} have diabetes, sickle cell, or a disease of the heart, kidneys, liver, nerves or muscles?
  fever_over_105+very_sick: >
    Have {you} had a temperature above 105, or are {you} very sick, floppy, or refusing to drink?
  fever_3_days+fever_returned+cough_3_weeks+nasal_10_days: >
    Has the fever lasted over 3 days, or come back; or has the cough lasted over 3 weeks, or a runny nose over
    10 days?
  fever_3_days+fever_returned+nasal_10_days: >
    Has the fever lasted over 3 days, or come back; or have {you} had a runny nose for over 10 days?
  cough_3_weeks+nasal_10_days: Has the cough lasted over 3 weeks, or a runny nose over 10 days?
  nose_scabs+wants_antiviral: >
    Are there yellow scabs around {your} nostrils, or do you want to ask about antiviral medicine?
  not_alert+color_change: Are {you} confused, hard to keep awake, or turning blue, gray or very pale?
  gasping+cannot_speak: Are {you} gasping, or too breathless to finish a sentence?
  heart_history+chills_sweats+vomiting: >
    Have {you} been sweating, shivering or vomiting, or ever had a heart attack or angina?
  asthma_copd+high_risk_condition: >
    Do {you} have asthma, diabetes, sickle cell, or lung, heart, nerve or muscle disease, or are {you} pregnant?
  asthma_copd+high_risk_condition_no_pregnancy: >
    Do {you} have asthma, diabetes, sickle cell, or a disease of the lungs, heart, nerves or muscles?

  # What comes before a list that has no wording of its own: short items, or else whole questions.
  list_of_items: Do {you} have any of these?
  list_of_questions: Is the answer yes to any of these?
  fever_item: A fever.
  cough_item: A cough.
  short_of_breath_item: Shortness of breath.
  headache_item: A headache.
  chills_sweats_item: Chills or sweats.
  vomiting_item: Vomiting.
  sore_throat_item: A sore throat.
  body_aches_item: Body aches.
  runny_nose_item: A runny nose.
  diarrhea_item: Diarrhea.
  heart_history_item: A past heart attack, or angina.
  lung_heart_disease_item: Asthma, lung disease or heart failure.
  immune_weak_item: Chemotherapy, or a weak immune system.
  vomiting_repeated_item: Repeated vomiting.
  dehydrated_item: 8 hours without peeing.
  fever_3_days_item: A fever for over 3 days.
  fever_returned_item: A fever that came back.
  cough_3_weeks_item: A cough for over 3 weeks.
  nasal_10_days_item: A runny nose for over 10 days.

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
  hello: Hello, this is {agency}.
  take_your_time: Take your time. I'll wait.
  need_to_be_sure: I need to be sure.
  one_at_a_time: I'll ask those one at a time.
  question_noted: I've noted your question, for a clinician.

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
    This can be cared for at home. {You} should rest, drink plenty, avoid other people, and wash hands often.
    Fever medicine can help; follow the label.
  home_care_child: >
    This can be cared for at home. {You} should rest, drink plenty, and keep away from others. Children's fever
    medicine can help; follow the label, and never give aspirin.
  warning_signs: >
    Dial {emergency_number} at once for trouble breathing, chest pain, confusion, blue lips, or trouble waking.
    Call back if it gets worse, or no better in 3 days.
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
  mention_symptoms: Mention {your} symptoms before visiting any clinic.
  advice_line: For advice, call {advice_line}.
  telehealth_closed: The telehealth service is closed right now.
  telehealth_unanswered: I'm sorry, no clinician is free right now.
  callback_today: A clinician will call you back within {callback_hours} hours.
  callback_tomorrow: A clinician will call you back by this time tomorrow.
  text_on_its_way: I'll send that now.
  goodbye: In an emergency, dial {emergency_number}. Take care. Goodbye.

  # Offers
  offer_repeat: Would you like to hear that again?
  offer_repeat_again: Shall I repeat the advice?
  offer_text: Would you like this as a text?
  offer_text_again: May I text the advice to this phone?
  offer_advice_line: Shall I connect you to the advice line?
  offer_advice_line_again: Shall I put you through to the advice line now?
  offer_telehealth: Would you like me to connect you to a clinician now?
  offer_telehealth_again: Shall I put you through to a clinician?
  offer_resume: This phone called a few minutes ago. Would you like to carry on, about the same person?
  offer_resume_again: Shall we pick up where the last call stopped?
  or_advice_line: Or for the advice line, press 4.
  cannot_text: I'm sorry, I can't send a text to this phone.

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

  # What a caller who asks what a question means is told, before it is asked again.
  life_threat_explained: I need to know if someone could die without help right now.
  complaint_explained: Tell me what made you call, such as a fever, a pain, or an injury.
  purpose_explained: It might be an ambulance you've already called, flu or COVID, a medicine, or a bill.
  anyone_ill_explained: I mean anyone who has symptoms or an injury now, even mild ones.
  cancelling_explained: Say yes only if the ambulance is no longer wanted.
  got_worse_explained: Worse means any new problem, or more pain, drowsiness or trouble breathing.
  caller_explained: I need to know whether you are the one who is ill.
  age_explained: I mean the patient's age, because some questions depend on it.
  confirm_age_explained: I want to check that I heard the age correctly.
  newborn_explained: Twelve weeks is a little under 3 months.
  fever_explained: >
    A fever is 100.4 degrees or more, or feeling hot to the touch, even if medicine has since brought it down.
  cough_explained: I mean a cough that began with this illness, or that keeps on.
  short_of_breath_explained: Short of breath means that breathing is harder or faster than usual.
  chest_pain_explained: Chest pain includes any pressure, tightness or aching in the chest.
  headache_explained: I mean any pain in the head, even a mild one.
  chills_sweats_explained: I mean shivering or sweating when the room is not cold or hot.
  vomiting_explained: Vomiting means throwing up, and not just feeling that you might.
  sore_throat_explained: I mean a throat that is scratchy, or hurts on swallowing.
  body_aches_explained: I mean aching muscles or joints, as with the flu.
  runny_nose_explained: I mean a nose that drips or is blocked, as with a cold.
  diarrhea_explained: Diarrhea is loose or watery stool, more often than usual.
  gasping_explained: Gasping means gulping for air, or long gaps between breaths.
  cannot_speak_explained: I mean being able to say only a few words before needing a breath.
  not_alert_explained: I mean not making sense, or being much harder to wake than usual.
  color_change_explained: Look at the lips, the tongue and the palms, where a change shows on any skin.
  sudden_headache_explained: I mean a headache that became very bad within a few minutes.
  heart_history_explained: Angina is chest pain that a doctor has said comes from the heart.
  asthma_copd_explained: Asthma and C O P D are long-term lung conditions, often treated with an inhaler.
  high_risk_condition_explained: >
    These raise the risk from an infection: sickle cell is an inherited blood disease, and nerve or muscle
    disease means one like M S.
  vomiting_repeated_explained: I mean throwing up several times, or bringing back whatever is drunk.
  too_weak_explained: I mean that this illness has made it impossible to walk as usual, even to the bathroom.
  lung_heart_disease_explained: >
    I mean a long-term lung condition such as asthma, C O P D or emphysema, or a heart that pumps too weakly.
  immune_weak_explained: >
    It means that the body fights infection poorly, as with cancer treatment, H I V, a transplant or long-term
    steroids.
  no_help_explained: I mean that no family, friend or neighbor could come if things got worse.
  nose_clears_explained: Clear the nose, then watch whether the breathing becomes easy.
  fever_over_105_explained: I mean a thermometer reading above 105 Fahrenheit, which is 40.6 Celsius.
  fever_settled_explained: Say yes only if the high fever has not come back, and the child seems at ease.
  very_sick_explained: >
    I mean much more ill than with an ordinary cold: limp, hardly moving, or not drinking.
  fever_3_days_explained: Count from the day that the fever first began.
  fever_returned_explained: I mean a fever that was gone for a whole day, and then began again.
  wants_antiviral_explained: Antivirals, such as Tamiflu, are prescription medicines for flu or COVID.
  nasal_10_days_explained: Count from the day that the nose first began to run.
  cough_3_weeks_explained: Count from the day that the cough first began.
  nose_scabs_explained: I mean crusty, honey-colored sores on the skin, and not just dried mucus.
  neuro_signs_explained: >
    I mean new signs of a stroke, such as one side going weak, or a seizure, which is a fit of jerking or
    stiffening.
  danger_signs_explained: >
    These can mean a serious illness, and a stiff neck is one that cannot bend the chin to the chest.
  travelled_explained: Abroad means in any other country.
  traveller_contact_explained: Near means in the same room or vehicle for a while.
  ill_contact_explained: A flu-like illness is one with a fever, a cough or a sore throat.
  cardiac_signs_explained: These can be signs of a heart attack, and any one of them counts.
  self_harm_explained: I mean wanting to die, or hurting oneself on purpose, and I ask so that we can help.
  poisoning_explained: >
    I mean too much of any medicine or drug, anything harmful swallowed, or fumes from a heater or an engine.
  throat_closing_explained: I mean new swelling of the mouth, or drooling because swallowing is impossible.
  gut_bleeding_explained: Blood in vomit can look red or like coffee grounds, and in stool it can look like tar.
  sudden_severe_pain_explained: I mean pain that began within minutes, and is too bad to bear.
  major_force_explained: A height means a ladder, a roof or a flight of stairs, and not a trip on level ground.
  dehydrated_explained: Going 8 hours without passing urine can mean that the body is short of water.
  recent_hospital_explained: Any operation counts, and so does a night in a hospital, but a clinic visit does not.
  tropical_travel_explained: >
    I mean places with malaria, such as much of Africa, southern Asia, and Central and South America.
  kidney_liver_disease_explained: >
    I mean a long-term condition, such as cirrhosis, hepatitis, or kidneys that need dialysis.
  lingering_explained: I want to know if the illness is dragging on, or came back after it had eased.
  other_problem_explained: I mean any symptom or worry that I haven't asked about.
  location_explained: Give the street and number, or any place nearby, so that help can find the patient.
  callback_number_explained: I can't see your number, and we need one in case we have to call you.
  offer_resume_explained: If it's the same patient, I can keep the answers from that call.
  offer_message_explained: >
    A dispatcher would get your message and call this number, and the ambulance is not affected.
  offer_telehealth_explained: A clinician is a nurse or a doctor, who would talk with you by phone.
  offer_advice_line_explained: The advice line is a separate service, where you can ask about health.
  offer_text_explained: I would send the advice that you just heard to this phone, in writing.
