# What every profile shares. docs/profiles.md explains each key.
# "added: yes" marks a rule of ours, needed because no call taker is listening.
format: 2

levels:
  0: {means: "Surveillance only: every patient reaches a person"}
  1: {means: Low-risk callers are given advice or telehealth}

settings:
  exposure_questions: no
  repeat_caller_hours: 48

# How soon a callback is due: for a caller who did not reach a person, by urgency, and then for telehealth.
callbacks:
  emergency_minutes: 1
  urgent_minutes: 10
  routine_minutes: 60
  see_today_hours: 4
  see_in_3_days_hours: 24

# A hospital's discharge: its code, the code once a supervisor upgrades it, and when a vehicle is overdue.
discharge: {code: discharge, upgraded_code: priority-discharge, vehicle_minutes: 30}

conditions:
  older: {age: {over: 65}}
  child: {age: {under: 18}}
  must_not_wait: never

screen:
  facts: [fever, cough, short_of_breath]
  words:
    positive: Positive screen
    negative: Negative screen
    unknown: Screen unknown, treat as positive

# The gravest comes first. A fact under "sorting" is asked, even of a patient who will get a person anyway.
# Until it is answered it counts as no, and it counts whenever it is stated.
sorting:
  - rule: Chest pain with the signs of a heart attack is an emergency from age 35
    added: yes
    when:
      all:
        - chest_pain
        - sorting: cardiac_signs
          asked_when: &patient_or_worse
            any:
              - {not: {complaint: question}}
              - &worse {all: [{complaint: question}, {purpose: ambulance}, {not: cancelling}, got_worse]}
        # Nobody is asked the age of a patient who is waiting for an ambulance.
        - any: [{age: {at_least: 35}}, *worse]
    then: &emergency {route: dispatcher, urgency: emergency, disposition: ambulance}
  - rule: Stroke signs, a seizure or a sudden severe headache are an emergency
    added: yes
    when: {sorting: neuro_signs, asked_when: *patient_or_worse}
    then: *emergency
  - rule: Thoughts of suicide, or self-harm, are an emergency
    added: yes
    when: {sorting: self_harm, asked_when: {any: [{complaint: other, age: {at_least: 10}}, *worse]}}
    then: *emergency
  - rule: Poisoning, a closing throat, gut bleeding, sudden severe pain or major force is an emergency
    added: yes
    when:
      sorting: [poisoning, throat_closing, gut_bleeding, sudden_severe_pain, major_force]
      asked_when: {any: [{complaint: other}, *worse]}
    then: *emergency
  - rule: An oxygen reading of 92 or less is an emergency
    added: yes
    when: {oxygen: {at_most: 92}}
    then: *emergency

# These come before the profile's own rules.
first:
  - rule: A threat to life is an emergency
    when: life_threat
    then: {route: dispatcher, urgency: emergency, disposition: ambulance}
  - rule: A sign of a critical illness is an emergency, whenever it is stated
    when: {stated: [gasping, cannot_speak, not_alert, color_change, neuro_signs]}
    then: {route: dispatcher, urgency: emergency, disposition: ambulance}
  # The table "no_patient" goes on from here.
  - rule: A call with no new patient is not screened
    when: {complaint: question}
    then: {route: self_care, urgency: routine, disposition: information}

safety_net:
  - rule: The safety net is for patients who would not reach a dispatcher, and who can wait for its questions
    added: yes
    when: {any: [{route: dispatcher}, {disposition: information}, must_not_wait]}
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
        - all: [too_weak, {age: {at_least: 5}}]
        - all: [very_sick, {age: {under: 5}}]
        - all: [{caller: self}, {age: {under: 16}}]
        - all: [chest_pain, heart_history]
    then: {route: dispatcher, urgency: urgent, disposition: safety_net}
  - rule: A patient with a long-term condition, or a baby with a fever, should be seen today
    added: yes
    when:
      all:
        - disposition: [home_care, see_in_3_days]
        - any: [high_risk_condition, lung_heart_disease, {all: [fever, {age: {at_most: 1}}]}]
    then: {route: telehealth, disposition: see_today}

wider_net:
  - rule: The wider net is for the same patients as the safety net
    added: yes
    when:
      any:
        - {route: dispatcher, not: {disposition: safety_net}}
        - {disposition: information}
        - must_not_wait
  - rule: Self-harm or poisoning is an emergency
    added: yes
    when: {any: [{all: [self_harm, {age: {at_least: 10}}]}, poisoning]}
    then: {route: dispatcher, urgency: emergency, disposition: ambulance, code: none}
  - rule: A recent hospital stay, a fever after the tropics, dehydration or lowish oxygen goes to a dispatcher
    added: yes
    when: {any: [recent_hospital, {all: [fever, tropical_travel]}, dehydrated, {oxygen: {at_most: 94}}]}
    then: {route: dispatcher, urgency: urgent, disposition: safety_net}

# This runs after an agency's adjustments, so it cannot take a patient away from one of them.
before_home:
  - rule: Only a patient who would stay home is checked further
    added: yes
    when:
      any:
        - {route: [clinician, dispatcher]}
        - {route: telehealth, not: {disposition: [home_care, see_in_3_days]}}
        - {disposition: information}
  - rule: A patient of 65 or more, or with kidney or liver disease or a lingering illness, should be seen today
    added: yes
    when: {any: [{age: {at_least: 65}}, kidney_liver_disease, {all: [lingering, {age: {at_least: 18}}]}]}
    then: {route: telehealth, disposition: see_today}
  - rule: A patient with another problem, which no rule foresaw, should be seen today
    added: yes
    when: other_problem
    then: {route: telehealth, disposition: see_today}

