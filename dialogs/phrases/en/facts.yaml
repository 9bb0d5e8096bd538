# How English speakers state each fact, at any question.
format: 1

classes:
  vomit:
    - vomit*|(throw|throws|throwing|threw|thrown) up|puk*|barf*|being sick
    - sick (once|twice|everywhere|<number> times)|spewing|retching|heaving
  chest_pain:
    - chest (<pain>|tightness|pressure|discomfort|heaviness)|(tight|sore|painful|heavy|aching) chest
    - angina (pain|attack)
    - (chest|heart|breastbone|sternum) (<be>|<feel>|<keep>|<become>|started|does)? (<very>|<slightly>)?
      (<pain>|tight|heavy|burns|burning)
    - (<pain>|tight|tightness|pressure|discomfort|burning|heaviness|twinge|twinges) ..
      (in|across|on|around|of) <his>? (left|right|upper)? (chest|heart|breastbone)
    - (<pain>|tightness|pressure) in the (middle|center|centre|left side|right side) of <his> chest
    - <pain> .. <his> (ribs|back|shoulder|throat|stomach|head) and <his>? chest
    - chest (and _ _?|that|which|area) <pain>
    - (niggle|stitch|soreness|stabbing|squeezing) .. (in|across) <his> chest
  short_of_breath:
    - (short|shortness) (of|on|a)? breathe|out of (breathe|puff)|breathless*|winded|puffed|wheez*|dyspn*
    - panting|<trouble> (to|with|in|when)? <his>? <breath> !through
    - breathing <very>? (<trouble>|fast|faster|hard|heavy|heavily|quickly)
    - breathing (<be>|<feel>|<seem>|<become>) (<very>|<slightly>)?
      (bad|worse|hard|harder|difficult|heavy|fast|tight|off|short|poor)
    - <trouble> (to)? (catch|catching|get|getting) <air>|<cannot> (take|get) a (deep|full|proper|good) breathe
    - (short|shortness|out) of (bread|breadth|breast|breed)
  asthma:
    - asthma*|copd|c o p d|emphysema|chronic bronchitis|inhaler|inhalers|puffer|nebuli*|ventolin|albuterol
    - salbutamol
  heart_failure: heart failure|congestive|chf|weak heart
  heart_past:
    - (had|survived|suffered) .. (heart attack|heart attacks|coronary|mi)|angina|stent|stents|bypass|nitro*
    - gtn|(history of|previous|past) .. heart (attack|attacks)
  diabetes: diabet*|insulin|metformin|type (1|2)|sugar diabetes
  faint: faint*|(pass|passed|passing|black|blacked|blacking) out|(blackout|blackouts)|keeled over
  heavy: heavy|crush*|squeez*|elephant|vice|vise|weight
  spreads:
    - (spread*|radiat*|shoot*|go|going|goes|move|moving|moves|travel*|running|runs) (down|up|through|out)?
      (to|into)? <his>? (left|right)? (arm|arms|jaw) (jaw? or <his>? (arm|jaw|back))?
    - (spread*|radiat*|shoot*|going|goes|through) (to|into) <his> back|(down|into) <his> (left|right)? (arm|arms|jaw)
  pee: pee|peed|peeing|wee|weed|weeing|urinat*|piss*|(pass|passed|passing) any? (urine|water)
  nappy: nappy|nappies|diaper|diapers
  no_urine:
    - not (been|been able to|managed to|had to|needed to)? <pee>|stopped <pee>|no (urine|pee|wee)
    - not (had|done|been for|gone for|made) (a|any|1) single? (pee|wee|urine)
    - (no|not (had|made|done)? (a|any|1) single?) wet <nappy>|not wet (a|any|<his>) <nappy>
    - <nappy> (<be>|stayed) bone? dry|dry <nappy>
  8_hours:
    - (8|9|10|11|12|13|14|15|16|17|18|19|20|24|30|36|48) (hours|hrs)|(<number>|couple of|few) (day|days)|days
    - all (day|night)|today|yesterday|last night|since <weekday>
  operation:
    - surgery !(is|was closed|closed|appointment|on the phone)|operation|op|c section|cesarean|caesarean
    - (hip|knee) replacement|hernia repair|appendectomy|hysterectomy|mastectomy|tonsillectomy
  operated_on:
    - <part>|major|minor|big|small|emergency|keyhole|open|heart|bypass|brain|bowel|hernia|gallbladder|gall bladder
    - appendix|spinal|chest|lung|breast|prostate|sinus|dental|oral|cancer|plastic|cosmetic|weight loss|day|recent
  hospital: (the|a)? (hospital|icu|intensive care)
  # Where there is malaria.
  malarial:
    - tropics|tropical _|jungle|rainforest|amazon|africa|(south|southeast|south east) asia|caribbean
    - (south|central|latin) america|nigeria|lagos|ghana|kenya|uganda|tanzania|zanzibar|ethiopia|somalia|sudan|congo
    - cameroon|senegal|gambia|guinea|liberia|sierra leone|ivory coast|mali|niger|chad|burkina|togo|benin|gabon
    - angola|zambia|zimbabwe|malawi|mozambique|madagascar|rwanda|burundi|eritrea|namibia|botswana|india|pakistan
    - bangladesh|nepal|afghanistan|yemen|myanmar|burma|thailand|cambodia|laos|vietnam|malaysia|borneo|indonesia|bali
    - philippines|papua|solomon islands|vanuatu|mexico|guatemala|honduras|nicaragua|costa rica|panama|haiti
    - dominican republic|colombia|venezuela|guyana|ecuador|peru|bolivia|brazil
  tropics: (the|a)? (west|east|south|north|central|southern|northern|western|rural)? <malarial>
  trip: (a|my|his|her|our)? (work|business|mission|family)? (trip|holiday|vacation|honeymoon|safari|visit|cruise)
  recovering:
    - (getting|got|gotten|<feel>|<seem>|was|been) (<slightly>|much)? better|improv*|on the mend|(was|were) over it

