# Spanish answers that fit any question. "No" is an answer only when no verb follows it that it could negate.
format: 1

classes:
  aux:
    - tengo|tiene|estoy|está|es|hay|he tenido|ha tenido|tuve|tuvo|ha|he|tenemos|estamos|he estado|ha estado
    - son|padezco|padece|siento|siente
  which: primer*|segund*|tercer*|últim*

answers:
  yes:
    - ^ sí !(no|llega|empeora|alguien|acaso)|sí $|que sí|claro|correcto|exacto|exactamente|afirmativo
    - efectivamente|por supuesto|desde luego|así es|^ (cierto|verdad|definitivamente|seguro|eso es|eso) $
    - es (cierto|verdad)|cómo no
    - ^ (afirmativamente|ciertamente|indudablemente|obviamente|obvio|clarín|clarito|ándale|eso mismo|así
      mismo|tal cual|justo|justamente|en efecto|sin duda|ya lo creo|y cómo|vaya que sí|y
      tanto|segurísimo|segurito|absolutamente|totalmente|precisamente|confirmo|confirmado|positivo|cabal|sipi|sí
      señor) $
    - (tiene|tienes) (toda la)? razón|(está|es) (correcto|exacto)
    - (lamentablemente|desgraciadamente|por desgracia|la verdad|creo) sí|sin (duda alguna|lugar a dudas)
    - no (cabe|hay) duda|no (puedo|voy a) (negar*|mentir*)|ni (que lo diga|diga) $
    - (yo|él|ella|eso|ahora|hoy) sí|nunca (había|he|ha) (tenido|estado|sentido) .. (tan|así)
    - (^|eso) es (así|correcto) $
  no:
    - no $|^ no (solo|solamente|nada|nomás|para nada|nadie|ninguno|ninguna|yo|él $|ella|mi|todo|todos)
    - que no $|para nada|negativo|en absoluto|de ninguna manera|qué va
    - ^ (nunca|jamás|nada|nadie|ninguno|ninguna|tampoco) $
    - (nada|ninguno|ninguna) de (eso|esos|esas|ellos|ellas)|(claro|por supuesto) que no|incorrecto|falso
    - no es (cierto|verdad|correcto|así)|está equivocado
    - ^ no (señor|señora|señorita|gracias|joven|doctor|doctora|no|nunca|jamás|ninguna|ningún|qué va|de
      ninguna|en absoluto|gracias a dios|por suerte|afortunadamente|por ahora|hombre|es (solo|nada
      más|por|que)|llamo|estoy (llamando|bien $)|está bien $|(para|por) (el|lo))
    - ^ (nada|ninguno|ninguna|nunca) (de nada|en absoluto|en la vida|en mi vida|que ver|por el
      estilo|parecido|así) $
    - (ninguno|ninguna) de (los|las) (dos|tres|anteriores)
    - ni (uno|una|lo uno|tantito|un poco|un poquito|de broma|hablar|modo que) $
    - ni (uno|una) (cosa)? ni (el|la)? (otro|otra)|de ningún modo|(a el|todo lo) contrario
    - jamás de los jamases|^ (nones|negativa|equivocado|mentira|cero) $|(está|eso es) (mal|equivocad*) $
  unsure:
    - no (sé|sabe|sabemos|sabría|recuerdo|acuerdo) $
    - no (lo)? sé (si|qué|cuánt*|cuándo|cómo|decir*|bien|la verdad|exactamente|muy|de)|no sabría
    - no (estoy|está|estamos) (muy|tan)? segur*|(ni|no tengo|no tengo ni|no tengo la menor) idea|quién sabe
    - sabe dios|sepa
    - (tal vez|talvez|quizá|quizás|a lo mejor|posiblemente|puede ser|puede que|podría ser|capaz) (que)?
      (sí|no)?
    - depende|es posible|difícil (de)? (decir*|saber*)|no (puedo|podría) (decir*|saber*)|sí y no
    - no (tengo|tenemos|hay) termómetro|no (he|hemos) (medido|tomado la|revisado|fijado)|no (recuerdo|acuerdo)
    - no (sé|sabemos|sabe) (nada|todavía|aún|con|realmente|señor*|eso|porque|yo|a ciencia|ni|cuál|dónde)
    - no (puedo|podría|sabría) (asegurar*|confirmar*|contestar*|responder*|descartar*)
    - no (tengo|hay) (forma|manera|modo|cómo) de?
    - no (he|ha|hemos|han) (checado|chequeado|tomado|medido|mirado|visto
      $|preguntado|contado|dicho|diagnosticado|hecho (la prueba|estudios))
    - no (la|lo)? (medí|medimos|chequé|revisé|fijé|tomé la|tomamos la)
    - no (estoy|está) (de el todo|cien por ciento|completamente)? (segur*|convencid*)
    - no (queda|tengo|está) (muy)? claro|no (tengo|tiene) (la)? (certeza|seguridad)
    - (vaya|ve|vete) (usted|tú)? a saber|a saber $|^ sabe $|(solo)? dios sabe
    - ni (la menor|la más mínima|remota) idea|perdí la cuenta|(olvidé|olvidó|olvida)
    - (muy|demasiado) (pronto|chiquit*|pequeñ*|temprano) para
    - (haciendo|esperando) .. (estudios|pruebas|análisis|resultados)|(eso|esto)? cuenta (como|<last>)
    - (tendría|tengo) que (ver|revisar|checar|preguntar*|mirar)|déjeme (ver|checar|revisar|pensar) <last>
    - ni sí ni no|no (digo|diría|puedo decir*|dije) que no|no es que no|no (estoy|está) con (él|ella)
    - tengo (mis)? dudas|^ (podría|puede|pudiera) (ser)? $|pudiera ser|chance|(igual|de pronto) y? (sí|no) $
    - sin comentarios|prefiero no (decir*|contestar|responder)|(quisiera|gustaría|ojalá pudiera) decir* que no
    - ^ ojalá $|usted qué cree|llamo por gusto|buena pregunta|no (me|le)? (dice|ha dicho|dijo) $
  probably:
    - (creo|parece|supongo|pienso|imagino|diría) que sí|probablemente|seguramente|eso (creo|parece)
    - casi segur*|(pareciera|temo|figuro|sospecho|siento|entiendo|digo) que sí
    - ^ (supongo|imagino|a el parecer|aparentemente|parece|creo|lo más (seguro|probable)) $|así parece
    - debe (de)? ser
  probably_not:
    - (creo|parece|supongo|pienso|espero|diría) que no|no (creo|parece|pienso)|(probablemente|seguramente) no
    - lo dudo|no que (yo)? (sepa|recuerde|haya)|que yo sepa (no)?|no he notado
    - (pareciera|imagino|siento|figuro) que no|(a el parecer|aparentemente|supuestamente) no
    - no (supongo|diría)|dudo|hasta donde (yo)? sé (no)?|no que (me|yo|nosotros) _
    - no (he|hemos) (dado cuenta|notado)|no necesariamente
  hardly:
    - ^ (ya|todavía|aún) no $|^ no (mucho|tanto) $|no realmente|realmente no|casi (no|nada) $
    - no (exactamente|especialmente)|^ (muy poco|no gran cosa|nada de el otro mundo) $
    - no (en realidad|en especial|en particular)
  somewhat:
    - ^ (solo|nada más|nomás)? (<slightly>|poco|mucho|mucha|muchísim*|bastante|algo|más o menos|siempre|todo
      el (tiempo|día)|leve|horrible) $
    - ^ (solo|nada más|nomás)? (a veces|a ratos|de vez en cuando|por (la|las) (noche|noches|mañana))
    - va y viene|^ desde|^ hace|^ (empezó|comenzó)|^ (ayer|anoche) $|solo cuando
    - ^ <number> (día|días|semana|semanas) $
    - ^ (solo|nada más|nomás)? (un
      montón|harto|harta|demasiad*|poquit*|poca|tantit*|ligera*|ligero|levemente|regular|terrible|fatal|fuerte|(muy|bien|bastante)
      (fuerte|feo|fea|mal|seguido|alta)|seguido|constantemente|sin parar|a cada rato|toda la
      (noche|mañana|semana)|todos los días|por (ratos|momentos)|de a ratos|en ocasiones|ambos|ambas|(los|las)
      dos (cosas)?|todo eso|de todo) $
    - ^ (el|la|lo) <which> $|^ (llevo|lleva|llevamos)|por eso (llamo|hablo|estoy llamando)
    - ^ (solo|nada más|nomás)? (cuando|en (la|las) (noche|noches|mañana|mañanas))
  echo_yes: ^ (yo|él|ella)? (la|lo)? <aux> $
  echo_no:
    - ^ (yo|él|ella)? (no|nunca) (la|lo)? <aux> (nada|eso)? $
    - ^ (yo|él|ella)? (no|nunca|jamás) (la|lo)? (<aux>|ha dado|ha pasado|veo|he visto) (nada de
      eso|ninguno|ninguna|de eso|nada así|ese problema|nada) $
    - ^ (por ahora|por el momento|de momento|hoy|ahorita|ahora) no $
  agree:
    - (deje|déjele|déjeles) (un|el) (mensaje|recado)
    - ^ (ok|vale|bueno|bien|dale|sale|órale|ándele|perfecto|favor|adelante|listo) $|está bien|de acuerdo
    - me (gustaría|parece bien)|(mánde*|envíe*|conécte*)|por qué no|^ (quiero|quisiera)
    - ^ (va|órale pues|venga|ándale|excelente|genial|estupendo|encantad*|con gusto|hágalo|hágale|porfis|muy
      bien|me parece) $
    - (sería|estaría) (<very>)? (bueno|bien|genial|útil|perfecto|mejor)
    - (agradezco|agradecería|encantaría|serviría|ayudaría|sirve|conviene)
    - si (puede|es tan amable|no es molestia|hace el favor|quiere|gusta)|buena idea
    - (páse*|comuníque*|sigamos|continuemos|continuar|seguir|siga|continúe)
    - no (hay problema|estaría (mal|de más))
  decline:
    - prefiero esperar|^ (mejor)? espero $
    - ^ no !(sé|entiendo|entendí|oí|escuché|estoy)|no (hace falta|es necesario)|(mejor|prefiero que) no
    - así (está|estoy) bien|déjelo|<first> muchas? gracias <last>|adiós|hasta luego|(eso)? es todo $
    - (ya)? (entendí|quedó claro|está claro|anoté|apunté|tengo todo)
    - ^ (entendido|paso|luego|después|más tarde|suficiente|nada más|estoy bien|estamos bien) $
    - con eso (basta|es suficiente|tengo|está bien)|no (se)? (moleste|preocupe)|(en otro momento|otro día)
    - gracias de todos modos
  it_is_bad:
    - (está|están) matando|no (deja|dejan) dormir|no (para|paro|quita|pasa|cesa) $
    - no (aguanto|aguanta|soporto|soporta)|cada vez peor
    - (es|está) (<very>)? (horrible|terrible|peor|fuerte|insoportable) $

