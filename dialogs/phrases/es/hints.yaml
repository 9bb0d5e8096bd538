# Words that the recogniser is told to expect.
format: 1

hints:
  yes_no: sí|no|claro|no sé|no estoy seguro|tal vez|creo que sí|creo que no|un poco|para nada
  everywhere:
    - no respira|no puedo respirar|se está ahogando|inconsciente|se desmayó|no responde|se atragantó
    - se puso morado|sangra mucho|infarto|derrame cerebral|convulsiones|sobredosis|me quiero matar|ambulancia
    - operadora|hablar con una persona|repita|pregunta anterior|más despacio|inglés|intérprete
  life_threat: nada de eso|respira bien|despierto y respira
  complaint:
    - fiebre|calentura|tos|gripe|resfriado|COVID|me siento mal|dolor de garganta|vómito|diarrea
    - me falta el aire|dificultad para respirar|dolor de pecho|dolor de cabeza|otra cosa|una pregunta
    - oxígeno en noventa|me operaron|diálisis
  caller: yo|para mí|otra persona|mi mamá|mi papá|mi esposo|mi esposa|mi hijo|mi hija|mi bebé
  age: cuarenta años|seis meses|tres semanas|diez días|recién nacido
  newborn: seis semanas|cuatro meses
  fever: fiebre|calentura|ciento dos grados|treinta y ocho y medio
  fever_over_105: ciento seis grados|cuarenta y un grados
  fever_3_days: dos días|cinco días|desde ayer|una semana
  nasal_10_days: cinco días|dos semanas|un mes
  cough_3_weeks: una semana|cuatro semanas|un mes
  cough: tos|tos seca
  short_of_breath: me falta el aire|respiro bien
  chest_pain: dolor de pecho|presión
  headache: dolor de cabeza|migraña
  chills_sweats: escalofríos|sudores
  vomiting: vómito|vomitando
  sore_throat: dolor de garganta
  body_aches: dolor de cuerpo|cuerpo cortado
  runny_nose: mocos|nariz tapada
  diarrhea: diarrea
  not_alert: confundido|somnoliento
  color_change: pálido|color normal
  sudden_headache: de repente|poco a poco
  heart_history: angina de pecho
  asthma_copd: asma|EPOC|inhalador
  lung_heart_disease: asma|EPOC|enfisema|insuficiencia cardíaca
  high_risk_condition: diabetes|embarazada|anemia falciforme|esclerosis múltiple|enfermedad del corazón
  immune_weak: quimioterapia|VIH|trasplante
  too_weak: no puedo caminar|puedo caminar
  no_help: vivo sola|vivo con mi familia
  wants_antiviral: antiviral|Tamiflu
  danger_signs: cuello rígido|sarpullido|tos con sangre
  cardiac_signs: pesado|aplastante|brazo|mandíbula|sudando
  self_harm: suicidio|hacerme daño
  poisoning: sobredosis|veneno|gases|monóxido
  throat_closing: labios hinchados|lengua hinchada|no puedo tragar
  gut_bleeding: vomité sangre|heces negras
  sudden_severe_pain: dolor repentino|dolor muy fuerte de espalda
  major_force: choque|caída de altura
  oxygen: oxígeno en noventa y uno|saturación de noventa y cinco
  dehydrated: no he orinado|no moja el pañal|orino bien
  recent_hospital: cirugía|me operaron|parto|cesárea|hospitalizado
  tropical_travel: el trópico|África|Centroamérica|paludismo
  kidney_liver_disease: riñones|hígado|diálisis|cirrosis
  lingering: cinco días con fiebre|dos semanas|mejoré y luego empeoré
  anyone_ill: nadie está enfermo|todos estamos bien|herido
  purpose: una ambulancia|cancelar|gripe|COVID|medicamento|una pregunta de salud|una factura|otra cosa
  cancelling: cancélela|no la cancele|todavía la necesitamos
  got_worse: peor|igual|mejor
  other_problem: nada más|eso es todo
  offer_update: peor|igual|mejor
  agency_screen: positivo|negativo|no se hizo
  hospital_request: alta|traslado
