# What English speakers ask of the line itself, and how languages are told apart.
format: 1

classes:
  staff:
    - person|human|humans|human being|operator|agent|agents|dispatcher|dispatch|representative|rep|nurse
    - doctor|clinician|supervisor|manager|staff|call (taker|handler)|receptionist|reception|people
    - professional|advisor|adviser|customer service|employee|associate|boss|support|member of
  machine: robot|robots|bot|bots|machine|machines|computer|recording|ai|a i|automated|artificial|chatbot|fake
  real: real|live|actual|living|human|proper
  english: english
  spanish: spanish|espanol|castellano
  foreign:
    - french|german|italian|portuguese|russian|polish|ukrainian|romanian|dutch|greek|turkish|arabic|farsi
    - persian|dari|pashto|kurdish|hebrew|chinese|mandarin|cantonese|japanese|korean|vietnamese|thai|tagalog
    - filipino|khmer|lao|hmong|burmese|indonesian|malay|nepali|hindi|urdu|punjabi|bengali|gujarati|tamil
    - telugu|somali|swahili|amharic|tigrinya|yoruba|zulu|afrikaans|creole|haitian|navajo|lithuanian|latvian
    - bulgarian|hungarian|czech|slovak|albanian|serbian|croatian|bosnian|armenian|swedish|danish|norwegian
    - finnish|welsh|latin|francais|deutsch|italiano|portugues|polski|polsku|tieng viet|kreyol|russkiy
    - sign language|asl|bsl|mixtec|mixteco|zapotec|kiche|quiche|marshallese|samoan|tongan|chuukese|ilocano
    - cebuano|cambodian|laotian|malayalam|marathi|sylheti|sinhala|sorani|oromo|igbo|twi|wolof|lingala|yiddish
    - kinyarwanda|uzbek|fuzhounese|taiwanese|haitian creole|putonghua|zhongwen|nihongo|hangugeo|turkce|romana
    - shqip|magyar|soomaali|kiswahili|bangla|russki|arabi|kreyol ayisyen|中文|普通话|廣東話|广东话|한국어|日本語
    - русский|українська|العربية|عربي|فارسی|اردو
  language: <english>|<spanish>|<foreign>

