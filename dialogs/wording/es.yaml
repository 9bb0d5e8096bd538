# Everything that the line says in Spanish. This is a model's translation of en.yaml, awaiting review by a
# qualified medical translator. A profile can replace any prompt under its own "wording".
format: 1
name: Spanish

# "Usted" and "la persona" take the same verb forms. Prompts avoid adjectives that need the patient's gender.
words:
  self: {you: usted}
  other: {you: la persona}

prompts:
  opening: Esta es la línea automática de {agency}. Oprima 0 en cualquier momento para hablar con una persona.
  switch_language: Para español, oprima 9.
  choose_language: Para español, oprima {key}.
  how_to_answer: Diga sí o no, u oprima 1 o 2.

  # Questions. Yes always makes the fact yes. The "_again" form is for a second try.
  life_threat: ¿Hay alguien inconsciente, luchando por respirar, poniéndose morado o sangrando mucho?
  life_threat_again: ¿Hay alguien que no despierte, que se esté ahogando, que esté morado o que pierda mucha sangre?
  complaint: En pocas palabras, ¿cuál es el problema principal?
  complaint_again: ¿Cuál es el motivo de su llamada?
  anyone_ill: ¿Hay alguien que se sienta mal en este momento?
  anyone_ill_again: ¿Se siente mal usted, o alguien que esté con usted?
  caller: ¿Llama por usted, o por otra persona?
  caller_again: ¿Quién es el paciente?
  age: ¿Cuántos años tiene {you}?
  age_again: ¿Qué edad tiene {you}? Puede ser aproximada.
  confirm_age: Entendí {age}. ¿Es correcto?
  confirm_age_again: ¿La edad es {age}?
  newborn: ¿El bebé tiene menos de 12 semanas?
  newborn_again: ¿El bebé nació en las últimas 12 semanas?
  fever: ¿Tiene {you} fiebre?
  fever_again: ¿Tiene {you} la piel caliente, o ha tenido 100.4 grados Fahrenheit, 38 centígrados, o más?
  cough: ¿Tiene {you} una tos nueva, o una que no se le quita?
  cough_again: ¿Ha estado tosiendo {you}?
  short_of_breath: ¿A {you} le falta el aire?
  short_of_breath_again: ¿A {you} le cuesta respirar más de lo normal?
  chest_pain: ¿Tiene {you} dolor de pecho?
  chest_pain_again: ¿Siente {you} dolor, presión u opresión en el pecho?
  headache: ¿Tiene {you} dolor de cabeza?
  headache_again: ¿A {you} le duele la cabeza?
  chills_sweats: ¿Tiene {you} escalofríos o sudores?
  chills_sweats_again: ¿Ha estado {you} temblando de frío, o sudando mucho?
  vomiting: ¿Ha tenido {you} vómitos?
  vomiting_again: ¿Ha vomitado {you}?
  sore_throat: ¿Tiene {you} dolor de garganta?
  sore_throat_again: ¿A {you} le duele la garganta?
  body_aches: ¿Tiene {you} dolor de cuerpo?
  body_aches_again: ¿A {you} le duelen los músculos?
  runny_nose: ¿Tiene {you} mocos o la nariz tapada?
  runny_nose_again: ¿A {you} le gotea o se le tapa la nariz?
  diarrhea: ¿Tiene {you} diarrea?
  diarrhea_again: ¿Ha tenido {you} heces sueltas o líquidas?
  gasping: ¿Está {you} jadeando, o respirando apenas?
  gasping_again: ¿Tiene {you} que luchar por cada respiración?
  cannot_speak: ¿A {you} le falta tanto el aire que le cuesta terminar una frase?
  cannot_speak_again: ¿Tiene {you} que parar a tomar aire entre palabras?
  not_alert: ¿Tiene {you} confusión, o le cuesta mucho no dormirse?
  not_alert_again: ¿Tiene {you} la mente confusa, o mucho más sueño de lo normal?
  color_change: ¿Se le está poniendo la piel morada, gris o muy pálida?
  color_change_again: ¿Se le han puesto los labios o la cara de color morado, gris o muy pálido?
  sudden_headache: ¿Es un dolor de cabeza muy fuerte que empezó de repente?
  sudden_headache_again: ¿Le empezó de golpe un dolor de cabeza muy intenso?
  heart_history: ¿Ha tenido {you} alguna vez un infarto o angina de pecho?
  heart_history_again: ¿Algún médico le ha dicho que tuvo angina de pecho, o un ataque al corazón?
  asthma_copd: ¿Tiene {you} asma, o la enfermedad pulmonar llamada epoc?
  asthma_copd_again: ¿Tiene {you} alguna enfermedad de los pulmones, como asma o enfisema?
  high_risk_condition: >
    ¿Está {you} embarazada, o tiene diabetes, enfermedad del corazón, anemia falciforme, o una enfermedad
    neurológica o muscular?
  high_risk_condition_again: >
    ¿Tiene {you} algo de esto: embarazo, diabetes, enfermedad del corazón, anemia falciforme, o una
    enfermedad como la esclerosis múltiple, que le dificulte tragar o respirar?
  vomiting_repeated: ¿Vomita {you} una y otra vez, o devuelve los líquidos que toma?
  vomiting_repeated_again: ¿Sigue {you} vomitando a cada rato?
  too_weak: ¿Está {you} demasiado débil para caminar?
  too_weak_again: ¿Esta enfermedad le impide ponerse de pie y caminar?
  lung_heart_disease: ¿Tiene {you} asma, epoc, enfisema o insuficiencia cardíaca?
  lung_heart_disease_again: ¿Tiene {you} una enfermedad crónica de los pulmones, o insuficiencia cardíaca?
  immune_weak: ¿Tiene {you} las defensas bajas, por ejemplo por quimioterapia, V I H o medicamentos?
  immune_weak_again: ¿Recibe {you} quimioterapia o medicamentos que bajan las defensas, o tiene V I H?
  no_help: ¿Vive {you} a solas, sin nadie que le ayude o le lleve en carro?
  no_help_again: ¿Está {you} a solas, sin nadie que pueda ir a ayudarle?
  nose_clears: Con la nariz ya limpia, ¿vuelve {you} a respirar con normalidad?
  nose_clears_again: Después de sonarse o limpiarse la nariz, ¿respira {you} bien?
  fever_over_105: ¿Ha tenido {you} más de 105 grados Fahrenheit de fiebre?
  fever_over_105_again: ¿El termómetro ha marcado más de 105 grados Fahrenheit, o 40.6 centígrados?
  fever_settled: ¿Esa fiebre ya bajó, sin volver a subir, y ahora {you} se siente bien?
  fever_settled_again: ¿Se siente bien {you} ahora, y la fiebre alta se fue del todo?
  very_sick: ¿Se ve {you} muy mal, débil o sin fuerzas, o se niega a beber?
  very_sick_again: ¿Tiene {you} el cuerpo flojo, mucha debilidad o muy mal aspecto, o ha dejado de beber?
  fever_3_days: ¿La fiebre ha durado más de 3 días?
  fever_3_days_again: ¿La fiebre empezó hace más de 3 días?
  fever_returned: ¿La fiebre se quitó por un día, y luego volvió?
  fever_returned_again: ¿Regresó la fiebre después de un día entero sin ella?
  wants_antiviral: ¿Quiere preguntar por un medicamento antiviral?
  wants_antiviral_again: ¿Llama para pedir un medicamento con receta contra la influenza?
  nasal_10_days: ¿Lleva {you} más de 10 días con mocos?
  nasal_10_days_again: ¿Le gotea la nariz desde hace más de 10 días?
  cough_3_weeks: ¿La tos ha durado más de 3 semanas?
  cough_3_weeks_again: ¿La tos empezó hace más de 3 semanas?
  nose_scabs: ¿Tiene {you} costras amarillas alrededor de las fosas nasales?
  nose_scabs_again: ¿Se le ven costras amarillas o llagas en la nariz?
  neuro_signs: >
    ¿Ha tenido {you} la cara caída, un brazo débil, el habla arrastrada, una convulsión, o un dolor de
    cabeza repentino y muy fuerte?
  neuro_signs_again: >
    ¿Ha habido alguna señal de derrame cerebral, alguna convulsión, o un dolor de cabeza repentino y muy
    intenso?
  danger_signs: >
    ¿Tiene {you} confusión o desmayos recientes, el cuello rígido, un sarpullido nuevo, dolor fuerte de
    vientre, o tos con sangre?
  danger_signs_again: >
    ¿Ha pasado algo de esto: confusión, desmayo, cuello rígido, sarpullido, dolor fuerte de estómago, o tos
    con sangre?
  travelled: ¿Ha estado {you} fuera del país en los últimos 7 días?
  travelled_again: En la última semana, ¿estuvo {you} en otro país?
  traveller_contact: >
    En los últimos 14 días, ¿ha estado {you} cerca de alguien que viniera del extranjero, o de una zona con
    un brote?
  traveller_contact_again: >
    En las últimas dos semanas, ¿ha visto {you} a alguien que haya estado en el extranjero, o donde hay un
    brote?
  ill_contact: ¿Ha estado {you} cerca de alguien con síntomas de gripe? Si es así, dígame cuándo.
  ill_contact_again: ¿Alguien cercano a {you} ha tenido fiebre o tos últimamente?
  location: ¿En qué dirección se encuentra {you}?
  location_again: Necesito saber adónde enviar la ayuda. Diga la calle y el número, o un lugar cercano.
  callback_number: ¿A qué número podemos devolverle la llamada? Puede decirlo o marcarlo.

  # What comes before a list that has no wording of its own: short items, or else whole questions.
  list_of_items: ¿Tiene {you} algo de lo siguiente?
  list_of_questions: ¿Diría que sí a algo de esto?

  # The keypad
  keys_yes_no: Oprima 1 para sí, 2 para no, o 3 si no sabe.
  keys_offer: Oprima 1 para sí, o 2 para no.
  keys_complaint: >
    Para fiebre, tos o malestar, oprima 1. Respiración, 2. Dolor de pecho, 3. Dolor de cabeza, 4. Otro
    problema, 5. O para una pregunta, 6.
  keys_caller: Oprima 1 si es usted, o 2 si es otra persona.
  keys_choice: Para {choice}, oprima {key}.
  keys_age: Marque la edad en años, y luego la tecla de numeral. Para un bebé, marque 1.
  keys_digits: Marque el número en su teclado, y luego la tecla de numeral.
  keys_agency_screen: Oprima 1 para positivo, 2 para negativo, o 3 si no se hizo.
  keys_hospital_request: Oprima 1 para un alta, o 2 para un profesional de salud.

  # Repair
  not_understood: Perdón, no le entendí.
  not_heard: No escuché nada.
  last_try: Intentemos una vez más, u oprima 0 para hablar con una persona.
  going_back: Bien, regresemos.
  noted: Bien, ya lo anoté.
  slower: Hablaré más despacio.
  automated: Soy una línea automática, no una persona. Oprima 0 en cualquier momento para hablar con alguien.
  resuming: Gracias. Continuemos.

  # Transfers
  emergency: >
    Le comunico ahora con un operador de emergencias; si se corta la llamada o alguien deja de respirar,
    marque el {emergency_number}.
  crisis_line: También puede llamar a la línea de crisis a cualquier hora, al {crisis_line}.
  to_dispatcher: Gracias. Un operador de emergencias necesita hablar con usted sobre esto.
  to_clinician: Gracias. Un profesional de salud necesita hablar con usted sobre esto.
  to_telehealth: Gracias. Un profesional de salud debe evaluar el caso ahora, por teléfono.
  to_person: Bien, le comunico con una persona.
  to_person_trouble: Lo siento, no puedo terminar esto, así que le comunico con una persona.
  to_person_silence: No le escucho, así que le comunico con una persona.
  to_interpreter: Le comunico con una persona, y pediré un intérprete.
  connecting: Le comunico ahora.
  still_trying: Sigo intentando comunicarle con alguien. Por favor, no cuelgue.
  emergency_instruction: Si se corta la llamada o alguien deja de respirar, marque el {emergency_number}.
  nobody_answered: Lo siento, nadie pudo contestar. Por favor, cuelgue y marque el {emergency_number} ahora.
  will_call_back: También intentaremos devolverle la llamada.
  advice_line_unanswered: Lo siento, la línea de consejos de salud no contestó.

  # On hold
  while_you_wait: Mientras llamo, tengo una pregunta.
  wait: >
    Por favor, no cuelgue. Si la situación empeora, dígamelo, u oprima 1. Si alguien deja de respirar, marque
    el {emergency_number}.
  wait_emergency: >
    No cuelgue. Si alguien no respira, marque el {emergency_number} y empiece las compresiones: empuje fuerte
    y rápido en el centro del pecho.
  wait_not_breathing: >
    Marque el {emergency_number} ahora, desde otro teléfono si tiene uno. Empiece las compresiones: empuje
    fuerte y rápido en el centro del pecho, y no pare.
  wait_suicide: Por favor, quédese en la línea conmigo. Estoy buscando a alguien que le atienda.
  defibrillator: Mande a alguien por un desfibrilador, si hay uno.
  moved_up: Gracias por avisarme. Le he dado más prioridad a su llamada.
  compressions: "Empiece ya las compresiones: empuje fuerte y rápido en el centro del pecho."
  number_in_line: Su llamada es la número {place} en la fila. Las más urgentes se atienden primero.
  next_in_line: Su llamada es la próxima en la fila.
  keep_place: >
    Puede colgar sin perder su lugar, y le llamaremos cuando sea su turno. Si antes hay una emergencia,
    marque el {emergency_number}.
  ask_worse: ¿Está empeorando la situación? Si es así, diga sí, u oprima 1.
  dial_if_you_can: >
    Nadie ha podido contestar todavía. Si puede, marque el {emergency_number} ahora, desde otro teléfono si
    tiene uno. Yo seguiré intentando aquí.

  # Al devolver la llamada
  calling_back: Le devolvemos la llamada de parte de {agency}. Oprima 1 para hablar con nosotros.
  calling_back_again: Oprima 1, o diga sí. En una emergencia, marque el {emergency_number}.

  # Advice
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
  warning_signs_child: >
    Marque el {emergency_number} de inmediato si {you} lucha por respirar, se le pone la piel morada o el
    cuerpo flojo, tiene una convulsión, o le cuesta despertar. Vuelva a llamarnos si deja de beber, le sale
    un sarpullido, o empeora.
  see_today: >
    Según sus respuestas, {you} debe hablar hoy con un profesional de salud, por teléfono o video. Mientras
    tanto, debe descansar, tomar líquidos y quedarse en casa.
  see_in_3_days: >
    Según sus respuestas, {you} debe hablar con un profesional de salud en los próximos 3 días, por teléfono
    o video. Mientras tanto, debe descansar, tomar líquidos y quedarse en casa.
  information: >
    Para protegerse y proteger a los demás, lávese las manos a menudo, cúbrase al toser, y aléjese de las
    personas enfermas. Si a alguien le da fiebre o tos, vuelva a llamarnos. En una emergencia, marque el
    {emergency_number}.
  mention_symptoms: Antes de ir a cualquier clínica o servicio, avíseles de los síntomas.
  advice_line: Para consejos de salud, llame al {advice_line}.
  telehealth_closed: El servicio de telemedicina está cerrado en este momento.
  telehealth_unanswered: Lo siento, no hay ningún profesional de salud disponible en este momento.
  callback_today: Un profesional de salud le llamará en las próximas {callback_hours} horas.
  callback_tomorrow: Un profesional de salud le llamará a más tardar mañana a esta hora.
  text_on_its_way: Se lo envío ahora.
  goodbye: >
    Si la situación empeora, vuelva a llamarnos, o en una emergencia marque el {emergency_number}. Cuídese.
    Adiós.

  # Offers
  offer_repeat: ¿Quiere escucharlo otra vez?
  offer_repeat_again: ¿Le repito los consejos?
  offer_text: ¿Quiere recibir estos consejos por mensaje de texto?
  offer_text_again: ¿Puedo enviarle los consejos por texto a este teléfono?
  offer_advice_line: ¿Quiere que le comunique con la línea de consejos de salud?
  offer_advice_line_again: ¿Le paso ahora con la línea de consejos de salud?
  offer_telehealth: ¿Quiere que le comunique ahora con un profesional de salud?
  offer_telehealth_again: ¿Le paso con un profesional de salud?
  offer_resume: Nos llamaron de este teléfono hace unos minutos. ¿Quiere continuar, sobre la misma persona?
  offer_resume_again: ¿Seguimos donde quedó la llamada anterior?

  # The lines for professionals
  agency_screen: ¿Su propia evaluación del paciente dio positivo, dio negativo, o no se hizo?
  agency_screen_again: ¿Cuál fue el resultado de su evaluación de fiebre, tos y dificultad para respirar?
  hospital_request: >
    ¿Es un alta sin otro transporte seguro, o un traslado o una consulta clínica sobre un caso confirmado?
  hospital_request_again: ¿Necesita transporte para un alta, o un profesional de salud?
  hospital: ¿En qué hospital y en qué sala está el paciente?
  hospital_again: Por favor, diga el nombre del hospital.
  destination: ¿Adónde va el paciente?
  destination_again: Por favor, diga la dirección a la que hay que llevar al paciente.
  patient_name: ¿Cómo se llama el paciente?
  patient_name_again: Por favor, diga el nombre y el apellido del paciente.
  date_of_birth: ¿Cuál es su fecha de nacimiento?
  date_of_birth_again: Por favor, diga o marque la fecha de nacimiento del paciente.
  health_number: ¿Cuál es su número de expediente médico?
  health_number_again: Necesito los dígitos del número de expediente médico del paciente.
  diagnosis: ¿Cuál es el diagnóstico?
  diagnosis_again: Por favor, diga por qué recibió tratamiento el paciente.
  discharge_logged: >
    Gracias. El alta quedó registrada, y el supervisor ya la tiene. Si el paciente empeora, vuelva a
    llamarnos, o marque el {emergency_number}. Adiós.
