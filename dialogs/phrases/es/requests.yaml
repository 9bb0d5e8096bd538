# What Spanish speakers ask of the line itself, and how languages are told apart.
format: 1

classes:
  staff:
    - persona|humano|ser humano|operador|operadora|agente|despachador|despachadora|representante|enfermer*
    - doctor|doctora|médico|supervisor|supervisora
  machine:
    - robot|bot|máquina|computadora|ordenador|grabación|grabadora|contestadora|inteligencia artificial
    - automátic*
  english: inglés|english
  spanish: español|castellano|spanish
  foreign:
    - francés|alemán|italiano|portugués|ruso|árabe|chino|mandarín|cantonés|japonés|coreano|vietnamita|criollo
    - creole|hindi|mixteco|zapoteco|náhuatl|quiché|kiche|mam|quechua|maya|garífuna|guaraní|kekchí|triqui
    - polaco|rumano|ucraniano|tagalo|kanjobal|purépecha|tzotzil|lengua de señas
  language: <english>|<spanish>|<foreign>

requests:
  person:
    - (hablar|comuni*|páse*|pasa|pasar*|conect*|transfi*|transferir*|ponga*) .. (con|a) .. (<staff>|alguien)
    - (quiero|necesito|deme|prefiero|quisiera) (a)? (un|una|el|la)
      (persona|humano|operador*|agente|representante|enfermera)
    - ^ (un|una)? <staff> $|operador|operadora|representante|persona (real|de verdad)
    - (atienda|conteste) (alguien|una persona)|no quiero (hablar con)? .. <machine>|hay alguien ahí
    - (quiero|quisiera) ver a? (un|una|el) (doctor|doctora|médico|enfermera)
    - (hay|habrá) (un|una|algún|alguna) <staff>|(explicar*|decir*|contar*) .. a (un|una) <staff>
    - (quiero|necesito|prefiero) (a)? alguien $|que (llame|hable|atienda|conteste) (alguien|(un|una) <staff>)
    - carne y hueso|alguien (real|de verdad)|(con|deme) (un|una|el|la) (persona|operador*|enfermer*|humano) $
  repeat:
    - repit*|repet*|^ (otra vez|de nuevo|una vez más) $|(dig*|decir*|pregunt*) .. (otra vez|de nuevo)
    - no (entendí|entiendo|escuché|escucho|oí|oigo) (bien|nada|la pregunta|lo que|<closes>)
    - más (alto|fuerte) favor|hable más (alto|fuerte)
    - <first> (cómo|qué|mande|perdón|disculpe|perdone|aló|hola) <last>|(qué|cómo) (dijo|dice|dijiste|preguntó)
    - cuál (era|es|fue) la pregunta|^ (asterisco|estrella) $|qué (significa|quiere decir)
    - <first> (perdón|disculpe)? (que si|si|tengo|tiene|un|una|el|la|dolor de) _? _? qué <last>
    - <first> (perdón|disculpe|perdone)? (cómo (dice|fue|así|es)|qué (cosa|fue|pasó|fue eso)|mande
      usted|mándeme|cómo|qué|cuál|diga|dígame) (perdón|disculpe|señorita)? <last>
    - no (entendí|escuché|oí|capté|comprendí|comprendo|alcancé a (oír|escuchar|entender))
    - no (escucha|oye|entiende) (bien|nada) $
    - (cortó|corta|cortando|entrecorta*) (la (llamada|línea|señal)|<last>)
    - (vuelva|volver|vuelve) a (decir*|preguntar*|leer*)|(qué|cuál) (fue|era) (lo|la|el) (<which>|que)
    - cuáles (son|eran) las opciones|a qué (se)? refiere|qué (estaba)? (preguntando|diciendo)
    - (otra vez|de nuevo|nuevamente) favor
    - perdí (la pregunta|lo último|<last>)
  back:
    - (regres*|volver|vuelva|ir|vaya) (atrás|a la (pregunta|anterior))
    - <first> (atrás|regresar|regrese|volver|retroceder|anterior) favor? <last>|pregunta anterior|me equivoqué
    - (cambiar|corregir) (mi|la) respuesta|empezar de nuevo
    - (regres*|volver|vuelva|volvamos|retroced*) (a la|una|a lo) (última|anterior|de antes|pregunta)
    - (contesté|respondí|marqué|oprimí) mal|(cambiar|corregir) lo que dije
  slower:
    - ^ (más)? (despacio|lento|despacito)
    - (habl*|dig*|vaya|ir|repit*|repet*) .. (despacio|lento|despacito|lentamente)
    - (habla|hablas|va|hablando|hable) (muy|demasiado|tan) rápido|no tan rápido
    - (más|menos) (despacio|despacito|lento|rápido) favor|con (más)? calma favor
    - (muy|demasiado) rápido para mí|no hable tan
  language:
    - (habl*|en|a|a el|quiero|prefiero|necesito|entiendo|entiende|sé|solo|idioma|para|no) <language>
    - ^ <language> $|<language> favor|intérprete|traductor|traductora|otro idioma|cambiar (de|el) idioma

languages:
  en: <english>
  es: <spanish>
  other: <foreign>

language_names:
  Arabic: árabe
  Cantonese: cantonés
  Chinese: chino
  Creole: criollo
  French: francés
  German: alemán
  Italian: italiano
  Japanese: japonés
  "K'iche'": quiché|kiche
  Korean: coreano
  Mixtec: mixteco
  Polish: polaco
  Portuguese: portugués
  "Q'anjob'al": kanjobal
  "Q'eqchi'": kekchí
  Romanian: rumano
  Russian: ruso
  Sign Language: lengua de señas
  Tagalog: tagalo
  Ukrainian: ucraniano
  Vietnamese: vietnamita
  Zapotec: zapoteco

cues:
  robot:
    - (eres|es usted|es esto|esto es|usted es|^ es|hablando con|hablo con) (un|una)?
      (<machine>|persona|humano|humana|real|alguien real) (real|de verdad)?
    - <machine> o .. (persona|humano)|(persona|humano) o .. <machine>|con quién (hablo|estoy hablando)
  unwanted_language:
    - (no|poco|nada de) (habl*|entiendo|entiende|sé|quiero|en)? (bien|mucho|nada de|el)? <language>
  marker:
    - sí|sé|está|estoy|es|tiene|tengo|mi|su|el|ella|la|los|las|un|una|uno|dos|tres|de|que|y|en|con|por|para
    - pero|muy|se|le|yo|lo|ya|más|favor|gracias|nada|bien|mal|años|meses|días|semanas|fiebre|tos|dolor|duele
    - pecho|cabeza|puedo|puede|quiero|necesito|hablar|hablo|habla|español|inglés|respira|respirar|ayuda|hola
    - creo|poco|persona|claro|tal|vez|quizás|alguien|otra|cosa|mamá|hijo|hija|esposo|esposa|siento|aire|desde
    - ayer|repita|despacio|operador|operadora|buenos|buenas|entiendo|seguro|segura|ambulancia|cuatro|cinco
    - seis|siete|ocho|nueve|diez|quince|veinte|treinta|cuarenta|cincuenta|sesenta|setenta|ochenta|noventa
    - pregunta|gripe|nadie|nunca|señor|señora
    - momento|momentito|espere|déjeme|tardes|noches|factura|equivocado|cancelar
  foreign: nao|voce|eu|estou|tenho|falo|meu|minha|ajuda|febre|com|uma|muito|dor