requests:
  person:
    - (<speak>|chat|spk) (directly)? (to|with) ... (<staff>|someone|anyone)
    - (<speak>|chat) (directly)? (to|with) (the|your)|<real> (person|human|people|agent|voice)
    - someone (real|human|on the (line|phone))
    - (want|need|like|get|give|prefer|find|reach|fetch|put) (me|us)? (a|an|the|your|some|another) (other)?
      (person|human|operator|agent|dispatcher|representative|supervisor|manager|nurse|clinician)
    - ^ (a|an|the)? (person|human|human
      being|operator|agent|dispatcher|dispatch|representative|nurse|doctor|supervisor|manager|customer
      service) (please|now)? $
    - operator|representative|(a|any|real|live) (human|humans|agent|rep) !(being (is|can)|body)
    - (<staff>|someone) .. (speak|talk) (to|with) (me|us)|(a|an) <staff> .. (take over|help me|call me)
    - (hand|switch|transfer*|escalate) (me|us|this)? (over)? to .. (<staff>|someone)|(speak|talk) to whoever
    - (reach|hold for|wait for|get me) (a|an|your) _? <staff>|<staff> ... i (can|could) <speak>
    - (transfer|connect|pass|put|patch|get) (me|us) (through|over|on)? (to|with) !(the? (hospital|bed))
    - (transfer|connect) me $|put me through $|(get|get me|want|need) someone (else|to (talk|speak)|on)
    - can you get someone|not (want|like|comfortable) .. (<speak>|deal*|sharing) ... (<machine>|you $)
    - (stop|hate|sick of|tired of|enough of|no more) .. <machine>|not .. comfortable ... <machine>
    - (this|conversation) is not working|(stupid|useless) <machine>|<machine> is (stupid|useless)
    - is (anyone|someone) there|(want|like) to see (a|an|the) (doctor|nurse|clinician|paramedic)
    - (explain|tell|say|discuss|deal|go through) .. (to|with) (a|an|some) <real>?
      (person|human|nurse|doctor|operator)
    - is there (a|an|any) <real>? (person|human|nurse|doctor|operator|dispatcher|clinician)
      (i|we|there|available|to|that|who|<closes>)
    - (someone|anyone|<staff>) (i|we) (can|could) <speak>|put (someone|a _? <staff>) on
    - (get|take) me (off|out of) (this|the)|(ask|hear|get) .. from (a|an) <staff>
    - (want|need|prefer|rather have) (someone|a <staff>) (<closes>|who|to (call|ring))
    - (can|could|may) i (have|get|see) (a|an|the) (person|human|nurse|doctor|operator|dispatcher)
    - flesh and blood|someone with a pulse|(do|does) not do (robots|machines|computers)
    - (have|get) (someone|a <staff>) (call|ring|phone)|(a word|a chat|speak|talk) with (a|an|the) <staff>
    - ^ (human|person) (help|assistance)|^ help desk $
  repeat:
    - repeat|(that|it) repeated|say (it|that) again|repeating|restate|rephrase
    - (say|said|ask|read|tell|play|run|go over|hear) .. (again|once more|one more time|another time)
    - <first> (sorry|please|just)? (again|once more|once again|one more time|another time)|come again
    - (not|never) (quite)? (hear|catch|understand|follow) (you|that|it|what|the|a word|<closes>)
    - not (quite)? get (that|it|what|the question) $|missed (that|it|what|the (question|last))
    - (you are|line is) (breaking|cutting) (up|out)|speak up|louder|pardon
    - <first> (i am)? (sorry|excuse me|what|huh|say what|sorry what|hello|you what) <last>
    - <first> (sorry)? (did you say|was that|do you mean) .. or|<first> (a|an|sore|short of) _? what <last>
    - i (no|not|did not|failed to|could not) (hear|heard|catch) (it|you|your)|not heard $|inaudible|repetition
    - (say|tell) .. (a second time|other time|one more $|agian)|that one more time|(read|run) ... again $
    - you said what|what you (ask|asked) me|whatcha say|^ you what
    - what (was|is) (that|the question)|what (did|do) you (just)? (say|ask|mean)
    - what you (just)? (said|asked) $|what (are|were) (the|my) (options|choices)|^ star $|my what $|reiterat*
    - say (that|it) one more|what .. (last thing|you (just)? said|were you saying|would you say $)
    - what (would|did|do) you say $|go over (that|it)|not (listening|paying attention)
    - not (get|catch|hear) (that|the) (last|first|end)|tell me (what you|the question)|what does .. mean
    - <first> (sorry|excuse me|pardon)? (<aux>|with|any|a|an|the|my|short of|too|more than|been) _? _? _? _?
      what (sorry|now|was that)? <last>
    - <first> (sorry)? (what|which|how many) (was|is|were) the ..
      (one|bit|part|thing|word|option|options|question|list|again)
    - what (was|were) (the (<which>|other|rest|end|start)|those|they again)
    - <first> (sorry)? (what now|what is that|how is that|how was that|eh|come again|beg pardon|say again|what
      sorry|sorry sorry|huh sorry|wait what|what what|the what|which one|what do you want to know|meaning)
      <last>
    - (can|could|did|do) not (quite)? (hear|make out|make (that|it) out) (a thing|anything|very
      well|properly|any of|say|please|that|what)
    - (can|could) (barely|hardly) hear
    - did not (quite)? (hear|catch|understand|follow) !(any|him|her|them|a|an|from|back|it from|covid)
    - (you|line|phone|signal|call|it) (cut|broke|dropped|went|faded|cutting|breaking) (out|up|off)
      (there|for|again|<closes>)
    - (bad|terrible|poor|crackly) (line|connection|signal|reception)
    - (line|connection|signal) is (bad|terrible|poor|awful)|(run|go) (that|it|those|them) (by|past)
    - go through (that|it|those|them|the (list|options))
    - (give|tell) me (that|those|them|the (list|options|question)) (again|once more)
    - (said|spoken|read|asked|that|those|question) (again|once more) (please|for me)? <last>
    - (you|have) lost me|i am (lost|not following) $|i missed (the|all|some|most|a (bit|word))
    - (did|do) you say|what (are|were) you (asking|saying)|what was it you|(can|could) you (explain|clarify)
    - (not|never) (know|sure|understand) what .. (mean|means|said|asked|asking)
    - (was|were) (miles away|distracted)|zoned out|went over my head|^ replay|one more go
    - (hard of hearing|bit deaf) $
  back:
    - (^|we|i|you|us|let is|want to|like to|need to) (go|step|move|take me|skip) back (please|a|one|to the
      (last|previous|question|start)|<closes>)
    - <first> back (up|please)? <last>|(^|you|we|i) back up $|(previous|last|earlier) question|^ previous $|undo
    - start (over|again)|(change|correct|fix|redo) (my|that|the) (last|previous)? answer
    - (made|that was) a mistake|(wrong) (answer|button|key|number $)|answered .. (wrong*|incorrectly)
    - take that back|not mean (that|to (say|press))|(can|could|may) (i|we) (go|get) back $
    - (change|correct|take back) what i (just)? said|(last|previous) answer (was|is) (wrong|a mistake)
    - (pressed|hit|said|gave|picked) the wrong|(back|return) to the (last|previous)|rewind
    - (question|one) before (that|this|<closes>)
  slower:
    - slower|slow (it|that|your _|the _)? down|slow your|(<speak>|say|go|read|words|more|bit|little) .. slowly
    - ^ slowly|(^|that is|that was|you are) (too|not so|not too) (fast|quick|quickly)
    - (<speak>|going) (too|so) (fast|quick*)|not <speak> .. (fast|quickly)
    - (reduce|decrease|lower) .. (speed|rate|pace)|take your time|(too|so) (fast|quick) for me
    - <cannot> keep up|(not|less) (so|as|that) (fast|quickly) <last>|bit slow*|ease up
    - (one|a) (word|thing) at a time
  language:
    - (<speak>|speaks|in|to|use|using|want|prefer|need|understand|know|do|only|for|have|language|no) (only)?
      <language> !(food|class|people)
    - ^ <language> $|<language> (please|language|speaker|speaking|only|interpreter|translator)|interpreter
    - (po|parle|parlez vous|falo|fala|mowie po|noi|pale|spreche) <foreign>
    - translator|translate|translation|(another|different|other|new|my own|what|which) (language|languages)
    - language .. <language>|(change|switch|set|select|swap|choose) .. language
    - <english> .. (not|no) (very|so)? good|(little|bad|poor) <english>

