# Spanish words that say where someone is, model-written and awaiting review. This file has its own classes.
format: 1

classes:
  # Words that are never part of a place's name. Any word that this file lists is no longer a <name>.
  never:
    - yo|me|mi|mis|nos|nosotros|usted|ustedes|tu|te|él|ella|ellos|se|le|les|lo|su|sus|un|una|unos|unas|eso|esto
    - esa|ese|esta|aquí|acá|ahí|allí|allá|algo|alguien|nada|nadie|todo|toda|todos|tipo|guion|doble|triple|marca|dice|decía|otro|otra|mismo|misma|cada
    - es|son|soy|era|fue|estoy|estamos|están|estaba|hay|ha|he|han|tiene|tengo|tenía|hace|hago|haciendo|puede
    - puedo|va|voy|van|viene|vienen|venga|vengan|ven|manden|mande|lleva|llevo|sigue|dijo|dije|creo|quiero
    - no|sí|ok|y|o|pero|porque|que|como|cuando|donde|cuál|cuánto|quién|a|de|en|con|sin|por|para|desde|hasta
    - ya|muy|más|menos|mucho|mucha|poco|bien|mal|peor|mejor|igual|ahora|ahorita|todavía|también|solo|así|casi
    - favor|gracias|ayuda|ayúd*|auxilio|rápido|pronto|apúr*|apur*|dios|mío|bueno|hola|perdón|espere|espera|espérame|espéreme|déjeme
    - segundos|minuto|minutos|momento|momentito|ratito|rato|hora|horas|día|días|semana|semanas|mes|meses|año
    - años|añitos|vez|veces|hoy|ayer|anoche|noche|mañana|tarde|grados|°|%|kilos|libras|miligramos|pastilla
    - mjm|mmm*|buenas|buenos|millas|metros|kilómetros|cambios|sistólica|diastólica|pulsaciones|latidos|tirado|tirada
    - pastillas|tabletas|cervezas|compresiones|respira|respirar|ambulancia|personas|teléfono|celular|dolor
    - cocina|baño|sala|recámara|dormitorio|cama|suelo|escaleras|patio|arriba|abajo|afuera|adentro|puerta
  # Everyday words that a name may hold, but that are not a name by themselves.
  common:
    - <known>|jesús|virgen|santo|cielo|amor|mijo|mija|madre|órale|ándale|vale|listo|aló|diga|oye|caramba
    - recibo|papel|carta|sobre|llave|llaves|luz|perro|gato|contando
    # Words that the phrases below use in passing.
    - centro|torre|lado|vuelta|mil|barrio|colonia
  side: norte|sur|este|oeste|oriente|poniente|north|south|east|west
  letter: b|c|d|e|f|g|h
  nth: primera|segunda|tercera|cuarta|quinta|sexta|séptima|octava|novena|décima|<number> (st|nd|rd|th)
  the: el|la|los|las
  of: de <the>?

  # Kinds of street: those that come before the name, and the English ones that come after it.
  street:
    - calle|avenida|av|bulevar|boulevard|carretera|autopista|calzada|callejón|pasaje|paseo|privada|cerrada
    - jirón|andador|prolongación|colonia|barrio|urbanización|fraccionamiento|ejido|glorieta
  way: vereda|camino|carrera|vía|ruta|ronda|plaza|sector|zona|residencial|circuito|diagonal
  english:
    - street|st|road|rd|avenue|ave|drive|dr|lane|boulevard|blvd|court|way|circle|place|parkway|highway|trail
    - terrace|park|apartments|elementary
  route: kilómetro|km|milla|salida|carretera|autopista|ruta|interestatal|highway|freeway|manzana
  # Somewhere that has a name: "escuela Lincoln". Without the name, it is only possibly enough.
  site:
    - escuela|primaria|secundaria|preparatoria|colegio|universidad|guardería|biblioteca|iglesia|parroquia
    - templo|parque|playa|lago|río|rancho|finca|granja|hacienda|edificio|apartamentos|departamentos|condominio
    - condominios|torre|hotel|motel|bar|cantina|restaurante|taquería|panadería|mercado|supermercado|tienda
    - gasolinera|estación|aeropuerto|terminal|estadio|gimnasio|cine|fábrica|bodega|puente|albergue|asilo
    - residencia|centro comercial|mall|trailas|lavandería|pueblo|salón
  spot:
    - estacionamiento|parqueadero|parada|esquina|cruce|semáforo|rotonda|cancha|canchas|campo|piscina|alberca
    - banco|hospital|clínica|farmacia|oficina|traila|tráiler|centro|ciudad|cuadra|cuadras|metro
    - freeway|parqueo|peaje|muelle|vías|carretera|autopista|plaza|pulpería|colmado|taller|cafetería
  chain: walmart|wal mart|target|costco|kroger|walgreens|cvs|home depot|mcdonald s?|mcdonalds|oxxo|starbucks
  part_of:
    - apartamento|departamento|depto|apto|unidad|cuarto|habitación|lote|edificio|bloque|número|casa|traila
    - tráiler|interior|piso|portal

  word: <name>|<common>|<side>|<nth>|<way>|<site>|<spot>|main
  words: (<of>|<the>)? <word> (<of>? <word>)?|<number> de <word>
  # At least one of these words is no everyday one.
  proper: (<of>|<the>)? (<word> <of>?)? <name> <word>?|(san|santa|santo) <word>|main
  named: <proper>|la? <nth>
  high: <hundreds>|<number>? mil <number>?
  house: (<number>|<counting>|<high>) <letter>?

  opens: .|,|y|pero|ok|sí|favor|rápido|bueno|perdón|mío|ayuda|apúr*|vengan
  closes:
    - .|,|y|pero|favor|rápido|apúr*|vengan|manden|ayuda|ayúd*|gracias|no|mi|se|está|es|en|<part_of>|frente|cerca
    - junto
  near: (frente|junto|cerca|detrás|atrás|enfrente|afuera|lado|vuelta|espaldas) (a|de)|pasando
  at: en|<near>
  # The start of all that was said, or of the part that says where.
  lead: <first> (<opens> <opens>? <opens>?)?
  we_are_at:
    - (estoy|estamos|vivo|vive|vivimos|es) (aquí|acá)? en|(dirección|domicilio) (es|,)|vengan a

