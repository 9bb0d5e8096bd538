# Your agency's profile. Change the text after a colon, and keep the spaces at the start of each line.
# Whatever is not here comes from "indiana". After each change, run: ivr check sample-county.yaml
format: 1
extends: indiana
name: sample-county

agency:
  # Callers hear this name first, so keep it short.
  name: Fictional Valley EMS
  # Callers are told these numbers. Replace any sample with your own.
  emergency_number: 911
  advice_line: 317-555-0160
  crisis_line: 988
  time_zone: America/Indiana/Indianapolis
  # Opening hours of the telehealth service, on the 24-hour clock. For other days, copy the three lines.
  telehealth_hours:
    - days: [mon, tue, wed, thu, fri, sat, sun]
      opens: 00:00
      closes: 24:00

# The voice for each language, from Twilio's list. To offer English only, make it "es: none".
languages:
  en: {voice: Polly.Joanna, locale: en-US}
  es: {voice: Polly.Lupe, locale: es-US}

settings:
  # Whether to ask about travel and contacts too: yes or no.
  exposure_questions: yes
  # Someone advised to stay home who calls again within this many hours goes to a dispatcher.
  repeat_caller_hours: 48

# Thresholds, in whole years: "over: 65" starts at 66. Also allowed: at_least, under, at_most.
# To see which patients a change moves, run: ivr profile compare sample-county.yaml
conditions:
  older:
    age: {over: 60}
  child:
    age: {under: 18}

# What the line says. When you change a sentence, change it in each language.
# Add any other prompt by its name; "ivr profile review sample-county.yaml" lists them all.
# A word in braces, like {agency}, is filled in for you.
wording:
  en:
    opening: This is the automated line for {agency}. Press 0 at any time for a person.
    information: To protect yourself and others, wash your hands often, cover coughs, and keep away from
      people who are ill. If anyone gets a fever or a cough, call us back. In an emergency, dial {emergency_number}.
    fever: Are {you} running a temperature?
    cough: Have {you} got a cough?
    too_weak: Is walking too much for {you_object} today?
    diarrhea: Have {you} had an upset stomach, with diarrhea?
    valley_clinic: The valley clinic is open every day. {You} may walk in.
  es:
    fever: ¿Tiene calentura?
    cough: ¿Anda con tos?
    too_weak: ¿Le cuesta demasiado caminar hoy?
    diarrhea: ¿Ha tenido el estómago suelto, con diarrea?
    valley_clinic: La clínica del valle abre todos los días. Puede ir sin cita.
    opening: Esta es la línea automática de {agency}. Oprima 0 en cualquier momento para hablar con una
      persona.
    information: Para protegerse y proteger a los demás, lávese las manos a menudo, cúbrase al toser, y
      aléjese de las personas enfermas. Si a alguien le da fiebre o tos, vuelva a llamarnos. En una emergencia,
      marque el {emergency_number}.

order: [fever, cough, short_of_breath]

rules:
  - rule: Anything but an illness follows the normal protocol
    when: {complaint: [chest_pain, headache, other]}
    then: {route: dispatcher, disposition: normal_protocol}
  - rule: An illness that is not flu-like follows the normal protocol
    when: {not: flu_like}
    then: {route: dispatcher, disposition: normal_protocol}
  - rule: Children and patients at risk get an ambulance
    when: {any: [child, older, short_of_breath, chest_pain, too_weak]}
    then: {route: dispatcher, disposition: ambulance}
  - rule: The rest can be cared for at home
    when: always
    then: {route: self_care, urgency: routine, disposition: home_care}

adjustments:
  - rule: Diarrhea with a fever is seen today in the valley
    when: {all: [{disposition: home_care}, fever, diarrhea]}
    then: {route: telehealth, disposition: see_today}

scripts:
  - when: {route: self_care, urgency: routine, disposition: home_care}
    say: [home_care, valley_clinic, warning_signs, advice_line]

notes:
  - when: too_weak
    to: crew
    text: Bring the stair chair to {address}.
