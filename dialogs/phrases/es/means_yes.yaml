# Spanish that means yes only as the answer to one question.
format: 1

classes:
  just_now: <first> sí? (ayer|(la semana|el mes) pasad*|hace _ _? (día|días|semana|semanas|mes|meses)) <last>

# The thing asked, in other words: to deny one of these is to say no.
means_yes:
  fever: caliente|calientit*|ardiendo|hirviendo|bajó
  cough: tosidos
  short_of_breath: (a el|cuando) .. (camin*|sub*|acuest*|acost*|muev*|mover*)|cuesta|canso|cansa
  chest_pain: (me|le) duele (<closes>|un poco|mucho|cuando|a el)
  headache: (me|le) duele (<closes>|un poco|mucho)
  chills_sweats: frío|temblando|las dos|ambos
  vomiting: devolví|devuelto
  sore_throat: (me|le) (duele|arde|pica) (<closes>|un poco|mucho)|irritada
  body_aches: (me|le) duele (<closes>|un poco|mucho)
  runny_nose: tapada|escurre|gotea|estornud*
  diarrhea: líquida|aguada
  gasping: apenas
  cannot_speak: <cannot> $|apenas|<cannot> (hablar|terminar)|pocas palabras
  not_alert: confundid*|confusión|somnolient*|adormilad*|aturdid*|desorientad*|ido|ida|mucho sueño
  color_change: pálid*|azul*|morad*|gris|blanco|blanca
  sudden_headache: de (repente|golpe|pronto|la nada)|repentin*|súbit*|el peor
  heart_history: infarto|preinfarto|angina
  asthma_copd: enfermedad pulmonar
  high_risk_condition: azúcar|corazón|ela
  lung_heart_disease: pulmones|oxígeno
  immune_weak: problemas de defensas
  vomiting_repeated: todo el día|toda la noche|a cada rato|(varias|muchas) veces
  too_weak: <cannot> $|<very> débil|apenas|sin fuerzas|(necesito|necesita) ayuda
  no_help:
    - (vivo|vive|estoy|está) (solo|sola|solit*)|^ (solo|sola) $|nadie
    - no (tengo|tiene) (a nadie|familia|ayuda|quien)
  nose_clears: <breathe> (bien|normal|mejor)|(ayuda|ayudó|mejora|mejoró)
  fever_settled: bajó|bajado|quitó|tranquil*|cómod*|mucho mejor
  very_sick: <very> (enferm*|mal|débil|decaíd*)|débil|decaíd*
  fever_returned: volvió|regresó
  wants_antiviral: antiviral*|tamiflu|(quiero|quisiera) $|^ favor $
  nose_scabs: costra*|amarill*
  neuro_signs: caíd*|torcid*|entumid*|dormido el
  danger_signs: confundid*|confusión|rígido|sangre|manchas
  travelled: extranjero|viaje|viajé|viajó|(estuve|estuvo) en|(fui|fue) a|(regresé|regresó|volví|llegué) de
  traveller_contact: extranjero|(regresó|volvió|llegó|vino) de
  ill_contact: <relative> .. (enferm*|gripe|covid|positiv*|lo mismo)
  anyone_ill: enferm*|síntomas|mal|fiebre|tos|^ (yo|mi <relative>) $
  newborn: recién (nacido|nacida)
  offer_update: peor|empeor*|más (débil|mal)
  cardiac_signs: <heavy>|presión|<spreads>|extiende|irradia|sudor*|sudando|sudo|suda|brazo|mandíbula|quijada|espalda
  self_harm: suicid*|autolesi*|(hacerme|hacerse|hago|hace) daño|lastimarme|cortarme|(esos|malos) pensamientos
  poisoning: sobredosis|veneno|gases|humo|vapores|monóxido|(tomé|tomó|tragó) (algo $|demasiad*|de más)
  throat_closing: ^ (están|está)? (hinchad*|hinchazón) $|labio .. hinch*|babea*|(<cannot>|<hardly>|<trouble>) (para|a el)? tragar
  gut_bleeding: ^ (son|es|está)? negr* $|vomit* .. sangre
  sudden_severe_pain: dolor (repentino|súbito)|dolor <grave> .. <trunk>|dolor .. <trunk> <grave>
  major_force: choque|caída (de altura|alta)
  dehydrated: <no_urine> (nada|<last>|desde)|deshidratad*|<hardly> <pee>
  recent_hospital: <operation>|operad*|operaron|internad*
  tropical_travel: (^|a|en|vengo de) (<tropics>|cuba|puerto rico|cancún|el salvador|belice)|malaria|paludismo
  kidney_liver_disease: riñón|riñones|hígado|renal
  lingering: (volvió|regresó) $|(peor|empeor*) (otra vez|de nuevo)

