# Spanish for calls with no new patient, model-written and awaiting review. The English file explains each name.
format: 1

classes:
  crew: ambulancia|paramédicos
  the_crew: (la|mi|nuestra|su|los|esa) <crew>
  # Without its accent "llamé" is "llame", a plea, so it needs more words.
  rang: (llamamos|pedí|pedimos|solicité|(ya|yo) llamé)
  some_time_ago: hace _? _? _? (minutos|hora|horas|rato)
  arrive: llega|llegan|llegado|llegó|llegaron|viene|vienen|venido|vino|aparece
  virus: (el|la)? (gripe|gripa|influenza|covid|virus|pandemia)
  asks_on: (pregunta|preguntas|duda|dudas|información|consulta|preguntar|saber) (sobre|de|acerca de|por)
  medicine: <remedy>|receta|dosis|insulina|inhalador
  belonging: cartera|billetera|bolsa|bolso|teléfono|celular|llaves|lentes|chamarra|abrigo|bastón|pertenencias

business:
  ambulance:
    - <rang> (a|por)? (una|la) <crew> <some_time_ago>?|llamé (a|por)? (una|la) <crew> <some_time_ago>
    - (por|sobre)? (la|una) <crew> que (ya)? (pedí|pedimos|llamé|llamamos)
  waiting:
    - dónde (está|están|viene|anda) <the_crew>
    - (cuándo|a qué hora) (va a|van a)? (llega*|viene*|venir) <the_crew>
    - cuánto (más|tiempo)? (falta|tarda*|va a tardar|demora*) (para que llegue|en llegar)? <the_crew>
    - ya viene <the_crew>|(ya)? (llamé|llamamos) (y|pero) <the_crew> no (ha|han)? <arrive>
    - <the_crew> no (ha|han)? <arrive>|no (ha|han)? <arrive> <the_crew>
    - (sigo|seguimos|estoy|estamos)? esperando (a)? (<the_crew>|una <crew>)
    - (llamé|llamamos) (a el 911)? <some_time_ago> (y|pero)? (no|nadie) (ha|han)? <arrive> (nadie)?
    - (todavía|aún) (necesit*|queremos|quiero) <the_crew>
  waiting_early:
    - ^ (todavía|aún)? (no (ha|han)? <arrive> nadie|nadie (ha)? <arrive>|no (llegan|han llegado)) $
    - ^ (sigo|seguimos) esperando $
    - ^ (cuándo (llegan|llega|vienen)|cuánto (falta|van a tardar|tardan)) $
  cancel:
    - (quiero|quisiera|queremos|necesito|llamo para)? (cancel*|anul*) (<the_crew>|una <crew>)
    - ya no (necesit*|quiero|queremos|ocup*|hace falta|manden|mande) (<the_crew>|una? <crew>)
    - no necesit* <the_crew>
  cancel_early:
    - ya no (la|los) (necesit*|queremos|ocup*)|ya no hace falta $|^ cancelar $|cancélela|cancélenla
    - (quiero|para) cancelar $
  unanswered:
    - (nadie|no) (contest*|respondió|respondieron|atendió)|(estaba|suena|sonaba) ocupado|se cortó la llamada
    - colgaron|casi (llamo|llamé|llamamos)|(semana|mes|año) pasad*|hace _ (días|semanas|meses|años)|el otro día

  office:
    - (factura|facturas|cobro|recibo|cuenta) de (la|una)? ambulancia|(mi|una|la) factura|facturación
    - (hacer|plan de) (un)? (pago|pagos)|reembolso
    - (copia de)? (mi|el|su|mis) (expediente|historial|registros|récord) (médico|médicos|clínico)
    - (necesito|quiero|quisiera)? (reservar|programar|agendar|apartar) (una|un)?
      (ambulancia|traslado|transporte) (para (mi|una|su) cita)?
    - (necesito|quiero) una ambulancia para (el
      (lunes|martes|miércoles|jueves|viernes|sábado|domingo)|mañana|la próxima semana)
    - objetos perdidos|(dejé|olvidé|olvidó|perdí|quedó) <his> <belonging> en la ambulancia
    - solicitud de (empleo|trabajo)|están contratando|recursos humanos
    - (poner|presentar|hacer) una (queja|reclamación)
  office_early:
    - (busco|buscando|por un|sobre un) (trabajo|empleo)|(quiero|quisiera|para) quejarme|una queja
    - mi expediente|me cobraron
    - ^ (factura|la oficina) $|no es (algo|nada)? médico|cuánto (cuesta|cobran por) (la|una) ambulancia
  nuisance:
    - (el|los|un)? (perro|perros) (de (el|mi|la|los) vecin*)? (está|están|no (deja|para) de|no (dejan|paran)
      de)? ladra*
    - multa de (estacionamiento|tránsito)
    - (un)? (carro|coche|auto) (está)? (mal)? (estacionado|bloqueando) (en)? (mi (entrada|cochera|lugar))?
    - música (muy)? (alta|fuerte)|queja (de|por) ruido|bache|baches|no (recogieron|han recogido) la basura
    - pedir (una pizza|un taxi)
  wrong_number:
    - número (equivocado|incorrecto)|(me)? equivoqué de número
    - (llamé|marqué) (por (error|accidente|equivocación)|sin querer)
  danger:
    - (pero|ahora|porque) (él|ella|<his> <relative>)
    - mord*|muerd*|atac*|ataque|golpe*|peg*|herid*|sangr*|cayó|tirad*|atrapad*|encerrad*|pistola|arma|cuchillo
    - dispar*|balazo*
    - pele*|amenaz*|grit*|llor*|abus*|fuego|incendio|humo|gas|choque|chocó|accidente|rob*|ladrón|ladrones
    - metiendo|metió
    - miedo|peligr*|desaparec*|policía|borracho|adentro|dentro|niño|niña|bebé|urgen*|emergencia|hoy
    - ahora mismo|oxígeno|muert*
    - no (he visto|contesta|abre|mueve)

  information:
    - <asks_on> <virus>|síntomas de <virus> $|cómo se (contagia|transmite|previene) <virus>|^ qué es <virus> $
    - (proteger*|evitar|prevenir) (de|contra)? <virus>
  information_topic: <virus>|aisla*|cuarentena|mascarilla*|cubreboca*|vacun*|prueba
  health:
    - <asks_on> (<his>|<a>)? <medicine> (para la presión)?|(pregunta|duda|consulta) (de salud|médica)
    - efectos secundarios de
  health_topic: <medicine>|efectos secundarios|salud|dieta|colesterol|farmacia