places:
  # Plainly an address, whatever was asked.
  sure:
    - <street> (<proper>|<nth>|<side>|<number>|<words> ,? número? <house>|<letter> $)|^ <street> <words> $
    - <way> ((<number>|<nth>) (número|con) <number>|<words> ,? número? <house> $)|^ <way> <of> <proper> $
    - <house> (de|en) <the>? <street> <words>|<house> ,? <words> <word>? <english>|(<name>|<nth>|main) <english>
    # With no kind of street, "dos aspirinas" must not count.
    - (^|<at>|es) el? (<high> <name> <word>?|<house> <side> <words>) $|<we_are_at> el <house> ,? <words>
    - (^|<at>) <proper> ,? (número <house>|a el <high>)|<we_are_at> <words> ,? número? <house> $
    - (^|en|es) <name> ,? <high> $|(esquina|cruce) (de|con) <words> (y|con) <words>|<named> esquina con? <named>
    - entre la? <nth> y <named>|(^|en) la? <nth> (y|con) <named> $|<route> <number>
    - (^|<at>) <the>? <site> <site>? (<the>|san|santa)? <name> $|<chain> (de|en) <named>
    - (código postal|zip code) es? el? <number>
  # Worth keeping when the address was asked for, though it may be something else or too little.
  possible:
    - <street> _ _? número? <house> $
    - <chain>|<part_of> (<house>|<letter> $)|<street> <words>|<we_are_at> el? <house>|<high> <name>|<route> <house>
    - (^|<at>|es|por|de) (<the>|un|una)? (<site>|<spot>)|<word> <english>|<nth> <street>|<name> piso|<high> <the>? <way>|<near> <proper>
    - (<lead>|estoy|estamos|vivo|vivimos|aquí) (en|por) (<proper>|la <number>)|(estoy|estamos|vivo|vivimos) en <words> $
    - <lead> (es|en)? (el? <house> ,? <proper>|<proper> ,? <house>|<named> (y|con) <named>|<way> (<words>|<number>)) $
    # A name or a number, and nothing else but a plea.
    - <lead> es? <proper> <word>? (<last>|,? (favor|rápido|apúr*|vengan)|, (<proper> $|en))
    - <first> (es el)? <number> <last>
