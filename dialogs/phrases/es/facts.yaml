# How Spanish speakers state each fact, at any question.
format: 1

classes:
  vomit: vomit*|devolviendo|devolvió|devuelve|arcadas
  chest_pain:
    - (<pain>|presión|opresión|aprieta|oprime|ardor|arde|apretado|pesadez) .. (pecho|corazón|tórax)
    - pecho .. (duele|doliendo|apretado|oprimido|arde|aprieta)
  short_of_breath:
    - (falta|faltando|faltaba) (de|el|un poco el|un poco de|mucho el)? (aire|aliento|respiración)|sin aliento
    - (corto|corta) de (aire|aliento)|sofoc*|agitad*|agita|agito|disnea
    - <trouble> .. (respirar|respiración|respiratori*)|silbido|silbidos|sibilancias|silba el pecho
    - <breathe> (rápido|agitado)|(falta|faltando) (<slightly>|<very>|un (poco|poquito)) el? (aire|aliento)
    - (quedo|queda) sin aire (a el|cuando)
  asthma: asma|asmátic*|epoc|enfisema|bronquitis crónica|inhalador|inhaladores|nebuliz*|salbutamol|albuterol
  heart_failure: (insuficiencia|falla) (cardíaca|de el corazón)|corazón débil
  heart_past:
    - (tuve|tuvo|tenido|sufrí|sufrió|dio) .. (infarto|infartos|ataque a el corazón|ataque cardíaco)
    - angina de pecho|stent|bypass|nitroglicerina
  diabetes: diabet*|insulina|metformina|(tengo|tiene|padece de|padezco de) azúcar
  faint: desmay*|desvanec*
  heavy: pesado|pesadez|peso|aplast*|opresivo|elefante
  spreads: (corre|pasa|va|sube|baja|extiende|irradia|llega) (a|hacia|hasta|por|para) <his> (brazo|brazos|mandíbula|quijada|espalda)
  pee: orina|orino|orinar|orinado|orinando|orinó|oriné|(hace|hago|hacer|hecho|hizo|hice|haciendo) (pipí|pis|de el 1)
  no_urine:
    - no (ha|he)? (<can>|podido)? <pee>|sin <pee>|(no (ha)?|sin) (moja|mojado|mojó|mojar) (ni)? (el|los|un|ningún)? (pañal|pañales)
    - (pañal|pañales) (<is>)? (seco|secos)
  8_hours:
    - (8|9|10|11|12|13|14|15|16|17|18|19|20|24|30|36|48) horas|<number> (día|días)|todo el día|toda la noche|hoy|ayer
    - anoche|antier|anteayer
  operation: cirugía|operación|cesárea|parto
  malarial:
    - trópico|trópicos|(zona|país) tropical|selva|amazon*|áfrica|sudeste asiático|caribe|sudamérica|suramérica
    - centroamérica|américa (central|de el sur)|méxico|chiapas|guatemala|honduras|nicaragua|costa rica|panamá|haití
    - república dominicana|santo domingo|colombia|venezuela|guyana|ecuador|perú|bolivia|brasil|nigeria|ghana|kenia
    - guinea|senegal|camerún|congo|angola|mozambique|tanzania|uganda|etiopía|malí|india|pakistán|tailandia|vietnam
    - camboya|indonesia|filipinas
  tropics: (el|la|los|una|un)? <malarial>