languages:
  en: <english>
  es: <spanish>
  other: <foreign>

# What staff call a language, where that is not the name said.
language_names:
  American Sign Language: asl
  Arabic: arabi|العربية|عربي
  Albanian: shqip
  Bengali: bangla
  British Sign Language: bsl
  Cantonese: 廣東話|广东话
  Chinese: zhongwen|中文
  Farsi: فارسی
  French: francais
  German: deutsch
  Haitian Creole: haitian|kreyol|kreyol ayisyen
  Hungarian: magyar
  Italian: italiano
  Japanese: nihongo|日本語
  "K'iche'": kiche|quiche
  Korean: hangugeo|한국어
  Mandarin: putonghua|普通话
  Mixtec: mixteco
  Polish: polski|polsku
  Portuguese: portugues
  Romanian: romana
  Russian: russkiy|russki|русский
  Somali: soomaali
  Swahili: kiswahili
  Turkish: turkce
  Ukrainian: українська
  Urdu: اردو
  Vietnamese: tieng viet

cues:
  robot:
    - (are|r) (you|your) .. (<machine>|<real>|person|alive)
    - (is|was) (this|that|it) (a|an|just a|really a|some)? (<machine>|<real>
      (person|human|voice)|human|person|real $)
    - you (are|sound like|are not) (a|an)? (<machine>|human|real|person)
    - am i <speak> (to|with) .. (<machine>|<real>|person|someone real) (person|human|being)?
    - (if|whether) (you are|this is|i am <speak> (to|with)) .. (<machine>|<real>|person) (person|human)?
    - (yourself|you as|you identify as) .. (<machine>|human)|are you .. <real> (life)? (person|human)
    - (<machine>|person|human) or .. (<machine>|person|human) (person|human)?|how real are you
    - (who|what) am i <speak> (to|with)
  unwanted_language:
    - (not|no|little|bad|poor|than|instead of|from) (<speak>|understand|know|want|good|in|much|very good)?
      (any|much|good|in)? <language>
    - <english> .. (not|no) (very|so)? good
  # Words that are English and not Spanish.
  marker:
    - the|i|is|am|are|was|and|my|she|it|you|yes|not|have|got|do|does|can|to|of|in|with|that|this|his|her|they
    - we|what|please|but|just|for|on|at|been|feel|think|know|old|years|fever|cough|pain|breathing|help|speak
    - english|person|sure|someone
  # Common words of languages that the line lacks, which are not words of those it has.
  foreign:
    - je|suis|vous|parle|parlez|bonjour|oui|pas|j ai|jai|mon|avec|est|besoin|aidez|moi|fievre|ich|nicht|bitte
    - habe|und|ist|sprechen|hilfe|mein|meine|nao|voce|eu|estou|tenho|falo|fala|meu|minha|ajuda|febre|obrigado
    - obrigada|sono|parlo|aiuto|febbre|toi|khong|tieng|giup|noi|bi|mwen|tanpri|nie|mowie|prosze|jest|pomocy
    - ni hao|wo|bu|hui|shuo|mujhe|nahi|hai|mera|ako|hindi po|po|nu|vorbesc|sunt|ya ne|govoryu|pomogite|ana
    - atakallam
