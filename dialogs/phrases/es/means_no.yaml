# Spanish that means no only as the answer to one question.
format: 1

classes:
  no_trouble:
    - (sin|sin ningún|sin ninguna|no (tengo|tiene|hay) (ningún|ninguna)?|ningún|nunca (he|ha) tenido)
      (problema|problemas|dificultad|molestia|molestias)
  healthy:
    - <very>?
      (bien|normal|normales|perfect*|sano|sana|sanos|sanas|saludable*|fuerte|fuertes|despejad*|limpi*|como
      siempre)
  is_well:
    - (<is>|siempre (ha|han) estado|siento|siente|tengo|tiene|ve)? <healthy> !(pero|hasta|ayer|antes|mal|feo|fea)
  all_well:
    - <first> (de eso|eso|yo|él|ella)? (estoy|ando|anda|todo|todo está|siento|siente) (muy)?
      (bien|normal|<no_trouble>) (gracias|de eso|por ese lado|gracias a dios)? <last>
    - <first> (<no_trouble>|(de eso|él|ella) (está)? bien) (gracias)? <last>
  in_health:
    - (soy|es|estoy|está|estamos|somos|sido|estado) (<very>|una persona)? (sano|sana|sanos|sanas|saludable*)
    - buena salud|(ninguna|sin|no (tengo|tiene|padezco|padece) (de)? (ninguna)?) (enfermedad|enfermedades)
    - no (padezco|padece) (de)? nada
  breathes_well:
    - <breathe> (muy|perfectamente)? (bien|normal|normalmente|tranquil*|perfectamente|<no_trouble>)
    - respiración (es|está)? (bien|normal)|<no_trouble> (para|a el) respirar
  helps:
    - (está|están|vive|viven) (aquí|cerca|conmigo|a el lado|enfrente|arriba|abajo|en casa|pendiente*)|ayuda
    - ayudan|cuida|cuidan|(puede|pueden) (venir|ayudar*|llevar*)|viene|vienen|lleva|acompaña
  long_past: hace _? _? (año|años)|hace mucho|año pasado|en el? <year>|de (niño|niña|joven|chic*)

