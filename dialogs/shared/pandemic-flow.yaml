# The questions and codes that new-orleans and texas-am share. Each of them adds its responses.
format: 2
extends: united-states

# The labels belong to a commercial dispatch system (MPDS). Using them needs the agency's own licence;
# replace them here and nothing else changes. The most serious comes first.
codes:
  d1: {label: 36-D-1, positive_screen: yes, means: Flu-like and barely breathing}
  d2: {label: 36-D-2, positive_screen: yes, means: Flu-like and too breathless to talk}
  d3: {label: 36-D-3, positive_screen: yes, means: Flu-like and confused or drowsy}
  d4: {label: 36-D-4, positive_screen: yes, means: "Flu-like and turning blue, grey or pale"}
  c1: {label: 36-C-1, positive_screen: yes, means: "Asthma or COPD, or breathless with one symptom"}
  c2: {label: 36-C-2, positive_screen: yes, means: Breathless with several symptoms}
  c3: {label: 36-C-3, positive_screen: yes, means: Chest pain at heart-attack age with one symptom}
  c4: {label: 36-C-4, positive_screen: yes, means: Chest pain at heart-attack age with several symptoms}
  c5: {label: 36-C-5, positive_screen: yes, means: "A young child, or a high-risk condition"}
  a1: {label: 36-A-1, positive_screen: yes, means: Chest pain when younger with one symptom}
  a2: {label: 36-A-2, positive_screen: yes, means: Chest pain when younger with several symptoms}
  a3: {label: 36-A-3, positive_screen: yes, means: Flu-like and nothing more}

conditions:
  a_symptom:
    any: &symptoms [fever, cough, chills_sweats, vomiting, sore_throat, body_aches, runny_nose, diarrhea, headache]
  several_symptoms: {at_least: 2, of: *symptoms}
  flu: {any: [several_symptoms, {all: [a_symptom, {not: {complaint: headache}}]}]}
  heart_attack_age: {age: {at_least: 35}}
  young_child: {age: {at_most: 12}}
  barely_breathing: {fact: gasping, asked_when: short_of_breath}
  too_breathless_to_talk: {fact: cannot_speak, asked_when: short_of_breath}
  changing_color: {fact: color_change, asked_when: {caller: other}}

# A question whose yes would be an emergency always comes first.
order:
  [not_alert, color_change, short_of_breath, gasping, cannot_speak, chest_pain, fever, cough, chills_sweats,
   body_aches, sore_throat, runny_nose, headache, vomiting, diarrhea, sudden_headache, asthma_copd,
   high_risk_condition, danger_signs]

lists:
  alertness: [not_alert, color_change]
  breathing_effort: [gasping, cannot_speak]
  with_chest_pain: [heart_history, chills_sweats, vomiting]
  chills_or_stomach: [chills_sweats, vomiting, diarrhea]
  aches_or_cold: [sore_throat, runny_nose, body_aches, headache]
  higher_risk: [asthma_copd, high_risk_condition]
  resilience: [vomiting_repeated, dehydrated, immune_weak]

rules:
  - rule: Another kind of problem follows the normal protocol, after the screen
    when: {complaint: other}
    then: {route: dispatcher, disposition: normal_protocol}
  - rule: Failing breathing, alertness or color is an emergency
    when: {any: [barely_breathing, too_breathless_to_talk, not_alert, changing_color]}
    then: {route: dispatcher, urgency: emergency, disposition: ambulance}
  - rule: A possible heart attack is an emergency; use the chest pain card
    brief: possible heart attack
    when: {all: [chest_pain, heart_attack_age, {any: [heart_history, chills_sweats, vomiting]}]}
    then: {route: dispatcher, urgency: emergency, disposition: normal_protocol}
  - rule: A sudden severe headache is an emergency; use the headache card
    when:
      fact: sudden_headache
      asked_when: {any: [{complaint: headache}, {all: [headache, {not: several_symptoms}]}]}
    then: {route: dispatcher, urgency: emergency, disposition: normal_protocol}
  - rule: Not flu-like; use the breathing problems card
    when: {not: flu, complaint: breathing}
    then: {route: dispatcher, disposition: normal_protocol}
  - rule: Not flu-like; use the chest pain card
    when: {not: flu, complaint: chest_pain}
    then: {route: dispatcher, disposition: normal_protocol}
  - rule: Not flu-like; use the headache card
    when: {not: flu, complaint: headache}
    then: {route: dispatcher, disposition: normal_protocol}
  - rule: Not flu-like; use the sick person card
    when: {not: flu}
    then: {route: dispatcher, disposition: normal_protocol}
  # The source is unclear on asthma or COPD without breathlessness; this is the cautious reading.
  - rule: Flu-like with asthma or COPD, or breathless with one symptom
    when: {any: [asthma_copd, {all: [short_of_breath, {not: several_symptoms}]}]}
    then: {code: c1, route: dispatcher, disposition: ambulance}
  - rule: Breathless with several symptoms
    when: short_of_breath
    then: {code: c2, route: dispatcher, disposition: ambulance}
  - rule: Chest pain at heart-attack age, with one symptom
    when: {all: [chest_pain, heart_attack_age, {not: several_symptoms}]}
    then: {code: c3, route: dispatcher, disposition: ambulance}
  - rule: Chest pain at heart-attack age, with several symptoms
    when: {all: [chest_pain, heart_attack_age]}
    then: {code: c4, route: dispatcher, disposition: ambulance}
  - rule: Flu-like in a young child, or with a high-risk condition
    when: {any: [young_child, high_risk_condition]}
    then: {code: c5, route: dispatcher, disposition: ambulance}
  - rule: Chest pain in a younger patient, with one symptom
    when: {all: [chest_pain, {not: several_symptoms}]}
    then: {code: a1, route: dispatcher, urgency: routine, disposition: ambulance}
  - rule: Chest pain in a younger patient, with several symptoms
    when: chest_pain
    then: {code: a2, route: dispatcher, urgency: routine, disposition: ambulance}
  - rule: Flu-like, with nothing of higher risk
    when: flu
    then: {code: a3, route: dispatcher, urgency: routine, disposition: ambulance}

# An emergency never waits for these: its code stays open until the answers are known.
emergency_codes:
  - rule: Only a flu-like emergency gets one of these codes
    when: {any: [{not: {urgency: emergency}}, {complaint: other}, {not: flu}]}
  - rule: Flu-like and barely breathing
    when: barely_breathing
    then: {code: d1}
  - rule: Flu-like and too breathless to talk
    when: too_breathless_to_talk
    then: {code: d2}
  - rule: Flu-like and not alert
    when: not_alert
    then: {code: d3}
  - rule: Flu-like and changing color
    when: changing_color
    then: {code: d4}
