# English that means yes only as the answer to one question.
format: 1

classes:
  country:
    - mexico|canada|china|india|italy|spain|france|germany|england|britain|ireland|portugal|greece|turkey|iran
    - israel|egypt|nigeria|kenya|ghana|brazil|peru|colombia|cuba|haiti|jamaica|honduras|guatemala|japan|korea
    - vietnam|thailand|philippines|pakistan|australia|europe|asia|africa|caribbean|middle east|south america
    - dubai|cancun|paris|rome|wuhan
  organ: kidney !(stone|stones|infection|infections)|kidneys|liver|renal
  just_now:
    - <first> yes? <about>? (yesterday|(on|last) <weekday>|last (week|month)|(<number>|few|couple of)
      (day|days|week|weeks|month|months) ago) <last>
  helper_away: (<relative>|family) (is|are|lives|live) (away|abroad|overseas|far|too far|in (the)? hospital)

# The thing asked, in other words: to deny one of these is to say no.
means_yes:
  fever: low grade|hot|warm|burning|boiling|<feel> like it|(came|come|gone|went|brought it) down
  cough: hack
  short_of_breath:
    - (when|if|on|after) .. (walk*|stairs|move|moving|lie|lying|exert*|climb*)|struggl*|tight|labored|laboured
    - puffing
  chest_pain: (any|some|a little|slight) pain|discomfort|(it|that) (<pain>|is sore)|when .. (cough*|<breath>)
  headache: (it|that) <pain>
  chills_sweats: freezing|shaking|shaky|cold|drenched|soaked|both
  vomiting: (been|was) sick|(brought|bringing) .. up
  sore_throat: sore|(it|that) <pain>|razor*|broken glass
  body_aches: ache|aching|sore|all over|everywhere|stiff
  runny_nose: runny|running|stuffy|blocked|streaming|dripping|sneez*
  diarrhea: loose|watery|runny
  gasping: barely|struggling|fighting
  cannot_speak:
    - <person> <cannot> $|<hardly>|(few|couple of|one|two|single) (word|words)|<cannot> (<speak>|finish)
    - (have|has) to (stop|pause)
  not_alert:
    - confused|confusion|drowsy|groggy|muddled|dazed|out of it|<very> sleepy|not (alert|with it|<himself>)
    - dozy
  color_change: pale|paler|blue|bluish|gray|grayish|white|ashen|pasty|purple|blotchy
  sudden_headache: sudden|suddenly|all at once|out of (nowhere|the blue)|worst|in seconds|instantly
  heart_history: heart (attack|attacks)
  asthma_copd: lung (condition|disease)
  high_risk_condition: ms|m s|als|expecting|sugar|heart|<number> (weeks|months) (along|gone)
  lung_heart_disease: lungs|oxygen|water (pills|tablets)
  immune_weak: immunity problems
  vomiting_repeated:
    - all (day|night)|constantly|nonstop|every (time|hour)|(several|many|3|4|5|6|7|8|9|10) times
    - comes .. back up
  too_weak:
    - <person> <cannot> $|<very> weak|<hardly>|bedridden|stuck in bed|crawl*|(need|needs) help|only with help
  no_help:
    - alone|on (my|his|her|their) own|by <himself>|nobody|(just|only) me|no (family|friends|help|ride|car)
    - not (have|got) (anyone|any family|any help)
  nose_clears:
    - <breath> (is)? (<fine>|better|easier)|(it|that) (helps|helped|clears|works|worked)|back to normal
    - much better
  fever_settled:
    - (came|come|gone|went|is|stayed) down|settled|(it|fever) (broke|has broken)|comfortable|back to normal
    - much better
  very_sick: <very> (sick|ill|weak|poorly|unwell)|weak|lethargic|not <himself>|<hardly> drink*
  fever_returned: (came|come|is|comes) back|returned|back again|started again
  wants_antiviral: antiviral*|tamiflu|paxlovid|(i|we) would $|would like (that|it|some)|^ please $
  nose_scabs: scab*|crust*|yellow
  neuro_signs: droop*|slur*|numb|weak (arm|leg)|(arm|leg) .. weak
  danger_signs: confused|confusion|stiff|spots|blood|<belly> <pain>
  travelled: abroad|overseas|(got|came|flew|am|is) back|(was|were|been) (in|to)|went to|cruise|flew
  traveller_contact: abroad|overseas|(got|came|flew) back|(visited|visiting|visitor|visitors) from
  ill_contact:
    - <he> (<be>|<have>|tested) .. (it|sick|ill|flu|covid|positive|the same|a cold)|going (around|round)
  anyone_ill: sick|ill|unwell|poorly|symptoms|not .. well|fever|cough*|temperature|^ (me|my <relative>) $
  newborn: newborn|just born
  offer_update: worse|worsening|deteriorat*|going downhill|weaker|harder|not (good|well)
  cardiac_signs:
    - <heavy>|heaviness|pressure|<spreads>|spread*|radiat*|sweat*|clammy|arm|arms|jaw|(in|to) <his> back
  self_harm: suicid*|self harm*|(hurt*|harm*|cutting|kill*) <himself>|cut <himself> $|(dark|those|such|the|some) thoughts
  poisoning: overdos*|poison*|fumes|monoxide|(took|taken|swallowed) (something $|too (many|much))|bleach
  throat_closing:
    - ^ (they are|it is|some)? <slightly>? (swollen|swelling|puffy) $|lip .. (swollen|swelling)|swollen lip|drool*
    - (<cannot>|<hardly>|<trouble>) to? swallow*
  gut_bleeding: ^ (it|they)? <be>? black $|tarry|tar|coffee grounds|(vomit*|threw up|throw* up) .. blood
  sudden_severe_pain: <bad_trunk_pain>|sudden (and|,)? <grave>? <trunk>? pain|<trunk> .. agony
  major_force: crash*|wreck|collision|(high|big|long) fall|(off|from) <a> (ladder|roof|height)
  dehydrated: <no_urine>|<cannot> <pee>|dehydrated|(<hardly>|<hardly> any) (<pee>|urine|wet <nappy>)
  recent_hospital:
    - <operation> !(is|next)|childbirth|birth|(in|at) <hospital> (overnight|for)|admitted|discharged|procedure
    - had <his> _ _? (out|removed|replaced)
  tropical_travel: (^|to|in|back from) (<tropics>|jamaica|cuba|puerto rico|cancun|belize|el salvador|fiji)|malaria
  kidney_liver_disease: <organ>
  lingering: better (and|but)? then worse|(came|come) back|(getting|got|gotten) worse again|dragging on

