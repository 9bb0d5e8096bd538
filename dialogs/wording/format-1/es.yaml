# Release 1's words for the prompts that have been reworded since. A format-1 profile still says these, so
# that its recordings fit.
format: 1

prompts:
  anyone_ill: ¿Hay alguien que se sienta mal en este momento?
  danger_signs: >
    ¿Tiene {you} confusión o desmayos recientes, el cuello rígido, un sarpullido nuevo, dolor fuerte de
    vientre, o tos con sangre?
  home_care: >
    Según sus respuestas, esto se puede cuidar en casa. {You} debe descansar, tomar muchos líquidos y
    quedarse en casa, lejos de los demás. Debe cubrirse al toser, y lavarse las manos a menudo. Un
    medicamento para la fiebre puede ayudar, tomado como indica la etiqueta.
  home_care_child: >
    Según sus respuestas, esto se puede cuidar en casa. {You} debe descansar, tomar muchos líquidos y
    quedarse en casa, lejos de los demás. Un medicamento infantil para la fiebre puede ayudar, tomado como
    indica la etiqueta, pero nunca aspirina.
  warning_signs: >
    Marque el {emergency_number} de inmediato si {you} tiene dificultad para respirar, dolor de pecho,
    confusión o los labios morados, o si le cuesta despertar. Vuelva a llamarnos si empeora, o si no mejora
    en 3 días.
  mention_symptoms: Antes de ir a cualquier clínica o servicio, avíseles de los síntomas.
  goodbye: >
    Si la situación empeora, vuelva a llamarnos, o en una emergencia marque el {emergency_number}. Cuídese.
    Adiós.
  offer_text: ¿Quiere recibir estos consejos por mensaje de texto?
  offer_advice_line: ¿Quiere que le comunique con la línea de consejos de salud?
  wait_suicide: Por favor, quédese en la línea conmigo. Alguien le atenderá muy pronto.
