# A medical director must review and sign this before real callers hear it. docs/profiles.md explains each key.
# The source requires a certified dispatcher on every emergency call: use this on overflow and non-emergency numbers.
format: 2
extends: pandemic-flow
name: new-orleans
modelled_on: Orleans Parish Communication District, Emergency Directive 20-02 (2020)

agency:
  name: Sample Parish EMS

# Only the medical director or the EMS chief changes the level.
levels:
  0: {suffix: S}
  1: {suffix: A, means: "Low triage: the mildest cases go to a clinician"}
  2: {suffix: B, means: "Moderate triage: every A code goes to a clinician"}
  3: {suffix: C, means: "High triage: fire and ambulances are kept for the sickest"}

conditions:
  older: {age: {over: 65}}
  heart_attack_age: {age: {at_least: 35}}
  young_child: {age: {at_most: 12}}
  under_one: {any: [{age: {under: 1}}, newborn]}

# Priority 3 is the highest. AMB is an ambulance, SPR a single-responder car, ALT no public-safety response.
responses:
  - rule: The response to D-1
    when: {code: d1}
    then: {priority: 3, units: AMB/SPR, fire: yes}
  - rule: The response to D-2
    when: {code: d2}
    by_level:
      0: {priority: 3, units: AMB, fire: yes}
      1: {priority: 3, units: AMB, fire: yes}
      2: {priority: 3, units: AMB, fire: yes}
      3: {priority: 3, units: AMB, fire: no}
  - rule: The response to D-3
    when: {code: d3}
    by_level:
      0: {priority: 3, units: AMB, fire: yes}
      1: {priority: 3, units: AMB, fire: yes}
      2: {priority: 3, units: AMB, fire: no}
      3: {priority: 3, units: AMB, fire: no}
  - rule: The response to D-4
    when: {code: d4}
    by_level:
      0: {priority: 3, units: AMB, fire: yes}
      1: {priority: 3, units: AMB, fire: no}
      2: {priority: 3, units: AMB, fire: no}
      3: {priority: 3, units: AMB, fire: no}
  - rule: The response to C-1 and C-2
    when: {code: [c1, c2]}
    by_level:
      0: {priority: 2, units: AMB, fire: yes}
      1: {priority: 2, units: AMB, fire: no}
      2: {priority: 2, units: AMB, fire: no}
      3: {priority: 2, units: AMB, fire: no}
  - rule: The response to C-3 and C-4
    when: {code: [c3, c4]}
    by_level:
      0: {priority: 2, units: AMB, fire: yes}
      1: {priority: 2, units: AMB, fire: no}
      2: {priority: 2, units: AMB, fire: no}
      3: {priority: 1, units: SPR, fire: no}
  - rule: The response to C-5
    when: {code: c5}
    then: {priority: 2, units: AMB, fire: no}
  - rule: The response to A-1 and A-2
    when: {code: [a1, a2]}
    by_level:
      0: {priority: 2, units: AMB, fire: no}
      1: {priority: 1, units: SPR, fire: no}
      2: {priority: 0, units: ALT, fire: no, route: clinician, disposition: clinical_review}
      3: {priority: 0, units: ALT, fire: no, route: clinician, disposition: clinical_review}
  - rule: The response to A-3
    when: {code: a3}
    by_level:
      0: {priority: 1, units: AMB, fire: no}
      1: {priority: 0, units: ALT, fire: no, route: clinician, disposition: clinical_review}
      2: {priority: 0, units: ALT, fire: no, route: clinician, disposition: clinical_review}
      3: {priority: 0, units: ALT, fire: no, route: clinician, disposition: clinical_review}

final_adjustments:
  - rule: An emergency whose code is open gets the response to D-1
    when: {urgency: emergency, code: none}
    then: {priority: 3, units: AMB/SPR, fire: yes}
  - rule: A-1 or A-2 caught by the safety net gets level 0's response
    added: yes
    when: {disposition: safety_net, code: [a1, a2]}
    then: {priority: 2, units: AMB, fire: no}
  - rule: A-3 caught by the safety net gets level 0's response
    added: yes
    when: {disposition: safety_net, code: a3}
    then: {priority: 1, units: AMB, fire: no}
  - rule: Chest pain must not lower the response to a high-risk condition
    added: yes
    when: {all: [{code: [c3, c4]}, high_risk_condition]}
    by_level:
      3: {priority: 2, units: AMB}

scripts:
  - when: {all: [{urgency: emergency}, under_one, {not: {flag: suicide}}]}
    say: emergency
    while_waiting: wait_emergency
  - when: {urgency: emergency, not: {flag: suicide}}
    say: emergency_defibrillator
  - when: {units: SPR}
    say: car_may_take_hours
    while_waiting: [wait, own_medicine]
  - when: {units: ALT}
    say: no_ambulance_for_now
    while_waiting: [wait, own_medicine]
  - when: {units: AMB, not: {urgency: emergency}}
    say: help_being_arranged
    while_waiting: [wait, own_medicine]

notes:
  - to: dispatcher
    when: {all: [{urgency: emergency}, {not: under_one}]}
    text: Have the caller send someone for a defibrillator, if there is one.
  - to: dispatcher
    when: {not: {urgency: emergency}}
    text: An alert patient who asks about their medicine should follow their own doctor's instructions.

closures:
  - label: Stay home
    script: You can look after this at home. Rest, drink plenty, stay away from others, and call again if it gets worse.
  - label: Own transport
    script: >
      You should be seen, but you do not need an ambulance. Have someone drive you. Phone ahead, and tell
      them your symptoms before you go in.
  - label: Another vehicle
    script: >
      We will send a vehicle that is not an ambulance to take you for care. It may be some time. Keep the
      phone free, and call again if it gets worse.
  - label: Ambulance
    script: I am asking for an ambulance for you. Unlock the door, keep the phone free, and call again if it gets worse.

wording:
  en:
    emergency_defibrillator: >
      I'm connecting you now; send someone for a defibrillator if there is one, and if this call drops or
      anyone stops breathing, dial {emergency_number}.
    help_being_arranged: Help is being arranged. Please stay on the line.
    car_may_take_hours: A responder in a car is being arranged, but it may take hours. Please stay on the line.
    no_ambulance_for_now: No ambulance is being sent for now. A clinician will talk with you and advise you.
    own_medicine: For any question about medicine, follow {your} own doctor's instructions.
  es:
    emergency_defibrillator: >
      Le comunico ahora; mande a alguien por un desfibrilador si hay uno, y si se corta la llamada o
      alguien deja de respirar, marque el {emergency_number}.
    help_being_arranged: Se está organizando la ayuda. Por favor, no cuelgue.
    car_may_take_hours: Se está organizando la visita de un paramédico en auto, pero puede tardar horas. Por favor, no cuelgue.
    no_ambulance_for_now: Por ahora no se enviará una ambulancia. Un profesional de salud hablará con usted y le orientará.
    own_medicine: Si tiene dudas sobre medicamentos, siga las indicaciones de su propio médico.
