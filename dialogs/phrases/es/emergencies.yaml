# Emergencies in lay Spanish, model-written and awaiting review.
format: 1

classes:
  blue: azul|azules|azulad*|morad*|moradit*|amoratad*|gris|grises|grisáce*|violeta|cianótic*
  skin: labios|cara|piel|boca|dedos|uñas|rostro|carita
  side:
    - (un|el|de el|ese) lado|lado (izquierdo|derecho)|(mitad|medio|media) .. (cara|cuerpo)
    - (brazo|pierna|mano) (izquierd*|derech*)
  useless: dormid*|durmió|entumi*|entumec*|adormec*|paraliz*|débil|debilidad|sin fuerza*|muert*
  pills:
    - pastilla*|píldora*|tableta*|cápsulas|medicina*|medicament*|calmantes|somníferos|analgésicos|paracetamol
    - tylenol|aspirina*|ibuprofeno|insulina|antidepres*|droga*|clonazepam
  street_drug: heroína|fentanilo|cocaína|crack|metanfetamina*|cristal|éxtasis|opioides
  take:
    - tomó|tomé|tomado|tomaron|tragó|tragué|tragado|comió|comido|bebió|bebí|bebido|ingir*|ingeri*|metió|metí
    - inyect*|chupó|mordió
  poison:
    - cloro|lejía|lavandina|blanqueador|veneno|raticida|insecticida|pesticida|herbicida|detergente
    - anticongelante|gasolina|queroseno|thinner|tíner|amoníaco|ácido|sosa|químico|químicos|limpiador
    - desinfectante|(producto|productos|líquido) (de|para) (limpieza|limpiar)|fabuloso|pila|pilas|batería|imán
    - imanes|hongos|matarratas
  water: piscina|alberca|pileta|tina|bañera|agua|río|lago|mar|canal
  height:
    - escalera|escaleras|techo|tejado|azotea|balcón|ventana|andamio|árbol|caballo|puente|piso|moto|metros|pies
    - altura
  intend:
    - quiero|quiere|quisiera|voy a|va a|pienso en?|piensa en?|pensando en|pensado en|ganas de|intentó|intenté
    - trató de|traté de|amenaza con|decidí|planeo
  trunk: <belly>|espalda
  burner: calentador|calefactor|calefacción|caldera|bóiler|estufa|generador|brasero