# Neither a yes nor a no that can be relied on.
means_unsure:
  self_harm:
    - not (today|tonight|now|right now|yet|lately|recently|at the moment|at present|currently|this (time|week))
    - not (seriously|often|usually|for a while)|used to|in the past|(rather|prefer) not|would not (do|act)
    - (suicid*|thoughts|<himself>) (today|tonight|right? now|at the moment|anymore)|(for|in) years|<ago>|before $

# A word that picks an item out of a list, when nothing else is said but the words under `around`.
picks:
  around: <his>|a|an|(it|that) is|i (have|had)|just|only|mostly|one|part|bit|thing|well|oh|problem|please
  short_of_breath: <breath>
  chest_pain: chest|pain
  too_weak: weak|weakness|walking
  lung_heart_disease: lung|lungs|heart
  immune_weak: immune|immune system|immunity
  no_help: help
  vomiting_repeated: <vomit>|sickness
  dehydrated: <pee>|urine|<nappy>|wet <nappy>|8 hours
  lingering: fever|temperature|illness|(over|more than) (3|10) days|worse|got worse
  recent_hospital: hospital|baby
  tropical_travel: travel*|trip
  fever_over_105: fever|temperature|high fever
  very_sick: sick|ill|drinking
  fever_3_days: fever|temperature
  cough_3_weeks: cough|coughing
  nasal_10_days: nose|runny nose
  nose_scabs: nose|nostrils|sores
  wants_antiviral: medicine|medication
  not_alert: sleepy|awake
  color_change: color|skin
  cannot_speak: <speak>|sentences
  headache: head
  sore_throat: throat
  runny_nose: nose
  self_harm: thoughts
  poisoning: pills|tablets|smoke|gas
  throat_closing: lip|lips|tongue|throat|swallowing|saliva
  gut_bleeding: blood|stool|stools|vomit*
  sudden_severe_pain: <trunk>|<grave>? <trunk>? pain
  major_force: fall|fell|accident

