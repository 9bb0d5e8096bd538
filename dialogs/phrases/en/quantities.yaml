# English words around numbers.
format: 1

classes:
  about: about|around|roughly|approximately|maybe|only|just|like|probably|now|some|a
  under:
    - under|below|less than|fewer than|nearly|almost|not (even|quite|yet)|younger than|lower than|coming up to
    - will be|turning
    - (not|never|no) (been|gone|got|gotten|go)? (over|above|more than|higher than|longer than|as high as)
  over: over|above|more than|at least|longer than|higher than|upwards of|past
  degrees: degree|degrees|deg|°
  heat: temperature|temperatures|temp|fever|thermometer|reading|reads
  oximeter:
    - oxygen !(tank|bottle|cylinder|concentrator)|sat !(down|up|in|on|with|there|here)|sats|saturation*|satting
    - oximet*|oxymet*|pulse (ox|ocks|socks)|pulseox|(o|spo|sp o|s p o) 2|(my|his|her) oh 2|finger (clip|monitor|thing)
    - (clip|thing) on <his> finger
  weekday: monday|tuesday|wednesday|thursday|friday|saturday|sunday|the weekend

cues:
  years: year|years|yr|yrs|y o|yo
  months: month|months|mo|mos
  weeks: week|weeks|wk|wks
  days: day|days|nights
  hours: hour|hours|hrs
  and_a_half: and half
  old: old|of age
  age_before:
    - (<he>|i|who|that) (is|am|are|turned|has turned|is turned|just turned) (<about>|<under>|<over>)?|aged
    - age (is|of)?|(my|our) <relative> ,
  # What may follow an age that is given with no unit.
  age_after: .|,|and|but|with|i|he|she|they|now|today|so|has|who|next|this|last|in
  not_an_age:
    - pregnant|ago|into|along|gone|overdue|late|early|premature|sober|clean|percent|%|<degrees>|celsius
    - fahrenheit|pounds|lbs|kilos|kg|stone|feet|foot|minute|minutes|second|seconds|sec|moment|miles|times
    - of !age|kids|children|liters|litres|postpartum|post
  # Before a length of time that is not an age.
  lasting: (for|since|past|last|within|after) (<about>|<over>|<under>)? the? (last|past)?
  # A number that the next one takes the place of, and one that is denied.
  replaced:
    - <number> _? _? no .? (it is|<person> (is|am))? <number>
    - <number> _? _? (no|or) .? (sorry|wait|i mean|actually|rather|make that|hang on|tell a lie) (it
      is|<person> (is|am))? <number>
  denied_number: not <number>
  minus: minus|negative|-
  over: <over> a?
  under: <under> a?
  range: or|to|maybe|and
  degrees: <degrees>
  celsius: <degrees>? (celsius|centigrade|centigrate|celcius|c)
  fahrenheit: <degrees>? (fahrenheit|farenheit|f)
  temperature: <heat> .. <number>|<heat> .. up to .. <number>|<number> (fever|temperature|temp)
  not_a_temperature:
    - <number> (percent|%|pounds|lbs|kilos|kg|minutes|times|milligrams|mg|beats|am|pm|o clock|oclock)
    - (oxygen|sats|saturation|pulse|heart rate|sugar|pressure|aged|age|covid|call|called|dial|rang) ..
      <number>
  feels_hot:
    - (<be>|<feel>|<seem>|running) (<very>|<slightly>)? (hot|warm|boiling|roasting|burning|feverish|flushed)
    - burning up|hot to (the)? touch|(was|been) (higher|high|worse)|(came|come|gone|went|brought it) down
  medicine:
    - tylenol|paracetamol|acetaminophen|ibuprofen|advil|motrin|calpol|nurofen|aspirin|panadol|aleve|dayquil
    - nyquil
    - (after|took|taken|taking|gave|given|with|had) .. (medicine|medication|meds|tablets|pills|something)
  double: double
  triple: triple|treble
  zero: oh|o
  born: (born|delivered|gave birth|had (him|her)) <about>? <number> _ ago
  next_birthday: will (be|turn)|turning|(going|about) to (be|turn)|turns

