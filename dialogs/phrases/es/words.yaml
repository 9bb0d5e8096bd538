# Spanish spellings and word classes, model-written and awaiting review. Accents are ignored in matching.
format: 1

spellings:
  (nothing): eh|ehh|em|emm|mm|mmm|um|uh|ah|ay|pues|o sea|fíjese|oiga|mire
  de el: del
  a el: al
  para: pa
  está: ta
  no: nop|nel|noo
  sí: sip|simón|ajá|sii
  ok: okay|okey
  inconsciente: inconciente|inconsiente
  consciente: conciente|consiente
  covid: covid 19|coronavirus
  favor: por favor|porfavor|porfa

# What a profile's trigger word may end in besides.
plurals:
  endings: s|es

numbers:
  0: cero
  1: uno|un|una
  2: dos
  3: tres
  4: cuatro
  5: cinco
  6: seis
  7: siete
  8: ocho
  9: nueve
  10: diez
  11: once
  12: doce
  13: trece
  14: catorce
  15: quince
  16: dieciséis
  17: diecisiete
  18: dieciocho
  19: diecinueve
  20: veinte
  21: veintiuno|veintiún|veintiuna
  22: veintidós
  23: veintitrés
  24: veinticuatro
  25: veinticinco
  26: veintiséis
  27: veintisiete
  28: veintiocho
  29: veintinueve
  30: treinta
  40: cuarenta
  50: cincuenta
  60: sesenta
  70: setenta
  80: ochenta
  90: noventa
  100: cien|ciento
  200: doscientos
  300: trescientos
  400: cuatrocientos
  500: quinientos
  600: seiscientos
  700: setecientos
  800: ochocientos
  900: novecientos
  and: y
  point: punto|coma|con
  half: medio|media

classes:
  opens: .|,|y|pero|bueno|este|ok|sí|perdón|favor|oh|entonces
  closes: .|,|y|pero|favor|gracias|señor|señora|señorita|perdón|aunque|no
  soft: ',|ya|todavía|aún|realmente|también|completamente|totalmente|como|ahora|ahorita|se|le|me|les|nos|lo|todo|toda'
  barrier: .|pero|no|nunca|sin|ni|bien|normal|porque|aunque

  is: está|estoy|están|estamos|estaba|estaban|estuvo|anda|ando|sigue|sigo|ha estado|he estado|es|son
  has:
    - tiene|tengo|tienen|tenemos|trae|traigo|tenía|tuvo|tuve|tenido|teniendo|con|siente|siento|hay|dio|da
    - dando|dado
  becomes:
    - puso|pone|poniendo|pusieron|ponen|puesto|puse|quedó|queda|quedando|quedado|volvió|volviendo|ve|ven|veo
    - parece
  a: un|una|unos|unas|el|la|los|las|otro|otra
  his: mi|mis|su|sus|el|la|los|las|nuestro|nuestra
  can: puede|puedo|pueden|podemos|podía|pudo|pude|logra|logro|logramos|consigue|consigo|alcanza a|alcanzo a
  cannot: no <can>|sin poder|no es capaz de|incapaz de|imposible
  hardly: apenas (si|y)? <can>?|casi (no|ni) <can>?|a duras penas <can>?
  very: muy|bien|tan|súper|demasiado|bastante|mucho|mucha|muchísimo|muchísima
  slightly: un (poco|poquito|poquitito) de?|algo de?|medio|poquito|tantito
  grave:
    - fuertísim*|terrible|horrible|insoportable|intens*|sever*|grave|graves|tremend*|espantos*
    - (muy|bien|tan) fuerte
  lots:
    - mucho|mucha|muchos|muchas|muchísim*|demasiad*|bastante|bastantes|tanta|tanto|tantas|un montón de?|harta
    - abundante
  baby: bebé|bebe|bebés|bebit*|beba|nene|nena|criatura|recién (nacido|nacida)
  relative:
    - <baby>|mamá|madre|mami|papá|padre|papi|padres|hijo|hija|hijos|hijit*|niño|niña|niños|niñit*|esposo
    - esposa|marido|mujer|pareja|novio|novia|herman*|abuel*|niet*|tío|tía|sobrin*|primo|prima|suegr*|cuñad*
    - yerno|nuera|amig*|vecin*|compañer*|paciente|señor|señora|hombre|muchach*|chico|chica|familiar
  limb: brazo|brazos|pierna|piernas|mano|manos|pie|pies
  belly: estómago|barriga|panza|vientre|abdomen|abdominal|tripa
  part:
    - <limb>|tobillo|rodilla|cadera|muñeca|codo|hombro|dedo|espalda|cintura|muela|muelas|diente|ojo|ojos|oído
    - oídos|<belly>|riñón|riñones|cuello
  pain: dolor|dolores|duele|duelen|doliendo|dolía|molestia|molestias|punzada|punzadas
  breathe: respirar|respira|respiro|respirando|respire|resollar|resuella
  trouble:
    - dificultad|dificultades|problema|problemas|cuesta|costando|trabajo|difícil|dificulta|batalla|batallo
    - batallando
