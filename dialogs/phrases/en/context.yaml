# The English grammar of denial, doubt, supposing and history, and sayings that only sound alarming.
format: 1

classes:
  place:
    - road|rd|street|st|avenue|ave|lane|drive|way|court|close|place|boulevard|blvd|terrace|crescent|highway
    - parkway|circle|trail|square|park|ridge|hill|hills|creek|lake|bay|springs|gardens|grove|row|walk|pass
    - yard|canyon|gulch|hollow|point|valley|alley|mews|view|end|loop|run|heights|farm|cottage|apartments
    - estate|hotel|motel|inn|pub|house|lodge|manor|hospital|unit|ward|center|centre|clinic|station|school
    - church|building|tower|village|town|city|county|quarter|fort|mall|department|shop|store|bank|gym
    - association|office|bar
  # A word of a name, which "collapsed" is not in "collapsed in the street".
  named: _ !(in|on|at|the|a|by|near|outside|to|and|is|of|my|our|his|her|,)
  blue:
    - blue|bluish|blueish|bluey|purple|purplish|gray|grayish|greyish|ashen|dusky|mottled|cyanotic|slate|navy
    - violet
  ago:
    - (year|years|month|months|week|weeks|decade|decades|long time|long|ages) (ago|back)|a while back|in <year>
    - (seasons|summers|winters|christmases|birthdays) ago|way back $|(years|decades) (before|earlier)
    - last (year|month|week|summer|winter|spring|autumn|fall|christmas|easter|thanksgiving|season|time)
    - in (19|20) <number> !(minutes|seconds)|back in <number>|in 2 thousand|(before|during) (lockdown|the pandemic)
    - before (i|he|she|we) (was|were) born
    - in the (past|seventies|eighties|nineties)
  thing:
    - phone|mobile|cell|laptop|computer|ipad|touchscreen|screen|thermometer|engine|mower|boiler|kettle|drain|pipe
    - washing machine|door|ceiling|plant|plants|radio|tv|battery
  is_now: is|am|are|seems|seem|looks|feels|feel|(has|have|is) been