agency_screen:
  positive: positiv*|^ sí $|(tiene|con) (síntomas|fiebre|tos|covid)
  negative: negativ*|^ no $|sin síntomas|asintomátic*
  not_done:
    - no (hizo|hicimos|hice|ha hecho|hemos hecho|realizó|pudo|pudimos|preguntamos)|sin (hacer|realizar)
    - (todavía|aún) no

hospital_request:
  discharge: alta|a (su)? casa
  clinician: traslado|transferencia|clínico|médico|doctor|enfermer*|caso confirmado

cues:
  understated:
    - nunca (había|he|ha) (tenido|estado|sentido) .. (tan|así)
    - (no|bien|normal) ... hasta (hoy|ayer|anoche|ahora|esta|hace)|normalmente no|no (normalmente|siempre)
    - estaba bien
  aside: pero (muchas)? gracias <last>
  key: <first> (el|la|número|opción|el número|la opción)? <number> (favor|gracias)? <last>
  adds_nothing:
    - (tengo|tiene)? (ninguno|ninguna|nada) (de (esos|esas|eso|estos|estas|esto|ellos|ellas|(los|las) 2))?
    - a (todo|todas|todos)|para nada|gracias|señor|señora|señorita|tampoco
  lead_in:
    - sí|no $|ok|bueno|(es|estoy|estamos|está|vivo|vive|vivimos) en|en|es
    - (mi|su|la|el) (dirección|nombre|diagnóstico|destino) es|(me llamo|se llama)|nació el
  refusal:
    - no (sé|recuerdo|acuerdo|estoy segur*|quiero|voy a|puedo decir*)|ni idea|prefiero no
    - (para|por) qué (la|lo)? (quiere|necesita)
  played_down:
    - (no|nada|sin) (es|está|tengo|tiene)? (una)? _? (muy|tan) (alta|fuerte|grave|mal|seguido)
    - (no|nada) (es|tengo|tiene)? (mucha|mucho|tanta|tanto|grave|fuerte|serio)
