# A medical director must review and sign this before real callers hear it. docs/profiles.md explains each key.
format: 2
extends: pandemic-flow
name: texas-am
modelled_on: Texas A&M EMS, COVID-19 Dispatch Protocols (2020)

agency:
  name: Sample Campus EMS

levels:
  0: {suffix: S}
  1: {suffix: A, means: A codes go to telehealth}

conditions:
  older: {age: {over: 65}}
  heart_attack_age: {age: {at_least: 35}}
  young_child: {age: {at_most: 12}}

screen:
  words:
    positive: EIDS Positive
    negative: EIDS Negative
    unknown: EIDS unknown, treat as positive

responses:
  - rule: A codes get an ambulance at level 0, and telehealth at level 1
    when: {code: [a1, a2, a3]}
    by_level:
      0: {route: dispatcher, disposition: ambulance}
      1: {route: telehealth, disposition: telehealth}

# The tone-out names the original complaint, and not the outbreak.
radio:
  - text: "{nature}"
  - text: "{address}"
  - text: "{screen}"
