# Spanish that is no answer, model-written and awaiting review. The English file explains each name.
format: 1

classes:
  moment:
    - (un|dos|unos) (momento|momentito|momentico|segundo|segundito|segundos|minuto|minutito|minutos|ratito)
  find_out:
    - ver|revis*|checar|checo|chequear|mirar|miro|pregunt*|pensar|fijar*|fijo|buscar*|busco|averiguar|veo
  looked_for:
    - a? <his> (<relative>|termómetro|temperatura|dirección|número|lentes)|a (él|ella)|un (lápiz|papel)
  no_term: ',|yo|él $|ella|mi|su|me|le|se|lo|esto|eso|que|es|está|sí|no|pero|bueno|mejor|perdón|favor|tiene|tengo'
  asks_about:
    - (.|no sé) (y|pero|perdón|disculpe)? qué (es|son) (eso de)?|qué (significa|quiere decir) (con)?
    - qué (cuenta|se considera|considera) (como)?
    - a qué se refiere con|no sé (qué|lo que) (es|son|significa)|cuánto (es|se considera)
  term1: <asks_about> !<no_term> _
  term2: <term1> !<no_term> _
  term3: <term2> !<no_term> _
  term4: <term3> !<no_term> _
  remedy:
    - ibuprofeno|paracetamol|acetaminofén|tylenol|advil|motrin|aspirina|naproxeno|antibiótico*|jarabe|tamiflu
    - medicina|medicinas|medicamento*|pastilla*|vitamina*|miel|antigripal*
  may: (puedo|puede|podemos|debo|debe|debería|podría|tengo que|tiene que|es (seguro|bueno|malo)|está bien)
  flu_symptom:
    - fiebre|calentura|tos|gripe|gripa|resfriado|catarro|dolor de (cabeza|garganta|cuerpo)|mocos|escalofríos
    - nariz tapada|congestión|cuerpo cortado|diarrea|vómito|vómitos|estornudos
  just: solo|solamente|nada más|nomás|únicamente
  all_said: (eso)? (es|sería|era) todo|eso es $