emergencies:
  not_breathing:
    - (no|ni) (está|estoy)? (respira|respirando|resuella) !(bien|normal|muy|rápido|como|mal)
    - (dejó|deja|dejado|paró|dejando) de respirar|sin (respirar|respiración|pulso|vida|signos vitales)
    - no (sé|creo|parece|veo|siento|oigo|escucho|estoy segur*) ..
      (respira|respire|respirando|respirar|respiración)
    - no .. (pulso|latido|latidos)|no late|paro (cardíaco|respiratorio|cardio*)|en paro|paró el corazón
    - corazón .. (paró|detuvo)|(haciendo|dando|hacer|hago|damos) .. (rcp|reanimación|compresiones|boca a boca)
    - (está|parece|cayó) (muerto|muerta)|creo que .. (murió|muerto|muerta|falleció)|acaba de morir
    - no (mueve|sube) el pecho|pecho no (mueve|sube)|boquea*|bocanadas|como (un)? (pez|pescado)
    - (ronquido*|ronca|roncando|ruido*) (muy)? (raro|raros|extraño|extraños|feo)|gorgote*|gárgaras .. respir*
    - medio respira*|<breathe> (de vez en cuando|a ratos|cada tanto)|agoniz*|desfibrilador
    - (no|sin) .. (escucho|oigo|siento|encuentro) .. corazón
    - está (frío|fría|helad*) y (ties*|no|morad*|rígid*)|se (nos|me) (fue|murió) $
    - (respira|ronca|suspira) ... (luego|después) (nada|para|deja)|no (sale|echa) aire|estertor*|revivir*
    - resucit*|se nos va $|no (creo|sé si) .. (vivo|viva)
    - respira* & (deja y vuelve|a pausas|pausas|se le para|muy espaciad*|hipo)
    - (encontr*|cama|sillón) & está (frío|fría|helad*|ties*) $
  unresponsive:
    - inconsciente|desmayad*|desmayó|desmaya|desmayando|desvaneció|desplom*|colaps*|en coma|noquead*
    - (perdió|perdido|perdiendo|pierde|sin) (el|la)? (conocimiento|conciencia|consciencia|sentido)
    - (voy|va|acaba) (a|de) desmayar*
    - no (está|quiere)?
      (responde|respondiendo|reacciona|reaccionando|reaccionar|despierta|despertar|despertando|consciente|vuelve en sí)
    - no está despierto|(no la?|sin) <can>? despertar*|no abre los ojos|no se mueve
    - no (me|nos) (contesta|habla)|(tirad*|tendid*) en el (piso|suelo)|ojos (en blanco|volteados|para atrás)
    - cayó (redond*|de repente)
    - (sacud*|muevo|grito|hablo|llamo|pellizc*) ... (nada $|no (contesta|hace caso|hace nada))
    - no (contesta|habla) ni|ni (habla|contesta|reacciona|se mueve)|no vuelve $
    - (quedó|está) (privad*|inmóvil|como muert*|sin sentido)|se privó
    - (dio|dando) un (desmayo|soponcio|patatús|síncope)|mirada (perdida|fija)|no da señales
    - no hay (forma|manera|modo) de (despertar*|que (despierte|reaccione|responda))
    - ojos & (voltearon|en blanco|para atrás|para arriba)
    - (tirad*|acostad*|tendid*) & (no (mueve|contesta|habla)|inmóvil)|nada (lo|la) despierta
  not_alert:
    - (está|<becomes>|anda) (<very>|<slightly>)? (confundid*|confus*|desorientad*|ido|ida|aletargad*)
    - (confundid*|desorientad*) y (con)? (mucho sueño|somnolient*)
    - muy (confundid*|desorientad*|somnolient*)|delira*|alucina*|incoheren*|no (me|nos) reconoce
    - no sabe (dónde está|quién)|(<trouble>) .. (despertar*|mantener* despiert*)|<cannot> mantener* despiert*
    - (dice|diciendo|habla|hablando) .. sin sentido|apenas (responde|reacciona|despierta)
    - (esté|estar) (<very>|<slightly>)? (confundid*|desorientad*)
    - no (sé|creo|estoy segur*) .. (está|esté) (bien|de el todo)? (despiert*|consciente)
  choking:
    - atragant*|atorad* (en|con)|(atoró|atorando|atascó|atascad*|trabó|trabad*) .. (garganta|comida|con|algo)
    - garganta .. (atorad*|atascad*)|(ahogando|ahoga|ahogó) con|asfixi*|heimlich
    - (agarra|agarrando) (la garganta|el cuello)|estrangul*|atorad*
    - se (atoró|le atoró|atravesó|le fue .. por (otro lado|el otro lado|mal lado|el camino viejo))
    - atravesad* en
    - (trag*|boca|comiendo) ... no (<can> (toser|llorar|sacar*)|sale (la voz|sonido|ruido)|llora|tose|hace
      ruido)
    - golpes en la espalda
  blue:
    - (<is>|<becomes>) (<very>|<slightly>)? <blue>|<skin> .. <blue>|<blue> (los|la|de la|de los) <skin>
    - (muy|bien|tan) pálid*|pálid* y (frío|fría|sudando)
    - (blanco|blanca|pálid*) como (un|el|una) (papel|fantasma|pared)
    - (<becomes>|tiene) (un|de un)? color (muy)? (raro|feo|extraño|cenizo|ceniza|horrible)|cenizo
    - (labios|cara) .. (negr*|oscur*)|cambiando de color
  gasping:
    - <hardly> <breathe>|<breathe> apenas|jadea*|jadeo|jadeos
    - (lucha*|pelea*) (por|para) (respirar|aire|tomar aire)|(buscando|jalando) aire
  cannot_speak:
    - (<cannot>|<hardly>) (ni)? (terminar|decir|completar|acabar) .. (frase|frases|oración|oraciones)
    - <short_of_breath> ... (<cannot>|<hardly>) (ni)? hablar
    - (<cannot>|<hardly>) (ni)? hablar ... <short_of_breath>
    - (falta|faltando) .. aire ... (<cannot>|<hardly>) (ni)? (hablar|llorar)
    - (solo|apenas) .. (palabra|palabras) (a la vez|por|y)|habla (entrecortado|cortado)|no alcanza el aire
  breathing:
    - <cannot> .? (ni|casi)? respirar
    - (<cannot>|no) (agarrar|tomar|coger|jalar|entra|llega|pasa|agarra|alcanza) (el|bien el|suficiente)? aire
    - (me|se) (estoy|está)? (ahogo|ahoga|ahogando)|ahogándo*|(queda|quedo|quedando|está|estoy) sin aire
    - no (respiro|respira|está respirando) (muy|nada)? (bien|normal)|no respiro
    - (mucha|muchísima|gran|tanta|grave|serios|muchos) (dificultad|problemas) (para|a el|de)? respira*
    - cuesta (muchísimo|mucho|demasiado|tanto) (trabajo)? respirar|falta (muchísimo|mucho|demasiado) el aire
    - batallando (mucho)? para respirar
    - (<breathe>|respiración) (es|está)? <very>?
      (raro|rara|mal|extraño|extraña|lento|lenta|despacio|débil|superficial|entrecortad*|irregular|feo)
    - <breathe> (muy|demasiado) rápido|(hunde|hunden|hundiendo|marcan|sumen) .. (costillas|pecho)
    - costillas .. (hunden|hundiendo)|(ataque|crisis) de asma <grave>
    - (oxígeno|saturación|oxímetro) ... (70|71|72|73|74|75|76|77|78|79|80|81|82|83|84|85|86|87|88|89)
    - falta (tanto|muchísimo) el aire|<breathe> con (mucha)? (dificultad|esfuerzo|trabajo)
    - (pecho|bronquios|pulmones) .. (cerrad*|cerrando|cerró)|(cierra|cerró|cerrando) el pecho
    - (va|yendo|acaba|corta) (el aire|la respiración)|(panza|piel|estómago) .. (hunde|sume)
    - (está|estoy) (teniendo|con) un ataque de asma
    - <breathe> <very>? (despacito|lentito|poquito|bajito|apenitas)|costillas & (hund*|sumen|marcan|meten)
    - (inhalador|nebuliz*|salbutamol) & no (funciona|sirve|ayuda|hace|hizo|sirvió)
  stroke:
    - derrame|embolia|ictus|acv|cerebrovascular|aneurisma|apoplejía|parálisis|paraliz*
    - (cara|boca|sonrisa|labio|rostro) .. (caíd*|torcid*|chuec*|desviad*|colgad*|de lado|torció|cayó)
    - (torció|torciendo|cayó|cae|enchuecó|caíd*|torcid*|chuec*|fue) .. (cara|boca)|<side> ... <useless>
    - <useless> .. <side>
    - (<cannot> (mover|levantar|sentir|alzar)|no (mueve|siente|siento|levanta)) ..
      (brazo|brazos|pierna|piernas|lado|cara|mitad|cuerpo)
    - (perdió|perdí|sin) (la)? fuerza .. (brazo|pierna|lado)|(brazo|pierna) no responde
    - (habla|hablando|hablo) <very>? (raro|enredado|arrastrad*|mal|trabado|chistoso|borrach*)
    - arrastra* .. (palabras|lengua|pierna)|balbuce*|(traba|trabada|enreda) la lengua
    - lengua (trabada|pesada|dormida)|no (salen|encuentra) las palabras|no se le entiende
    - no (puede|logra) hablar|(perdió|perdí) (el habla|la vista|la visión)|no (ve|veo) (de|con|por) un ojo
    - quedó cieg*|<side> ... no (responde|funciona|mueve|sirve)
    - (brazo|pierna|mano) .. (cuelga|colgando|muert*|no (obedece|funciona|sirve))
    - (dice|diciendo) (disparates|puras cosas|palabras (raras|que no))|(confunde|revuelve|mezcla) las palabras
    - (cae|escurre|sale) la (baba|saliva) (de|por) un lado|(va|cae) (de|para|hacia) un lado|no <can> sonreír
    - no entiendo (nada de)? lo que (dice|habla)|(algo|sentí) .. (reventó|explotó|tronó) .. cabeza
    - <side> & (<useless>|caíd*|torcid*|no (mueve|siente|siento|responde))
    - (habla|hablar|palabras) & (enred*|arrastr*|trab*|borrach*|incoheren*|revuelt*)
  sudden_headache:
    - peor dolor de cabeza|dolor de cabeza ... (más fuerte|peor) de (mi|su) vida
    - dolor de cabeza .. <grave> ... (de repente|de golpe|repentin*)
    - (de repente|de golpe|de pronto) ... (dolor de cabeza <grave>|<grave> dolor de cabeza)
    - dolor de cabeza (repentino|súbito) .. <grave>
  seizure:
    - convuls*|(ataque|crisis) (epiléptic*|de epilepsia)|(dando|dio|teniendo|da) (un|otro) ataque $
    - espuma .. boca|(echa|echando|sale|saliendo) espuma|sacud* .. (cuerpo|sin control|piso|suelo)
    - se (está)? (sacude|sacudiendo)|(puso|quedó|está) (tieso|tiesa|rígido|rígida)
    - (tiembla|temblando) .. (piso|suelo|sin control)
    - (epilép*|epilepsia|ataque) ... (no (para|pasa|sale)|lleva .. minutos)|(mordió|mordiendo) la lengua
    - (tiembla|temblando|brinca|brincando) todo el cuerpo ... (ojos|no)|(voltea*|volteó|fueron|van) los ojos
    - espasmos .. cuerpo|(trabada|apretada) la (quijada|mandíbula)
    - (tiembla|temblando|sacud*|brinc*) & (espuma|ojos (en blanco|volteados)|ties*|en el (piso|suelo))
  anaphylaxis:
    - anafila*
    - (cierra|cerrando|cerró|hinchando|hinchó|hincha|inflamando) (mucho)? (la|los)
      (garganta|lengua|labios|cara)
    - reacción alérgica (<grave>|fuerte)
    - (<grave>|fuerte) reacción alérgica
    - (usó|usé|usamos|usar|puse|puso|pusimos|inyect*) .. (epipen|epinefrina|adrenalina)
    - (hinch*|inflam*) .. lengua|lengua .. (enorme|grande|gorda|no cabe)|cara .. como (un)? globo
  throat_closing:
    - (lengua|labios) & (hinch*|enorme*)|(lengua|labios) .. inflamad*|garganta & (cerr*|cierra)
    - garganta .. hinchando|<cannot> (tragar|pasar) (ni)? (la|mi|su)? saliva
  gut_bleeding:
    - vomit* .. sangre|sangre en el vómito|(heces|popó|caca|excremento|deposiciones|evacuaciones) .. negr*
  sudden_severe_pain:
    - (de (repente|golpe|pronto)|repentin*|súbit*) & (dolor <grave> .. <trunk>|dolor .. <trunk> <grave>|<grave> dolor
      .. <trunk>)
    - dolor (repentino|súbito) y? (<grave>|fuerte) .. <trunk>
  bleeding:
    - (sangra|sangrando|sangro|sangrado|sangró) (<lots>|sin parar|a chorros|fuerte|<grave>|abundant*|horrible)
    - desangr*|hemorragia|torniquete|<lots> sangre
    - (charco|chorro|chorros|lleno|llena|cubiert*|bañad*|empapad*) (de|en) sangre
    - sangre (por todos lados|por todas partes|a chorros|a borbotones)
    - no (para|paro|deja|dejo) de (sangrar|salir sangre)
    - (sangr*) ... no (para|detiene|<can> (parar*|detener*))
    - (<cannot> (parar|detener|controlar)|no para) (la sangre|el sangrado)|(perdiendo|perdió|pierde) .. sangre
    - (sale|saliendo|brota|brotando|bota|botando|echando|chorrea*) .. (a chorros|a borbotones|sangre por)
    - chorrea* (de)? sangre|(empap*) .. (toalla|toallas|trapo|trapos|sábana*)
    - (reventó|cortó) (una|la) (vena|arteria|várice)|pura sangre|sangre .. no (deja|para)|coágulos
    - sangre por (todo|toda|todos|todas)
    - (sangre|sangr*) & (chorro*|charco|empap*|toallas|no para|como (llave|fuente|río))
    - (cortó|corté|herida|cortada) & (no para $|chorro*|hueso)
  heart_attack:
    - infart*|preinfarto|ataque (a el|de|de el) corazón|ataque cardíaco
    - (aplast*|elefante|peso|estruj*) ... pecho|pecho ... (aplast*|elefante)
    - (agarra|agarrando|agarró) el pecho|sentad* (en|sobre|encima de) (el|mi|su) pecho
    - (<grave>|fuerte|mucha) (dolor|presión|opresión) .. pecho
    - (dolor|presión|opresión) (<grave>|fuerte) .. pecho|(dolor|presión|opresión) .. pecho (<grave>|fuerte)
    - (duele|aprieta|oprime) (muchísimo|horrible|muy fuerte) el pecho
    - (dolor|duele) ... brazo izquierdo ... (sud*|pecho|mandíbula)
    - pecho ... (como si|como que) .. (aplast*|apretara*|sentad*|encima|piedra)
    - (piedra|ladrillo|losa) (en|sobre) el pecho|(igual|como) .. (otro|último|primer) infarto
    - (nitroglicerina|pastilla debajo de la lengua) .. no|creo que es (el|mi|su) corazón
  overdose:
    - sobredosis|narcan|naloxona|coma etílico
    - <take> .. (<lots>|todas|todos|puñado|puño|frasco|bote|caja|botella|paquete) .. (<pills>|<street_drug>)
    - <take> (todo|toda) (el|la) (frasco|bote|caja)|<take> (el|un|la|una) (frasco|bote|caja) (enter*|complet*)
    - <take> (unas)? (10|12|15|20|25|30|40|50|100) <pills>|(frasco|frascos|bote|caja|cajas) .. vací*
    - <take> (mis|las) <pills> de (su|mi|la|el) <relative>|(comió|tragó) (mis|unas|las) <pills>|<pills> de más
    - pasó (de|con) .. (dosis|<pills>|<street_drug>)
    - (tomó|tomé|tragó|tragué) (como|unas|más de)? (10|12|15|20|25|30|40|50|60) (de|<closes>)
    - (las|los) (tomó|tomé|tragó|tragué) (todas|todos)|(tomó|tomé|tragó|tragué) (todas|todos) $
    - <take> .. (toda|todo) (la|el|su|mi) (insulina|medicina|medicamento|jarabe|tira)|jeringa
    - aguja en el brazo|<take> de más
    - <pills> & (vací*|puñado|frasco entero|caja entera|de golpe|a propósito|con alcohol|de un jalón)
    - (demasiad*|mucha) <street_drug>
  poisoning:
    - envenen*|intoxicó|intoxicad*|intoxicación|intoxicaron|intoxiqué|monóxido|fuga de gas
    - (huele|olor) .. a gas|<take> .. <poison>|(inhal*|respir*) .. (humo|gas|gases|vapores|químicos|cloro)
    - (lleno|llena) de (humo|gas)|mezcl* .. cloro
    - (mordió|picó|mordida de|mordedura de|picadura de) ..
      (serpiente|víbora|culebra|cascabel|alacrán|escorpión|viuda)
    - (garaje|cochera) ... (motor|carro|coche) (prendido|encendido)
    - (motor|carro|generador) (prendido|encendido) ... (garaje|cochera|cerrad*|adentro)
    - <poison> ... (tomó|bebió|tragó|comió)|(escape|salida) de gas|vapores
    - (mezcl*) .. (limpiadores|químicos|productos)|(alarma|detector) de (co|gas)
    - (todos|toda la (casa|familia)) & ((descompuso|rompió|dañó|falla|falló|averió|prendimos) (el|la) <burner>|<burner>
      .. (descompu*|rompió|dañó|falla*|averi*))
  suicide:
    - suicid*|matarme|matarse|nunca ... (suicid*|matarme|matarse) (antes|hasta|tanto)
    - <intend> (matar $|morir|morirme|morirse|ahorcar*|colgarme|colgarse|tirarme|tirarse|tirar
      de|aventar*|lanzarme|desaparecer|hacer* daño|lastimarme|cortarme|pegar* un tiro|dar* un tiro)
    - (me|se) <intend> matar|me mato $|(quitar*|quito|quitó) la vida
    - (acabar|terminar) con (mi vida|su vida|todo)
    - no (quiero|quiere) (seguir)? (vivir|viviendo|despertar|estar aquí|existir) !(con|en|sol*)
    - no vale la pena (vivir|seguir)
    - no (tengo|tiene|hay) (ganas de|razón para|por qué|motivos para) (vivir|seguir)
    - vida no (tiene sentido|vale)|mejor (sin mí|muert*|(que|si) (yo)? no (estuviera|existiera))
    - (prefiero|quisiera|ojalá) (estar|estuviera)? (muert*|morir*|muriera)|(cort*) las (venas|muñecas)|ahorc*
    - se colgó|(carta|nota) de despedida|(cansad*|hart*) de (vivir|la vida)|dormir y no despertar
    - (escribí|dejé|dejó|escribió) (una|la) (carta|nota)
    - <pills> .. (listas|enfrente|en la mano|preparadas|contadas)
    - (estoy|está|subí|subió) (en|a) (el|un|la) (puente|orilla|azotea|vías)
    - (tengo|tiene) (una|la) (pistola|soga|cuerda)|no (le)? veo sentido|no (voy|va) a estar (aquí)? mañana
    - <intend> (tomar*) todas|(hacer|cometer) una (locura|tontería)|que (todo)? (se acabe|termine) todo
    - que todo (acabe|termine)|no quiero seguir $|no (amanecer|despertar más|volver a despertar)|despedirme
  injury:
    - apuñal*|acuchill*|puñalada*|cuchillada|navajazo|machetazo|balazo*|balea*|disparo|disparos|dispararon
    - disparad*|(dieron|pegaron|dio) un tiro|herida de (bala|cuchillo|arma)|electrocu*
    - descarga eléctrica|amput*|explosión|explotó|incendio|en llamas
    - (atrapad*|aplastad*|prensad*) (debajo|bajo|en|entre|por)|cayó encima
    - hueso .. (salido|sale|fuera|afuera|expuesto)|(ve|sale|salió|saliendo) el hueso|fractura expuesta
    - (rompió|quebró|fracturó|abrió|partió) (el|la) (cuello|columna|cadera|cráneo|cabeza)
    - (cortó|arrancó|voló|mochó) (la mano|el brazo|la pierna|el pie|los dedos) (con|<closes>)
    - quemadura* (<grave>|de tercer)|(quemó|quemad*) .. (todo el cuerpo|la cara|gravemente)
    - (agua|aceite) hirviendo|(gravemente|muy|mal) (herid*|quemad*)|malherid*
    - (herida|corte|cortada) (muy)? profund*|cayó .. (segundo|tercer|cuarto) piso
    - (líquido|sangre) (por|de) (el|los) (oído|oídos)
    - (agarró|atrapó|jaló|aplastó) .. (máquina|mano|brazo|pierna) ... (máquina|sierra|prensa)|motosierra
    - con (la|una) sierra|perro .. (atacó|destrozó|arrancó)
    - (pegó|golpeó|aventó|llevó) un (carro|coche|camión|auto)|tiroteo|balacera|golpiza
    - (dio|agarró) (la corriente|un toque)|(cuchillo|fierro|varilla|vidrio) .. (clavad*|enterrad*)
    - (clavó|enterró|clavaron) (un|una)
  major_force:
    - (accidente|choque) (de (carro|coche|auto|tráfico|tránsito|moto)|<grave>|fuerte|automovil*)|chocamos
    - chocaron|chocó|volcó|volcamos|(cayó|caí|caído|rodó|cayeron) (de|desde|por) .. <height>
    - atropell*|arroll*|choqué (el|mi) (carro|coche|auto)
  drowning:
    - ahogó|ahogad*|ahogamiento|(ahog*|flotando|boca abajo|fondo|hundió) (en|de) (el|la) <water>
    - (sac*) .. de (el|la) (piscina|alberca|pileta|agua|río|lago|mar)
    - (cayó|encontr*) .. (a|en) (el|la) (piscina|alberca|pileta|río|lago|canal)|(bajo|debajo de) el agua
    - (llevó|arrastró|jaló) (la|el|una) (corriente|río|mar|ola)|no sale (de el agua|a la superficie)
    - (sumergid*|hundid*) en
  childbirth:
    - (de|en|trabajo de|dolores de|empezó el) parto|(dando|dar|dio) a luz|pariendo|contracciones
    - (rompió|rompí|reventó|roto) (la fuente|fuente|aguas|la bolsa|bolsa)
    - <baby> .. (viene !(de|con)|naciendo|saliendo|va a nacer|acaba de nacer)
    - (viene|naciendo|saliendo|nacer) (el|la|mi) <baby>|(ve|veo|asoma|sale) la (cabeza|cabecita)|pujar|pujando
    - cordón umbilical|aborto|(va a|está por|a punto de) (nacer|parir|aliviar*)|se está aliviando|ya nació
    - placenta|dolores .. cada .. minutos|teniendo (a)? (el|su|mi) bebé
    - (acabo|acaba) de tener .. bebé (aquí|en (casa|la|el) !hospital)|<first> acaba de tener .. bebé <last>
  floppy_baby:
    - flácid*|fláccid*
    - (<is>|<becomes>) <very>? (aguadit*|aguad*|flojit*|blandit*|lacio|lacia|desguanz*|desmadej*)
    - (muñeco|muñeca) de trapo|como (un)? trapo|mollera .. (abultada|hinchada)
    - <baby> ... (suelt*|como (gelatina|muerto|muerta)|no (sostiene|aguanta) la cabeza)
    - (cuelga|cuelgan) (la cabeza|los brazos|los bracitos)
  other:
    - (es|tengo|tenemos|hay) una (emergencia|urgencia)|^ emergencia $|vida o muerte|ambulancia (ya|se)? (murió|falleció)
    - (se|me) (está|estoy) muriendo|muriéndo*|se (me|nos)? (muere|va a morir)|me (muero|voy a morir)|auxilio
    - socorro|<first> favor? (ayuda|ayúdenme|ayúdeme|ayúdennos) favor? <last>|sepsis|meningitis|coma diabético
    - (azúcar|glucosa) .. (20|21|22|23|24|25|26|27|28|29|30|31|32|33|34|35|36|37|38|39|40) $
  ambulance:
    - (mand*|envi*|necesit*|quiero|queremos|traig*|llam*|pid*|ocupo|urge|venga) .. (ambulancia|paramédicos)
    - ^ (una|la)? ambulancia (favor|ya|rápido|urgente|<closes>)
    - (mand*|envíe*) (a alguien|ayuda)|(vengan|venga) (rápido|ya|pronto|urgente)|apúrense|apúrese|dense prisa
    - ayuda (urgente|rápido|ya)|(necesit*) (que venga*|a alguien (aquí|ya)|ayuda (ya|ahora|urgente))
    - (que|tienen que) (vengan|venir) (ya|rápido|ahora)|(rápido|urgente) favor $|(llam*|comuni*|páse*) .. 911
    - esto no puede esperar
