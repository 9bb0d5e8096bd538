# Emergencies in lay English. Denials, history, supposing and sayings are set aside by context.yaml.
format: 1

classes:
  wake: wake|waking|woken|awaken|rouse|roused|come (round|around|to $)|coming (round|around|to $)
  respond: respond|responding|responsive|react|reacting|response|reaction
  shade:
    - <very>|<slightly>|a|an|this|funny|weird|strange|horrible|awful|dark|pale|white and|pale and|cold and
    - color
  droop:
    - droop*|dropped|dropping|drop|sag*|lopsided|crooked|twisted|uneven|wonky|slack|slid*|melt*|fallen
    - paralys*|paralyz*|hanging
  side:
    - (one|1|left|right|that) (hand)? side|(left|right|one) (arm|leg|hand|half)
    - half (of)? <his> (face|body|mouth)
  useless: numb|numbness|weak|weakness|dead|limp|floppy|useless|paralys*|paralyz*|lifeless
  shake: shaking|jerking|jerks|twitching|thrashing|flailing|spasming|shuddering|writhing|flopping
  swell: swell*|swollen|puff* up|puffy|ballooning|blowing up|blown up|huge
  pills:
    - pill|pills|tablet|tablets|capsules|meds|medication|medications|medicine|medicines|painkillers
    - pain killers|drugs|sleepers|paracetamol|tylenol|acetaminophen|aspirin|ibuprofen|advil|insulin
    - antidepressants|xanax|valium|diazepam|ambien|benzos|calpol|nurofen|nyquil|syrup|oxy*|codeine|tramadol
    - morphine|methadone|percocet|vicodin|opioids|benadryl|prescription|prescriptions
  street_drug:
    - heroin|fentanyl|cocaine|coke|crack|meth|ecstasy|mdma|molly|ketamine|ghb|smack|dope|spice|opiates
  take:
    - take|took|taken|taking|swallow*|ate|eaten|eating|drank|drunk|drinking|downed|necked|ingested|popped
    - chewed|chewing|injected
  poison:
    - bleach|poison|antifreeze|anti freeze|detergent|cleaner|chemical|chemicals|pesticide|insecticide
    - weedkiller|(weed|rat|bug|ant) (killer|bait|spray)
    - (cleaning|washer|lighter|brake|vape|nicotine|dishwasher|laundry|washing|tide)
      (fluid|liquid|product|products|stuff|pod|pods|tablet|tablets|capsule|spray|juice|solution)
    - petrol|gasoline|kerosene|paraffin|diesel|turpentine|white spirit|thinner|ammonia|acid|lye|drano
    - disinfectant|lysol|methanol|lamp oil|battery|batteries|magnet|magnets
    - (wild|poisonous|toxic) (mushroom|mushrooms|berries|plant)|toadstool*|sanitizer|sanitiser|rubbing alcohol
    - polish remover|mothballs
  water: pool|bath|bathtub|tub|water|lake|river|pond|sea|ocean|canal|creek|jacuzzi|reservoir
  vehicle: car|truck|lorry|bus|van|train|motorbike|motorcycle|vehicle|tractor|suv|forklift|taxi
  height:
    - ladder|roof|balcony|window|scaffold*|tree|horse|cliff|bridge|stairs|staircase|steps|height|motorbike
    - motorcycle|wall|loft
  fall: fell|fall|fallen|falling|thrown|jumped|tumbled|came|come
  pour: pour*|gush*|spurt*|squirt*|pump*|spray*|stream*|flood*|shooting|pissing
  crush:
    - crush*|squeez*|vice|vise|elephant|clamp*|gripping|tight band|band|ton of bricks|tearing|ripping
    - (a|this|heavy|great|huge|terrible|awful) weight
  sentence: <a>? (full|whole|complete)? (sentence|sentences)
  end_life:
    - (end|ending|take|taking) (my|his|her|their) (own)? life|(end|ending) (it all|things|everything)
    - (kill|killing|top|topping|off|hang|hanging|shoot|drown) <himself>
  intend:
    - (want|wants|wanted|wanting|going|about|plan|plans|planning|ready|decided|threatening|threatened|trying|tried|tries) to
    - (thinking|thought|thoughts|think|talking) (of|about)|<feel> like
  object:
    - grape|grapes|coin|coins|marble|bead|button|lego|toy|sweet|candy|lolly|lollipop|nut|peanut|popcorn
    - sausage|hot dog|steak|meat|chicken|bone|fishbone|food|bread|apple|carrot|balloon|dentures|something
    - piece|bit of
  many: 10|11|12|13|14|15|16|18|20|24|25|28|30|32|35|40|45|48|50|60|70|80|90|100|dozen|dozens
  no_way: <wont>|<cannot>|no|never|stopped|no longer
  torso: chest|<belly>|neck|throat|head|back|side|eye|face|thigh|leg
  load:
    - elephant|car|truck|lorry|bus|horse|cow|gorilla|piano|brick|bricks|boulder|rock|concrete|slab|anvil|ton
    - tonne|sandbag|fist|belt|strap|rope
  nothing: nothing|no (sound|noise|cry|air|answer|reply|reaction|response|movement)
  trunk: (lower|upper)? (<belly>|back)
  bad_trunk_pain:
    - <grave> (<trunk> (pain|pains|ache)|(pain|pains) in <his> <trunk>|backache|stomachache)
    - <trunk> (pain|pains) .. <grave>
  burner: furnace|boiler|heater|heating|generator|stove|gas fire|fireplace|chimney
  household: whole (house|household|family)|everyone|everybody|(all|both) of us|we (are|have)? (all|both)

