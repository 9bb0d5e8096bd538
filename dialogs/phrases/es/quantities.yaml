# Spanish words around numbers.
format: 1

classes:
  about: como|unos|unas|aproximadamente|cerca de|alrededor de|solo|sólo|apenas|tan solo|ya|más o menos
  under: menos de|casi|debajo de|(va a|por) cumplir|no (llega a|pasa de|ha pasado de|más de|ha subido de)
  over: más de|arriba de|encima de|por lo menos|pasa de
  degrees: grado|grados|°
  oximeter: oxígeno|oxigenación|oxigenando|satura*|saturo|oxímetro|pulsioxímetro|(o|spo) 2
  heat: fiebre|temperatura|calentura|termómetro|marca|marcó

cues:
  years: año|años|añito|añitos
  months: mes|meses|mesecito|mesecitos|mesesitos
  weeks: semana|semanas|semanita|semanitas
  days: día|días|noches
  hours: hora|horas
  and_a_half: y (medio|media)
  old: de (edad|nacido|nacida|vida)|cumplidos
  age_before: (tiene|tengo|cumplió|cumplí|edad es?|<relative> de) (<about>|<under>|<over>)?
  age_after: .|,|y|pero|está|tiene|ya
  not_an_age:
    - de (embarazo|fiebre|temperatura|calentura|tos|estar)|con|así|enferm*|tosiendo|sin|que|atrás|<degrees>
    - por ciento|%|kilos|litros|libras|minutos|veces|hijos|momento|poco|poquito|<baby>|niño|niña|señor|señora|adulto
  lasting: (hace|desde|por|durante|lleva|llevo|llevamos) (<about>|<over>|<under>)?
  replaced:
    - <number> _? no . (son|es|tiene|tengo)? <number>
    - <number> _? (no|o) .? (perdón|digo|espere|mentira|mejor dicho) (son|es|tiene|tengo)? <number>
  denied_number: no (son|es|tiene|tengo)? <number>
  minus: menos|-
  over: <over>
  under: <under>
  range: o|a|u|y|tal vez
  degrees: <degrees>
  celsius: <degrees>? (celsius|centígrados|centígrado|c)
  fahrenheit: <degrees>? (fahrenheit|farenheit|f)
  temperature: <heat> .. <number>|<number> de (fiebre|temperatura|calentura)
  not_a_temperature:
    - <number> (por ciento|%|kilos|libras|minutos|veces|miligramos)
    - (oxígeno|saturación|pulso|azúcar|presión|edad) .. <number>
  feels_hot:
    - (<is>|siente|siento) (<very>|<slightly>)? (caliente|ardiendo|hirviendo|calientit*)|bajó
    - (estaba|estuvo) más alta
  medicine:
    - tylenol|paracetamol|acetaminofén|acetaminofeno|ibuprofeno|advil|motrin|aspirina
    - (con|tomó|tomé|di|dimos|después de) .. (medicina|medicamento|pastilla|pastillas|jarabe)
  double: doble
  triple: triple
  zero: cero
  born: nació hace <about>? <number>
  next_birthday: (va a|voy a|por) cumplir|cumple|cumplo|cumplirá|cumpliré

timing:
  began: desde|empezó|comenzó|empezaron|toda la semana|todo el mes

oximeter:
  name: <oximeter>
  between:
    - <is>|<has>|<his>|<about>|<over>|<under>|me|le|se|lo|y|pero|o|a|de|en|que|entre|hasta|nivel|niveles|sangre|dedo
    - marca*|marcó|dice|decía|sale|salió|muestra|indica|baj*|subió|sube|cayó|lleg*|medí|midió|chequé|revisé|puse
    - era|ha|ahora|ahorita|hoy|ayer|anoche|esta mañana|luego|antes|cuando|camin*|por ciento|%|muy|creo|normalmente
    - no .|perdón|digo
  named_after: <number> (por ciento|%)? (de|en el) <oximeter>
  percent: <number> (por ciento|por 100|porciento|%) !(mejor|segur*)
  other_number:
    - (pulso|pulsaciones|frecuencia|frecuencia cardíaca|latidos|temperatura|fiebre|azúcar|glucosa|presión|edad)
      <is>? (de|en|a)? <number> ((sobre|con|o) <number>)?
    - <number> (<degrees>|latidos|pulsaciones|litros|minutos|kilos|libras|veces)
    - <number> de (pulso|fiebre|temperatura|azúcar|presión|frecuencia)|por (ciento|100)

days:
  0 to 1: hoy|esta (mañana|tarde|noche)|anoche|unas horas
  1 to 2: ayer
  2 to 3: anteayer|antier|antes de ayer|un par de días|tercer día
  2 to 5: (unos|pocos|algunos|unos cuantos) días
  1 to 7: desde el (lunes|martes|miércoles|jueves|viernes|sábado|domingo|fin de semana)|esta semana
  4 to 7: varios días|toda la semana|(cuarto|quinto|sexto|séptimo) día
  4 to 14: semana pasada
  10 to 11: semana y media
  14 to 14: un par de semanas
  14 to 35: (unas|algunas|hace) semanas|mucho tiempo
  22 to 999: varias semanas|(varios|unos|hace) meses|mes pasado|mes y medio|todo el mes|^ meses

ages:
  0: recién (nacido|nacida)|acaba de nacer|nació (hoy|ayer)
  1: año y medio
