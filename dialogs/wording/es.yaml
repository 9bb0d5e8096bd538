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
  anyone_ill: ¿Hay alguien enfermo o herido en este momento?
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
    ¿Hay confusión, desmayo, cuello rígido o sarpullido nuevos, dolor fuerte de vientre, o tos con sangre?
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
  cardiac_signs: >
    ¿El dolor de pecho es pesado o aplastante, se extiende al brazo, la mandíbula o la espalda, o viene con
    sudor?
  cardiac_signs_again: ¿Se siente como un peso en el pecho, se extiende, o viene con sudor frío?
  self_harm: ¿Ha pensado {you} en suicidarse, o se ha hecho daño a propósito?
  self_harm_again: ¿Ha pensado {you} en quitarse la vida, o en hacerse daño?
  poisoning: ¿Puede que {you} haya tomado demasiada medicina, tragado un veneno, o respirado gases?
  poisoning_again: ¿Ha habido una sobredosis, un veneno, o gases de un calentador o un motor?
  throat_closing: ¿Tiene {you} los labios o la lengua hinchados, o dificultad para tragar saliva?
  throat_closing_again: ¿A {you} se le está hinchando la boca, o cerrando la garganta?
  gut_bleeding: ¿Ha tenido {you} vómito con sangre, o heces negras?
  gut_bleeding_again: ¿Hay sangre en el vómito, o las heces son negras y pegajosas?
  sudden_severe_pain: ¿Tiene {you} un dolor repentino y muy fuerte de vientre o de espalda?
  sudden_severe_pain_again: ¿Empezó de golpe un dolor muy intenso en el vientre o la espalda?
  major_force: ¿Ha tenido {you} un choque, o una caída desde lo alto?
  major_force_again: ¿Se lastimó {you} con un vehículo, o al caer de una escalera o un techo?
  dehydrated: ¿Lleva {you} 8 horas sin orinar?
  dehydrated_again: ¿Han pasado 8 horas o más desde que {you} orinó por última vez?
  recent_hospital: ¿Ha tenido {you} una operación, una hospitalización o un parto en las últimas 6 semanas?
  recent_hospital_again: En las últimas 6 semanas, ¿se operó {you}, estuvo en el hospital, o dio a luz?
  tropical_travel: ¿Ha viajado {you} a una zona tropical en los últimos 3 meses?
  tropical_travel_again: En los últimos 3 meses, ¿estuvo {you} en algún lugar donde haya malaria, o paludismo?
  kidney_liver_disease: ¿Tiene {you} una enfermedad del riñón o del hígado?
  kidney_liver_disease_again: ¿Recibe {you} diálisis, o tiene un problema crónico del riñón o del hígado?
  lingering: ¿Lleva {you} más de 3 días con fiebre, más de 10 con malestar, o mejoró y luego empeoró?
  lingering_again: ¿La fiebre ha durado más de 3 días, o la enfermedad más de 10, o se alivió y luego empeoró?
  other_problem: ¿Hay algún otro problema, o algo que le preocupe?
  other_problem_again: ¿Hay cualquier otro problema?
  location: ¿En qué dirección se encuentra {you}?
  location_again: Necesito saber adónde enviar la ayuda. Diga la calle y el número, o un lugar cercano.
  callback_number: ¿A qué número podemos devolverle la llamada? Puede decirlo o marcarlo.

  # Wordings for some ages only: dialogs/shared/facts.yaml says which.
  neuro_signs_baby: ¿Ha tenido {you} una convulsión, la cara caída, o un brazo débil?
  dehydrated_infant: ¿Lleva {you} 8 horas sin orinar o sin mojar el pañal?
  recent_hospital_no_pregnancy: ¿Ha tenido {you} una operación o una hospitalización en las últimas 6 semanas?
  recent_hospital_again_no_pregnancy: En las últimas 6 semanas, ¿se operó {you}, o estuvo en el hospital?
  high_risk_condition_no_pregnancy: >
    ¿Tiene {you} diabetes, enfermedad del corazón, anemia falciforme, o una enfermedad neurológica o muscular?
  high_risk_condition_again_no_pregnancy: >
    ¿Tiene {you} algo de esto: diabetes, enfermedad del corazón, anemia falciforme, o una enfermedad que le
    dificulte tragar o respirar?

  # The last question begins by saying back the symptoms. Any fact that has a "_noted" prompt is among them.
  understood: Anoté {symptoms}.
  understood_and: y
  fever_noted: fiebre
  cough_noted: tos
  headache_noted: dolor de cabeza
  chills_sweats_noted: escalofríos o sudores
  vomiting_noted: vómitos
  sore_throat_noted: dolor de garganta
  body_aches_noted: dolor de cuerpo
  runny_nose_noted: mocos o nariz tapada
  diarrhea_noted: diarrea
  nose_scabs_noted: costras en la nariz

  # How little is left
  few_left: Faltan unas cinco preguntas.
  nearly_done: Ya casi terminamos.

  # Calls with no new patient
  purpose: ¿Sobre qué es su pregunta?
  purpose_again: ¿En qué le podemos ayudar?
  keys_purpose: >
    Para una ambulancia que ya pidió, oprima 1. Información sobre gripe o COVID, 2. Medicamentos o salud, 3. Una
    factura u otro trámite, 4.
  cancelling: ¿Llama para cancelar la ambulancia?
  cancelling_again: ¿Quiere cancelar la ambulancia?
  got_worse: ¿Ha empeorado el paciente desde que se pidió la ambulancia?
  got_worse_again: ¿Está el paciente peor que antes?
  location_of_ambulance: ¿Dónde está el paciente? Por favor, diga la dirección.
  cancel_request: Yo no puedo cancelarla, así que le comunico con un operador.
  status_request: No puedo decirle cuándo llegará, así que esto es para un operador.
  offer_message: ¿Le dejo un mensaje para que le devuelva la llamada, y así no tiene que esperar?
  offer_message_again: ¿Prefiere que le devuelvan la llamada en vez de esperar?
  message_left: >
    Ya dejé el mensaje, y un operador le devolverá la llamada. Si el paciente empeora, marque el
    {emergency_number} de inmediato.
  health_question: Yo no puedo responder eso, pero un profesional de salud sí.
  call_the_office: Para eso, llame a nuestra oficina al {office_number}.
  not_this_line: Lo siento, no puedo ayudarle con eso en esta línea. Por favor, comuníquese con nuestra oficina.
  health_advice_line: >
    Para consejos de salud, llame al {advice_line}. En una emergencia, marque el {emergency_number}.
  wrong_number: No se preocupe.

  # Lists, each under the facts that it asks. Any other mix of open facts is put together from the items below.
  self_harm+poisoning: ¿Hay sobredosis, veneno o gases, o ideas de suicidio o de hacerse daño?
  throat_closing+gut_bleeding: >
    ¿Hay labios o lengua hinchados, dificultad para tragar saliva, vómito con sangre, o heces negras?
  sudden_severe_pain+major_force: >
    ¿Hay dolor repentino y muy fuerte de vientre o espalda, un choque, o una caída desde lo alto?
  short_of_breath+too_weak+chest_pain: >
    ¿Tiene {you} falta de aire, demasiada debilidad para caminar, o dolor de pecho?
  short_of_breath+chest_pain: ¿Tiene {you} falta de aire, o dolor de pecho?
  too_weak+chest_pain: ¿Tiene {you} demasiada debilidad para caminar, o dolor de pecho?
  short_of_breath+too_weak: ¿Tiene {you} falta de aire, o demasiada debilidad para caminar?
  fever+cough+short_of_breath: ¿Tiene {you} fiebre, tos, o falta de aire?
  fever+cough: ¿Tiene {you} fiebre o tos?
  sore_throat+runny_nose+body_aches: ¿Tiene {you} dolor de garganta, mocos, o dolor de cuerpo?
  sore_throat+runny_nose+body_aches+headache: ¿Tiene {you} dolor de garganta, mocos, dolor de cuerpo, o dolor de cabeza?
  chills_sweats+vomiting+diarrhea: ¿Tiene {you} escalofríos o sudores, vómitos, o diarrea?
  lung_heart_disease+immune_weak+no_help: >
    ¿Tiene {you} asma, enfermedad pulmonar, insuficiencia cardíaca, quimioterapia o defensas bajas, o vive a
    solas sin ayuda?
  lung_heart_disease+immune_weak: >
    ¿Tiene {you} asma, enfermedad pulmonar, insuficiencia cardíaca, quimioterapia, o defensas bajas?
  recent_hospital+tropical_travel: >
    ¿Hubo operación, parto u hospitalización en las últimas 6 semanas, o viaje al trópico en los últimos 3
    meses?
  recent_hospital+tropical_travel_no_pregnancy: >
    ¿Hubo operación u hospitalización en las últimas 6 semanas, o viaje al trópico en los últimos 3 meses?
  vomiting_repeated+dehydrated+lingering: >
    ¿Hay vómitos repetidos; 8 horas sin orinar; más de 3 días de fiebre o 10 de enfermedad; o una recaída?
  vomiting_repeated+dehydrated: ¿Vomita {you} una y otra vez, o lleva 8 horas sin orinar?
  vomiting_repeated+dehydrated_infant: >
    ¿Vomita {you} una y otra vez, o lleva 8 horas sin orinar o sin mojar el pañal?
  vomiting_repeated+dehydrated+immune_weak: >
    ¿Hay vómitos repetidos, 8 horas sin orinar, quimioterapia, o defensas bajas?
  high_risk_condition+kidney_liver_disease: >
    ¿Tiene {you} diabetes, anemia falciforme, enfermedad del corazón, riñón, hígado, nervios o músculos, o un
    embarazo?
  high_risk_condition+kidney_liver_disease_no_pregnancy: >
    ¿Tiene {you} diabetes, anemia falciforme, o una enfermedad del corazón, riñón, hígado, nervios o músculos?
  fever_over_105+very_sick: >
    ¿Ha tenido {you} más de 105 grados Fahrenheit, o se ve muy mal, sin fuerzas, o se niega a beber?
  fever_3_days+fever_returned+cough_3_weeks+nasal_10_days: >
    ¿La fiebre lleva más de 3 días o regresó, la tos más de 3 semanas, o los mocos más de 10 días?
  fever_3_days+fever_returned+nasal_10_days: >
    ¿La fiebre lleva más de 3 días o regresó, o hay mocos desde hace más de 10 días?
  cough_3_weeks+nasal_10_days: ¿La tos lleva más de 3 semanas, o hay mocos desde hace más de 10 días?
  nose_scabs+wants_antiviral: ¿Hay costras amarillas en la nariz, o quiere preguntar por un medicamento antiviral?
  not_alert+color_change: ¿Tiene {you} confusión, mucho sueño, o la piel morada, gris o muy pálida?
  gasping+cannot_speak: ¿Está {you} jadeando, o le falta el aire para terminar una frase?
  heart_history+chills_sweats+vomiting: >
    ¿Tiene {you} sudores, escalofríos o vómitos, o ha tenido alguna vez un infarto o angina?
  asthma_copd+high_risk_condition: >
    ¿Tiene {you} asma, diabetes, anemia falciforme, enfermedad de los pulmones, corazón, nervios o músculos, o
    un embarazo?
  asthma_copd+high_risk_condition_no_pregnancy: >
    ¿Tiene {you} asma, diabetes, anemia falciforme, o una enfermedad de los pulmones, corazón, nervios o
    músculos?

  # What comes before a list that has no wording of its own: short items, or else whole questions.
  list_of_items: ¿Tiene {you} algo de lo siguiente?
  list_of_questions: ¿Diría que sí a algo de esto?
  fever_item: Fiebre.
  cough_item: Tos.
  short_of_breath_item: Falta de aire.
  headache_item: Dolor de cabeza.
  chills_sweats_item: Escalofríos o sudores.
  vomiting_item: Vómitos.
  sore_throat_item: Dolor de garganta.
  body_aches_item: Dolor de cuerpo.
  runny_nose_item: Mocos.
  diarrhea_item: Diarrea.
  heart_history_item: Un infarto anterior, o angina.
  lung_heart_disease_item: Asma, enfermedad pulmonar o insuficiencia cardíaca.
  immune_weak_item: Quimioterapia, o defensas bajas.
  vomiting_repeated_item: Vómitos repetidos.
  dehydrated_item: 8 horas sin orinar.
  fever_3_days_item: Fiebre de más de 3 días.
  fever_returned_item: Fiebre que regresó.
  cough_3_weeks_item: Tos de más de 3 semanas.
  nasal_10_days_item: Mocos de más de 10 días.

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
  hello: Hola, le atiende {agency}.
  take_your_time: Tómese su tiempo. Aquí espero.
  need_to_be_sure: Necesito confirmarlo.
  one_at_a_time: Se lo pregunto por partes.
  question_noted: Anoté su pregunta, para un profesional de salud.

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
    Esto se puede cuidar en casa. {You} debe descansar, tomar líquidos, alejarse de los demás y lavarse las
    manos. Un medicamento para la fiebre puede ayudar; siga la etiqueta.
  home_care_child: >
    Esto se puede cuidar en casa. {You} debe descansar, tomar líquidos y alejarse de los demás. Un medicamento
    infantil para la fiebre puede ayudar; siga la etiqueta, y nunca dé aspirina.
  warning_signs: >
    Marque el {emergency_number} de inmediato si hay dificultad para respirar o despertar, dolor de pecho,
    confusión o labios morados. Vuelva a llamarnos si empeora, o no mejora en 3 días.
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
  mention_symptoms: Avise de los síntomas antes de ir a una clínica.
  advice_line: Para consejos de salud, llame al {advice_line}.
  telehealth_closed: El servicio de telemedicina está cerrado en este momento.
  telehealth_unanswered: Lo siento, no hay ningún profesional de salud disponible en este momento.
  callback_today: Un profesional de salud le llamará en las próximas {callback_hours} horas.
  callback_tomorrow: Un profesional de salud le llamará a más tardar mañana a esta hora.
  text_on_its_way: Se lo envío ahora.
  goodbye: En una emergencia, marque el {emergency_number}. Cuídese. Adiós.

  # Offers
  offer_repeat: ¿Quiere escucharlo otra vez?
  offer_repeat_again: ¿Le repito los consejos?
  offer_text: ¿Quiere recibir esto por mensaje de texto?
  offer_text_again: ¿Puedo enviarle los consejos por texto a este teléfono?
  offer_advice_line: ¿Le comunico con la línea de consejos de salud?
  offer_advice_line_again: ¿Le paso ahora con la línea de consejos de salud?
  offer_telehealth: ¿Quiere que le comunique ahora con un profesional de salud?
  offer_telehealth_again: ¿Le paso con un profesional de salud?
  offer_resume: Nos llamaron de este teléfono hace unos minutos. ¿Quiere continuar, sobre la misma persona?
  offer_resume_again: ¿Seguimos donde quedó la llamada anterior?
  or_advice_line: O para la línea de consejos, oprima 4.
  cannot_text: Lo siento, no puedo enviar un mensaje a este teléfono.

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

  # What a caller who asks what a question means is told, before it is asked again.
  life_threat_explained: Necesito saber si alguien podría morir si no recibe ayuda ahora mismo.
  complaint_explained: >
    Dígame por qué llamó: por ejemplo, una fiebre, un dolor o una lesión.
  purpose_explained: Puede ser una ambulancia que ya pidió, la gripe o el COVID, un medicamento, o una factura.
  anyone_ill_explained: Me refiero a cualquier persona que tenga síntomas o una lesión ahora, aunque sean leves.
  cancelling_explained: Diga sí solo si ya no quiere la ambulancia.
  got_worse_explained: Peor significa cualquier problema nuevo, o más dolor, sueño o dificultad para respirar.
  caller_explained: Necesito saber si es usted quien se siente mal.
  age_explained: Me refiero a la edad del paciente, porque algunas preguntas dependen de ella.
  confirm_age_explained: Quiero comprobar que entendí bien la edad.
  newborn_explained: Doce semanas es un poco menos de 3 meses.
  fever_explained: >
    Fiebre es tener 100.4 grados Fahrenheit, 38 centígrados, o más, o la piel caliente, aunque haya bajado con
    medicina.
  cough_explained: Me refiero a una tos que empezó con esta enfermedad, o que no se quita.
  short_of_breath_explained: >
    Falta de aire significa que cuesta más respirar, o que se respira más rápido de lo normal.
  chest_pain_explained: Dolor de pecho incluye cualquier presión, opresión o molestia en el pecho.
  headache_explained: Me refiero a cualquier dolor en la cabeza, aunque sea leve.
  chills_sweats_explained: Me refiero a temblar o sudar sin que haga frío ni calor.
  vomiting_explained: Vomitar es devolver la comida, y no solo tener náuseas.
  sore_throat_explained: Me refiero a una garganta que raspa, o que duele al tragar.
  body_aches_explained: Me refiero a dolor de músculos o articulaciones, como con la gripe.
  runny_nose_explained: Me refiero a una nariz que gotea o está tapada, como con un resfriado.
  diarrhea_explained: Diarrea es tener heces sueltas o líquidas, más seguido de lo normal.
  gasping_explained: Jadear es boquear para tomar aire, o hacer pausas largas al respirar.
  cannot_speak_explained: Me refiero a poder decir solo unas pocas palabras antes de tomar aire.
  not_alert_explained: Me refiero a decir cosas sin sentido, o a que cueste mucho más despertar.
  color_change_explained: Mire los labios, la lengua y las palmas, donde el cambio se nota en cualquier piel.
  sudden_headache_explained: Me refiero a un dolor de cabeza que se hizo muy fuerte en pocos minutos.
  heart_history_explained: La angina es un dolor de pecho que, según un médico, viene del corazón.
  asthma_copd_explained: >
    El asma y la epoc son enfermedades crónicas de los pulmones, que suelen tratarse con inhalador.
  high_risk_condition_explained: >
    Esto aumenta el riesgo de una infección: la anemia falciforme es hereditaria, y una enfermedad neurológica
    es, por ejemplo, la esclerosis múltiple.
  vomiting_repeated_explained: Me refiero a vomitar varias veces, o a devolver todo lo que se bebe.
  too_weak_explained: Me refiero a que esta enfermedad impida caminar como siempre, aunque sea hasta el baño.
  lung_heart_disease_explained: >
    Me refiero a una enfermedad crónica de los pulmones, como asma, epoc o enfisema, o a un corazón que bombea
    poco.
  immune_weak_explained: >
    Significa que el cuerpo combate mal las infecciones, por ejemplo por tratamiento de cáncer, V I H, un
    trasplante o esteroides.
  no_help_explained: Me refiero a que ningún familiar, amigo o vecino podría ir si la situación empeora.
  nose_clears_explained: Limpie o suene la nariz, y luego mire si la respiración se vuelve fácil.
  fever_over_105_explained: Me refiero a que el termómetro marque más de 105 Fahrenheit, que son 40.6 centígrados.
  fever_settled_explained: Diga sí solo si la fiebre alta no ha vuelto, y se le ve a gusto.
  very_sick_explained: >
    Me refiero a estar mucho peor que con un resfriado: sin fuerzas, casi sin moverse, o sin beber.
  fever_3_days_explained: Cuente desde el día en que empezó la fiebre.
  fever_returned_explained: Me refiero a una fiebre que se quitó un día entero, y luego empezó otra vez.
  wants_antiviral_explained: >
    Los antivirales, como el Tamiflu, son medicamentos con receta para la influenza o el COVID.
  nasal_10_days_explained: Cuente desde el día en que empezaron los mocos.
  cough_3_weeks_explained: Cuente desde el día en que empezó la tos.
  nose_scabs_explained: Me refiero a llagas con costra color miel en la piel, y no solo a mocos secos.
  neuro_signs_explained: >
    Me refiero a señales nuevas de un derrame cerebral, como un lado débil, o a una convulsión, que es un ataque
    con sacudidas.
  danger_signs_explained: >
    Pueden indicar algo grave, y un cuello rígido es el que no deja bajar la barbilla al pecho.
  travelled_explained: Me refiero a haber estado en cualquier otro país.
  traveller_contact_explained: Cerca significa en el mismo cuarto o vehículo durante un rato.
  ill_contact_explained: Síntomas de gripe son fiebre, tos o dolor de garganta.
  cardiac_signs_explained: Pueden ser señales de un infarto, y cualquiera de ellas cuenta.
  self_harm_explained: Me refiero a querer morir, o a lastimarse a propósito, y lo pregunto para poder ayudar.
  poisoning_explained: >
    Me refiero a demasiada medicina o droga, a tragar algo dañino, o a gases de un calentador o un motor.
  throat_closing_explained: Me refiero a una hinchazón nueva de la boca, o a babear por no poder tragar.
  gut_bleeding_explained: >
    La sangre en el vómito puede verse roja o como café molido, y en las heces, como alquitrán.
  sudden_severe_pain_explained: Me refiero a un dolor que empezó en minutos, y que no se puede aguantar.
  major_force_explained: Desde lo alto significa de una escalera o un techo, y no un tropiezo en el suelo.
  dehydrated_explained: Pasar 8 horas sin orinar puede indicar que al cuerpo le falta agua.
  recent_hospital_explained: Cuenta cualquier operación, o una noche en el hospital, pero no una consulta.
  tropical_travel_explained: >
    Me refiero a lugares con malaria, como gran parte de África, el sur de Asia, y Centro y Sudamérica.
  kidney_liver_disease_explained: >
    Me refiero a algo crónico, como cirrosis, hepatitis, o riñones que necesitan diálisis.
  lingering_explained: Quiero saber si la enfermedad se está alargando, o si volvió después de aliviarse.
  other_problem_explained: Me refiero a cualquier síntoma o preocupación por la que no le he preguntado.
  location_explained: Diga la calle y el número, o un lugar cercano, para que la ayuda encuentre al paciente.
  callback_number_explained: No puedo ver su número, y necesitamos uno por si hay que llamarle.
  offer_resume_explained: Si es el mismo paciente, puedo conservar las respuestas de esa llamada.
  offer_message_explained: >
    Un operador recibiría su mensaje y llamaría a este número, y eso no afecta a la ambulancia.
  offer_telehealth_explained: >
    Un profesional de salud es un médico o una enfermera, que hablaría con usted por teléfono.
  offer_advice_line_explained: La línea de consejos es otro servicio, donde puede hacer preguntas de salud.
  offer_text_explained: Le enviaría por escrito a este teléfono los consejos que acaba de oír.