# Neither a yes nor a no that can be relied on.
means_unsure:
  self_harm:
    - (hoy|ahora|ahorita|por ahora|por el momento|de momento|todavía|aún|últimamente) no|antes|prefiero no
    - no (hoy|ahora|ahorita|por ahora|por el momento|últimamente|en serio)
    - (suicid*|pensamientos) (hoy|ahora|ahorita)|hace _? _? (año|años|meses)

# A word that picks an item out of a list, when nothing else is said but the words under `around`.
picks:
  around: <his>|<a>|lo de|de|es|tengo|tiene|tuve|solo|nada más|nomás|bueno|eso
  short_of_breath: respiración|respirar|aire
  chest_pain: pecho|dolor
  too_weak: débil|debilidad|caminar
  lung_heart_disease: pulmón|pulmones|corazón
  immune_weak: defensas
  no_help: ayuda
  vomiting_repeated: <vomit>
  dehydrated: orina|orinar|pipí|pañal|pañales|sin orinar|8 horas
  lingering: fiebre|calentura|enfermedad|más de (3|10) días|peor|empeoré|empeoró
  recent_hospital: hospital|bebé
  tropical_travel: viaje|viajé|viajó
  fever_over_105: (fiebre|calentura|temperatura) alta?
  very_sick: enferm*
  fever_3_days: fiebre|calentura
  cough_3_weeks: tos
  nasal_10_days: nariz|mocos
  nose_scabs: nariz
  wants_antiviral: medicina|medicamento
  not_alert: sueño
  color_change: color|piel
  cannot_speak: hablar
  headache: cabeza
  sore_throat: garganta
  body_aches: cuerpo
  runny_nose: nariz
  self_harm: pensamientos
  poisoning: pastillas|gas
  throat_closing: labio|labios|lengua|garganta|tragar|saliva
  gut_bleeding: sangre|heces|vómito
  sudden_severe_pain: <trunk>|dolor
  major_force: caída|me caí|se cayó|accidente

