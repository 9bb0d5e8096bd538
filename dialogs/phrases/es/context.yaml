# The Spanish grammar of denial, doubt, supposing and history. The English file explains each cue.
format: 1

cues:
  negator: no !(solo|más)|nunca|nadie|ni|sin|nada|ningún|ninguna|ninguno|tampoco|jamás|cero
  denial_reaches:
    - <is>|<has>|<becomes>|<a>|se|le|me|les|lo|ha|he|han|de|mucho|mucha|muy|tan|tanto|más|para|a|sufre|sufro
    - vivo|vive|uso|usa|tomo|toma|padece|padezco|necesito|necesita|necesitamos|quiero|quiere|voy|va|pienso
    - cosa|caído|loca|loco|ocurra|hace falta|señales|signos|síntomas|presenta|notado|falta que|manden
    - pensamientos|ideas|(pensado|pienso|piensa|pensando) en|pensado|hubo
    - (creo|parece|es) que (sea|esté|tenga|necesite|necesitemos)?
  or: ni|o
  compared: (más|peor|menos) (que|de)|más allá de
  denied_after:
    - ya (se)? (me|le)? (quitó|fue|pasó) $|(salió|dio) negativ*|no (es|está|hubo|tengo|tiene) $|(ninguno|ninguna) $
  break: .|,|pero|ahora|ahorita|aunque|porque|hoy|entonces
  subject: yo|ella|ellos|nosotros|mi|su|está|estoy|tiene|tengo
  and: y
  but: pero|aunque|sin embargo|excepto|solo que|nada más que|lo único
  exception:
    - aparte de|excepto|salvo|menos cuando|fuera de
    - (solo|solamente|nada más|nomás) (cuando|si|al|a el|en la|por la|de noche)|ya no $
    - no (mucho|tanto|siempre)|antes sí
  hedge:
    - (<breathe>|despiert*|consciente|responde) .. (pero|aunque|creo|más o menos|por ahora)
    - (creo|espero|parece) que .. (<breathe>|despiert*|consciente)|(medio|apenas) (despiert*|consciente)
    - ^ casi $|algo (anda|está) mal|está sangrando
  correction:
    - digo|perdón|perdone|disculpe|mejor dicho|quise decir|quiero decir|espere|en realidad|más bien|la verdad

  # Without its accent, "sí" is "si", so "si" supposes only in these forms.
  supposing:
    - qué (hago|hacemos|hacer|pasa|debo hacer|tengo que hacer) si|en caso de que?|por si
    - (llam*|avis*|volv*) .. si|si (llega a|llegara|empieza a|empeora|tuviera|dejara|alguien|algún día)
    - si (alguna vez|un día|a alguien|me diera|le diera|hubiera|pasara)|(preocupa|miedo de?) que (un|algún) día
  talk_of:
    - cuáles son .. (síntomas|señales|signos)|cómo (sé si|saber|se sabe|reconocer)|riesgo de|prevenir|evitar
    - miedo (de|a)? (que .. (dé|vaya a|pueda)|tener)|(puede|pueden|podría) (causar|dar|provocar)
    - (leí|leído) (que|sobre|en)|(información|pregunta|curso|clase) (sobre|de|acerca de)|no quiero que
    - para que no|es (normal|común|peligroso) que|cuántas pastillas (serían|son)
    - cuándo (debo|hay que|tengo que) (llamar|pedir)|qué significa|puede (convertirse|terminar) en
    - (fijarme|fijar|atent*|pendiente) (en|a|de)|qué quiere decir con?
    - qué es eso de|cómo se (distingue|reconoce)|cuándo tendría que|(quiero|quisiera) aprender|vi un video
  only_supposed: algún día|en el futuro|para (reconocerlo|saber) si pasa|por curiosidad
  came_true:
    - y (ya|ahora) (pasó|está así|le pasó)|y así está|(está pasando|dando) (otra vez|de nuevo)|esta vez
    - (siento|siente) igual
  doubt:
    - no (sé|estoy (seguro|segura)|sabemos|sabría decir) (si|de si|de que)|tal vez|quizá|quizás|a lo mejor
    - puede (ser)? que|posiblemente|como si
  present:
    - está|estoy|están|otra vez|de nuevo|otro|otra|acaba de|ahora mismo|dando|teniendo|no (puede|puedo)|sigue
  long_ago:
    - hace _? _? _? (año|años|mes|meses|semana|semanas)|hace (mucho)? tiempo
    - (año|mes|semana|verano|invierno) (pasado|pasada)|en el? <year>|en el pasado|anteriormente|antes $
    - hace _? _? (década|décadas|veranos|inviernos|navidades)|hace mucho $|en el? (2|dos) mil|en la guerra
    - (allá)? (por|en) los (60|70|80|90)|de (adolescente|soltero|soltera|estudiante)|en mi primer (parto|embarazo)
    - (años|meses) atrás|a los <number> años|de (niño|niña|chico|chica|chiquit*|pequeñ*|joven|bebé)
    - cuando (era|tenía <number> (años|meses)|nació)
    - en (enero|febrero|marzo|abril|mayo|junio|julio|agosto|septiembre|octubre|noviembre|diciembre)
  long_over:
    - pero? (eso|fue|eso fue) (hace|en el) .. (años|año|mucho|<year>)|pero hace _ _? años
  lately: hace _? _? (semana|semanas|un mes)|(semana|mes) (pasada|pasado)
  once:
    - (antecedente|antecedentes|historial|historia) de|solía|(murió|falleció) de
    - (recuperando*|recuperó|recuperación) de|sobreviv*|antes (le|me)? (daba|daban|tenía)
    - (medicina|medicamento|medicamentos|pastillas|tratamiento|terapia) para
    - (desde|después de) (mi|su|el) (infarto|derrame)|(derrame|infarto) (viejo|antiguo)|de alta de
  back_then:
    - ^ (hace _? _? (año|años|mes|meses)|el (año|mes) pasado|en el? <year>|cuando era _) ,?
    - ^ de (niño|niña|joven|pequeñ*|chiquit*|adolescente|soltero|soltera) ,?|^ de (chico|chica|bebé) ,?
    - ^ (hace mucho|hace tiempo|(el|la) (verano|invierno) pasado|en la guerra|en mi primer (parto|embarazo)) ,?
    - cuando (vivía|tenía <number> años|estaba chic*) ,?
  ongoing: desde|empezó|comenzó|empezaron|igual que|como el|como la
  recovered:
    - (ya|ahora) (está|estoy|respira|respiro|se siente|me siento) (bien|mejor|normal)
    - (está|estoy) (bien|mejor) (ahora|ya)|ya (paró|pasó|salió|escupió|sacó|dejó de sangrar|detuvo)
    - lo (escupió|sacó|expulsó)
  diagnosis:
    - infarto|infartos|ataque (a el corazón|cardíaco|de corazón)|derrame|embolia|ictus|convulsiones
    - paro cardíaco|sobredosis
  place:
    - (calle|avenida|carretera|camino|bulevar|plaza|colonia|barrio|parque|callejón|hospital|clínica|edificio|apartamentos|hotel) (de|de el|de la|de los)? _ !(está|se|no) _?
    - (frente|junto|cerca|detrás|lado) (a|de) (el|la) _ _? _?|_? _ (street|road|avenue|drive|lane)
    - (casa|puerta|edificio|carro|portón) (es)? (azul|gris|morada|morado)

  person: <relative>|ella|está|estoy|se (está|puso)
  self:
    - yo|tengo|estoy|me (duele|duelen|siento|falta|cuesta|dio|arde|caí|corté|lastimé)|siento|ando|traigo
    - he (tenido|estado)|llevo|puedo
  other:
    - ella|(mi|mis|nuestro|nuestra|el|la|un|una|este|esta) <relative>|^ <relative>|tiene
    - le (duele|duelen|falta|cuesta|dio)|se siente|otra persona|^ él $

  harmless:
    - <breathe> (bien)? por (la nariz|una fosa)
    - <breathe> (bien)? con (la|el) (mascarilla|cubrebocas|tapabocas)|apnea
    - (muero|muriendo|muere|muerto|muerta|morir) (de|por) (la?
      (gripe|gripa|tos)|hambre|sed|sueño|risa|frío|calor|ganas|cansancio|aburrimiento|vergüenza|miedo|pena|un|una|ir|ver|saber)
    - (casi|por poco) .. (da|dio|daba) un (infarto|ataque|paro)
    - ataque de (tos|risa|nervios|pánico|ansiedad|estornudos|celos)|(precio|precios|día|susto) de infarto
    - (teléfono|celular|batería|pila|carro) .. (muriendo|murió|muert*)
    - ahogando en (trabajo|deudas|un vaso|mocos)|(mato|matando|matar) (trabajando|de trabajo|estudiando)
    - (inhalador|pastilla|pastillas|bomba|ojos) (azul|azules)|ojo morado|intoxicación (alimentaria|por comida)
    - (hiedra) venenosa|(doctor|médico|doctora|clínica|consultorio|farmacia) .. no (responde|contesta)
    - (responde|contesta) (a)? (el teléfono|las llamadas|mis llamadas|los mensajes|el tratamiento|los
      antibióticos|el antibiótico|el medicamento|la medicina)
    - (servicio|línea|número) de (ambulancia|ambulancias|emergencia|emergencias)
    - sala de (emergencia|emergencias)|si .. (necesito|necesita|llamar|pedir) .. ambulancia
    - si es una emergencia|en ambulancia|como si .. (atropell*|pasado un camión)
    - confundid* (con|sobre|por|acerca)|(ronc*|afónic*|voz) ... <cannot> hablar|hablar (inglés|español|ahora)
    - (coma|come|comer) (algo|bien|más|nada)
    - (muero|muriendo|muriéndome|muere|privó) (de|por) (la|el|unas|unos)? (pena|risa|vergüenza|aburrimiento)
    - muero por (unas|unos)|(ahogo|ahoga|ahogad*) en (deudas|trabajo|un vaso)|calor asfixiante|torta ahogada
    - (estuvo|fue|berrinche) de infarto|por poco me infart*|cae la cara de|desangrando el bolsillo
    - quitó un peso de|me va a matar (si|porque|cuando)|(sería|fue) un suicidio|sobredosis de (torta|azúcar|café)
    - derrame (en la rodilla|de (líquido|jugo|agua|aceite))|(de forma|el muy) inconsciente|clases de resucitación
    - (teléfono|celular|tableta|pantalla|internet|termómetro|computadora|batería|línea) ..
      (no (responde|reacciona|despierta)|muert*|colaps*|agoniz*)
    - (ahogó|atoró) el (carro|motor|inodoro|baño)|atorad* en el tráfico|gas atorado|(uña|uñas) .. morad*
    - (clavó|clavé|enterró|enterré) una (astilla|uña|espina)|bolsa de agua caliente
    - (balazos|disparos|gritos) .. (videojuego|película|novela|tele)|(gata|perra|vaca) .. pariendo
    - por la nariz no (respiro|respira|puedo respirar)|(hablar|habla) de lo (ronco|ronca)
  not_a_symptom:
    - (jarabe|pastillas|medicina) para la tos
    - (prueba|pruebas|vacuna|vacunas|examen) (de|de el|de la|para el|contra el|contra la)
      (covid|gripe|influenza)
    - (sobre|acerca de) (el|la) (covid|gripe|virus)|temperatura (es|está)? normal|(tom*|medi*) la temperatura
    - <breathe> (bien)? por la nariz|hace (frío|calor)