manners:
  # A question has a statement's word order, and "si" may be "sí", so few words are the line's alone.
  line_only:
    - le (comunico|paso|repito|dejo)|lo siguiente|diría que sí a|casi terminamos|faltan .. preguntas
    - (<aux>|está|siente|duele|toma|vive) _? la persona|quiere (preguntar|recibir|escucharlo|continuar)
    - usted|oprima|presione|marque|pulse|diga|dígame|dígamelo|avíseme|llámenos|quiere que|desea
    - gustaría que le
    - cuál|cuántos|quién|si es así|si (alguien|la situación|esta llamada)|en cualquier momento
    - línea automática
    - en pocas palabras|(siga|permanezca|quédese) en la línea|no cuelgue
    - (algo|alguno|alguna) de (esto|estos|estas)
  or: o|u
  list_opens: <first> (hay|hubo) _ _ _ _ _ _ _

  polite:
    - oh|^ bueno|^ este|ok|y|perdón|disculpe|perdone|favor|(muchas|muchísimas)? gracias (a dios)?|señor|señora
    - señorita
    - joven|adiós|la verdad|realmente|a ver|por (lo demás|ahora|el momento)|de momento|(fuera|aparte) de eso
  asking:
    - puede|podría|puedo|quiero|quisiera|necesito|me|lo|la|le|eso|la pregunta|un poco|más|otra vez|de nuevo
    - usted
    - un|una|es|por|para|sobre|de|tengo una pregunta|llamo|hable
  yes_word: sí
  plea: favor

  greeting:
    - hola|aló|(muy)? (buenas|buenos|buen) (tardes|noches|días|día)|^ buenas $
    - me (escucha|oye|escuchan|oyen) $
    - (es|hablo a|hablo con|estoy llamando a|llamo a) (la|el)? (ambulancia|911|emergencias|servicio de
      (ambulancia*|emergencia*)) $
    - cómo está usted|qué tal $
  opening:
    - (le)? (llamo|hablo|estoy llamando) (por|para|de parte de) (mí $|<his> <relative>)
    - ^ (bueno|diga|dígame) $
    - (disculpe|perdone) la molestia|tengo una pregunta $
  name_is: me llamo|mi nombre es|(le)? habla|soy

  wait:
    - (espere|^ espera|espéreme|espérame|espérese|espérate|aguarde|permítame|permíteme) (tantito|un
      poco|<moment>)? !(a|que|el|la)
    - (deme|dame|denme|necesito) <moment>|^ (solo)? <moment> (favor)? !(de|después|antes)
    - ^ (momento|momentito) $|no cuelgue $
    - (déjeme|déjame|deje|deja|voy a|tengo que|permítame|ahorita|ahora) (que|ir a)? <find_out> <looked_for>?
      !(si|a|un|una|el|la|que)
    - (déjeme|déjame|deje|voy a) (tomar*|medir*|traer) <looked_for>|voy por <looked_for>
    - ^ estoy (revisando|buscando|viendo|checando) $
  taken_back: no .? (espere|espera) <last>
  explain:
    - <first> (cómo así|cómo qué|como cuáles|por ejemplo|en qué sentido) <last>
    - a qué se refiere (con eso)? $
    - ^ no (entiendo|comprendo) (la pregunta|eso)? $
    - qué (significa|quiere decir|es) (con)? (eso|esto) $|qué (significa|quiere decir) $
    - (me)? (puede|podría) explicar* (eso)? $
    - no sé (qué|lo que) (es|significa) (eso|esto)? $|^ explíque* $
    - ^ (qué|cuáles) (países|lugares|enfermedades) (cuentan|son)? $
  explain_term: (<term1>|<term2>|<term3>|<term4>) $
  advice:
    - (le|me)? <may> (tomar*|dar*|usar|seguir tomando|mezclar) (<a>|<his>)? (<remedy>|algo)
    - (le|me) (doy|tomo) <remedy>
    - <may> (ir|mandar*|llevar*|volver|regresar) a (la escuela|trabajar|el trabajo|la guardería|clases|el
      (médico|doctor|hospital))
    - ^ (puedo|debo) (bañar*|manejar|viajar|amamantar|dar pecho|hacer ejercicio|salir)|es contagios*
    - (puedo|puede) contagiar*
    - (cuánto|cuánta|cuántas|cuántos) <remedy>|(qué|cuál es la) dosis
    - cada cuánto (le|me|se) (doy|da|tomo|toma|<may>)|qué <remedy>? (le|me)? <may> (tomar|dar*|comer)
    - qué (le doy|me tomo|tomo)|cuánto (tiempo)? (va a durar|dura)|necesit* antibiótico*
  text:
    - (me)? (lo)? (puede|podría)? (mand*|envi*) (me|lo|eso)? (por|un|en un|el) (mensaje|texto|sms) (de texto)?
    - ^ (por|un|el)? (mensaje|texto) (de texto)? $
    - (quiero|prefiero|quisiera) (un|el|por) (mensaje|texto) (de texto)?
  advice_line:
    - ((páse*|comuníque*|conécte*|hablar) (con|a))? (la)? línea de
      (consejos|consejo|enfermer*|asesoría|orientación) (de salud)?
  relay:
    - (servicio|operador|operadora|llamada) de (relevo|retransmisión|videorrelevo)
    - (soy|habla) (un|una|el|la)? intérprete de (lengua de|lenguaje de)? señas
    - (de parte de|por|con) una persona sorda

  # "No estoy bien" is not "no, estoy bien", so "no" counts only where no verb follows it.
  nothing_else:
    - no hay (ninguno|otro|(ningún)? otro problema)? $|^ ningún problema $|no me preocupa nada (más)?
    - no $|no (no|nada|ninguno|ninguna|<just>|eso es todo|es todo|gracias|señor|señora|señorita|por ahora)
    - ninguno|ninguna
    - para nada|nada (más|de eso)?|gracias a dios|no (hay|tengo|tiene) nada (más)?|ningún otro (problema|síntoma)|ninguna otra cosa
    - <all_said>
    - (estoy|está|todo|todo está|me siento|se siente) bien
    - <just> (es)? (eso|lo que (le)? dije)|eso <just>
    - <just> (tengo|tiene|es)? <a>? <flu_symptom>|<flu_symptom> (nada más|nomás)
  telling: como !(le|dije)|sé !(siente|me ocurre)
  soft_no:
    - (yo)? (creo|parece|pienso|supongo) que (no|nada más|<all_said>)|no (lo)? creo $|(no)? que yo sepa (no)?
    - no he notado (nada (más)?)?|no se me ocurre nada (más)?|probablemente no
  agrees: (sí)? (así es|(es|está)? correcto|exacto|exactamente) $
  plain_symptom:
    - (<his> <relative>)? (tengo|tiene|es)? <just>? (<a>|un poco de)? <flu_symptom>|como (le)? dije