timing:
  # Before a date, these say that an illness has gone on since then.
  began: since|started|starting|began|begun|came on|going on|all (week|month)|been <about>? <number>

# A number is an oxygen reading when it follows a name with only these words between, or is a percentage.
oximeter:
  name: <oximeter>
  between:
    - <be>|<become>|<keep>|<his>|<about>|<over>|<person>|it|that|which|a|an|and|but|or|to|of|at|in|on|for|from|so
    - level|levels|reading|readings|number|numbers|count|monitor|meter|machine|thing|finger|watch|say*|said|read
    - reads|show*|gave|gives|came|back|out|drop*|dip*|fell|fall*|down|up|low|lower|under|below|between|sitting
    - stay*|hover*|running|check*|measur*|took|when|while|after|then|again|still|right|today|tonight|this|morning
    - earlier|yesterday|last|night|usually|normally|walk*|rest*|percent|%|as|very|really|think|room air|ago|time
    - no|sorry|mean|wait|oh|well|not (even|quite)|<fine>|bad
  named_after: <number> (percent|%)? ((on|for|by|according to) <his>? finger?)? <oximeter> !(<be>|<number>|of|at)
  percent: <number> (percent|per cent|%) !(better|sure|certain|worse|of)
  other_number:
    - (pulse|pulse rate|heart rate|heartbeat|hr|temperature|temp|fever|thermometer|sugar|glucose|pressure|aged|age)
      (<be>|says|reads|reading)? (of|at)? <about>? (<number> ((over|to|or) <number>)?|between <number> and <number>)
    - <number> (<degrees>|fahrenheit|beats|bpm|liters|litres|minutes|seconds|pounds|kilos|dollars|times|s)
    - <number> (for|is) <his>? (pulse|heart rate) !ox

rough_readings:
  75: the (low|mid|high)? (seventies|70 s)
  85: the (low|mid|high|upper)? (eighties|80 s)
  91: low (nineties|90 s)
  95: mid (nineties|90 s)
  97: (high|upper) (nineties|90 s)

# Lengths of time that are said without a number, as the fewest and most days that each can mean.
days:
  0 to 1:
    - today|this (morning|afternoon|evening)|tonight|last night|overnight|(a few|a couple of|several) hours
    - just started|(since|at) (breakfast|lunch|lunchtime|dinner|noon|midnight)|(an|half an) hour|first day
    - day 1|only just (began|started)
  1 to 2: yesterday|day 2|second day|night before last
  2 to 3: day before yesterday|a? couple (of)? (days|nights)|day 3|third day
  2 to 5: a? few (days|nights)|some days|the other day
  1 to 7: (since|on|from) <weekday>|this week
  4 to 7:
    - several days|all week|(most of|best part of) (one|the) week|last <weekday>|day (4|5|6|7)
    - (fourth|fifth|sixth|seventh) day|(nearly|almost|about) (all|the whole) week|the whole week|past week
  4 to 14: last week
  14 to 14: a? couple (of)? weeks
  14 to 35: a? few weeks|(for|been) weeks|ages|a long time
  22 to 999:
    - (few|several|couple of|couple|for) months|several weeks|last month|for years|(fourth|fifth|sixth) week
    - all (month|winter|summer|spring|autumn|year)|^ months|last year
  8 to 10: day (8|9|10)|(eighth|ninth|tenth) day
  14 to 21: third week

# Ages that are said without a number. Sixty-six stands for "in her sixties", as 65 is a threshold.
ages:
  0: (a|is|my|our) newborn|^ newborn|(just|newly) born|born (today|yesterday|this week|last week)
  25: twenties
  32: early thirties
  35: thirties
  45: forties
  55: fifties
  62: early sixties
  66: sixties
  75: seventies
  85: eighties
  95: nineties