facts:
  cardiac_signs:
    - <chest_pain> ... <spreads>|<chest_pain> .. (sudando|sudor|sudo|suda)|(sudando|sudor) .. <chest_pain>
    - (aplast*|elefante|opresivo) & pecho|(un peso|dolor pesado) (en|sobre) el pecho
  dehydrated:
    - <no_urine> (nada)? (en|desde|por|hace|desde hace)? (<about>|<over>)? <8_hours>|<8_hours> (que)? <no_urine>
    - no (ha|he) (orinado|hecho (pipí|pis)) nada? <last>|no (orina|moja (el|los)? (pañal|pañales)) nada? <last>
  recent_hospital:
    - (me|lo|la|le) (operaron|(acaban|acababan) de operar)|operaron a|(me|se) (operé|operó)|recién (operad*|parida)
    - (sacaron|quitaron) (el|la) (apéndice|vesícula|matriz)
    - (fui|fue) operad*|(tuve|tuvo|tenido|hicieron|después de|desde|recuperando* de) (una|un|la|mi|su|el) <operation>
    - (tuve|tuvo|tenido|(acabo|acaba) de tener) (a)? (un|una|mi|su|el) (bebé|beba)|(di|dio|dado|de dar) a luz
    - posparto|postparto|(me|se) (alivié|alivió) de (mi|su) bebé
    - (estuve|estuvo|estado|estaba) (internad*|ingresad*|en el hospital)|hospitaliz*|internaron
    - (dieron|dado|dio) (de|el) alta|(salí|salió|salido|de salir) de el hospital
  tropical_travel:
    - (regres*|volví|volvió|volvimos|vuelto|llegué|llegó|llegamos|vengo llegando|de (volver|llegar|venir)) .. de
      ((un|mi|su)? (viaje|vacaciones) (a|en|por))? <tropics>
    - (estuve|estuvo|estuvimos|estado|estaba|anduve|fui|fue|fuimos|viajé|viajó|viajamos|viajado|ido) (de (viaje|vacaciones))?
      (en|a|por) <tropics>
    - (visité|visitó|visitamos) <tropics>
  kidney_liver_disease:
    - diálisis|hemodiálisis|dializ*|cirrosis|hepatitis|hígado graso|(un solo|solo un) riñón
    - (enfermedad|insuficiencia|falla|daño|problema|problemas|trasplante|enferm*|mal|padezco|padece|cáncer)
      (renal|renales|hepátic*|(de|en|con) (el|los)? (riñón|riñones|hígado))
    - (fallan|falla|fallando|no funcionan|no sirven) (el|los) (riñón|riñones|hígado)
  lingering:
    - (mejor|mejoré|mejoró|mejorando|mejorado) ... (pero|y|luego|ahora|,) ... (peor|empeor*)|recaí|recayó|recaída
    - (^|tengo|tiene|llev*|va|van|son) ((4|5|6|7|8|9|10) días|<number> (semana|semanas)) (con|de) (fiebre|calentura)
    - (^|tengo|tiene|llev*|van|son) (2|3|4) semanas (enferm*|con (tos|gripe|gripa))
  fever:
    - fiebre|fiebres|calentura|temperatura|febril|afiebrad*
    - (<is>|siente|siento) (<very>|<slightly>)? (caliente|ardiendo|hirviendo)
  cough: tos|tose|toso|tosiendo|toser|tosido|tosecita
  short_of_breath: <short_of_breath>
  chest_pain: <chest_pain>
  headache: <pain> .. cabeza|cabeza .. (duele|doliendo|estalla|explota|matando)|jaqueca|migraña|cefalea
  chills_sweats: escalofrío|escalofríos|sudor|sudores|sudando|suda|sudo|sudoración|tiritando|temblando de frío
  vomiting: <vomit>
  vomiting_repeated:
    - no (para|paro|deja|dejo) de vomitar|<vomit> (todo|mucho|sin parar|varias veces|muchas veces|a cada rato)
    - (sigue|sigo) vomitando|no (<can>)? (retiene|retengo|retener|tolera|tolero)
  sore_throat:
    - (<pain>|ardor|arde|pica|irritación) .. (garganta|tragar)
    - garganta .. (duele|irritada|inflamada|arde|rasposa)|anginas
  body_aches:
    - <pain> .. (cuerpo|muscular|musculares|músculos|huesos|articulaciones)|cuerpo (cortado|adolorido)
    - adolorid*|duele todo $|cuerpo (molido|quebrantado)|duele todo el cuerpo
  runny_nose:
    - mocos|moco|moqueo|moquea|moqueando|mormad*|congesti*|nariz .. (tapada|congestionada|escurre|gotea)
    - (escurre|gotea|tapada) la nariz|(escurrimiento|secreción|goteo) nasal
  diarrhea:
    - diarrea|diarreas|chorro $|(estómago|heces) (suelto|sueltas|líquidas)|(suelto|suelta) de el estómago
    - chorrillo|soltura|(estómago|panza) (flojo|floja|suelta)
  heart_history: <heart_past>
  asthma_copd: <asthma>
  lung_heart_disease:
    - <asthma>|<heart_failure>|enfermedad (pulmonar|de los pulmones)|fibrosis|(usa|uso) oxígeno
  high_risk_condition:
    - <diabetes>|embaraz*|encinta|falciforme*|drepanocit*|esclerosis|distrofia|polio*|miastenia|parkinson
    - <heart_failure>|<heart_past>
    - (enfermedad|problema|problemas|enferm*|mal|padece|padezco) (de el corazón|cardíac*)|cardiopatía
    - marcapasos|arritmia|(azúcar|glucosa) <is>? (en|de|a)? <very>? (<number>|alta|alto)|<number> de (azúcar|glucosa)
  immune_weak:
    - quimio*|vih|sida|inmuno*|trasplant*|transplant*|leucemia|linfoma|defensas (bajas|débiles)
    - (bajas|bajo de|baja de) defensas|prednisona|metotrexato|radioterapia
  too_weak:
    - (<cannot>|<hardly>) (ni)? (caminar|levantar*|parar $|pararse|pararme|andar)
    - débil para (caminar|levantar*)|no (tengo|tiene) (fuerza|fuerzas) para
  no_help: (nadie|no .. quien) (que)? (ayude|cuide|lleve|pueda)
  very_sick:
    - no (quiere)? (beber|bebe|tomar|toma|mamar|mama) (nada|líquidos|agua|pecho|leche|<closes>)
    - rechaza .. (líquidos|biberón|pecho)
  fever_returned:
    - (volvió|regresó|vuelto) (a (dar|subir))? la? (fiebre|calentura)|(fiebre|calentura) (volvió|regresó)
  wants_antiviral: (quiero|quisiera|necesito|recet*) .. (antiviral|antivirales|tamiflu|paxlovid)
  nose_scabs: costra* .. (nariz|fosas)
  danger_signs:
    - <faint>|cuello (rígido|tieso|duro)|rigidez .. cuello|sarpullido|salpullido|erupción|ronchas
    - (tos|tose|toso|tosiendo|escup*|flema*) .. sangre|<grave> dolor .. <belly>|dolor <grave> .. <belly>
    - dolor .. <belly> <grave>|(estoy|siento) (<very>|<slightly>)? (confundid*|desorientad*)
  travelled: (viaj*|estuv*|regres*|volv*|lleg*) .. (extranjero|otro país|fuera de el país)
  ill_contact: contacto con .. (covid|gripe|enferm*|positiv*)