# Signs of the thing asked: to deny one of these says nothing.
suggests_yes:
  cough: seca|flema|flemas|de perro|carrasp*|perruna
  fever: alta|altísima|quema|quemando|como (un|una) (horno|plancha|brasa)|destemplad*|subió|arde
  short_of_breath:
    - (agitar*|fatig*|ahogo)|(parar*|detener*) (a|para) (respirar|descansar|tomar aire)|escaleras
    - no (llena|alcanza|entra bien) el aire
  chest_pain: presión|opresión|apretado|aprieta|piquete*|punzada*|ardor|arde|molestia|pesadez|peso|costillas
  headache: (va a)? (estallar|explotar|reventar|estalla|explota|revienta)|punza*|late|sienes|frente|martill*
  chills_sweats: empapad*|tiembl*|titirit*|temblor*|calosfrío*|mojad*|sudad*|no (entro|entra) en calor
  vomiting:
    - <number> (vez|veces)|(echó|eché|saqué|sacó|devuelvo|regresa|regresó) (la comida|todo|el desayuno)
    - guacar*|deponiendo|arroj*
  sore_throat: rasp*|carrasp*|ronc*|lija|vidrios|agujas|navajas|inflamad*|(cuesta|duele) .. (tragar|pasar)
  body_aches:
    - cortado|molid*|apalead*|paliza|(atropell*|pasado un camión)|de pies a cabeza
    - <pain> .. (<limb>|espalda|todo)|quebrantad*
  runny_nose: tapad*|constipad*|sonando*|sueno|pañuelos|como (una)? (llave|grifo)|chorrea*|aguad*
  diarrhea:
    - <number> veces|(en el|a el|de el) baño|como agua|pura agua|suelt*|flojo|floja|chorrillo|cursos|aguad*
  sudden_headache: de un (momento|segundo) a otro|como un (rayo|golpe|trueno)|en (un instante|segundos)
  heart_history:
    - hace .. (año|años|meses)|año pasado|en el? <year>|cateterismo
    - (operaron|operación|cirugía) (de el|a) corazón|ataque|debajo de la lengua
  asthma_copd:
    - de (niño|niña|chic*|pequeñ*)|desde (niño|niña|chic*|pequeñ*)|bombita|pompa|spray|aerosol|oxígeno
    - ventolin
  high_risk_condition:
    - esperando (un)? bebé|meses de embarazo|prediabet*|epilep*|neuropat*|parálisis|soplo|válvula|glucosa
  lung_heart_disease: bombita|pompa|furosemida|corazón (grande|crecido)|agua en los pulmones
  immune_weak:
    - cáncer|esteroides|cortisona|corticoide*|lupus|diálisis|bazo|antirretroviral*|radiaci*|glóbulos blancos
    - médula|oncólog*|(bajan|baja) las defensas
  vomiting_repeated:
    - (todo|lo que) .. (vomita|vomito|devuelve|devuelvo|regresa)|ni (el)? agua|nada (queda|cae|para)
    - no (queda|para|aguanta) nada|una y otra vez|cada (hora|media hora|<number>)|sin parar
    - (3|4|5|6|7|8|9|10) veces
  too_weak:
    - (doblan|tiemblan|fallan|aguantan|sostienen|responden) las piernas|(cargar*|sosten*|agarr*)
    - no (sale|salgo|levanta|levanto) de la cama|en cama|postrad*
  no_help:
    - (viven|vive|están|está) (muy)? lejos|viud*|en otro (estado|país)|(solo|nada más|nomás) yo|por mi cuenta
  nose_clears: (después|luego|así|entonces) .. (bien|normal|mejor)|(destapa|compone|normaliza)
  fever_settled: (fue|pasó|cedió) $|(está|estoy|siento|siente) (bien|mejor|fresc*|normal)
  very_sick:
    - rechaz*|no (quiere|acepta) (nada|tomar|beber|comer|el|la)|(solo|nomás) (duerme|quiere dormir)|apagad*
    - aguadit*|sin (fuerzas|ánimo)|nunca .. visto así
  fever_returned: otra vez|de nuevo|vuelto|recay*|recaída|(quitó|fue|bajó) (y|pero)
  self_harm: lo (he|ha) pensado|lo pienso|pasado por la (cabeza|mente)|^ a veces $
  recent_hospital: <just_now>
  tropical_travel: <just_now>
  lingering: más (que|de) eso
  fever_3_days: más (que|de) eso|^ (mucho)? más (tiempo)? $
  nasal_10_days: más (que|de) eso|^ (mucho)? más (tiempo)? $
  cough_3_weeks: más (que|de) eso|^ (mucho)? más (tiempo)? $
  fever_over_105: más (que|de) eso|^ más (alta)? $
  newborn: menos (que|de) eso|^ menos $|más (chiquit*|pequeñ*)
  wants_antiviral: interesa|gustaría|receta|si (ayuda|sirve)|^ (ok|bueno|vale|dale|está bien) $
  nose_scabs: llaga*|granit*|ampolla*|miel|postilla*
  travelled:
    - vacaciones|(acabo|acaba|acabamos) de (llegar|regresar|volver)
    - (vine|vino|venimos|regresamos|volvimos|llegó|volvió) de|(fuimos|estuvimos) (a|en)|frontera|crucero
  traveller_contact:
    - (acaba|acaban) de (llegar|regresar|volver)|(llegaron|vinieron|regresaron|volvieron) de
    - de (viaje|visita|vacaciones)|viajó|aeropuerto|turistas
  ill_contact:
    - (<relative>|todos|familia|casa|trabajo|escuela|hijas) ... (enferm*|gripe|gripa|covid|positiv*|lo
      mismo|igual|resfri*|catarro|fiebre|tos)
    - contagi*|pegó|brote|hace <number> días
  anyone_ill:
    - gripe|gripa|resfri*|catarro|covid|malit*|indispuest*|^ (solo|nada más|nomás) (yo|mi <relative>) $
