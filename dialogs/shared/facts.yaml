# Every fact that the line knows. A profile may add its own; docs/profiles.md explains each trait.
# A label is in a dispatcher's words, short enough to be spoken in a briefing.
format: 2

# The language of the labels and of the briefings. Every call starts in it.
language: en

facts:
  life_threat: {label: possible threat to life, compound: yes}
  complaint:
    label: complaint
    kind: choice
    choices: [sick, breathing, chest_pain, headache, other, question]
  anyone_ill: {label: someone is ill}
  caller: {label: patient, kind: choice, choices: [self, other]}
  age: {label: age, kind: number, from: 0, to: 120}
  newborn: {label: under 12 weeks old}
  fever: {label: fever, mild: yes, complaint: sick, thermometer: yes, above_fahrenheit: 100.39}
  cough: {label: cough, mild: yes, complaint: sick}
  short_of_breath: {label: short of breath, complaint: breathing, implied: yes, worrying: yes}
  chest_pain: {label: chest pain, complaint: chest_pain, implied: yes}
  headache: {label: headache, mild: yes, complaint: headache, implied: yes}
  chills_sweats: {label: chills or sweats, complaint: sick}
  vomiting: {label: vomiting, mild: yes, complaint: sick}
  sore_throat: {label: sore throat, mild: yes, complaint: sick}
  body_aches: {label: body aches, mild: yes, complaint: sick, anywhere: yes}
  runny_nose: {label: runny nose, mild: yes, complaint: sick}
  diarrhea: {label: diarrhea, mild: yes, complaint: sick}
  gasping: {label: barely breathing, emergency: breathing}
  cannot_speak: {label: too breathless to speak, emergency: breathing}
  not_alert: {label: not alert, emergency: unresponsive}
  color_change: {label: changing color, emergency: blue}
  sudden_headache: {label: sudden severe headache}
  heart_history: {label: past heart attack or angina, lifelong: yes}
  asthma_copd: {label: asthma or COPD, lifelong: yes}
  high_risk_condition: {label: high-risk condition, lifelong: yes, compound: yes, added: Heart disease added}
  vomiting_repeated: {label: repeated vomiting}
  too_weak: {label: too weak to walk}
  lung_heart_disease: {label: lung disease or heart failure, lifelong: yes, compound: yes}
  immune_weak: {label: weak immune system, lifelong: yes}
  no_help: {label: alone with no help}
  nose_clears: {label: breathes normally with a clear nose, reassuring: yes}
  fever_over_105: {label: fever above 105 F, thermometer: yes, above_fahrenheit: 105}
  fever_settled: {label: high fever has settled, reassuring: yes, thermometer: yes}
  very_sick: {label: seems very sick}
  fever_3_days: {label: fever over 3 days, mild: yes, thermometer: yes, lasting: {of: fever, days: 3}}
  fever_returned: {label: fever has come back, thermometer: yes}
  wants_antiviral: {label: asks for antiviral medicine}
  nasal_10_days: {label: runny nose over 10 days, mild: yes, lasting: {of: runny_nose, days: 10}}
  cough_3_weeks: {label: cough over 3 weeks, mild: yes, lasting: {of: cough, days: 21}}
  nose_scabs: {label: scabs at the nostrils}
  neuro_signs: {label: "stroke signs, seizure or sudden headache", emergency: stroke, compound: yes, added: Added}
  danger_signs: {label: danger signs, compound: yes, added: Added}
  repeat_caller: {label: advised recently and calling again, asked: no}
  travelled: {label: recently abroad, exposure: yes}
  traveller_contact: {label: contact with a traveller, exposure: yes}
  ill_contact: {label: contact with flu-like illness, exposure: yes}
  cardiac_signs: {label: heart attack signs, compound: yes, implies: chest_pain, added: Added, since_format: 2}
  self_harm: {label: suicide or self-harm, emergency: suicide, compound: yes, added: Added, since_format: 2}
  poisoning: {label: overdose or poisoning, emergency: poisoning, compound: yes, added: Added, since_format: 2}
  throat_closing: {label: throat closing, emergency: anaphylaxis, compound: yes, added: Added, since_format: 2}
  gut_bleeding: {label: gut bleeding, emergency: bleeding, compound: yes, added: Added, since_format: 2}
  sudden_severe_pain: {label: sudden belly or back pain, emergency: other, compound: yes, added: Added, since_format: 2}
  major_force: {label: crash or high fall, emergency: injury, compound: yes, added: Added, since_format: 2}
  oxygen: {label: oxygen reading, kind: number, from: 0, to: 100, asked: no, added: Added, since_format: 2}
  dehydrated: {label: no urine for 8 hours, added: Added, since_format: 2}
  recent_hospital:
    label: "recent operation, hospital stay or birth"
    compound: yes
    within_days: 42
    added: Added
    since_format: 2
  tropical_travel: {label: recently in the tropics, within_days: 92, added: Added, since_format: 2}
  kidney_liver_disease: {label: kidney or liver disease, lifelong: yes, compound: yes, added: Added, since_format: 2}
  lingering:
    label: lingering illness
    compound: yes
    lingers: {fever: 3, sick: 10}
    added: Added
    since_format: 2
  other_problem: {label: another problem, added: Added, since_format: 2}
  purpose:
    label: calling about
    kind: choice
    choices: [ambulance, information, health, office]
    business: yes
    added: Added
    since_format: 2
    in_format_1: information
  cancelling: {label: wants to cancel the ambulance, business: yes, added: Added, since_format: 2}
  got_worse: {label: worse since the ambulance was called, added: Added, since_format: 2}
  wrong_number: {label: wrong number, asked: no, business: yes, added: Added, since_format: 2}

