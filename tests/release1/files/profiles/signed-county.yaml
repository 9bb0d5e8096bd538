# Your agency's profile. Change the text after a colon, and keep the spaces at the start of each line.
# Whatever is not here comes from "new-orleans". After each change, run: ivr check signed-county.yaml
format: 1
extends: new-orleans
name: signed-county

agency:
  # Callers hear this name first, so keep it short.
  name: Sample Parish EMS
  # Callers are told these numbers. Replace any sample with your own.
  emergency_number: 911
  advice_line: 800-555-0100
  crisis_line: 988
  time_zone: America/Chicago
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
  exposure_questions: no
  # Someone advised to stay home who calls again within this many hours goes to a dispatcher.
  repeat_caller_hours: 48

# Thresholds, in whole years: "over: 65" starts at 66. Also allowed: at_least, under, at_most.
# To see which patients a change moves, run: ivr profile compare signed-county.yaml
conditions:
  older:
    age: {over: 65}
  child:
    age: {under: 18}
  heart_attack_age:
    age: {at_least: 35}
  young_child:
    age: {at_most: 12}

# What the line says. When you change a sentence, change it in each language.
# Add any other prompt by its name; "ivr profile review signed-county.yaml" lists them all.
# A word in braces, like {agency}, is filled in for you.
wording:
  en:
    opening: This is the automated line for {agency}. Press 0 at any time for a person.
    information: To protect yourself and others, wash your hands often, cover coughs, and keep away from
      people who are ill. If anyone gets a fever or a cough, call us back. In an emergency, dial {emergency_number}.
  es:
    opening: Esta es la línea automática de {agency}. Oprima 0 en cualquier momento para hablar con una
      persona.
    information: Para protegerse y proteger a los demás, lávese las manos a menudo, cúbrase al toser, y
      aléjese de las personas enfermas. Si a alguien le da fiebre o tos, vuelva a llamarnos. En una emergencia,
      marque el {emergency_number}.

signed:
  by: Dr. Pat Sample, medical director
  on: 2026-12-24
  hash: e4b580b113fe4398
