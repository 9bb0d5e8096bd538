# A medical director must review and sign this before real callers hear it. docs/profiles.md explains each key.
format: 2
extends: united-states
name: indiana
modelled_on: Indiana Department of Homeland Security, COVID-19 recommendations for 911 centres (2020)

agency:
  time_zone: America/Indiana/Indianapolis

levels:
  1: {means: "Only for widespread illness, with EMS beyond its capacity: low-risk callers get advice or telehealth"}

settings:
  # Added: the source always asks about travel and contacts, which suits only an outbreak's early phase.
  exposure_questions: no

conditions:
  older: {age: {over: 65}}
  child: {age: {under: 18}}
  flu_like: {any: [short_of_breath, fever, cough, sore_throat, runny_nose, body_aches]}

# Questions not listed follow, the gravest first.
order:
  [short_of_breath, nose_clears, fever, cough, sore_throat, runny_nose, body_aches, chest_pain, newborn,
   fever_over_105, fever_settled, very_sick, too_weak, danger_signs, lung_heart_disease, immune_weak, no_help,
   recent_hospital, tropical_travel]

lists:
  sick_child: [fever_over_105, very_sick]
  how_long: [fever_3_days, fever_returned, cough_3_weeks, nasal_10_days]
  last_for_a_child: [nose_scabs, wants_antiviral]

rules:
  - rule: Chest pain, a headache or another problem follows the normal protocol
    when: {complaint: [chest_pain, headache, other]}
    then: {route: dispatcher, disposition: normal_protocol}
  - rule: An illness that is not flu-like follows the normal protocol
    when: {not: flu_like}
    then: {route: dispatcher, disposition: normal_protocol}

  - rule: A flu-like adult at higher risk needs an ambulance
    when:
      not: child
      any: [older, short_of_breath, chest_pain, vomiting_repeated, too_weak, lung_heart_disease, immune_weak, no_help]
    then: {route: dispatcher, disposition: ambulance}
  - rule: A flu-like adult at low risk can be cared for at home
    when: {not: child}
    then: {route: self_care, urgency: routine, disposition: home_care}

  - rule: A child of five or more with chest pain follows the normal protocol
    when: {all: [{age: {at_least: 5}}, chest_pain]}
    then: {route: dispatcher, disposition: normal_protocol}
  - rule: A child who is breathless even with a clear nose needs the emergency department
    when: {all: [short_of_breath, {not: nose_clears}]}
    then: {route: dispatcher, disposition: emergency_department}
  - rule: A very high fever needs the emergency department, unless it has settled in a child over one
    when: {all: [fever, fever_over_105, {not: {all: [{age: {over: 1}}, fever_settled]}}]}
    then: {route: dispatcher, disposition: emergency_department}
  - rule: A newborn with a fever, or a child who seems very sick, needs the emergency department
    when: {any: [{all: [newborn, fever]}, very_sick]}
    then: {route: dispatcher, disposition: emergency_department}
  - rule: A child whose breathlessness or very high fever has eased should still be seen today
    added: yes
    when: {any: [short_of_breath, {all: [fever, fever_over_105]}]}
    then: {route: telehealth, urgency: routine, disposition: see_today}
  - rule: A child with a long or returning fever, or who may need antiviral medicine, should be seen today
    when: {any: [{all: [fever, {any: [fever_3_days, fever_returned]}]}, wants_antiviral]}
    then: {route: telehealth, urgency: routine, disposition: see_today}
  - rule: A child with lingering symptoms should be seen within three days
    when: {any: [nasal_10_days, {all: [cough, cough_3_weeks]}, nose_scabs]}
    then: {route: telehealth, urgency: routine, disposition: see_in_3_days}
  - rule: A flu-like child at low risk can be cared for at home
    when: always
    then: {route: self_care, urgency: routine, disposition: home_care}

radio:
  - text: "{nature}"
  - {when: flu_like, text: flu-like symptoms}
  - text: "{address}"
  - text: "{screen}"