# Of several complaints, the earliest here is the complaint.
gravest_complaints: [chest_pain, breathing, other, sick, headache, question]

# A prompt whose id ends in one of these is said in place of the plain one, for a patient of these ages.
age_wordings:
  baby: [[0, 1]]
  infant: [[0, 3]]
  no_pregnancy: [[0, 11], [56, 120]]

# What each group of phrases under "emergencies" tells: the kind of emergency (by default the group's name),
# the facts that it makes yes, and whether it can be over once the caller says so. A stroke or an overdose
# that seems better is not over.
signs:
  gasping: {kind: breathing, facts: [gasping, short_of_breath], can_pass: yes}
  cannot_speak: {kind: breathing, facts: [cannot_speak, short_of_breath]}
  breathing: {facts: [short_of_breath], can_pass: yes}
  not_alert: {kind: unresponsive, facts: [not_alert], can_pass: yes}
  unresponsive: {facts: [not_alert], can_pass: yes}
  blue: {facts: [color_change]}
  stroke: {facts: [neuro_signs]}
  seizure: {facts: [neuro_signs]}
  sudden_headache: {kind: stroke, facts: [neuro_signs, sudden_headache]}
  choking: {can_pass: yes}
  bleeding: {can_pass: yes}
  suicide: {facts: [self_harm]}
  overdose: {facts: [poisoning]}
  poisoning: {facts: [poisoning]}
  throat_closing: {kind: anaphylaxis, facts: [throat_closing]}
  gut_bleeding: {kind: bleeding, facts: [gut_bleeding]}
  sudden_severe_pain: {kind: other, facts: [sudden_severe_pain]}
  major_force: {kind: injury, facts: [major_force]}

# Circumstances in which a lesser sign is an emergency, each with the kind of emergency. One that is named
# for a fact holds when that fact is stated or is being asked.
settings:
  chest_pain: heart_attack
  short_of_breath: breathing
  headache: stroke
  sore_throat: anaphylaxis
  vomiting: bleeding
  cough: breathing
  too_weak: stroke
  heart_history: heart_attack
  asthma_copd: breathing
  allergy: anaphylaxis
  pregnancy: childbirth
  head_injury: injury
  fall: injury
  baby: floppy_baby
  fumes: poisoning
  drugs: overdose
  water: drowning
  despair: suicide
  sudden: stroke
  wound: bleeding
  fever: other
  diabetes: other