facts:
  cardiac_signs:
    - (heavy|crushing|squeezing) (chest (<pain>|pressure)|(<pain>|pressure|feeling|weight) .. <his> chest)
    - chest <pain> (that|which)? (<be>|<feel>) <very>? (a|an)? <heavy>|(crush*|elephant|vice|vise) & chest
    - <chest_pain> ... <spreads>|<chest_pain> .. (sweating|sweaty|clammy|cold sweat)
    - (sweating|sweaty|clammy|cold sweat) .. <chest_pain>
  dehydrated:
    - <no_urine> (at all|once)? (for|in|since)? (<about>|<over>|nearly|almost)? (the (last|past))? <8_hours>
    - (no wet <nappy>|(has|have) not <pee>|(is|am) not <pee>) <last>|(not|stopped) <pee> at all
    - (^|<person> (has|have)? (gone|went)|is been|has been) (<about>|<over>)? <8_hours> (without|with no|since
      <person> last?|since <his> last) (a|had a)? (<pee>|urine|wet <nappy>)
    - last (<pee>|wet <nappy>) was? (<about>|<over>)? (<8_hours> ago|yesterday)
  recent_hospital:
    - (had|underwent|after|since|following|(recovering|home|back) from|out of) (a|an|some|my|his|her|their)?
      <operated_on>? <operated_on>? <operation>
    - (after|since|recovering from) the (operation|op)|(was|were|been|got) operated on|post (op|operative|surgery)
    - (<operation>|surgery) (was)? (yesterday|last (week|<weekday>)|(<number>|few) (day|days|week|weeks) ago)
    - (was|were|been|stayed|kept|(night|nights|days|week|weeks)) in <hospital> !(car|parking|waiting|visiting|to)
    - (discharged|released|out|home) (from|of) <hospital>|(was|were|been|got|just) discharged|hospitali*
    - took <his> (<operated_on>|tonsils) out .. (yesterday|<weekday>|week|days)|by (c section|cesarean|caesarean)
    - admitted (to|into) <hospital>|(was|were|been) admitted|hospital stay|(left|leaving) <hospital>
    - (had|delivered|having had) (a|my|her|the|our) (baby|twins) !(with|who|monitor|aspirin|checked|seen|in bed)
    - (gave|given|after giving|since giving) birth|postpartum|post partum|postnatal
    - (had (<his>|a) (<operated_on>|tonsils|stent|pacemaker|tumor|tumour) (out|removed|replaced|put in)|(i|she|wife) delivered) (on|last|<number>|a few|couple of)?
      (yesterday|<weekday>|week|(week|weeks|days) ago)
  tropical_travel:
    - (back|returned|returning|home|arrived|landed|flew|flown|flew in|got in|just (came|come)) ..
      from (<trip> (to|in)|visiting (<his>? _ in)?|_ _? in)? <tropics>
    - (was|were|been|stayed|spent _ _?) (over|out|away|working|traveling|travelling|backpacking)? (in|to) <tropics>
    - came from <tropics> (yesterday|last (week|month)|<number> (days|week|weeks) ago)
    - (went|traveled|travelled|flew|visited) (to|in|around|through)? <tropics>
    - ((was|were|been|went) on|after|since|during|recent) <trip> (to|in) <tropics>|(been|went|from) (on|a) safari
  kidney_liver_disease:
    - dialysis|hemodialysis|haemodialysis|cirrhosis|ckd|hepatitis !(shot|vaccine|jab)|hep (b|c) !(shot|vaccine|jab)
    - (kidney|kidneys|renal|liver) (disease|failure|damage|<trouble>|condition|transplant|cancer)
    - (bad|failing|weak|damaged|fatty|polycystic) (kidney|kidneys|liver)|(has|have|got) only? 1 kidney $
    - (kidney|kidneys|liver) (<be>)? (bad|failing|failed|damaged|not work*|do not work|does not work)
    - (<trouble>|disease) (with|of) <his> (kidney|kidneys|liver)
  lingering:
    - <recovering> ... (but|and|then|now|,) ... (worse|(came|come) back|downhill) !(than|at|when|in|on)|relapsed
    - ((4|5|6|7|8|9|10) days|day (4|5|6|7)|(fourth|fifth|sixth|seventh) day) (of|with) (a|the|high)? fever
    - (fever|temperature) for (nearly|almost) <number> (week|weeks)
    - (cold|cough|flu|ill|sick) .. (for|on) (nearly|almost) (2|3|4) weeks
  fever:
    - fever|fevers|feverish|febrile|feaver|temperature|temperatures|temp|burning up|hot to (the)? touch
    - (<feel>|<person_is>|(head|forehead|skin|body) (is|feels)|running) (<very>|<slightly>)?
      (hot|boiling|roasting|burning)
    - pyrexia|(running|got|has|have) a (bit of a)? temp*
  cough: cough|coughs|coughing|coughed|coff|hacking
  short_of_breath: <short_of_breath>
  chest_pain: <chest_pain>
  headache:
    - headache|migraine|migraines|head <pain>|(sore|pounding|splitting|banging|throbbing|thumping|bad) head
    - head (<be>|<feel>|<keep>) <very>? (<pain>|pounding|splitting|banging|throbbing|thumping|bursting)
    - <pain> in <his> head|head (that|which) <pain>|head is (about to|going to) (explode|burst|split)
    - <pain> (behind <his> eyes|in <his> (temples|forehead))
  chills_sweats:
    - chills|chill|chilly|shiver*|sweats|sweating|sweaty|rigors|the shakes|hot and cold|clammy
    - teeth .. chattering|goosebumps|<cannot> get warm
  vomiting: <vomit>|<cannot> (keep|hold) .. down
  vomiting_repeated:
    - <keep> (on)? (<vomit>|being sick)|<cannot> (keep|hold) .. down|<cannot> (keep|hold) down
    - nothing (stays|will stay|is staying) down
    - <vomit> (all (day|night|morning)|constantly|nonstop|non stop|repeatedly|every|everything|over and
      over|again and again|a lot)
    - <vomit> (several|many|multiple|lots of|3|4|5|6|7|8|9|10) times
    - (constant|constantly|nonstop|repeated) <vomit>
  sore_throat:
    - (sore|scratchy|raw|painful|strep|bad) throat
    - throat (<be>|<feel>)? (<very>|<slightly>)? (<pain>|scratchy|raw|on fire|burning)
    - <pain> (to|when _) swallow*|<pain> in <his> throat|tonsillitis
    - (swallowing|swallow) (razor*|glass|knives|needles)|throat (<feel>|is) like|swallowing (is)? <pain>|strep
    - (swollen|inflamed) tonsils
  body_aches:
    - aches|achy|achey|achiness
    - (body|muscle|muscles|joint|joints|bones|limbs|everything) (<be>|<feel>)? <pain>
    - (<pain>) (all over|everywhere)|(aching|sore) (body|muscles|joints|limbs)|(i|<person_is>) (ache|aching)
    - (every (muscle|bone|joint)|whole body) .. <pain>|<pain> in <his> (muscles|joints|bones|body)|myalgia
  runny_nose:
    - (runny|running|stuffy|stuffed|blocked|snotty|streaming|dripping|drippy|bunged up) (up)? nose|sniffl*
    - congested|congestion
    - nose (<be>|<keep>)? (<very>|<slightly>)?
      (runny|running|stuffy|stuffed|blocked|streaming|dripping|bunged)
    - snot|snotty|(stuffed|bunged|blocked) up|(<cannot>|<trouble> to?) <breath> (through|out of) <his> nose
    - nose (will not stop|keeps) (running|dripping)|blowing <his> nose|(clogged|plugged) (up)? nose|catarrh
  diarrhea:
    - diarrhea|the (runs|trots|shits|squits)|(loose|watery|runny) (stool|stools|bowels|poo|poop|motions)
    - (loose|runny) (tummy|poos|poops)|the squirts|both ends
  heart_history: <heart_past>
  asthma_copd: <asthma>
  lung_heart_disease:
    - <asthma>|<heart_failure>|lung (disease|condition|problems)|cystic fibrosis|pulmonary fibrosis|on oxygen
  high_risk_condition:
    - <diabetes>|pregnan*|expecting a baby|sickle cell|multiple sclerosis|(have|has|got) (ms|m s|als)
    - muscular dystrophy|polio|myasthenia|motor (neuron|neurone)|lou gehrig*|parkinson*|cerebral palsy
    - <heart_failure>|<heart_past>|heart (disease|condition|problem|problems|trouble|defect)|bad heart
    - pacemaker|afib|a fib|atrial fibrillation
    - (<his> (sugar|sugars)|blood (sugar|sugars)|glucose) (level|levels|reading)? (<be>|reads|says|of)?
      (at|over|up to|running|<about>|<very>)? (<number>|high|through the roof)
  immune_weak:
    - chemo*|hiv|h i v|(has|have|got) aids|immuno*|immune (suppress*|compromised|deficiency)|transplant
    - leukemia|leukaemia|(weak|weakened|low|compromised|suppressed|poor) immun*
    - immune system is (weak|low|compromised|suppressed|shot)|lymphoma|methotrexate|prednis*|humira
    - on steroids|(cancer|radiation) (treatment|therapy)|radiotherapy
  too_weak:
    - too (weak|tired|dizzy|ill|sick|exhausted) to (walk|stand|get up|get out|move)
    - (<cannot>|<hardly>) (walk|stand up|stand $|get out of bed|get up)
    - legs (<keep>)? (give|giving|gave) (way|out)|legs will not (hold|carry)
  no_help: (nobody|not .. anyone) (to|who can|can|here to|around to) (help|look after|drive|take|care|check)
  very_sick:
    - <wont> (drink|drinking|feed|feeding|nurse|nursing) !(alcohol|much|coffee)
    - refus* (to drink|fluids|to feed|<his> bottle)|listless
  fever_returned: (fever|temperature) (<be>)? (back|came back|come back|returned)
  wants_antiviral:
    - (want|wants|like|need|get|have|prescribe) .. (antiviral|antivirals|anti
      viral|tamiflu|paxlovid|oseltamivir)
  nose_scabs: (scab*|crust*|sores) .. (nose|nostril|nostrils)|(nose|nostril|nostrils) .. (scab*|crust*)
  danger_signs:
    - <faint>|stiff neck|neck (<be>|<feel>|has gone|went|got) (<very>|<slightly>)? stiff|neck stiffness|rash
    - <cannot> (bend|move|turn) <his> neck|<bad> <belly> (<pain>|cramps)|<bad> <pain> in <his> <belly>
    - <belly> (<pain>) (is <very>? <bad>|<badly>)|doubled (over|up)|(cough*|spit*) (up)? .. blood
    - blood (in|when) .. (phlegm|mucus|sputum|spit|cough*)
    - (i am|i <feel>|new) (<very>|<slightly>)? (confused|confusion|disoriented)
  travelled:
    - (back|returned|flew|came|got in) .. from (abroad|overseas)
    - (been|was|went|travel*) (abroad|overseas|out of the country)
  ill_contact: (exposed to|contact with|been around|been near) .. (covid|flu|virus|sick|ill|positive)