emergencies:
  not_breathing:
    - <wont> (be|been)? breathing !(<fine>|right|<very>|as|that|much|enough|great)
    - (does|will|did) not breathe !<fine>|no longer breathing|<he> no (breathe|breathing)
    - (stop|stops|stopped|stopping|quit|quits|ceased) breathing
    - breathing (<be>|<keep>)? (stopped|stops|stopping|ceased)|^ no breathing $
    - not (think|know|sure|tell|see|hear|feel|believe|look like|certain|seem like) ..
      (<person>|him|her|them|it) (is|are)? breathing !(is|<trouble>)
    - (no|not .. (a|any|his|her)|without a|lost (his|her)) (pulse|heartbeat|heart beat)
    - no (sign|signs) of (life|breathing)|pulseless|heart (<be>)? (stopped|stopping|not beating)
    - cardiac arrest|in arrest|peri arrest|no chest rise|without respiration
    - (doing|giving|started|starting|start|need|needs|performing|do) (him|her)? (cpr|c p r|compressions|chest
      compressions|mouth to mouth)
    - chest (is|does)? not (moving|rising|move|rise|going up)
    - not (see|feel) <his> chest (move|moving|rise|rising|going)|no (air|breathe) (is)? (coming|going)
    - (<person_is>|<he> (might|may|could) be) (dead|lifeless) !(tired|weak|set|serious)
    - think <he> (<be>)? (died|gone $|passed away|passed $)|<he> (has|is)? just died
    - (cold and stiff|stiff and cold)|(sort of|kind of|half|only just|not really) breathing
    - breathing (sort of|kind of) $|agonal|death rattle|like a fish|not (taken|taking|take) (a|any) breathe
    - (snor*|gurgl*|gulp*|rattl*|grunt*|snort*|gasping|croak*) (<a>|kind of|sort of|type)?
      (noise|noises|sound|sounds|breathe|breathing)
    - gurgling $|(weird|strange|funny|odd|horrible|awful) (snor*|gurgl*|gulp*)
    - (breathe|breathing|gasp|gasps) .. (every (so often|now and|few|once in|<number> seconds|minute)|once in
      a while|now and (then|again))
    - (long)? (gaps|pauses) (between|in) <his>? <breath>|breathing .. (snor*|gurgl*|rattl*)
    - snoring (funny|weird*|strange*|oddly)|<he> (is|are) (gurgling|gulping)
    - defibrillator !(fitted|implant*|in|put)|defib|aed|resuscitat*
    - (pumping|pushing|pressing|thumping) (on)? (his|her|their) chest|bring (him|her) back|rescue breathe
    - (breathing|breathe) for (him|her)
    - (<cannot>|not) (hear|feel|find|get|detect) (a|any|his|her|their)
      (heart|heartbeat|pulse|breathe|breathing)
    - (nothing|no air|no breathe) (is)? (coming|going) (out of|from|in|into) (his|her) (mouth|nose)
    - (think|believe|afraid|scared|looks like|feels like) <his>? <he> (<be>)? (died|dead|gone $|passed
      $|passed away|left us|slipped away)
    - <he> (is|has) (died|gone|passed) in (his|her) (sleep|chair|bed)
    - <he> (<be>|<feel>|<become>) <become>? (stone|ice|freezing)? cold (and|,) (<blue>|stiff|not|still|white|i
      can not|will not|waxy)
    - stone cold|rigor mortis|flatlin*|coding $|(dropped|drop) dead|heart .. (packed in|gave out|given out)
    - (gulp|gulps|gulping) (for|at|of|in)? (the)? (air|every|now)
    - (snore|snort|snoring|snorting|breathe|gasp|gulp) ... (then|and) (nothing|stops|stopping|silence|goes
      quiet)
    - last (breathe|gasp)|(one|a|odd|occasional) (big)? (breathe|gasp|gulp) (every|then|now and)
    - (few|3|4|5|6) breathe (a|per) minute
    - (while|ages|minute|minutes|seconds) (between|since|without) .. <breath>|<breath> .. (far|long way) apart
    - mouth .. opening and (closing|shutting)|(chest|<belly>) (is|has)? (stopped|not) (moving|rising|going)
    - chest is still $|(is|if|whether) (he|she) (is)? breathing $
    - (holding|held) (his|her) breathe .. (blue|limp)
    - (snoring|snores|snore) ... (<cannot>|<wont>) (<wake>|<respond>)
    - not (think|know|sure|believe|tell|certain) .. <he> (is|are) alive|(sign|signs) of life
    - <no_way> .. (rise|rising|movement) .. chest
    - <he> (is|feels) (cold|stiff) $ .. (<no_way>|stiff|cold|<blue>)
    - (found|find|chair|bed) & <he> (is|was|feels) (cold|stiff) $
    - <cannot> (see|hear|feel|tell|make out) .. (breathing|breathe)
    - (mirror|glass) .. <no_way> (fog*|mist*|steam*)|<he> (is|has) (passed|gone) $ i think
    - i (have)? lost (him|her) $|no life|life .. gone out
    - breathing & (stop and start|stops and starts|stopping and starting|comes and goes|cutting out|every so
      often|very slow|far apart|spaced|gaps|pauses|hiccup*|in gulps|catching and)
    - (noise|noises|sound) & (throat|drain|snore|snoring|horse|animal|pig) ... (<no_way>|eyes)
    - (guppy|goldfish|fish out of water)
  unresponsive:
    - unconscious|unresponsive|is (on conscious|on responsive)|lying senseless|unrousable|comatose|in a coma|out cold|knocked (<himself>|him|her)? out
    - (lost|losing|loses|loss of|in and out of) consciousness|semi conscious|semiconscious
    - (<wont>|<cannot>|never) (be)? <wake> !(up? (early|until|till|in the (night|morning|mornings)|at
      night|for (school|work)|during))
    - not (conscious|awake !(yet|all|at|enough))|no longer (conscious|awake|<respond>)
    - <cannot> get (him|her|them|<his> <relative>) (to (<wake>|<respond>|open|answer|move|talk)|awake|up and
      awake)
    - <hardly> (conscious|<respond>|alive)|<wont> <respond>
    - (no|not getting (a|any)|without any) (response|reaction) !to|(stopped|quit) (<respond>|moving)
    - <wont> open* <his> eyes|<he> (<be>)? <wont> (moving|move|stir|stirring) (at all|<closes>|or|anymore)
    - <he> (<be>)? <wont> (answering|answer|talking to) (me|us|or|anymore)|motionless
    - <he> .. (collapsed|collapsing|collapses|fainted|keeled over|slumped|passed out|blacked out|passing
      out|dropped to the (floor|ground)|went down like)
    - ^ (collapsed|passed out|fainted)|(is|has|have|just) (collapsed|passed out)
    - (found|find) .. (collapsed|passed out|slumped|face down)|slumped (over|in|on)
    - (<keep>|going to|about to|<feel> like i (will|might)) (pass out|passing out|black out|blacking
      out|collapse|collapsing|fainting)
    - (shak*|shout*|slap*|pinch*|calling|yelling|screaming) ... (nothing $|nothing happens)
    - eyes (<be>)? (rolled|rolling|roll) (back|up)
    - (lying|laying|found (him|her|them|<his> <relative>)) .. on the (floor|ground) .. not
    - <he> is (just)? (lying|laying) there
    - (shak*|shook|shout*|slap*|pinch*|prod*|pok*|tapp*|calling (his|her)|yelling|screaming at|talking
      to|tried everything|splash*) ... (getting|get|got|is|there is|and|but) <nothing>
    - (get|getting|got) (nothing|no answer|no reply) (back|from|out of)
    - (<cannot>|not) (get|getting) (anything|a word|a peep|any sense|a sound|a thing) (back|from|out of)
    - nobody is home $
    - (<wont>|<cannot>) (answer|answering|speak to|talk to|look at|hear|acknowledge) (me|us) !(about|on|when i
      (call|ring|text|phone))
    - (<wont>|<cannot>) (get up|stir|budge) (or|and) .. (<speak>|answer|open)|<wont> (stir|stirring)
    - <cannot> (stir|raise|revive) (him|her|them)
    - (<he>|and) (<be>)? (gone|went|is) (out like a light|down and|flat out on)
    - (hit|hits) the (floor|deck|ground)|<he> (<be>)? (just)? dropped $|dropped like|crumpled
    - flopped (over|forward|down)|toppled|(slumped|slumping) (off|down|forward|sideways)|sparked out
    - sparko|(eyes .. open|staring) ... (not (there|seeing|blinking|with us|<respond>)|nothing|through me)
    - not (blinking|with us)|<he> is not there $|(blank|vacant|glassy|glazed|fixed) (stare|eyes|look)
    - dead weight|(has|have) not (moved|woken|come (round|to))|(still|been) (out|under) (for|<closes>)
    - (out of it|passed out|out) and (<wont>|<cannot>|i can not)|collapse $|(a|sudden) collapse
    - unconsciousness|(knocked|beaten) senseless|lights (are)? out $
    - eyes & (rolled|rolling|rolls) (back|up|to the back|into|in)|eyes .. (rolled|rolling)
    - (lying|laying|lies|sat|sitting|slumped) & (not moving|not move $|motionless|lifeless|not
      (answering|speaking|talking))
    - <he> (just|has|is|suddenly) (went|gone|dropped|fell) down !(with|to|for|the (road|shop|shops|street))
    - (<wake>|<respond>|awake) & (tried everything|no matter what|whatever i do|nothing works)
    - (nothing|nobody) (will|can|is)? (wake|wakes|waking|rouse|rouses|stirs)|no (waking|rousing) (him|her)
    - <cannot> (bring|get) (him|her|them) (round|around|back|to $)|<no_way> (come|coming|came) to $
    - (flinch*|twitch|stir|budge|blink|murmur|flicker) & (pinch*|shak*|slap*|shout*)
    - <wont> (flinch|budge|blink)|(out|unconscious|down) for (<number>|a few|several) minutes
    - deep sleep & (shak*|shout*|pills)
  not_alert:
    - (<person_is>|<he> (<be>)? (<become>|<seem>)) (<very>|<slightly>|more|more and more)?
      (confused|disoriented|disorientated|delirious|incoherent|hallucinating|out of it|muddled)
    - (<very>|suddenly|sudden|and) (confused|confusion|disoriented|disorientated|delirious)
    - <he> .. (not (making|make) (any|much)? sense|making no sense|makes no sense)
    - (<trouble>|struggling) (to)? (wake|waking|rouse|rousing) (him|her|them|<his> <relative>|up $)
    - <he> .. (<trouble>) to (wake|rouse)
    - (<trouble>|<cannot>|<hardly>|struggling) (to)? (keep|keeping|stay|staying) (him|her|them)? awake
    - <hardly> (awake|wake|wakes|waking)|<he> .. (drifting|slipping|fading|going) (in and out|away)
    - <he> <keep> (drifting|nodding) off|(very|so|extremely|unusually|abnormally) (drowsy|lethargic)
    - <he> .. not (know|recogni*) (me|us|anyone|who|where|what day|<his> (own)? name)|<he> .. seeing things
    - not alert|(<cannot>|<hardly>) keep (his|her|their) eyes open
    - (talking|speaking|babbling|mumbling|rambling) (to people|nonsense|rubbish|incoherently)
    - <he> .. rambling|<he> .. not know (what|the) (year|day)
    - (only|just) (groans|groaning|moans|moaning|grunts|mumbles|mumbling)
    - (falls|falling|drops|drifts|goes) (straight|right) back (to sleep|off|out)
    - <he> (is|are) (fading|slipping|sinking) (fast|away|<closes>)
    - <he> .. (drowsy|sleepy|lethargic) and (confused|floppy|hard|not making)
    - <hardly> (with it|with us|there $|knows|keep* <his> head up)|<he> (is|are) not with it
    - <he> .. (thinks|keeps saying) .. (<year>|dead <relative>|people in)|not know (his|her) own
    - <he> .. (doolally|away with the fairies|talking (crazy|nonsense|rubbish))
    - <he> (may|might|could|must|seems to|appears to) be <become>? (<very>|<slightly>)?
      (confused|disoriented|disorientated|delirious|muddled)
    - not (sure|certain|know|think|convinced) (if|whether|that)? <he> (is|are) (fully|properly|quite|all)?
      (awake|conscious|alert|with it|there $)
    - <he> (is|are) not (fully|properly) (awake|conscious|alert)
  choking:
    - choking|choked on|chokes|choke on|heimlich|back blows|airway .. (blocked|obstructed)
    - (blocked|blocking) .. (airway|windpipe)|strangl*
    - (stuck|lodged|caught|wedged) (in|down) <his> (throat|windpipe|airway)
    - (clutching|grabbing|holding|clawing) (at)? (his|her|their) (throat|neck)
    - down the wrong (way|pipe|hole) ... (<cannot>|red|blue)|<cannot> (cough|get) it (up|out) ... throat
    - <cannot> (cough|cry|make a sound) or|<object> .. (stuck|lodged|wedged) !(in|up|between|at|on|indoors|to)
    - <object> .. (stuck|lodged|wedged) in (there|<his> (gullet|mouth))
    - (inhaled|breathed in|aspirated) <a>? <object>|(stuck|lodged) ... (get|cough|bring) it (up|out)
    - (mouth|swallow*|eating|ate|throat) ... (no (sound|noise)|<cannot> (cough|cry|make a (sound|noise))|not
      making (a|any) (sound|noise))
    - (hitting|slapping|thumping|banging|smacking|patting) (him|her) on the back
    - (hitting|slapping|thumping|banging) (his|her) back|abdominal thrusts
    - hands (at|around|round|on|to) (his|her) (throat|neck)|(pointing|points) (at|to) (his|her) throat
    - gagging and|(cord|string|rope|blind) .. (around|round) (his|her) neck|<he> (just)? choked $
    - (swallow*|eating|ate|mouth|chewing) & (<cannot> (make any|make a|cough|get it (out|up)|cry)|not making
      (a|any)|gone (red|silent|quiet)|went (silent|quiet)|turning red|bright red|gagging and|grabbing)
    - <object> & (windpipe|airway|gullet|wrong (way|pipe|hole) ... <no_way>)
    - <cannot> (get|fish|hook|dislodge|reach) (it|the <object>) (out|up) & (mouth|throat|back)
    - (something|<object>) (is)? (in|down|blocking) (his|her) throat|dislodge
    - (pointing|points|grabbing|clutching) & (his|her) (neck|throat) ... no (noise|sound)
    - no (noise|sound) (comes|is coming|coming) out
  blue:
    - (<skin>|<he>|i) (<be>|<seem>|<become>)? (<be>|<seem>|<become>|starting to <become>|started <become>)
      <shade>? <shade>? <blue>
    - <become> <shade>? <shade>? (blue|bluish|purple|gray|ashen)
    - <blue> (in the face|lips|face|skin|(around|round|about|on|in) <his> (lips|mouth|face))
    - (lips|face) <blue>|(lips|face|skin) and <skin> .. <blue>|<blue> (tinge|tint)
    - (<very>|deathly|ghostly) pale|(white|pale) as a (sheet|ghost)|(pale|white|cold) and clammy
    - color .. drain*|cyanosis|ashen|mottled|dusky|waxy
    - (lips|face|skin|mouth|<he>) ... (color of|like) (slate|putty|ash|clay|a corpse|a
      ghost|chalk|paper|wax|concrete|a plum)
    - (lips|face) .. (dark|darker|black)
    - (<become>|is|are) (a|an|this) <very>?
      (horrible|awful|terrible|funny|strange|weird|odd|bad|dreadful|shocking|wrong|deathly|dark) (shade|color)
    - (lips|face) .. (wrong|funny|strange|changing) color|<he> .. (changing|losing (his|her)) color
    - (no|lost <his>) color (in|from) (his|her) (face|lips)
    - (lips|mouth|face|fingertips) ... (blue|bluish|purple|gray) $
    - (blue|bluish|purple|gray) (all over|and (cold|limp|floppy|not|still|clammy|sweat*))
    - <person_is> (<very>)? (white|pale) and (cold|sweat*|still|limp)
    - color of (a|an)?
      (sheet|slate|putty|ash|clay|corpse|ghost|chalk|paper|wax|concrete|plum|grape|cement|death|porridge|blueberry)
    - (lips|fingernails|fingertips|tongue) & (blue|bluish|blueish|bluey|purple|gray|violet|navy)
    - looks like a (corpse|ghost)|all the color
  gasping:
    - gasp|gasps|gasping|(<hardly>) (able to)? <breath>|breathing (but)? <hardly>
    - (fighting|gulping|heaving|straining|battling|desperate|starving) (for|to) (<air>|every breathe|each
      breathe|get)
    - <hardly> (get|getting|catch|take|draw) <air>
    - (sucking|grabbing|clawing|reaching|panting|wheezing|crying) for (air|breathe)|air hunger
    - heaving (for|and) (air|breathe|wheez*)|(chest|shoulders) .. heaving
  cannot_speak:
    - (<cannot>|<hardly>|<trouble>|struggling) (to)? (finish|finishing|complete|say|get out|get
      through|<speak> in|manage) <sentence>
    - too (breathless|out of breathe|short of breathe|winded|wheezy) to (<speak>|cry|feed|eat|drink)
    - (only|<hardly>) .. (word|words) (at a time|between)
    - <cannot> (say|get out|manage) more than .. (word|words)
    - <short_of_breath> ... (<cannot>|<hardly>) (<speak>|cry)
    - (<cannot>|<hardly>) <speak> ... <short_of_breath>
    - (only|<hardly>|can) (get|say|manage|<speak>) (out)? (a|one|two|a couple of|a few|single) (word|words)
      (out|at|before|between|then|and|<closes>)
    - <cannot> get (a|one|two) (word|words) out|(word|words) at a time
    - (stop|stops|stopping|pause|pauses|pausing|breathe) .. (between|after|every) (every|each|few|other)?
      (word|words)
    - <cannot> (<speak>|cry|feed) (for|from|because of the) (<breath>|wheez*|lack)
    - (no|not enough|not have the) (air|breathe|puff) (left)? to <speak>
  breathing:
    - <cannot> .? <breath>|<cannot> (_ or) breathe
    - (<cannot>|not) (get|getting|catch|draw|take in|pull in|find|suck in) <air>|no air|suffocat*|smothering
    - asphyxi*|running out of (air|oxygen)
    - (struggl*|fight*|labor*|labour*|straining|working (<very>)? hard) (to|for|with)? <his>? <breath>
    - struggl* (to (get|catch|take)|for) <air>|(every|each) breathe is (a)? (struggle|fight|effort|battle)
    - (<grave>|serious|major|<lots>|real|great) (<trouble> (to|with)? <breath>|breathing <trouble>|shortness
      of breathe|breathlessness|wheez*|asthma attack)
    - (very|so|extremely|really|terribly|severely|incredibly) (hard|difficult) to breathe
    - (extremely|severely|terribly|desperately) (short of breathe|breathless|out of breathe)
    - <wont> (<breath>) (<very>|as|that)? (right|properly|well|fine|normally|good|ok|enough|much)
    - breathing (is|does) not <seem>? (right|normal|good)|something .. wrong with <his> breathing
    - (breathing|breathe) (<be>|<seem>|<become>)? (<be>|<become>)? <very>? (<very>|<slightly>)?
      (funny|weird*|strange*|odd|oddly|shallow*|slow|slowly|slowing|irregular*|erratic*|labored|laboured|ragged|faint|weak|<grave>)
    - (shallow|labored|laboured|irregular|slow|ragged) <breath>
    - (breathing|breathing is) (very|so|really|extremely|super) (fast|quick|quickly|rapid*|hard)
    - respiratory (distress|failure|arrest)|stridor
    - (ribs|rib|chest|skin|neck|throat|<belly>) .. (suck*|pull*|cav*|sink*|draw*|tugging) (right)?
      (in|inward*)
    - (suck*|pull*|caving|sinking|drawing) in .. (ribs|neck|throat)|retract*|nostrils .. flar*
    - (high pitched|squeak*|whistling|crowing) .. (noise|sound) .. <breath> in
    - lungs .. (filling|full of (fluid|water)|closing|collaps*)|wheez* <very>? badly|like .. drowning
    - breathing through a straw
    - (oxygen|sats|saturation|oximeter|o 2) ...
      (70|71|72|73|74|75|76|77|78|79|80|81|82|83|84|85|86|87|88|89|seventies|eighties)
    - (not|no) (enough)? (air|oxygen) (is)? (getting|going|coming) in
    - air (is|will|does) not (go|going|get|getting|come)
    - <cannot> (get|pull|draw|take) (it|anything|a breathe|any breathe) in
    - <cannot> (inhale|exhale|fill <his> lungs)|starved of (air|oxygen)
    - (belly|stomach|tummy|ribs|chest|neck) .. (going|pumping|heaving|moving) (in and out|up and down) ..
      (fast|hard|like)
    - (dip|dips|dipping|hollow|sinking|tugging|dents) .. (ribs|throat|neck)
    - (see|count) (his|her) ribs .. <breath>|head .. bobbing|grunting (with|on) (every|each)
    - (hunched|leaning|bent|doubled) (over|forward) ... (to breathe|for (air|breathe))
    - trying (<very> hard)? to (breathe|get (air|<his> breathe))
    - (breathing|breathe) .. (getting|gotten|got) (much|a lot|way|so much) (worse|harder)
    - breathing is .. (struggle|scaring|frightening|all over the place|all wrong|wrong)
    - (breathing|it) (does|is) not sound* (right|good|normal)
    - (breathless|short of breathe|out of breathe) (even|just) (sitting|lying|at rest|resting|talking)
    - pink (froth|foam)|frothy .. (pink|sputum)|chest (is)? (closing|closed|locked|shut)
    - being (strangled|smothered)|(bad|serious|full blown|major) asthma attack|(is|am) having an asthma attack
    - (inhaler|inhalers|puffer|nebuli*|ventolin|albuterol|puffs) & (<wont>
      (work*|help*|doing|touch*|making)|(done|doing|did|does) nothing|no
      (use|good|effect|better|difference|relief))
    - <cannot> (breeze|breed|brief $)
    - (<breath>|air) & (all (his|her|my) (muscles|strength|energy|might)|whole body|exhausted from|wearing
      (him|her) out|tiring (him|her)|a fight|a battle|panicking|desperate*|a straw|a pillow
      over|underwater|clawing|tripod)
    - <breath> .. (<number>|sixty|fifty) (times)? (a|per) minute
    - (ribs|rib|ribcage|collarbone|collarbones|breastbone|windpipe) & (suck*|caving|sinking|pulling in|pulls
      in|drawing in|dips|dipping|indent*|going (right)? in)
    - (gasps|breathe|breathing) .. (tiny|little sips|sips)|sips of air
    - (lungs|chest) .. <wont> (fill|open|expand|work)|<no_way> .. air (in|into)
  stroke:
    - stroke|strokes|a tia|cva|hemiparesis|brain (bleed|hemorrhage|haemorrhage)|aneurysm
    - facial (droop*|weakness|paralysis|numbness)|(face|mouth|smile|lip|cheek) .. <droop>
    - <droop> (face|mouth|smile)|(face|mouth|smile) ... (on|to|down) (one|the left|the right) side
    - (face|smile|mouth) (<be>|<seem>|<become>) <become>? (funny|weird|strange|wrong|odd|numb|frozen)|slur
    - slurs|slurring|slurred|slurry
    - (speech|words) .. (garbled|jumbled|muddled|mixed
      up|scrambled|funny|weird|strange|wrong|gibberish|nonsense|mush|thick|gone $)
    - (garbled|jumbled|muddled) (speech|words)
    - (<speak>|speaks|talks) (in)? (gibberish|nonsense|funny|rubbish|gobbledygook|weird*|strangely)
    - (sounds|<speak>) .. drunk|words (are|will|do|would)? not (come|coming|make|making)
    - (mixing|jumbling|muddling) (up)? <his> words
    - (<cannot>|<trouble>|struggling) (to)? (get|getting|find|finding|form|forming) (<his>|any|the right)?
      (word|words) !in
    - <he> .. (<cannot>) (speak|talk) (properly|right|clearly|at all|<closes>|anymore|or)
    - lost <his> (speech|sight|vision)|<side> ... <useless>
    - <useless> .. (on|down|in|along) <his>? (whole)? <side>
    - (<cannot>|<hardly>) (move|lift|raise|feel|use|hold up) (<his>|one) (whole|entire)? (left|right)?
      (arm|arms|leg|legs|side|face|hand)
    - <cannot> (move|feel|use) .. <side>
    - (arm|leg|side) (<be>)? (<become>|<seem>)? (dead|limp|floppy|useless|paralys*|paralyz*|hanging)
    - (arm|leg|side) (<be>)? <become> (weak|numb)|(arm|leg|side) <wont> (work|working|move|moving|lift)
    - (arm) <keep> (dropping|falling|drifting)|dragging (<his>|one) (left|right)? (leg|foot)|<cannot> smile
    - (<become>) blind|<cannot> see (out of|from|in|with) (one|<his> (left|right)) eye
    - (vision|sight) .. (gone|went) (black|dark|<closes>)|no feeling (in|on|down)
    - lost .. (feeling|use) (in|of|on)|paralys*|paralyz*
    - (one|left|right) side ... (stopped working|not (work*|mov*)|will not (work|move)|gone $|went $|given
      way|gave (way|out)|<droop>|frozen|stuck)
    - (<limb>|side) .. (stopped working|stopped moving|given up|not belong|will not do (what|anything)|not
      (doing|obeying|listening))
    - (half|side) of <his> (face|mouth|body|smile) ... (not|down|lower|frozen|funny|wrong|<useless>)
    - (mouth|face|eye|lip) .. (pulled|pulling|turned|slipped|gone|hanging|twisted) (down|to|over|sideways)
    - (dribbl*|drool*) .. (one|the) (side|corner)|only half .. (face|mouth|smile)
    - (leaning|listing|tilting|falling|veering|tipping|slumping) (over)? to (one|the left|the right)
    - <keep> dropping (things|everything|<his> _) ... (hand|arm|side)
    - <cannot> (grip|hold|squeeze) .. (left|right|one) hand|fast test
    - (hand|arm) .. (like a dead|just hangs|flopp*)|(wrong|random|made up|backwards) words
    - (calling|using) .. wrong (names|words)
    - words .. (wrong order|backwards|coming out (wrong|all|funny|backwards))
    - (speech|talking|speaking) (<be>)? (<become>)? <very>? (off|slow|different|unclear|not
      (right|clear|normal))
    - word salad|gibberish|garbled|<cannot> understand (a word|anything|what) <he> .. say*
    - <he> .. (<cannot>|not) understand (me|what i|anything)
    - (trying|tries) to (speak|talk) .. (but|and) .. (nothing|can not|noises|sounds)
    - (lost|losing|loss of) .. (speech|sight|vision|power) (in|of|on|<closes>)|curtain .. (eye|vision)
    - (half|side) of <his> (vision|sight)|blind in one|mouth .. marbles
    - (smile|mouth|face|eyelid) & (<droop>|on one side|to one side|is off|not
      (even|symmetrical|level|straight)|not move on|only .. one side)
    - <side> & (<useless>|<droop>|not (move|moving|working|work|lift|feel)|no
      (feeling|strength|power|grip|use)|gone funny|<cannot> (move|feel|use|lift|grip))
    - (speech|words|speaking|talking|sentences) &
      (slur*|jumbl*|garbl*|muddl*|scrambl*|gibberish|nonsense|drunk|backwards|mush*|(no|not _ _?) sense|not
      come out|not coming out|marbles|mouth full|foreign language)
    - (sounds|acting|seems|like _ is) drunk .. (but|and) .. not
    - <cannot> (lift|raise|pick up|hold|grip|close) .. (cup|mug|fork|spoon|pen|phone) &
      (hand|arm|side|face|smile|speech)
    - (arm|hand|leg) & (like (lead|rubber|wood|someone else is)|not (mine|his|hers)|will not
      (do|obey|listen|go up|come up))
    - (blind|no vision|no sight|<cannot> see) & (one eye|one side|left eye|right eye|half)
  sudden_headache:
    - worst (headache|head pain|migraine|pain in <his> head)|thunderclap
    - sudden .. (<bad>|blinding|splitting|explosive|explosion) .. (headache|head)
    - (<grave>|blinding|explosive) headache ... (sudden*|out of nowhere|all at once|out of the blue)
    - headache ... (worst .. (ever|life)|like a (thunder*|hammer|bat|explosion))
    - (exploded|burst|popped) in <his> head|worst .. (pain|ache) ... head|head ... worst .. (pain|ever|life)
    - (like|as if|as though) ... (hit|kicked|struck|smacked|whacked) ... (hammer|bat|brick|axe|lightning) ...
      (sudden*|nowhere|head)
    - (hit|struck) (me|him|her) like a (hammer|bat|brick|thunder*|train|bolt)
    - something (burst|popped|snapped|exploded) .. head|head .. (exploded|explode $) & (sudden*|pain|just now)
    - (headache|head) & (never .. (pain|anything) like|10 out of 10|in (seconds|an instant|a second)|like a
      (gunshot|bomb|axe|explosion|thunderbolt))
  seizure:
    - seizure|seizing|seized $|convuls*|fitting
    - (having|had|has|have|in|into|taking|took) (a|an|another|some (kind|sort) of) _? fit|(having|has) fits
    - epileptic (fit|attack|episode)|grand mal|tonic clonic|(foam*|froth*) .. (mouth|lips)|(foam*|frothing) $
    - <he> .. (jerking|thrashing|flailing|spasming)
    - (body|arms and legs|limbs) .. (jerking|thrashing|twitching|spasming|rigid)
    - (jerking|twitching) (all over|uncontrollably|violently)|<he> .. shaking (uncontrollably|violently)
    - (stiff|rigid|stiffened) ... <shake>
    - <shake> ... (stiff $|rigid|eyes .. roll*|(on|to) the (floor|ground)|bit* <his> tongue)
    - (floor|ground) .. <shake>|<he> .. <become> (stiff|rigid)
    - (epilep*|fit|fits|episode) ... (<wont> (stop|stopping|come out|coming out)|(going|lasted|lasting|on) ..
      (<number>|several) minutes|back to back|one after)
    - <wont> (come|coming|snap*) out of (it|this)|status epilepticus|(is|still) in (it|one) (now|right now)
    - (having|in|into) (one|another one) (now|right now|again|as we speak)
    - (bit|bitten|biting) (his|her|their) tongue ... (wet|shak*|blood|jerk*)
    - (jaw|teeth) .. (clenched|locked|clamped)|(arching|arched) (his|her)? back|back is arch*
    - <limb> (are|is|keep|started) (going|jerking|thrashing|flailing) (everywhere|all over|<closes>)
    - stiff as a board ... (eyes|<shake>)|eyes .. (flicker*|back in (his|her) head)
    - <he> .. (shaking|twitching|juddering) all over ... (not|eyes|floor|can not)
    - whole body .. (shaking|going|convuls*|jerk*|stiff) ... (eyes|floor|not (answer*|<respond>))
    - (funny turn|episode) ... <shake>
    - (<shake>|twitch*|jerk*|judder*) & (foam*|froth*|eyes .. (roll*|back)|wet <himself>|bit* <his>
      tongue|stiff $|rigid|not (hear|answer*|<respond>|there)|on the (floor|ground)|out of control|like a
      fish)
    - (spasm|spasms) & (whole body|all over|eyes)
    - (epileptic|epilepsy) & (one now|right now|going into|in one|gone down|on the floor|started|again $)
  anaphylaxis:
    - anaphyla*|anafila*|(<grave>|bad|serious|major) (allergic)? reaction
    - (used|use|using|gave|given|giving|needs|injected|took|had to use|find) (him|her)? (<his>|an) epipen
    - (face|mouth) .. (swelling|swelled|ballooning|blowing up|puffing up)
    - (swelling|swollen|swelled|closing|closed) shut !(eye|eyes)
    - tongue .. (too big|thick|twice|filling|fat|growing|getting bigger|size of)
    - (lips|face|tongue) .. (twice|double|three times) (the|their|its) (normal|usual)? size
    - (lips|face) .. like a (balloon|football)
    - (epipen|adrenaline|epinephrine) .. (not (work*|help*)|did nothing|expired|ran out|twice)
    - (second|another) epipen|throat .. (getting (smaller|narrower)|blocked|squeez*)
    - (tongue|lips) & (so big|too big|huge|enormous|massive|<swell>|fat|doubled|filling)
    - (throat|airway) & (closing|shutting|closed (up|over)|swelling|narrow*|tightening|constrict*|getting
      tighter|a straw)
    - allerg* & (collaps*|shock)
  throat_closing:
    - (throat|airway|airways|windpipe) (<be>|<feel>|<keep>)? (like it is|starting to|started)?
      (clos*|shut*|swelling|tightening|narrowing|constrict*|swollen shut|swelled|getting tight*)
    - (tongue|lips) .. <swell>|(swollen|swelling (of|in) <his>) (tongue|lips)
    - <cannot> swallow ... (drool*|spit|saliva)|drool* ... <cannot> swallow
  gut_bleeding:
    - (vomit*|throw* up|threw up|puk*) .. (blood|coffee grounds)|blood in <his> vomit|bloody vomit
    - (black|tarry) .. (stool|stools|vomit)|(black|tarry) (poo|poop|diarrhea)
    - (stool|stools|poo|poop) (<be>|<seem>|<become>) (jet|pitch)? (black|tarry|tar)
  sudden_severe_pain:
    - (sudden|suddenly|out of nowhere) & <bad_trunk_pain>
  bleeding:
    - (bleeding|bleeds|bled|bleed) (<very>|quite|pretty|rather)? (<badly>|out $|to death|through|fast)
    - (<grave>|bad|heavy|serious|major|uncontrolled|<lots>) (bleeding|blood loss|bleed)
    - bleeding (from|out of) .. <badly>|bleeding is (<very>)? (bad|heavy|<grave>)
    - <keep> (the|this|it|him|her|it from)? bleeding
    - (bleeding|blood|bleed) ... (<wont>|<cannot>) (stop|stopping|slow*|control|get it to stop|make it stop)
      !(cough*|sneez*|crying)
    - <cannot> (stop|control) <his> blood|hemorrhag*|haemorrhag*|tourniquet
    - blood (<be>|<keep>)? (<pour>|everywhere|all over|soak*|pooling|coming (out)? fast)
    - <pour> (out|with)? (of)? blood
    - (<lots>|pool of|puddle of|pools of|covered in|soaked in|drenched in|soaked with|pints of|cups of|full
      of) blood !(test|tests|work|pressure)
    - (losing|lost) .. blood|bringing up .. (blood|coffee grounds)
    - (soak*|bled) .. through .. (towel*|bandage*|pad|pads|shirt|dressing*|sheets)
    - (cut|hit|nicked|severed|sliced) .. artery|(big|huge|large) clots
    - (it|that|wound|cut|leg|arm|neck|head|vein|artery|wrist|hand) (<be>|<keep>)
      (spurting|gushing|squirting|pumping out|pouring out|pouring with|spraying|pulsing out|hosing)
    - spurt*|gushing (out|from|everywhere)
    - (vein|artery|ulcer|stitches|fistula|wound) .. (burst|ruptured|blown|split open|opened up)
    - (bowl|bowls|bucket|buckets|cupful*|mouthful*|pint|pints|liters|litres|basin|toilet|sink) (full)? of
      (it|blood|bright red)
    - (toilet|bowl|bath|bed|sheets|floor|towel|towels|carpet) .. (full of|covered in|soaked (in|with)|red
      with) blood
    - (pure|nothing but|bright red) blood|blood .. (running|pouring) down
    - (second|third|fourth|2|3|4|5) (towel|towels)|(pad|pads) (an|every|in an) (hour|half|<number> minutes)
    - (pressing|pressure|holding) ... (still|keeps) (coming|bleeding)|blood <keep> coming
    - bleeding for (an|over an|half an|<number>) (hour|hours)|bloodbath
    - blood (up|on) the (walls|ceiling)
    - (cut|gash*|wound|slice*|slash*|nosebleed|stitches|vein) & (<wont> stop|<cannot> (stop|get it to
      stop|make it stop)|<pour>|soak*|everywhere|to the bone|wide open)
    - (blood|bleeding) & (<pour>|everywhere|all over the|soak*|pool|pooling|puddle|drench*|like a
      (tap|faucet|fountain|hose|river|stuck pig)|fountain|not (slowing|stopping)|so
      much|dizzy|faint|lightheaded|fist*|golf ball|by the (cup*|pint|bucket*)|towels|filling|filled)
  heart_attack:
    - heart attack|coronary $|(acute|suspected) mi|stemi|myocardial|<crush> & chest
    - (sitting|standing|sat|pressing|stood|kneeling) (down)? on <his> chest
    - (clutch*|grabb*|gripping|holding) (at)? (his|her|their) (chest|heart)
    - <grave> (chest (<pain>|pressure|tightness)|(<pain>|pressure|tightness) .. <his> chest)
    - chest <pain> (is|are)? (<grave>|so bad)|(heavy|huge) pressure .. chest
    - (defibrillator|icd) .. (shock*|went off|going off|firing|fired)|<pain> ... (down|into) <his> left arm
    - (spread*|radiat*|shooting|going|moving) .. (jaw and .. arm|arm and .. jaw)
    - heart .. (giving out|failing|exploding|going to (explode|burst|stop))
    - <crush> ... (breastbone|sternum|ribcage)
    - (chest|breastbone) ... (like|as if) .. (someone|something|a (truck|car|horse|belt|fist|brick|rock)) ..
      (sitting|standing|parked|sat|on it|pressing|tight*)
    - (fist|belt|bricks|anvil|concrete|boulder|truck|horse) .. (on|around|round|in) <his> (chest|heart)
    - (feels|feel|is) (exactly|just)? (like|the same as) (my|the|his|her) (last|first|other|previous)
      (one|heart attack)
    - (spray|nitro*|gtn) .. <wont> (work*|help*|touch*|shift*|doing|eas*)|(second|third|2|3|4) (nitro*|sprays)
    - (think|sure|must be) it is (my|his|her) heart|(jaw|left arm) ... (sweat*|clammy|drenched)
    - (sweat*|clammy|drenched) ... (jaw|left arm)
    - chest .. (exploding|going to (burst|explode)|caving in|being (crushed|squeezed|ripped))
    - (indigestion|heartburn) ... (arm|jaw|sweat*|clammy)
    - <load> & (on|around|round|across|in) <his> (chest|breastbone|heart)
    - (chest|breastbone) & (left arm|(my|his|her) jaw|both arms|down <his> arm|cold
      sweat|clammy|(pouring|dripping|drenched|soaked) (with|in) sweat|going to die|doubled over|vice|vise)
  overdose:
    - overdos*|oding|narcan|naloxone|alcohol poisoning
    - <take> .. (too many|too much|a (whole)? (load|bunch|ton|heap|pile) of|(loads|a lot|lots) of|all (of)?
      <his>|handful|handfuls|fistful|dozens|(bottle|box|pack|packet|strip|bottles|boxes|packs|packets|month is
      worth) of) .. (<pills>|<street_drug>)
    - <take> (<a>|<his>|a whole|the whole|the entire|an entire|half a|half the) (whole|entire|full)
      (bottle|box|pack|packet|strip|lot) !(of
      (crackers|cookies|biscuits|chocolate*|cereal|tissues|water|juice|milk|crisps|chips|sweets|candy|wine|beer))
    - <take> <his> (whole|entire) ... <pills>
    - (took|taken|swallowed) (the lot|them all|all of them|too many|too much $|way too|an overdose)
    - (took|taken|swallowed|ate|eaten|downed) (about|around|like|maybe|over|at least)?
      (10|12|14|15|16|18|20|24|25|28|30|32|35|40|50|60|100|a 100) (of)? <his>? _? <pills>
    - empty .. (<pills>
      (bottle|bottles|packet|packets|box|boxes|pack|packs)|(bottle|bottles|packet|packets|box|packs) of ..
      <pills>)
    - <pills> (bottle|bottles|packet|packets|box) .. empty|needle .. (in|next to) (his|her|him|their)
    - (got|gotten|been|get) (into|hold of|at) .. <pills>
    - (swallowed|ate|eaten) .. (<relative> is|grandmas|my|our) _? _? <pills>
    - (gave|given) .. (too much|too many) .. <pills>
    - (mixed|mixing) .. <pills> (and|with) .. (alcohol|vodka|whiskey|booze)
    - (took|taken|swallowed|downed|necked|had) (about|around|like|maybe|over|at least|nearly|a)? <many> (or
      so|or <number>)? of (them|those|these|my|his|her)
    - (took|taken|swallowed|downed) (about|around|maybe|over|at least) <many> $
    - <take> .. (whole|entire|full|month is|week is|months|weeks) ..
      (pen|vial|supply|worth|prescription|blister|tub|jar|script|dosette)
    - <take> (everything|every (pill|tablet|one|last))
    - (<pills>) .. (all gone|are missing|are gone|all over the (floor|bed))|blister (pack|packs) .. empty
    - empty blister
    - (double|triple|<number> times) (the|his|her|my) (dose|amount) ...
      (drowsy|sleepy|insulin|baby|heart|morphine)
    - (wrong|someone else is) (insulin|<pills>) ... (drowsy|sleepy|dizzy|funny)|pinpoint|pupils .. (tiny|pins)
    - (bad|laced) (batch|pill|pills|dope)|(shot up|used) ... (nodding|nodded|blue|not)
    - <take> .. more .. than .. (should|meant|supposed)
    - <he> .. (found|opened|with) .. (my|the|grandma is) _? <pills> ... (mouth|ate|eaten|missing|how many)
    - (bottle|liter|litre|fifth) of (vodka|whiskey|whisky|gin|rum|tequila) ... (<pills>|not|can not)
    - (too much|too many|way more|far more) & (<street_drug>|insulin|morphine|methadone|oxy*|sleeping
      (pills|tablets))
    - (had|done|did|used|smoked|snorted|shot) (too much|too many) (of)? _? (<pills>|<street_drug>)
    - (<baby>|son|daughter|child|kid|grand*) & (pill (box|bottle|organizer|organiser|case)|medicine
      (cabinet|cupboard)|(my|<relative> is) _? (pills|tablets) ..
      (mouth|missing|gone|chewing|eating)|edibles|gummies)
    - <pills> & (empty|emptied|whole (bottle|box|packet|pack|lot|strip)|handful*|fistful*|a dozen|all at
      once|in one go|with (a bottle of)? (vodka|whiskey|whisky|gin)|on purpose|deliberately)
  poisoning:
    - poisoned|poisoning|carbon monoxide|(co|c o|monoxide|gas) (alarm|detector|leak)
    - <household> & (<burner> .. (broke|broken|faulty|leaking|blocked|acting up|playing up|went out)|(since|when)
      .. (using|lit|running|ran|on) the <burner>)
    - (<take>|sip*|licked|bit into|got into|mouthful of|swig) ... <poison>|<poison> in <his> (mouth|eyes)
    - (inhal*|breathed|breathing|overcome) (in|by)? .. (fumes|smoke|gas|chemicals|chlorine|exhaust|<poison>)
    - smoke inhalation|(toxic|chemical|exhaust|gas) fumes|(mixed|mixing) .. bleach
    - (full of|filled with|filling with) (smoke|gas|fumes)|(smell|smells|smelling) (of|like)? gas
    - (snake|rattlesnake|copperhead|cottonmouth|adder|scorpion|black widow) .. (bit|bite|bitten|stung)
    - (bit|bitten|stung) by a (snake|rattlesnake|copperhead|cottonmouth|adder|scorpion|black widow)|snakebite
    - swallowed something|under the sink|fumes
    - (garage|car|shed) ... (engine|car|motor|generator) (is|was|still)? running
    - (engine|car|motor|generator) (is|was|still)? running ... (garage|shut|closed|indoors|inside|basement)
    - hose .. exhaust|(mixed|mixing) .. (cleaners|chemicals|ammonia|products)
    - (<take>|sip*|swig*) .. (from|out of) .. (bottle|can|container) .. (garage|shed|cupboard|cabinet)
    - <take> ... (slug pellets|fertilizer|fertiliser|screenwash|screen wash|coolant|essential oil|nail
      polish|descaler|oven spray|paint|e liquid|berries|foxglove|oleander|yew|air freshener|fabric
      softener|perfume|peroxide|pool shock)
    - <poison> ... (drank|drunk|swallowed|ate|eaten|drinking) (it|some|half|them|one)
    - (smoke|gas) .. (everywhere|filling)
    - (splash*|spray*|spill*) ... (acid|lye|pesticide|chemical) .. (face|eyes|all over)
    - (<poison>) & (mouthful|swig|gulp|sip|in (his|her) mouth|smells of|on (his|her) breathe|thought it was
      (juice|water|candy|sweets|lemonade|a sweet|soda))
    - (alarm|detector) .. (going off|went off|beeping|sounding) &
      (gas|monoxide|boiler|heater|furnace|headache|dizzy)
  suicide:
    - suicid*|<end_life>|never ... (suicid*|<end_life>|die|(hurt|harm) <himself>) (before|until|till|like this|so much)
    - <intend> (die|dying $|be dead|end it|ending it|jump $|jumping $|jump (off|from|in front)|jumping
      (off|from|in front)|overdos*)
    - (<intend>|will|might) (hurt|hurting|harm|harming|cut|cutting) <himself>|self harm*
    - (harming|cutting) <himself>|(slit|slashed|cut|cutting|slitting|sliced) <his> (wrists)
    - (slit|slashed|slitting) <his> (wrist|throat)|(hanged|hung|shot|killed|stabbed) <himself>
    - not want to (live|be alive|be here anymore|go on|carry on|exist|wake up|keep (living|going)|be around
      anymore) !(with|in|alone|at|like this with)
    - (no|not .. (a|any|the)|what is the) (point|reason) (in|to|of)? (living|live|going on|go on|carrying
      on|being (here|alive))
    - better off (dead|without me|if i)|wish <person> (was|were|had|could) (dead|die|never|not)
    - rather (be dead|die $)|nothing (left)? to live for|(not|no longer) worth living
    - (tired|sick|enough) of (living|life|being alive)|done with (life|living)
    - <cannot> (go on|carry on|keep going|keep living) (anymore|any longer|living|<closes>)
    - (sleep|to sleep) and (not|never) wake|goodbye (note|letter|letters|message)|(left|wrote|written) a note
    - noose|(gun|pistol|knife|blade) (to|at|against|in) <his> (own)? (head|throat|mouth|wrist)
    - (found|find) (him|her|them|<his> <relative>) hanging|<he> is hanging (from|in|by)
    - (on|at) (the|a) (ledge|edge of the (roof|bridge|platform))|(said|saying|say) (my|his|her) goodbyes
    - do something (stupid|silly) to <himself>|nobody (would|will) miss me
    - want it (all)? to (end|be over) ... (pills|life|forever)
    - (written|wrote|writing|left|leaving|found) (a|the|my|his|her) (note|notes|letters)
      (to|for|saying|and|<closes>)
    - <pills> .. (lined up|laid out|counted out|saved up|in front of me)
    - (saving|saved|stockpil*|hoarding|counting) (up|out)? <his>? <pills>
    - (<intend>|will) (take|taking|swallow*) (them all|all (of)? (them|<his> <pills>)|the (lot|whole))
    - (standing|sitting|am|is|climbed|stood) (on|at|over|onto) (the|a|top of the)
      (bridge|ledge|edge|railing|tracks|train tracks|cliff|parapet|overpass|roof)
    - (in front of|under) a (train|bus|truck|lorry)|(drive|driving|crash) .. (off a|into a (wall|tree|river))
    - (loaded|got|have|has|holding) (a|the|my|his|her) (gun|rope|shotgun|pistol)|tied .. rope
    - (will not|not going to|not) be (here|around|alive) (tomorrow|much longer|by|in the morning|after
      tonight|anymore|for long)
    - (tonight|today) is (the night|the day|my last)|(want|wanted|calling|rang|called) .. say goodbye
    - (want|need) (it|this|everything|the pain) (all)? to (end|be over|stop) (for good|forever|permanently)
    - want it all to (end|stop|be over)|(<intend>|will) (do|doing) (myself|himself|herself) in
    - (<intend>|will) (join|be with) my (late|dead)|<intend> (disappear|not (exist|wake|be here))
    - do away with <himself>|unalive
    - (no|not see (a|any|the)) (point|reason|future) (anymore|in anything|in any of it|to (carry on|keep
      going|stay|be here))
    - not safe (with|from|by) myself|(might|will|going to) do something (stupid|silly)
    - (want|wants|wish) .. (never|not) wake up|(thoughts|urges|voices) .. (dying|death|to die|to kill|to hurt)
    - not care if i (live|die)|(easier|better) if i (was|were) (dead|gone|not)
    - (world|family|everyone|they) .. better without|(put|blow) .. (bullet|my brains)
    - had enough of (it all|everything)|(made|have|got) a plan to (die|end)
    - <no_way> .. (reason|point|will|desire|strength) .. (living|live $|alive|going on|go on|carry on|carrying
      on|continu*)
    - (life|living) & (pointless|meaningless|unbearable|not worth|too much for me|over for me|done
      with|finished with)
    - <intend> (finish it|finish myself|stop existing|check out for good|make it (all)? stop|not be
      alive|leave this world|sleep forever)
    - (note|goodbye|goodbyes|affairs in order) & (pills|tablets|rope|gun|tonight|forgive|sorry for)
    - <he> is hanging $|(hanging|hanged) & (rope|belt|garage|beam|neck|cut (him|her) down)
    - (when|after) i am gone|(last|final) (goodbye|call i|words)|(razor|blade|knife) & (wrist|wrists|myself)
    - (will|going to|about to) jump $|i want out $|die (tonight|today) $
  injury:
    - stabbed|stabbing $|(stab|gunshot|bullet|knife|shotgun) (wound|wounds)|gunshot
    - (been|got|was|is|were) shot|shot (him|her|me|in the)|impaled|electrocut*|electric shock
    - struck by lightning|amputat*|severed
    - (bad|serious|terrible) accident
    - <fall> .. (off|from|out of|down|through) .. <height>
    - (trapped|pinned|crushed) (under|underneath|beneath|in|inside|between|by)
    - bone .. (sticking|poking|coming|showing|through|exposed|out $)
    - see (the|his|her|my) (bone|skull|brain|guts|intestines)|(compound|open|skull) fracture
    - (broke|broken|snapped) <his> (neck|back|spine|skull|hip|pelvis|femur)
    - (neck|back|hip) (is|might be|may be) broken
    - (cut|chopped|sliced|sawed|sawn|torn|ripped|blew|blown|took) (off ..
      (<limb>|finger|fingers|thumb|toe)|<his> _? (<limb>|finger|fingers|thumb|toe) (clean|right)? off)
    - (cracked|split|smashed) <his> (head|skull)|(leg|arm|neck) .. (wrong way|wrong angle|mangled|hanging off)
    - (badly|severely|seriously|critically|terribly) (hurt|injured|burned|burnt|wounded|beaten|scalded|cut)
    - (hurt|injured|burned|burnt|beaten|scalded) (<himself>|up)? <very>? (badly|severely|seriously)
    - (<grave>|serious|major|bad|third degree) (burn|burns|injury|injuries|head injury)|(on|caught|catch) fire
    - explosion|(boiling|scalding|hot) (water|oil|fat|grease) .. (all over|over <his>|on <his> face)
    - (burns|burned|burnt) (all over|to <his> face)|skin .. (peeling|coming|melt*) off|mauled|mauling
    - (deep|huge|gaping|massive) (cut|gash|wound)
    - (knife|glass|nail|pole|rod) .. (stuck|sticking|embedded|lodged)
    - (someone|he|she|they|guy|man) (just|has|have)? (shot|knifed|slashed|attacked|ran over|beat up)
      (my|him|her|me|a|the|us)
    - shooting $|(been|got|was) (knifed|attacked|glassed|beaten|mugged|gored|trampled|crushed|kicked by)
    - bullet|shots fired|(gun|rifle|shotgun|nail gun) went off
    - <fall> ... (flight of|down the|top of the) (stairs|steps)
    - (fluid|liquid|blood|stuff) .. (from|out of) (his|her|my) (ear|ears)
    - (through|went through) (the|a) (windscreen|windshield|glass door|window|plate glass)
    - (caught|stuck|trapped|pulled) (in|into|under) (the|a) _?
      (machine|machinery|mower|auger|press|belt|blade|saw)
    - (tree|wall|beam|car|tractor|wardrobe|dresser|ceiling|roof|tv|bookcase) ..
      (fell|fallen|collapsed|rolled|came down|landed) on
    - (finger|fingers|thumb|<limb>) .. (come off|came off|cut off|torn off|ripped off|is off|are off|hanging
      (on)? by|crushed)
    - (bent|pointing|facing|twisted) .. (wrong way|backwards|angle)
    - (dog|pit bull|pitbull) .. (attacked|torn|ripped|savaged)|(guts|intestines|insides) .. out
    - (saw|axe|machete|grinder|propeller) ... (leg|arm|hand|neck|fingers|thigh)|pile up|t boned|rollover
    - (knocked|thrown) (off|from) <his> (bike|bicycle|motorbike|motorcycle|horse)
    - (kettle|pan|pot|fryer) .. (over|on) <himself>|clothes .. (caught|alight)|in flames|live wire
    - dived .. shallow
    - (knife|blade|screwdriver|spike|stick|branch|pole|arrow|scissors|metal|fence|railing|rebar|glass) (is)?
      (stuck|sticking|still|gone|went)? (in|into|through|out of) <his> <torso>
    - (fell|fallen|fall|thrown|jumped|came off) & (roof|ladder|scaffold*|balcony|cliff|upstairs
      window|quad|atv|motorbike|motorcycle|(two|three|2|3) (floors|stories|storeys))
    - (<vehicle>) & (upside down|in a ditch|trapped|wrapped (round|around)|on its (roof|side)|head on|into a
      (tree|wall|pole)|ran (him|her|me) (over|down)|went over|backed over|reversed (over|into))
    - (burn*|scald*) & (all (over|down|up)|whole (arm|leg|body|face|chest|back)|blister* ..
      everywhere|charred|skin .. off|face and)
    - (skull|spine) & (crack*|dent*|broke*|caved|open)
  major_force:
    - (hit|struck|knocked (down|over|off)|run (over|down)|crushed|pinned|dragged) .. (by|under) (a|an|the) _?
      <vehicle>
    - <vehicle> .. (hit|struck|ran over|ran into|knocked|rolled|flipped|overturned|crashed)
    - (been|got|was) run over
    - (<vehicle>|road|traffic|head on|bike) (crash|accident|wreck|collision)
    - (bad|serious|terrible) (crash|wreck|collision)|crashed (<his>|into)
    - <fall> .. <number> (feet|foot|meters|metres|stories|storeys|floors)
    - <fall> .. (second|third|fourth|top) (floor|story|storey)
    - (fell|fallen|thrown|jumped) .. (off|from|out of|through) .. <height>
  drowning:
    - drown*
    - (pulled|dragged|got|fished|pulling) .. (out of|from) the _?
      (pool|lake|river|pond|sea|ocean|canal|water|creek)
    - (face down|floating|at the bottom) (in|of) the _? <water>
    - found .. in the _? (pool|lake|river|pond|canal)
    - (was|been|went|is|gone|slipped) (underwater|under water|under the water)
    - (fell|fallen|swept) (in|into|out to|through) (the|a)? _? (pool|lake|river|pond|sea|canal|ice|water)
    - went under $|not (come|coming|came) (back)? up $
    - (under|beneath|in) the _? water ... (<number> minutes|how long|limp|not)
    - (was|been|went|slipped|slid|is|found (him|her)) under (the)? (bath|pool)? (water|bathwater|surface)
    - (swept|carried|washed|dragged|pulled) (away|out|under|downstream) ... (current|river|tide|wave|sea)
    - rip (tide|current)|(current|tide|wave) .. (took|taken|dragged|swept)|(not|never) (surfaced|resurfaced)
    - (bottom of|floating in) the _? <water>
    - (got|pulled|dragged) (him|her|them) out ... (water|pool|lifeguard|wet)
    - (water|foam) .. (out of|from) (his|her) (mouth|lungs)|face down in
  childbirth:
    - (in|into|started) (active|early)? (labor|labour)|giving birth|about to give birth
    - (gave|given) birth (at home|in the|on the|just|here)
    - just (gave birth|given birth|delivered|had (the|a|her|my) baby (at|in|on|here))|crowning|contractions
    - (having|delivering) (the|her|my) baby|having a baby (now|right now|here)
    - (had|delivered) (a|the|her|my) baby (here|at home|(in|on) (the|a|my|her) !hospital)
    - <first> <his>? <he> has? just had <his>? a? baby <last>|(birth|had <his>? a? baby) .. (minute|minutes) ago
    - (water|waters) (<be>)? (broke|broken|breaking|gone|burst)|waters went
    - baby (<be>)? (coming !down|on (its|the|his|her|it is) way|halfway|been born|came out|out $|stuck)
    - (see|feel) (the|its|his|her|a) (baby is)? head|head is (out|coming|showing)
    - (need|needs|want|wants|urge|has|have|got|starting) to push|umbilical|cord .. (out|around|hanging)
    - miscarr*|(having|delivering) (it|him|her|the baby|a baby) (right now|now|here|in the|on the)
    - (she|wife|girlfriend|partner|daughter|i) (is|am) pushing $
    - (pains|cramps|they) .. (<number>|few|couple of) minutes apart
    - baby .. (not (going to)? wait|will not wait|just (came|arrived|been born)|is here|was just born)
    - just delivered|placenta|afterbirth|breech
    - (foot|leg|arm|head|cord) .. (coming|came|hanging|sticking) out of (her|me)|bearing down
    - (born|delivered) (in|on) the (car|bathroom|floor|toilet|kitchen)|(feel|see) the baby coming
    - (see|feel) ... (the|its|baby is) head !(cold|ache)
    - (baby|pregnant|weeks|due) & (pushing|push $|coming (out|now|fast|right now)|on (its|the) way (now|out))
    - <number> weeks .. (am|is) bleeding
  floppy_baby:
    - floppy !(eared|ears|hat|hair)|(<be>|<become>|<seem>|<feel>) (<very>|<slightly>)? limp|limp and|and limp
    - (like|as|is) a (rag doll|ragdoll)|no muscle tone|hypotonic|(soft spot|fontanel*) .. (bulg*|swollen)
    - <baby> ... (flops|flopping|like (a doll|jelly|a noodle|a wet)|no strength|hangs|just lies|just lying)
    - (head|arms) .. (flops|flopping|lolling|lolls|dangling|just (hang|drop|fall))
    - (<become>) (all)? (loose|slack|soft) in my arms
    - <baby> & (rag|loose|limp|lifeless|no tone|like a doll|<wont> (stir|wake|move $|moving))
  other:
    - (it|this|that) is (an|a real|a medical|a serious) emergency|(have|got|there is) (an|a medical) emergency
    - <first> (medical)? emergency $|life (or|and) death|life threatening|<person_is> dying
    - ambulance <he> (has|is)? (died|passed away)|<he> (has|is) (died|passed away) $
    - <person> (<be>)? (going to|about to) die|(losing|lose) (him|her) $
    - (not let|save) (him|her|me|my <relative>) (die|<closes>)|<he> .. not going to make it
    - <first> (oh my? god)? (please|someone)? help (me|us|him|her)? (please|help|please help)? <last>|sepsis
    - septic shock|meningitis|(in|into) shock|diabetic (coma|emergency|shock)|heatstroke|hypothermi*
    - rash ... <wont> (fade|fading|blanch*|disappear* (when|under))|(purple|purplish) (rash|spots|blotches)
    - (do not|please do not) let (him|her|me|them) die|(think|afraid|scared|sure) .. (dying|going to die)
    - (stay with me|wake up) (dad|mum|mom|baby|honey|love|please)
    - sugar .. (20|21|22|23|24|25|26|27|28|29|30|31|32|33|34|35|36|37|38|39|40) $
    - <person> (need|needs) to (get|go) to (the)? hospital (now|right now|fast|immediately)
    - (rash|spots) & (glass|tumbler|<wont> (fade|fading|blanch*)|<wont> (go|disappear) .. press*|like bruises)
  ambulance:
    - (send|sent for|get|need|needs|needed|want|wants|call|bring|dispatch|require|requires|like|order|have)
      (me|us|him|her|out|for)? (an|a|the|some)? (ambulance|paramedic|paramedics|medic|medics|ems|emt|emts)
    - ^ (an)? (ambulance|paramedics) (please|now|quick*|right|<closes>)
    - ambulance (now|right now|quick*|immediately|asap|right away|here)|send (someone|help)
    - (come|get here|get someone here|get over here) (quick*|fast|now|right away|right
      now|immediately|asap|straight away)
    - (please hurry|hurry please|^ hurry $)
    - (need|needs|get) help (now|right now|fast|quick*|immediately|right away|urgently)
    - (need|want|get me|give me|put me through to|connect me to) (911|999|9 1 1|9 9 9)
    - ^ (call)? (911|999|9 1 1|9 9 9) $
    - (need|want|send|get) (a|the|your) (crew|unit|rescue|squad|helicopter|first responder*)|blue lights
    - lights and sirens
    - (need|want|get|send) (someone|help|you) (out|over|round)? (here|now|right now|right
      away|immediately|quick*|fast|straight away)
    - (you|someone) (need|needs|have|has|got) to (come|get here|hurry)|(just|please) come $|hurry (up)? $
    - (get|come) .. as (fast|quick*|soon) as you can|(ambulance|paramedics) (is)? (needed|required)
    - (where|how long) .. (ambulance|paramedics)|(i|we) (said|asked for) (an)? ambulance
    - send (them|one|it) (now|quick*)|this can not wait