cues:
  # Words that deny what follows. "No" does not when a new clause follows it: "no it's a cough".
  negator:
    - not !(only|just|sure|certain)|never|nobody|none|neither|nor|without|nothing|denies
    - no
      !(a|an|the|my|his|her|our|is|has|have|had|got|been|having|feeling|i|he|she|they|we|it|there|just|only|very|really|everyone|everybody|all|that|this)
    - far from|free (of|from)|clear of|nowhere near|at no (point|time)
  # A denial reaches over these words, and no others.
  denial_reaches:
    - <be>|<have>|<feel>|<seem>|<become>|be|a|an|any|really|actually|even|currently|exactly|particularly|ever
    - much|very|too|so|that|real|other|longer|noticed|seen|see|experiencing|experienced|suffer|suffering|from
    - run|running|showing|(sign|signs|symptoms|history|evidence|trace|kind|sort) of|of|in|at all|like|to|here
    - need|needs|want|wants|ask|asking|calling|for|require|been|taken|new|high|bad|badly|severe|major|serious
    - pain|live|lives|take|takes|taking|use|uses|using|on|more|all|trying|planning|yet|as such|thoughts|in the
    - done|life threatening|one|someone|anyone|once|started|close to|a matter of|(has|have|did) <he>
    - (think|believe|saying|say|feel like|seem like) (that)? (<his>? <he>|i|we|it|this|there|that)
      (<be>|need|needs)?
    - look like <he> <be>|sound like <he> <be>|seem like <he> <be>
    - (intention|intentions|plan|plans|question|danger|chance|thought|episodes|episode) of
    - what (you|i) would call|call (it|that)|mean (that)? i?|(sign|signs) of (him|her|them)
    - as (if|though) <person> <be>|known|got to the point of|(thinking|thought|thoughts) (of|about)|sudden|wanted to
  or: or|nor|(<blue>|pale|bleeding|swollen|weak|drowsy|limp|dizzy|hurt|awake|dying|sleepy|poison|heavy) (or|nor)
  denied_after:
    - (has|have|is|are) (all)? (gone $|gone away|gone now|cleared up|went away)|went away
    - (was|been|is|were) ruled out|(test|tests) (was|were|came back)? negative
  # Where one clause ends, so that no cue reaches over it.
  break: .|,|but|now|though|although|because|however|today|tonight|then
  subject: i|he|she|they|we|it|there|this !(morning|week|year|evening)|my|his|her|their|someone
  and: and|so
  # What follows is not the answer, but what it is measured against.
  compared: than|beyond|past
  but: but|although|though !<closes>|however|except|only thing is|the thing is|mind you
  # A no with one of these is not the whole truth.
  exception:
    - apart from|aside from|other than|except|besides|unless|only (when|if|at|on|after|while|during|sometimes)
    - just (when|if|at night|after|while|during)|not (anymore|any longer)
    - not (since|all the time|always|as (bad|much)|more than|much|too (bad|much)|that (bad|much))|no more than
    - used to|no worse than|not (constantly|very|badly)
  # Unease that says nothing definite.
  hedge:
    - (breathing|awake|conscious|alive|responding|talking) .. (but|though|although|for now|just about|i think)
    - (sort of|kind of|barely|only just|just about|half|partly|mostly) (awake|conscious|alive)
    - i (think|hope|guess|believe) .. (breathing|awake|conscious|alive)
    - ^ (almost|nearly|close to it|not yet|getting there) $|something is (not right|wrong|off)
    - <he> <wont> <seem>? (right|good|himself|herself) $|<be> bleeding !<badly>|struggling
    - not .. (exactly|as such|quite|completely|fully|totally|yet)
    - <first> (yes|well)? (the|just the|only the)? (first|second|third|last|breathing|bleeding|blue)
      (one|part|bit|thing|<closes>)
    - (half|semi) (asleep|awake)|(in and out|comes and goes|on and off)
  correction:
    - i mean|i meant|sorry|actually|wait|hang on|hold on|rather|make that|scratch that|correction|oops
    - on second (thought|thoughts)|come to think of it|tell a lie|my mistake

  # These suppose the clause that follows.
  supposing:
    - ^ (suppose|imagine)|if !you|in case|unless|whenever|in the event
    - (where|what|who|how) .. (go|do|call|get) when
    - how (do|would|can|will) (i|you|we) (know|tell|spot|recogni*) (when|that)
    - (dreamt|dreamed|imagine|imagining|supposing) that?|<first> say (i|he|she|it|we|someone)
    - (worry|worried|scared|afraid|terrified|anxious|frightened) (that)? (one day|some day|someday)
    - what to do should|<first> were (he|she|i|they) to
  # These make the next words a matter for talk, but do not reach a new subject.
  talk_of:
    - should (he|she|they|i) (start|stop|become|turn|go)|what (are|is) .. (signs|symptoms|sign|symptom)
    - (know|learn|about|list|me|recogni*|spot|are) the _? (signs|symptoms) of|what (is|does|counts as) (a|an)
    - (risk|risks|chance|chances|danger) (of|for)|at risk|prevent|avoid|preventing|avoiding
    - (watch|look) out for|watch for
    - (worried|afraid|scared|frightened|concerned|anxious|nervous) (about|of)
      (getting|having|catching|him|her)
    - (worried|afraid|scared|frightened|concerned) .. (might|could|may|will) (get|have a|end up|develop|turn
      into|choke|stop)
    - (can|could|does|do|will|would) .. (cause|lead to|give you|trigger|bring on)|(fear|phobia|terrified) of
    - (read|reading|heard|article|leaflet|program|programme|documentary|video|film|movie|show) (about|on)
    - read that|(information|info|advice|question|questions|class|course|training) (about|on)
    - (learn|learning) (about|how|to)?|do not want (him|her|them|it) to|do not want to (get|have|end up|be)
    - so that? <person> (do|does) not|how to (spot|recogni*)|what to do in|is it (possible|safe) to|prone to
    - tends to|sometimes (has|gets|have|get)
    - (whether|wondering if|ask if|asking if) .. (should|could|can|need to)
    - (should|shall|can|could) (i|we) (buy|keep|carry)
    - (it|they|leaflet|label|box|packet|doctor|nurse|google) (says|say|said|warns|warned|mentions) ..
      (can|may|might|could|rare*|risk)
    - side (effect|effects)|(warning|warned (me|us)?) (about|of)
    - (is|are) .. (a risk|common|likely|linked) (of|with|to|in|after)|pretend*|do not want (a|an|another)
    - (stop|keep) (him|her|me|them) from|what counts as
    - (do|does|can|could) (people|children|kids|babies) (ever|often|usually)? (get|have)
    - would (be|count as) (an|a)|(essay|project|book|story|report|exam|poster) (on|about)
    - (could|can|might|may) (turn into|become|develop into|end in)|(make sure|ensure|in order) ... not
    - how common is|at what point|(mean|meant) by|^ what does|what would|difference between|nightmares about
    - how (do|would|can|will) (i|you|we) (recogni*|spot|tell|know)|(watching|looking out) for|list of
    - (leaflet|label|box|packet) (lists|mentions)|(worry|worries) about (having|getting)|warning signs
    - (i|we) (always|keep) (picture|picturing|imagine|imagining) (him|her|them)?
    - (could|would|might) (it|that|he|she|they|i|you) ever|when (to|i would|i should) (call|need|ring)
  # After a mention, these make it a matter for talk.
  only_supposed:
    - someday|some day|one day $|in (the)? future|for future reference|as a side effect
    - (risk|hazard|checklist|advert|leaflet) (for|in|would|<closes>)|if (i|he|she|you|they|we) ever
  # What was supposed has happened: "they said to call if she turned blue, and she has".
  came_true:
    - (and|well|which) now? (he|she|it|they|i) (has|is|did|have|are|am|does) now? $|and that is happening
    - happening (again|now)|doing it (again|now)|this (one|time) !(is (fine|ok|nothing|different|mild|just))
    - (has|have|got) (them|those) $|same thing (now|again)|(feels|looks) the same
  doubt:
    - not (know|sure|certain|tell|say|remember) (if|whether)
    - (unsure|wonder|wondering|idea|check|see) (if|whether)|as if|maybe|might|may|possibly|perhaps
    - could (be|have)|hard to (tell|say) (if|whether)?
  # A mention that holds or follows one of these is about now.
  present:
    - (is|am|are) (not|going|turning|getting|in|still)|(is|am|are|be|^) having <a>? _?|again|another|right now
    - can not|will not|(going|gone|slipping) into
    - (is|are|am) (_)? (bleeding|choking|fitting|gasping|struggling|unconscious|unresponsive|blue|drooping)
    - feels|keeps|just (had|has|took|collapsed|passed|stopped)
  # After a mention, these put it in the past.
  long_ago:
    - <ago>|previously|once before|before $|back then|at the time
    - in (<number>|many|several|over <number>)? years
    - (as|when .. (was|were)) <a>?
      (child|kid|baby|toddler|teenager|teen|boy|girl|little|young|younger|small|student)
    - when .. (was|were) (<number>|at (school|college|university))|at birth|at (age|the age of) <number>
    - in <his> (teens|twenties|thirties|forties|fifties|sixties|youth)
    - in (college|high school|childhood|the war|the army)
    - (in|last) (january|february|march|april|may|june|july|august|september|october|november|december)
    - (runs|run) in <his> family|(survivor|history|risk) $|the other (week|month|year)|all <his> life
    - since (childhood|birth)|in <his> (life|lifetime)|back in the (day|summer|spring|winter|autumn|fall)
    - (as a) (lad|lass|youngster|newborn|infant)|with (my|our|her) (first|second|last) (child|baby|pregnancy)
    - (<number>|many|several|few) (christmases|summers|winters) ago
    - when <person> (had|was having) (my|her|our|the) (first|second|last)? (son|daughter|baby|child|kids)
    - as (a|an) (preemie|premmie|nipper|tot|youth|apprentice|schoolboy|schoolgirl|soldier|bairn|wee _)
    - (in|at) (grade school|middle school|elementary school|primary school|kindergarten|university|vietnam)
    - in <his> (army|college|school|student|younger|drinking) days|from birth|free (for|since|<closes>)
    - once (, but|but|so|in|as|when)|one time (when|as|in)
    - when .. (was|were) <a>? (newborn|scout|lad|lass|infant|preemie)
  # A clause of its own that dates the one before.
  long_over:
    - but? (that|it|this) (was|is) ... <ago>|but? (that|it) is (long|all) behind|but? <person> grew out of
    - but? that (is|was) (not new|nothing new|ancient history|old news)|(and|but)? <person> (fully)? recovered
  # Past enough for an emergency to be over, but not for a symptom.
  lately: (week|weeks|month) ago|last (week|month)
  # Before a mention, these put it in the past.
  once:
    - history of|used to|(died|passed away) (of|from|after)|(recovering|recovered|recovery) from|survived
    - (previous|past|old|prior|last|childhood) (stroke|heart attack|seizure|overdose|fit|car accident|injury)
    - previously|once had|expired from|my late <relative>
    - (since|after|from|following) (my|his|her|their) (stroke|heart attack|overdose|cardiac arrest|tia)
    - since the (stroke|heart attack|car accident|crash)|when <person> had (my|his|her) (stroke|heart attack)
    - (ever since|on my own since|alone since) my <relative>|(listed|registered|down) as
    - (medication|medicine|meds|pills|tablets|treatment|treated|rehab|therapy|prescription) for
    - was born ... ever since|(known|diagnosed) (with|to have)
    - (hospitalized|hospitalised|admitted) (for|with|after)
    - (have|has|get|gets|suffer from|suffers from) (occasional|mild|absence|febrile)
      (seizure|fits|convulsions) $
    - i (have)? had <a>? _? (stroke|heart attack|fit|seizure|tia) (once|twice|a while ago|some time ago) $
    - i (have)? had (<number>|several|a few) (strokes|heart attacks) $
  # These put the clause that follows in the past.
  back_then:
    - ^ (last (year|month|summer|winter)|_ _? _? (year|years|month|months) (ago|back)|back? in <year>) ,?
    - ^ as a (child|kid|baby|boy|girl|teenager|toddler|student) ,?|^ (long ago|long time ago|years back) ,?
    - ^ when <person> (was|were) (little|young|younger|a (child|kid|baby|student|teenager|boy|girl)|<number>) ,?
    - ^ (last (spring|autumn|fall|christmas)|(in|during) the (war|army)) ,?
    - <ago> (because|when)
  # These show that what began in the past goes on.
  ongoing: at once|since|started|starting|began|begun|came on|like|same as|worse than|ever since
  recovered:
    - (<is_now>|breathing) (perfectly|much|back to)? (fine|ok|better|normal|normally|good)
      (now|again|today|since)
    - now .. <is_now> (fine|ok|better)|(is|has|have|are) (stopped|settled|healed|eased) now? $
    - (is|are|am|now) back to normal|(it|that|bleeding) stopped $|(coughed|spat|brought|got) it (up|out)
    - it (came|popped) (out|up)|<is_now> (perfectly|totally|completely|absolutely) (fine|ok)|^ (fine|ok) now
    - cleared up|went away|full recovery|fully recovered|stopped (after|with|on its own|by itself)
  # Names of illnesses, which at a question about the patient's history are history.
  diagnosis:
    - heart (attack|attacks)|stroke|strokes|seizure|fits|cardiac arrest|anaphyla*|overdose|coronary|tia|sepsis
  place:
    - <named> <named>? <named>? <place>
    - (near|opposite|behind|beside|above|next to|across from|past|off) the? <named> _
    - (blue|gray|purple) (house|door|car|gate|building|one)
    - (house|door|car|gate|building) is (blue|gray|purple)
    - back (door|entrance|gate|yard|garden|room|bedroom|of)

  person: <he>|i (am|have|can)|we (need|have)
  self:
    - i (am|have|had|feel|felt|keep|got|can|could|was|woke|need|do not
      feel|threw|hurt|cut|fell|came|caught|tested)
    - my (<part>|head|chest|throat|nose|body|temperature|temp|fever|cough|breathing|muscles|asthma)
  other:
    - he|she|him|his|her|someone else
    - (my|our|a|an|the|this) (little|elderly|old|young|baby|best|older)? <relative>|^ <relative>
    - they (are|have|keep|feel|can)

  # No emergency is heard in words that touch one of these.
  harmless:
    # Breathing that is fine, or hindered only by a cold or a mask.
    - <breath> (is|seems|sounds|looks) (fine|ok|normal|good)
    - <breath> (<fine>|right|very well)? (through|out of|out|from|via|with) (<his>|one)
      (nose|nostril|nostrils) !or
    - (nose|nostrils|sinuses) ... <cannot> <breath> <fine>? (through|out of) (it|them)
    - <breath> (in|with|through|wearing) (a|the|this|my|these) (mask|masks)|(take|took|takes) my breathe away
    - not breathing (fast|faster|hard|heavily|heavy|quickly|rapidly|funny|strangely|noisily|badly|any
      different*)
    - no breathing (<trouble>|concerns|symptoms)|not that <person> <cannot> <breath>|sleep (apnea|apnoea)
    - gasping for a (cup|cuppa|drink|tea|coffee|cigarette|smoke|fag|pint|beer)
    - (choked|choking) (up $|back tears)
    # Figures of speech.
    - (dying|die|kill) (for|to) (a|an|some|get|know|go|see|sleep|have)
    - dying (of|from) (boredom|thirst|hunger|embarrassment)
    - (phone|battery|mobile|cell|car|signal|line|plant) .. (dying|dead|died|die)
    - dead (tired|on my feet|beat|to the world)
    - (bored|scared|worried|sick|frightened|freezing|tired|starving) to death|like death
    - (died|dying|die) laughing
    - (nearly|almost|about|practically) (had|gave (me|him|her|us)|have) a (heart
      attack|stroke|fit|seizure|coronary)
    - (gave|give|giving|gives) (me|us) a (heart attack|stroke)
    - (will|would|going to) have a (fit|heart attack|stroke) (when|if)
    - (had|have) a (fit|heart attack) when .. (saw|told|heard|found out|sees|hears|finds)
    - (threw|throwing|throw) a fit|(coughing|sneezing|hissy|crying|laughing|screaming) (fit|fits)
    - (fit|fits) of (cough*|sneez*|giggles|laughter|rage)|stroke of (luck|genius|midnight)
    - stroke (the|my|his|her) (cat|dog|hair)|(feel|feeling|feels|felt) <slightly>? blue|out of the blue
    - (till|until) .. blue in the face|black and blue
    - blue (inhaler|puffer|pump|pill|pills|tablet|tablets|one|badge|cross|shield|light|lights|eyes)
    - (hair|beard) .. gray|like .. (hit|run over) by a (truck|bus|train|lorry)
    - drowning in (work|paperwork|debt|bills|tissues|snot|laundry|sweat|emails)|bleeding (me|us) dry
    - bleeding heart|bleeding (nuisance|obvious|cough|cold|thing|phone|hell|awful)
    - (killing|kill) myself (laughing|working|at work|trying)
    - (could|would|will) (die|kill myself) (of embarrassment|for a)|food poisoning|poison (ivy|oak)
    - shot (of|in the dark)|(flu|covid|tetanus|booster|allergy|vaccine|insulin|b12|first|second) shot
    - (got|had|get) (a|the|my|his|her) shot
    - overdos* on (vitamin c|coffee|tv|netflix|chocolate|sugar|tea|soup|orange juice|news|the news)|labor day
    - (passed out|collapsed|crashed|flaked out|out cold) (on|onto|in|into) <his>? (bed|sofa|couch|armchair) ..
      (tired|exhausted|after work|asleep|watching|nap)
    - (passed|passing|pass) out (the|some|leaflets|flyers|masks)|(knocked|knocks|knocking|wiped) me out
    - sleeping like a|(medicine|syrup|nyquil|benadryl|flu|cold|bug|virus) .. (knocked|knocks) (him|her) out
    - (business|plans|deal|shelf) .. collapsed|(nerves|throat|sinuses|knees|voice) (are|is) shot
    - burning (up|hot)|(throat|chest|eyes|skin|head|forehead) .. on fire
    - (i am|we are|i <feel>) .. confused (about|by|as to|with|over|whether|why|what|which|how)
    # Nobody could be reached.
    - (doctor|doctors|gp|surgery|office|pharmacy|clinic|hospital|website|app|line) .. <wont>
      (respond*|answer*)
    - (respond*|answer*) (to)? (<his>|any)?
      (phone|calls|texts|messages|emails|antibiotics|treatment|medicine|medication|tylenol|paracetamol|ibuprofen)
    # Talk about the service.
    - ambulance (service|station|line|number|company|trust|crew|driver|bill|people|control)
    - (by|in an|in the) ambulance
    - (do|does|would|should|will) (i|we|he|she|you think _) (need|call|get|ring|want) (to call)? (an|the)
      ambulance
    - (whether|if) .. (need|needs|call|get) (to call)? (an|the) ambulance
    - (waste|bother|tie up|take up) .. ambulance
    - emergency
      (room|department|contact|number|line|dentist|appointment|prescription|supply|services|kit|inhaler)
    - non emergency|(if|whether) (it|this|that) is an emergency|is (it|this|that) an emergency
    - (no|not in a|not in any|not to|no need to) (hurry|rush)
    # Lesser things with an alarming word.
    - (stroke|seizure|heart attack|overdose|suicide|cpr|epipen)
      (medication|medicine|meds|pills|tablets|clinic|nurse|prevention|risk|class|course|training|prescription|refill|awareness|rehab)
    - (throat|chest|head) .. (like|as if) .. (swallow*|stabbed) .. (glass|razor*|knives)
    - stabbing (pain|pains|headache|feeling)|(lost|losing) (my|his|her) voice
    - (speak|talk|talking) .. (hoarse|laryngitis|english|spanish|right now|long|louder|loudly)
    - (hoarse|laryngitis|croaky|voice|sore throat|throat is so sore|throat hurts) ...
      (<cannot>|<hardly>|<trouble> to?) <speak>
    - (work|week|day|life|it|year|meeting) .. (<be>) (a|like a) (total|complete|bit of a)? (car crash|train
      wreck)
    - like a (car crash|train wreck)
    - (blue|purple) .. (bruise|bruises|bruising|mark|vein|veins|dye|ink|paint|crayon)
    - (bruise|bruises) .. (blue|purple)
    - (blue|purple) (from|with) (the)? (cold|_ (popsicle|lolly|slush*|candy|sweets))
    - (lips|tongue|mouth) .. (blue|purple) from ..
      (popsicle|lolly|slush*|candy|sweets|blueberr*|berries|drink|icing|marker|pen)
    - (dead|numb) ... (slept|sleeping|lay|lying|sat|sitting|leaning) on it|(seized|seizing) up|water went down
    - (sweat|rain|nose|snot|tears|eyes) .. (pour*|stream*|gush*) !(blood|with blood)
    - (stroke|cardiac|heart attack|overdose|suicide|choking|seizure|drowning|labor|labour)
      (association|unit|ward|charity|hazard|survivor|team|specialist|support group|party)
    - (alarm|detector) (needs|battery|batteries|is (fine|ok|new))
    - (new|needs a|need a|change the|changed the) (battery|batteries)|floppy (hat|ears|disk|hair)
    - (watching|watched|playing) .. (shot|stabbed|dying|drowning)|(shot|stabbed) on it
    - (shot|stabbed|dying|drowning|collapsed) (on|in) (tv|the (tv|telly|film|movie|show|game))
    - (dog|cat|goldfish|hamster|pet) .. (died|dead|dying)
    - (dying|dead) (here|over here) (with|of|from) .. (cold|flu)
    - dying (of|with|from) (a|this|the|man) (cold|flu)|(mad|crazy|insane|nuts) .. (driving|going)
    - driving (me|us) (nuts|crazy|mad)|(career|social|political|financial) suicide|shoot me
    - (could|will|would) (kill|strangle|murder) (him|her|for|a)|(stuffy|hot|humid|muggy) ... suffocating
    - (breathing|breathe) down my neck|(not|never) hold* my breathe|breathe of fresh air|bad breathe
    - breathe (smells|stinks)|(laugh*) ... (<cannot> <breath>|died|dying|choked|passed out)
    - (paraly*) (with|by) (fear|worry|indecision)|(weight|load) off (my|his|her) (chest|mind)|off my chest
    - (losing|lost) (my|his|her) (mind|marbles|patience|appetite)
    - (fainted|collapsed|died|choked) (when|at) ... (bill|price|cost)|(food|sugar) coma|bursting for
    - (medication|medicine|meds|pills|tablets) (as (usual|normal|prescribed|directed|always|told)|like
      (normal|always|usual)|on time|for the day)
    - (taking|took|taken) (lots|a lot|loads) of (cough|cold|vitamin*|fluids|water|rest|time)
    - (stomach|tummy|belly|guts) .. gurgl*|gurgl* .. (stomach|tummy|belly|happily)
    - (nearly|almost) (choked|fainted|passed out|collapsed) (on|with|when|laughing|from)
    - (feel|feels|feeling|felt|ache) (like|as if|as though) .. (been)? (run over|hit
      by|beaten|kicked|stabbed|shot|dragged|trampled)
    - labor and delivery|(dead|numb) because .. (slept|sleeping|lay|lying|sat)
    - (arm|leg|hand|foot) .. (dead|numb) .. (slept|sleeping|lay|lying|sat|sitting|leaning)
    - (cold sore|sunburn|chapped|cracked|bit my) ... (lip|lips) .. swollen
    - (eyes|glands|tonsils|eyelids|sinuses) .. swollen (shut|up)?
    - (nose|nostril|ear|ears|sinus|sinuses) .. (blocked|stuffed|running|runny) .. (one|left|right) side
    - (pills|tablets|medication|prescription|inhaler) .. (run|ran|running) out
    - (seizure|fits|epilepsy|convulsions) ... (controlled|under control|well managed)
    - (seizure|fits) but (not|none) (today|now|lately|recently|for|in|since)
    - chok* on (phlegm|mucus|snot|<his> words)
    - (out like a light|out cold|passed out|dead to the world|zonked) & (nap|bedtime|all night as|past
      (his|her) bedtime)
    - (pacemaker|have|got|has|with|implanted) .. (a|an) (internal|implanted)? defibrillator
      !(here|on|coming|now)
    - (get|getting) (him|her) up for (school|work)|get up for (school|work)
    - not (like|as if|as though) <person> <cannot> _
    - (die|dying|died) of (boredom|embarrassment|shame|thirst|hunger|laughter)
    - (hemorrhag*|haemorrhag*|bleeding) (money|cash)
    - drowning in (mucus|phlegm|catarrh|washing|homework|it all)
    - (wifi|wi
      fi|internet|computer|laptop|phone|screen|website|app|system|remote|landlord|surgery|office|thermometer)
      (<be>|<become>) <become>? (unresponsive|dead|dying|frozen)
    - suffocating (under|in) .. (blankets|duvet|mask|heat|room|house)
    - (bloodbath|carnage|war zone) (at|in) (work|the (office|shops|store))
    - i (look|feel) like a (corpse|ghost|zombie)
    - (hard|difficult|impossible) to wake (up)? (in the (morning|mornings)|for (school|work))
    - ^ (is|are) _ _? _? (something (i|we|to)|a (risk|sign|symptom|worry|danger|side
      effect)|common|likely|normal (with|in|after))
    - <cannot> (lift|raise) <his> arm (after|since|from|because of) <his>
      (vaccine|jab|shot|booster|gym|workout)
    - (noise|noises|sound|rattle) ... because of <his> (nose|cold|snot|congestion)
    - swallowed some (bath|pool)? water $
    # The alarming word is about a thing.
    - <thing> (<be>|<keep>|<become>)? <become>? (dead|frozen|crashed)? (and|it is)? (<slightly>)?
      (<wont> (wake|waking|respond*|come round)|unresponsive|seized|gurgling|spurting|gushing|drooping|choking|foaming|shaking|limp|on its last gasp|swollen shut|drowned|flatlin*)
    - (choke on|choke of) the (mower|lawnmower|outboard|engine)|drowned (you|it|me|that) out|(drug|customs) seizure
    - (back|breast|swimming|golf|brush|butterfly) stroke|by (one|a) stroke|(carpet|kitchen|dress) fitting
    - suicide (helpline|hotline|sprints|drills)|running suicides|passing out parade
    - floppy (bunny|rabbit|toy)|loose (baby)? (tooth|teeth|stools|stool|poo|poop|nappies|diapers)
    - (cow|heifer|heifers|ewe|mare|dog|cat|goat) (is|has|just)? (in (labor|labour)|gave birth|giving birth)
    - (shot|stabbed|dying|attack|birth|poisoned|murdered) .. (on (tv|television|the xbox)|in the (school)? play)
    # More figures of speech.
    - my heart (nearly|almost)? stopped when|smothering (me|us) with|serious as a heart attack|conniption fit
    - shot myself in the foot|stabbed me in the back|(till|til|until) i am blue|(i am|we are) dead (lazy|chuffed)
    - (puk*|throw*|cough*|vomit*) <his> guts (out|up)|wind knocked out|dying (to (talk|speak|hear|meet))
    - overdos* on _? (advice|pies|cake|candy|cookies|pizza|vitamins|lozenges|honey)|dying with a _? (cold|flu)
    - (mouth|tongue|lips) .. on fire|(nail|nails|fingernail|toenail) .. (purple|blue|black) (from|after|where)
    - not moved <his> bowels|(spots|hives|bruise) ... they are fading|no sign of breathing <trouble>

  # No symptom is heard in words that touch one of these.
  not_a_symptom:
    - hay fever|cough (medicine|syrup|drops|sweets|mixture)|sick (of|and tired|note|pay|leave|day)
    - worried sick
    - (covid|flu)
      (test|tests|testing|vaccine|vaccines|vaccination|shot|shots|jab|rules|restrictions|guidelines|symptoms
      are)
    - (about|against|for) (the)? (covid|flu|virus)
    - (it|room|house|weather|outside) is <very>? (hot|cold|warm) (in|out|outside|here|today)
    - (take|taken|took|check|checked|measure|measured) (<his>|a) (temperature|temp)
    - (temperature|temp) (is|was|seems)? (normal|fine|ok)|normal (temperature|temp)
    - (hot|cold) (water|drink|drinks|tea|shower|bath|weather|compress|sore)|confused (about|by|whether)