means_no:
  cardiac_signs: (solo|nada más|nomás) (duele)? (cuando (toso|tose|respiro|respira)|a el (toser|respirar))
  self_harm:
    - (no|nunca) (tengo|tiene|(he|ha) tenido) (esos|esas|ningún)? (pensamiento*|ideas) (suicidas|de suicidio)?
    - (no|nunca|jamás) (he|ha)? (pensado|pienso|piensa|quiero|quiere|haría) en? (eso|el? suicid*|hacer* daño|matar*)
  poisoning: no (he|ha)? (tomado|tomé|tomó|tragado|tragó) nada
  throat_closing: (trago|traga|tragar) (bien|normal)|nada hinchado|sin hinchazón
  gut_bleeding: (heces|popó) <is_well>|(sin|nada de|no hay) sangre
  sudden_severe_pain: sin dolor|poco a poco|no (es|fue) (tan)? (fuerte|repentino|de repente)|es leve
  major_force: (solo|nada más|nomás) (tropecé|tropezó|resbalé|resbaló)
  dehydrated:
    - (^|estoy|está|he|ha|he estado) <pee> (bien|normal*|mucho|bastante|como siempre)|(acabo|acaba) de <pee>
    - ^ moja (bien|sus|los|el)|<no_urine> (en|hace|desde hace) (1|2|3|4|5|6) (hora|horas)
  recent_hospital: <long_past>|<in_health>
  tropical_travel: <long_past>|(no|nunca) (he|ha|hemos) (viajado|salido)
  kidney_liver_disease: (riñones|hígado) <is_well>|<in_health>
  lingering: no tanto tiempo|apenas (empezó|comenzó)
  life_threat:
    - (despiert*|consciente|conscientes) y .. (<breathe>|habla|hablando|bien)
    - <breathe> (bien|normal|normalmente)|(todos)? (estamos|están) bien
    - no es (una)? (emergencia|urgencia|grave|tan grave|para tanto)|nada (grave|serio|urgente)|<breathes_well>
    - todos (aquí)? (estamos|están)? (bien|despiert*|conscientes)|nada (tan|así de|de) (grave|serio|gravedad)
    - nadie (está|se está)? (así|inconsciente|grave|sangrando|en peligro|ahogando)|no es de vida o muerte
  fever:
    - temperatura (es|está)? normal|^ normal $|<all_well>|(está|siente|siento) (fresc*|frí*)
    - (termómetro|temperatura) (marca|salió|dio|está) (normal|bien)
  short_of_breath: <breathe> (bien|normal|normalmente)|<breathes_well>|<all_well>
  gasping: <breathe> (bien|normal|normalmente)|<breathes_well>|no es para tanto
  chest_pain: no duele $|sin dolor|<all_well>|(pecho|corazón) <is_well>|no duele nada
  cannot_speak:
    - (habla|hablo|hablar) (bien|normal)|^ (puede|puedo) hablar
    - (habla|hablo|hablar|hablando|platica*) (muy)? (bien|normal|perfectamente|<no_trouble>|de corrido)
    - <breathes_well>
  not_alert:
    - (está|estoy) (bien)? (alerta|despiert*|lúcid*)|(bien|muy) (despiert*|alerta|atent*|consciente)
    - (mente|cabeza) (está)? (clara|bien)|en sus (cinco|5) sentidos
    - (está|estoy) (consciente|orientad*|como siempre)
  color_change:
    - color (es|está)? (normal|bien)|buen color|(piel|labios|cara|color) <is_well>|rosad*|color de siempre
    - su color $
  sudden_headache:
    - poco a poco|gradual*|lentamente|(de a|poquito a) (poco|poquito)|fue (aumentando|subiendo|empeorando)
    - (es|dolor) (leve|ligero)|(el|lo) de siempre
  too_weak:
    - ^ (puede|puedo) (caminar|andar|<closes>)|^ (camina|camino) (bien|normal)
    - (camino|camina|caminar|caminando|ando|muevo|mueve) (muy)? (bien|normal|perfectamente|<no_trouble>)
    - (ando|anda|estoy|está) (de pie|caminando|levantad*|corriendo)|(fui|fue|salí|salió) (caminando|a caminar)
    - ^ (puede|puedo) (levantar*|mover*)|no (es)? para tanto
  vomiting_repeated:
    - (solo|solamente|nada más|nomás) (una|dos) (vez|veces)
    - ^ (fue)? (una|dos) (sola)? (vez|veces) (nada más|nomás|solamente)? $
    - ^ (sí)? (retiene|retengo|tolera|tolero|aguanta)|(toma|tomo|tomando) (agua|líquidos) (bien|<no_trouble>)
  no_help:
    - (vivo|vive|estoy|está) con|^ (tengo|tiene) (a|quien|ayuda|familia)
    - mi <relative> (está aquí|ayuda|cuida|puede)|no (vivo|vive|estoy|está) (solo|sola)
    - (mi|mis) (<relative>|familia|hijas|vecinos) <helps>
    - (vivo|vive) (solo|sola) pero (mi|mis|una|un) (<relative>|familia|hijas) <helps>|(estoy|está) acompañad*
    - cuento con|hay (alguien|quien)|^ (tengo|tiene) (vecin*|hijos|amig*|apoyo)
  very_sick:
    - (está|sigue) (jugando|comiendo|tomando)|(come|toma|bebe|juega) bien
    - (anda|sigue|está) (jugando|corriendo|brincando|content*|activ*|animad*|risueñ*|comiendo)
    - ^ (juega|sonríe|corre)
    - (toma|tomando|bebe) (su|sus|mucha|bastante|muchos) (leche|agua|líquidos|biberón|pecho|mamila)|<all_well>
  nose_clears:
    - (sigue|todavía) (igual|mal|cuesta|con|batall*)|no (ayuda|mejora|sirve)|peor|^ igual $
    - no (ha)? (mejorado|ayudado|cambia|cambiado)
  fever_settled:
    - (sigue|todavía) (alta|igual|con|caliente|tiene)|volvió|regresó|peor
    - no (ha)? (baja|bajó|bajado|cede|cedido|quita|quitó|quitado)|(vuelve|volvió) a (subir*|dar*)|sube y baja
    - baja y (sube|vuelve)|sigue (subiendo|ardiendo|mal)|subiendo|subió
  fever_returned:
    - nunca (quitó|fue|bajó)|no ha (quitado|bajado)|no (ha)? (vuelto|regresado|parado)
    - (ha sido|es) (constante|continua)|todo el tiempo|nunca ha (quitado|ido|bajado)
  travelled:
    - no (he|ha|hemos) (salido|viajado)|no (he|ha|hemos) (ido|estado) (a ningún|fuera|en el extranjero)
    - (ni|no) (tengo|tiene) pasaporte|(estado|quedado) (aquí|en (la)? casa)|nunca (he|ha) (salido|viajado)
    - hace años
  anyone_ill:
    - (solo|solamente|nada más) .. (pregunta|información|preguntar|saber)|(todos)? (estamos|están) bien
    - (todos|todas|aquí) (estamos|están)? <healthy>|<in_health>|<all_well>
    - (nadie|no) (está|hay|estoy|tiene|tengo) (nadie)? (enferm*|mal|síntomas)|sin síntomas
  offer_update: igual|mejor|lo mismo|sin cambios|estable
  newborn: (es)? (más grande|mayor|mayorcit*) $|más que eso|ya (camina|gatea)
  cough: <all_well>
  headache: <all_well>|cabeza <is_well>|no duele (nada)? $
  chills_sweats: <all_well>
  vomiting:
    - <all_well>|<belly> <is_well>|(solo|solamente|nada más|nomás|puras) (tengo|tiene)? (náusea*|asco|ganas)
    - no (he|ha) devuelto
  sore_throat:
    - <all_well>|garganta <is_well>|no (duele|arde|molesta) (nada)? $
    - (trago|traga|tragar) (bien|normal|<no_trouble>)
  body_aches: <all_well>|cuerpo <is_well>|no duele (nada)? $|sin dolores
  runny_nose: <all_well>|nariz (<is_well>|(está)? (seca|destapada))
  diarrhea:
    - <all_well>|(voy|va|hago|hace|obro|obra|evacuo|evacua) (a el baño|de el baño|popó)? (bien|normal)
    - estreñi*|<belly> <is_well>
  heart_history: corazón <is_well>|<no_trouble> (de el|con el) corazón|<in_health>
  asthma_copd: pulmones <is_well>|<no_trouble> (de|en|con) los pulmones|<in_health>
  lung_heart_disease: <in_health>
  high_risk_condition: <in_health>
  immune_weak: <in_health>|defensas <is_well>|buenas defensas
  fever_over_105: no (ha)? (llegado|llegó|subido|subió)? (a)? (tanto|tan alta)|menos (que|de) eso
  fever_3_days: menos (que|de) eso|^ menos $|no tanto tiempo|apenas (empezó|comenzó)
  nasal_10_days: menos (que|de) eso|^ menos $|no tanto tiempo|apenas (empezó|comenzó)
  cough_3_weeks: menos (que|de) eso|^ menos $|no tanto tiempo|apenas (empezó|comenzó)
  wants_antiviral: no (interesa|quiero|necesito|hace falta|es necesario)|prefiero no
  nose_scabs: <all_well>|nariz <is_well>|(solo|nada más) (está)? (roja|irritada|reseca)
  traveller_contact:
    - no (he|ha|hemos) (visto|estado con|recibido) (a)? (nadie|visitas)|no (he|ha|hemos) salido
    - (estado|quedado) en (la)? casa|con nadie
  ill_contact:
    - no (he|ha|hemos) (visto|estado con) (a)? nadie|no (he|ha|hemos) salido
    - todos (en (la)? casa)? (están|estamos) <healthy>|nadie (más|en (la)? casa)? (está|ha estado) enferm*
    - soy (el único|la única)|con nadie