surveillance:
  - rule: At level 0 nobody is turned away
    when: {route: [self_care, telehealth], not: {disposition: information}}
    by_level:
      0: {route: dispatcher, urgency: urgent}

urgency:
  - rule: Chest pain, breathlessness, a very high fever or old age is never routine
    when:
      urgency: routine
      not: {disposition: information}
      any: [chest_pain, short_of_breath, {stated: fever_over_105}, older]
    then: {urgency: urgent}

# This runs last, because no level and no rule about patients applies to these calls.
no_patient:
  - rule: Only a call with no new patient is routed by what it is about
    added: yes
    when: {any: [{not: {complaint: question}}, {urgency: emergency}]}
  - rule: Only a dispatcher can cancel an ambulance
    added: yes
    when: {all: [{purpose: ambulance}, cancelling]}
    then: {route: dispatcher, urgency: routine, disposition: cancel_request}
  - rule: A patient who has got worse while waiting for an ambulance needs a dispatcher
    added: yes
    when: {all: [{purpose: ambulance}, got_worse]}
    then: {route: dispatcher, urgency: urgent, disposition: got_worse}
  - rule: Only a dispatcher can say where an ambulance is
    added: yes
    when: {purpose: ambulance}
    then: {route: dispatcher, urgency: routine, disposition: status_request}
  - rule: A question about a medicine or about health is for a clinician
    added: yes
    when: {purpose: health, route: self_care}
    then: {route: telehealth, urgency: routine, disposition: see_today}

# Facts that are asked together, as far as they are still open. Of two lists, the one with more is used.
lists:
  harm: [self_harm, poisoning]
  swelling_or_bleeding: [throat_closing, gut_bleeding]
  pain_or_force: [sudden_severe_pain, major_force]
  chest_and_strength: [short_of_breath, too_weak, chest_pain]
  infection: [fever, cough, short_of_breath]
  cold_symptoms: [sore_throat, runny_nose, body_aches]
  frailty: [lung_heart_disease, immune_weak, no_help]
  lately: [recent_hospital, tropical_travel]
  course: [vomiting_repeated, dehydrated, lingering]
  long_term: [high_risk_condition, kidney_liver_disease]

# These come before the profile's own "scripts".
no_patient_scripts:
  - when: {disposition: cancel_request}
    say: cancel_request
  - when: {disposition: status_request}
    say: status_request
  - when: {complaint: question, disposition: see_today, route: telehealth, urgency: routine}
    say: [health_question, health_advice_line]
  - when: {all: [&office {complaint: question, purpose: office, route: self_care, urgency: routine}, wrong_number]}
    say: wrong_number
  - when: {all: [*office, {flag: no_office_number}]}
    say: [not_this_line, health_advice_line]
  - when: *office
    say: [call_the_office, health_advice_line]

# What the caller hears: the first row that fits, after the profile's own "scripts".
standard_scripts:
  - when: {flag: suicide}
    say: [emergency, crisis_line]
    while_waiting: [wait_suicide, crisis_line]
  - when: {flag: not_breathing}
    while_waiting: [wait_not_breathing, defibrillator]
  - when: {urgency: emergency}
    say: emergency
    while_waiting: [wait_emergency, defibrillator]
  - when: {any: [{route: dispatcher}, {route: self_care, urgency: urgent}]}
    say: to_dispatcher
  - when: {route: clinician}
    say: to_clinician
  - when: {route: telehealth, urgency: urgent}
    say: [to_telehealth, mention_symptoms]
  - when: {disposition: information}
    say: [information, advice_line]
  - when: {disposition: see_in_3_days}
    say: [see_in_3_days, warning_signs_child, mention_symptoms, advice_line]
  - when: {all: [{route: telehealth}, child]}
    say: [see_today, warning_signs_child, mention_symptoms, advice_line]
  - when: {route: telehealth}
    say: [see_today, warning_signs, mention_symptoms, advice_line]
  - when: child
    say: [home_care_child, warning_signs_child, mention_symptoms, advice_line]
  - say: [home_care, warning_signs, mention_symptoms, advice_line]
    while_waiting: wait

# What staff read: every row that fits, after the profile's own "notes".
standard_notes:
  - when: {screen: positive}
    text: Positive screen. Put on PPE before contact.
  - when: {screen: unknown}
    text: Screen unknown. Treat it as positive, and put on PPE before contact.

natures:
  sick: Person ill
  question: Person ill
  breathing: Breathing problems
  chest_pain: Chest pain
  headache: Headache
  other: Other problem

radio:
  - text: "{nature}"
  - text: "{address}"
  - text: "{code}"
  - text: "{response}"
  - text: "{screen}"

# How a clinician can close a review, and what they then tell the patient.
closures:
  - label: Stay home
    script: You can look after this at home. Rest, drink plenty, and call us again if anything gets worse.
  - label: Own transport
    script: >
      You need to be seen, but you do not need an ambulance. Have someone drive you. Phone ahead, and
      tell them your symptoms before you go in.
  - label: Ambulance
    script: I am asking for an ambulance for you. Unlock the door, keep the phone free, and call again if anything gets worse.
