# Every question that release 1 could ask. Never add to this: any other is "added since" to a format-1 file.

# Asked only while they can change the outcome, so another answer can make one needless.
by_the_rules:
  [asthma_copd, body_aches, cannot_speak, chest_pain, chills_sweats, color_change, cough, cough_3_weeks,
   danger_signs, diarrhea, fever, fever_3_days, fever_over_105, fever_returned, fever_settled, gasping,
   headache, heart_history, high_risk_condition, ill_contact, immune_weak, lung_heart_disease, nasal_10_days,
   neuro_signs, newborn, no_help, nose_clears, nose_scabs, not_alert, runny_nose, short_of_breath,
   sore_throat, sudden_headache, too_weak, travelled, traveller_contact, very_sick, vomiting,
   vomiting_repeated, wants_antiviral]

# Of those, the ones that now come first, and are put to callers who never heard them.
sorting: [neuro_signs, chest_pain]

others:
  [life_threat, complaint, anyone_ill, caller, age, confirm_age, location, callback_number, offer_resume,
   offer_telehealth, offer_repeat, offer_text, offer_advice_line, offer_update, agency_screen,
   hospital_request, hospital, destination, patient_name, date_of_birth, health_number, diagnosis]