purpose:
  ambulance: (una|la)? <crew>|^ (la|lo|el) primer* $|ya llamé
  information: <virus>|^ información $|^ (la|lo|el) segund* $|vacun*
  health: <medicine>|salud|^ (la|lo|el) tercer* $
  office:
    - otra cosa|otro (asunto|motivo)|algo (más|diferente|distinto)|(ninguna|ninguno|nada) de (esas|esos|eso)
    - ^ (la|lo|el) (últim*|cuart*) $|factura|cuenta|cobro|pago|queja|expediente|traslado|trabajo

means_yes:
  cancelling: cancel*|anul*|ya no (la|los)? (necesit*|hace falta|queremos|vengan)|^ adelante
  got_worse: peor|empeor*|más (débil|mal|grave|dolor)|agrav*
  anyone_ill: herid*|lastimad*

means_no:
  cancelling:
    - no (la)? (quiero|queremos)? (cancel*|anul*)|(todavía|aún) (la)? (necesit*|queremos|quiero)
    - que (venga|vengan) $
    - solo (quiero|quería) saber|cuánto (falta|tarda*)|seguimos esperando|necesit* <the_crew>
  got_worse: igual|mejor|mejorado|mejorando|lo mismo|sin cambios|estable|no ha cambiado
  anyone_ill: (nadie|no) (está|hay) (nadie)? (herid*|lastimad*)
