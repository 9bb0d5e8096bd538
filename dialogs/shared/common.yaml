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

# These come before the profile's own rules.
first:
  - rule: A threat to life is an emergency
    when: life_threat
    then: {route: dispatcher, urgency: emergency, disposition: ambulance}
  - rule: A sign of a critical illness is an emergency, whenever it is stated
    when: {stated: [gasping, cannot_speak, not_alert, color_change, neuro_signs]}
    then: {route: dispatcher, urgency: emergency, disposition: ambulance}
  - rule: With nobody ill, the caller is given information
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
  - rule: A patient who said yes to a list, and then no to each thing in it, should be seen today
    added: yes
    when: {disposition: [home_care, see_in_3_days], stated: other_problem}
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