# Signs of the thing asked: to deny one of these says nothing.
suggests_yes:
  cough:
    - dry|tickl*|phlegm*|chesty|mucus|productive|bark*|wet one|rattl*|(bringing|bring|brings) .. up
    - you (can|could) (probably)? hear|(clearing|clear) <his> throat|splutter*|croupy|whoop*
  fever:
    - ^ (<very>|<slightly>)? high
    - (is|was|been|reads|running|gone|went) (<very>|<slightly>)? (high|up|raised|elevated)|on fire
    - (like|is|am) (a|an) (furnace|oven|radiator|stove|heater)|roasting|scorching|toasty|sizzling|fry an egg
    - spik*|flushed|through the roof|sky high
  short_of_breath:
    - (stop|stopping|pause|rest|sit down) (to|for|and) (catch|get|breathe|air|rest)
    - (like|as if) .. (run|ran) a (marathon|mile|race)|through a straw|huffing|<cannot> (get|catch) <air>
    - (more|worse|harder) than (usual|normal)
    - (going|walking|climbing) (up)? (the)? (stairs|upstairs|uphill|hills)|takes (more)? effort
    - <cannot> fill <his> lungs|shallow
  chest_pain:
    - heavy|heaviness|tight|tightness|pressure|twinge*|ache|aches|aching|achy|sore|burn*|stab*|sharp|dull
    - squeez*|niggl*|tender|uncomfortable|(band|weight) (on|around|across)|ribs
  headache:
    - pounding|splitting|throbbing|banging|thumping|pulsing|hammer*|dull (ache|one)|behind <his> (eye|eyes)
    - temples|(pressure|ache|pain) .. (forehead|skull|sinuses)|(in|like) a (vice|vise)
    - (explode|exploding|burst|bursting)|(blinding|stinking|cracking|killer|nasty|massive|bad|slight|mild) one
    - like a drum
  chills_sweats:
    - teeth .. chatter*|<cannot> (get|keep|stay) warm|goose*|dripping|soaking|sweat*|wringing
    - (wet|damp) (sheets|through)|(change|changed|changing) .. (sheets|shirt|pajamas|pyjamas)
    - (under|in) .. blankets|trembl*|(hot|cold) (flash*|flush*|then)|perspir*|frozen|shudder*
  vomiting:
    - once|twice|<number> times|(came|comes|coming|come) (right|straight)? (back)? up|hurl*|chuck*|upchuck*
    - chunder*|ralph*|(lost|tossed) <his> (lunch|breakfast|dinner|cookies)
    - (over|hugging|in) (the|a) (toilet|bucket|bowl)|(spit|spitting|spat) up|nothing (stays|will stay) down
  sore_throat:
    - scratchy|raw|tickl*|swallowing (glass|knives|nails|needles|fire)|sandpaper|on fire|burn*|sting*|hoarse
    - croaky|irritated|inflamed|tonsils|tender|<trouble> (to)? swallow*|painful|rough
  body_aches:
    - (hit|run over) by a|(been|gone) .. rounds|beaten up|head to (toe|foot)
    - every (muscle|bone|joint|inch|part)|(<part>|muscles|bones|joints) .. <pain>
    - <pain> .. (<limb>|back|muscles|bones|joints)|hurts to move|tender|run a marathon
  runny_nose:
    - like a (tap|faucet|hose|river)|tissues|kleenex|blowing (it|<his> nose)|clogged|plugged|stuffed|bunged
    - drip*|pouring|sniff*|snuffl*|mucus|catarrh|sinuses
  diarrhea:
    - <number> times|(on|to|off|in|from) the (toilet|loo|bathroom|john|restroom|can)
    - (through|out of) (me|him|her)|like water|liquid|both ends|(upset|dodgy|funny|runny) (<belly>|bowels)
    - explosive|blowout*|squirts|sloppy|mushy
  sudden_headache:
    - thunderclap|like (a|being) .. (bolt|hammer|switch|explosion|hit|struck|kicked)|hit (me|him|her)
    - one (minute|second|moment)|in (an instant|a flash)|from nowhere|(abrupt*|bang|bam|boom)
    - woke (me|him|her)
  heart_history:
    - (a|one) (small|mild|minor|little|big|massive) one|(years|year|months) ago|in <year>
    - last (year|spring|summer|fall|autumn|winter)|^ (<number>|twice) (of them|times)? $|angioplasty
    - (open)? heart (surgery|operation)|cardiac arrest|myocardial|coronary
    - (spray|pill|tablet) .. under <his> tongue|blocked (artery|arteries)
  asthma_copd:
    - (as|was) a (child|kid)|(blue|brown|purple) one|since (childhood|birth|i was)
    - (use|uses|have|has|carry|on) .. (pump|spray|oxygen|preventer|reliever)|symbicort|advair|seretide|spiriva
    - flovent|fostair|trelegy|singulair|montelukast|bronchiectasis|(bad|weak) (lungs|chest)|smoker is lung
  high_risk_condition:
    - (due|baby) (in|on|next)|trimester|with child|having a baby|ozempic|glipizide|gliclazide|jardiance
    - prediabet*|blood sugar*|sickle|epilep*|neuropathy|huntington*|dystrophy|palsy|paraly*|cardiomyopathy
    - arrhythmia|murmur|valve|coronary|cardiac|defibrillator|guillain|spina bifida
    - (nerve|muscle|neuromuscular) (disease|disorder|condition|damage)|dodgy ticker
  lung_heart_disease:
    - symbicort|advair|seretide|spiriva|trelegy|bronchiectasis|fibrosis|sarcoid*|cardiomyopathy|furosemide
    - lasix|entresto|heart (does not|is not) pump*|(enlarged|failing|bad) heart|fluid (on|in|around)
    - (use|uses|have|has) .. pump
  immune_weak:
    - cancer|steroid*|aids|lupus|biologic*|dialysis|no spleen|spleen (removed|out|taken)|splenectomy
    - (removed|took out|have) <a>? <his>? spleen|anti rejection|rejection (drugs|meds|medic*|pills|tablets)
    - tacrolimus|cyclosporin*|ciclosporin|azathioprine|mycophenolate|rituximab|infliximab|remicade|enbrel
    - adalimumab|dexamethasone|myeloma|neutropeni*|(low|no) white (blood|cell|cells|count)
    - white (blood)? (cell|cells)? (count)? (is|are) low|bone marrow
    - (new|donor|donated) (kidney|liver|heart|lung)|antiretroviral*|radiation|oncolog*
    - (suppress*|lower*|weaken*) <his> immun*
    - (injections|infusions|shots|medication|drugs) for <his>? (arthritis|rheumatoid|crohn*|colitis|psoriasis)
    - catch (everything|every)
  vomiting_repeated:
    - (comes|came|coming|come|goes) (right|straight)? (back)? up|every (<number>|few|half|couple)
    - over and over|again and again|lost count|<keep> (coming|happening|going|on)
    - (not|even) (a sip|sips|water)|(loads|lots|dozens|a dozen) (of)? times
    - (since|all) (last night|this morning|morning|yesterday)|round the clock
  too_weak:
    - legs .. (jelly|jello|rubber|buckl*|lead|noodles)|(hold|holding|hang|hanging|cling*) (on|onto)
    - (carry|carried|carrying|lift|help) (me|him|her)|<cannot> (make it|get) (to|off|out|across)
    - not (left|got out of|been out of|gotten out of) (the|<his>)? (bed|couch|sofa)|no strength|bed bound
    - bedbound|flat on <his> back
  no_help:
    - (just|only) (myself|him|her|the (cat|dog))|me and (the|my) (cat|dog|cats|dogs)|widow*
    - (all|live|lives|is|are) (far|miles|hours) away|(out of|another) (state|town|country)|(passed away|died)
    - <helper_away>|fend for|on my tod|(live|living|lives) solo
  nose_clears:
    - (that|it) (does the trick|sorts it|fixes it|clears up|opens up)
    - (then|after that|afterwards|after) .. (fine|ok|normal|better)
    - (fine|ok|normal|better|good) (after|afterwards|once|then)
    - ^ (it is|he is|she is|i am)? (fine|normal|good as new) $
  fever_settled:
    - (it|fever|temperature) (is|has) (all)? (gone|lifted|passed|dropped|cleared|eased|normal) $
    - (cooled|cool) (down|off|now)|(fine|normal|ok|good|better|cool) (now|since|ever since)
    - back to (<his> (old|usual|normal) self|<himself>)|playing happily
  very_sick:
    - (turning|turns|turned|pushing|pushes|pushed) .. (down|away)|refus*
    - (never|not) seen (him|her|them) (this|so|like)|(just|only) (lies|lying|lays|laying|sleeps)
    - (no|hardly any|not had a) (wet|fluids|drink|drop|sip)|<wont> (take|touch|have) (a|any|anything|<his>)
    - (dry) (diaper*|napp*)|(looks|seems|feel|feels|look) (<very>)? (awful|terrible|dreadful)|wiped out
    - like death|sick as a dog
  fever_returned:
    - (thought|seemed) .. (over|gone|better|beaten)|(then|now) .. (again|back|spiked)
    - (second|another) (round|wave|time|bout)|flared (up)?|reappeared|relapse*
    - (went|gone) (away|down) (and|but|for)
  self_harm: (crossed|crosses|on) <his> mind|(thought|think|thinking) about it|(have|had|get|having) thoughts|^ sometimes $
  dehydrated: ^ not since (yesterday|last night)
  recent_hospital: <just_now>
  tropical_travel: <just_now>
  lingering: (longer|more) than that
  fever_3_days: (longer|more) than that|^ (much|way|a (bit|lot))? longer $|at least that
  nasal_10_days: (longer|more) than that|^ (much|way|a (bit|lot))? longer $|at least that|forever
  cough_3_weeks: (longer|more) than that|^ (much|way|a (bit|lot))? longer $|at least that|forever|chronic
  fever_over_105: (higher|more|hotter) than that|^ (even)? higher $|off the (scale|chart|charts)
  newborn: (younger|less) than that|^ (much)? younger $|brand new|just (came|got) home from
  wants_antiviral:
    - (i am|we are) interested|(would|will) be (good|great|helpful|nice)
    - (like|love|want) to (ask|know|try|get|hear)|if (it|that|they) (would|will|could|might)? (help|helps)
    - tell me (more|about)|(can|could) (i|we|you) (get|have|prescribe)|prescription
    - ^ (ok|sure|go on|go ahead|why not) $|worth a (try|shot)|anything that (helps|will help)
  nose_scabs: honey|golden|sores|blister*|ooz*|flak*|weep*|impetigo
  travelled:
    - (got|came|flew|landed|arrived|returned|back|home|in) .. from !(work|school|the|a|my|church)
    - (just)? (landed|returned)|(on)? (holiday|vacation|honeymoon)|(business|work) trip
    - (over|across) the border|<country>
  traveller_contact:
    - (got|came|flew|landed|arrived|returned|back|home|in|over|here) .. from !(work|school|the|a|my|church)
    - (was|were|been) (on)? (holiday|vacation|a (cruise|trip)|travel*)
    - (work|works) (at|in|for) (the|an|a) (airport|airline)|flight attendant|tourists|<country>
  ill_contact:
    - (<he>|house|household|family|office|class|everyone|everybody|people|coworkers|colleagues|friends|someone
      at _|half _ _?) .. (has|have|had|got|is|are|was|were|been|came|went|tested) ..
      (it|sick|ill|flu|covid|positive|same|cold|fever|cough*|bug|virus|down with|poorly|unwell)
    - (caught|got|picked) (it|this) (up)? (from|off|at)|gave it to|outbreak
    - (work|works) (in|at|on) (a|the) (hospital|ward|clinic|care home|nursing home)|(days|week) ago
    - ^ (on|last) (<weekday>|week|weekend)|^ (at|from) (work|school|church|daycare)
  anyone_ill:
    - under the weather|^ (only|just) (me|myself|my <relative>|him|her) $
    - ^ (the|our|both|all) (<relative>|of us) $|(coming|come|came|down) (down)? with
    - (<feel>) (<very>|<slightly>)? (rough|awful|terrible|lousy|off|bad|rotten|crap*)
    - (a|the) (cold|flu|bug|virus)|covid|sniffles|off color|out of sorts|headache|sore throat|vomit*
  cannot_speak:
    - (between|every few|every other) words|(run|runs|running) out of (air|breathe)|word at a time
    - (hard|difficult|struggle|struggling) to <speak>
  not_alert:
    - nodding off|dozing|drifting|foggy|fuzzy|woozy|spaced|loopy|rambling|disorient*|mixed up|delirious
    - <cannot> (keep <his> eyes|stay awake|think straight)
  color_change: (no|lost (all)? <his>) color|washed out|like a (ghost|sheet)|sallow|waxy
