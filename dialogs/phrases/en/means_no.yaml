# English that means no only as the answer to one question.
format: 1

classes:
  no_trouble:
    - (no|without|without any|not (have|having|had|got) any|never had any|zero) (<trouble>|complaints|bother)
  healthy:
    - (<very>|perfectly)? (fine|ok|normal|good|great|clear|healthy|perfect|strong|solid|grand|settled|the same
      as (usual|always|ever)|as (usual|normal))
  is_well:
    - (is|are|am|feel|feels|seem|seems|look|looks|sound|sounds|(have|has|is) (always)? been)? <healthy>
      !(but|until|till|yesterday|earlier|before|last|for a|at (first|rest)|if|when|as long)
  all_well:
    # A bare "OK" may only acknowledge the question.
    - <first> (oh|well)? ((<person>|it|everything|those) <is_well>|all (good|clear)|<no_trouble>)
      (there|here|thanks|thank you|on that front|in that department|at all)? <last>
    - ^ clear as a (bell|whistle)|right as rain|nothing (wrong|the matter) (there|with)
  in_health:
    - (<person>|everyone|everybody) (is|am|are|have been|has been)
      (always|otherwise|perfectly|generally|very|pretty)? (healthy|fit and (well|healthy)|in
      (good|perfect|great) (health|shape))
    - ^ (perfectly|otherwise)? (healthy|fit and (well|healthy)) $
    - (fit|healthy|strong) as (a|an) (fiddle|horse|ox|flea)|clean bill of health
    - (no|not (have|got) any|never had any) (medical|health|underlying|chronic|other)?
      (conditions|illnesses|health problems|medical problems)
  breathes_well:
    - (<breath>|breathing (is|seems|sounds|looks)) (perfectly)?
      (fine|ok|normal|normally|good|well|easily|easy|freely|comfortably|steady|<no_trouble>)
    - <no_trouble> (with)? <his>? <breath>|plenty of (air|breathe)
  all_of_us: everyone|everybody|we|they|both of us|all of us|the (family|kids|household)
  helper: my? (<relative>|family|friends|neighbors|neighbours|carer|carers|caregiver|aide|someone|people)
  helps:
    - (is|are|lives|live) (next door|nearby|close|near|here|home|upstairs|downstairs|around|round the
      corner|down the (road|street|hall)|across the (road|street|hall)|with|staying|looking after|taking
      care|helping)
    - (can|could|will|would) (come|help|drive|take|bring|give|look|pop|check)|helps|help out|drives|visits
    - (comes|come|pops|pop|checks|check|looks|look|drops) (in|by|round|over|on|after|every|daily)
    - (takes|take) care
  long_past: (years|year|decades|long time|ages) (ago|back)|last year|in <year>|(as|was) a (child|kid|baby|teenager)

means_no:
  cardiac_signs:
    - (just|only|more) (of)? (a|an)? (sharp|dull|sore|ache|soreness|stabbing|burning|twinge)|stays (in|put)
    - only (hurts)? when <person> (cough*|<breath>)
  self_harm:
    - (no|not|never) (having|had|have|feeling|feel|been)? (any|such)? (thoughts (of|about)?)? (suicid*|self harm*)
    - (not|never) (thought|thinking) (of|about) (it|that|suicide)
    - (no|not (have|having|had) any|never had any) (such)? thoughts|(would|could) never|never crossed <his> mind
    - (not|never) (want to|going to|thought (of|about)|thinking (of|about)) (hurt*|harm*|kill*) <himself>
  poisoning:
    - (not|never) (take|taken|took|swallow*|had) anything|(taken|took|swallowed) nothing
    - (only|just) (took|taken|take)? (<his> (usual|normal|regular) _|the (usual|normal) dose)
    - no overdose .. (or|no) poison*|food poisoning
  throat_closing:
    - (lips|tongue) (and (lips|tongue))? <is_well>|(can swallow|swallow* (fine|ok|normally))|no swelling
    - nothing is swollen
  gut_bleeding: (stool|stools|poo|poop) <is_well>|no blood
  sudden_severe_pain: no pain|gradual*|not (sudden|severe|that bad)|(is|just|only) a? (mild|dull)
  major_force: (just|only) (tripped|slipped|stumbled)|no (accident|accidents)
  dehydrated:
    - (<pee>|pees|wees) (fine|ok|normal*|plenty|lots|loads|a lot|regularly|as (usual|normal)|all the time)
    - (<person> (have|has)?|just) (peed|weed|urinated|went|had a (pee|wee|wet <nappy>)) (<about>)? ((an|1|2|3|4|few|couple
      of) (hour|hours) ago|<number> minutes ago|now|a (minute|moment) ago)
    - <person> just (peed|went)|(plenty|lots) of wet <nappy>|<nappy> (is|are) (wet|normal|fine)
    - <no_urine> (for|in) <about>? (an|1|2|3|4|5|6|couple of|few) (hour|hours)|not gone .. without <pee>
  recent_hospital: <long_past>|<in_health>
  tropical_travel:
    - <long_past>|(not|never) (been|gone|travel*) (anywhere|abroad|away|overseas|out of the country)
    - not (left the country|travel*)|no (travel*|trips)
  kidney_liver_disease: (<organ> and)? <organ> <is_well>|<in_health>
  lingering: (not|nowhere near) (that|so|as) long|(only|just) (started|began)|(is|am) getting better <last>
  life_threat:
    - (<person>|everyone|everybody) (is|am|are) (wide|fully|perfectly)? (awake|conscious|alert) and ..
      (breathing|talking|alert|fine|ok)
    - (<breath>|breathing is) (perfectly)? (fine|ok|normal|normally)
    - (everyone|everybody) is (fine|ok|awake|safe)|not (an emergency|life threatening|that (bad|serious))
    - nothing (that|so|too)? (bad|serious|urgent|life threatening)
    - ^ (awake|conscious) and (breathing|talking|alert)
    - nobody is (unconscious|struggling|bleeding|turning|blue|hurt|dying|in danger)
    - (<person>|<all_of_us>) (here)? (is|am|are) (wide|fully|perfectly)?
      (awake|conscious|alert|up|talking|sitting up) (and)? .. (breathing|talking|chatting|alert)
      !(but|funny|weird*|strange*|badly|fast|hard|heav*|slow*|odd*|nonsense|gibberish)
    - <all_of_us> (here)? (is|are) (fine|ok|awake|safe|conscious|breathing $)|<breathes_well>
    - nothing (as|that|so|too|quite that|quite so) (dramatic|drastic|severe|extreme|major|dire|scary)
    - nothing (dramatic|drastic|major)|(not|no) (a|an|any)? (emergency|life or death|life and death)
    - not (as|so|anything) (bad|serious|dramatic) as (that|all that)|not anything like that
    - nobody (here)? is (unconscious|struggling|bleeding|turning|blue|hurt|dying|in danger|like that|doing
      (that|any))
  fever:
    - (temperature|temp|it) (is|was|seems)? normal|(temperature|temp) (is|was) (fine|ok)
    - normal (temperature|temp)|^ normal $|<feel> (cool|normal)|<all_well>
    - (temperature|temp|thermometer|reading) (came back|came out|reads|read|says|said|shows|has been)?
      <is_well>
    - (<feel>|is|am) (nice and)? (cool|cold) (to (the)? touch|<closes>)|forehead (is|feels) (cool|normal|fine)
    - cool as a cucumber|afebrile|fever free
  short_of_breath:
    - (<breath>|breathing (is|seems)) (perfectly)? (fine|ok|normal|normally|good|well|easily)|<breathes_well>
    - <all_well>|lungs <is_well>
  gasping:
    - (<breath>|breathing (is|seems)) (perfectly)? (fine|ok|normal|normally)|not (that|as|so) (bad|severe)
    - <breathes_well>|nothing (that|so|as) (bad|severe|dramatic)
  chest_pain:
    - chest (is|feels) (fine|ok|normal)|no pain|<all_well>|(chest|heart) <is_well>
    - (nothing|<no_trouble>) (wrong)? (in|with) <his> chest|pain free
  headache: head (is|feels) (fine|ok)|<all_well>|head <is_well>|<no_trouble> with <his> head|clear headed
  sore_throat:
    - throat (is|feels) (fine|ok)|<all_well>|(throat|swallowing) <is_well>
    - swallow* (fine|ok|normally|<no_trouble>)|<no_trouble> (swallowing|with <his> throat)
  runny_nose:
    - nose is (fine|ok|clear)|<all_well>|(nose|sinuses) (<is_well>|is dry)|dry as a bone
    - <breath> through (it|<his> nose) (fine|ok|normally)
  cannot_speak:
    - not (that|as|so) bad|<speak> (perfectly)? (fine|ok|normally)|<person> can (<speak>|finish)
    - (in|speak) (full|whole|complete) sentences
    - <speak> (perfectly)? (fine|ok|normally|easily|well|<no_trouble>)|i am <speak> to you
    - (chatting|talking|chattering) away|<no_trouble> <speak>|speech <is_well>|<breathes_well>
  not_alert:
    - (is|am|are|wide|fully) (alert|awake and alert|with it|lucid|sharp)|wide awake|making sense|sharp as
    - bright as a button
    - (fully|perfectly|very|totally|completely|quite) (awake|alert|aware|lucid|coherent|with it)
    - ^ (alert|lucid|coherent|awake and alert) $|(mind|head|thinking) <is_well>|clear headed
    - thinking (clearly|straight)|all there $|(his|her|my|their) (usual|normal) self|has all (his|her) marbles
    - knows (where|who|what day)|bright and (alert|awake)|(chatting|talking) (away|normally)
  color_change:
    - (normal|usual|good|healthy) color|(color|skin) (is|looks) (fine|ok|normal|good)|looks normal|pink
    - (color|skin|lips|complexion|face) <is_well>|rosy|(same|regular) (color|as (usual|always|ever))
    - looks (fine|the same|like (himself|herself))
  sudden_headache:
    - gradual*|slowly|built up|crept up|over (a few|several|the) (hours|days|day)
    - (came on|built|building|started|developed|grew) (up)? (slow*|over|through|during|bit by bit|little by
      little)
    - (been|is) building|creeping|(mild|dull|slight|usual|normal|ordinary) (one|ache|headache|migraine)
    - (it is|^) (mild|dull) $
  too_weak:
    - <person> can (walk|get around|get about|manage|get up|stand)|<person> can $
    - walking (fine|ok|around|about|normally)
    - <person> (can|could) (walk|get around|get about|manage|move around) !(but|if|only|with|yesterday|before)
    - (walk|walks|walking|getting (around|about)|get (around|about)|gets (around|about)|moving (around|about))
      (fine|ok|normally|well|<no_trouble>)
    - (walked|walking|been walking) (to|down|up|the dog|here|there|round|around)
    - up and (about|around|walking|moving)|on (my|his|her|their) feet|(legs|walking) <is_well>
    - running (around|about)|<no_trouble> (walking|getting (around|about))|(is|am) (mobile|walking $)
    - not (that|so|too) (weak|bad)|able to (walk|get (around|about))
  vomiting_repeated:
    - (only|just) (the)? (once|twice|one time)|(can keep|keeping|keeps) .. down
    - ^ (once|twice|one time|2 times) $|(was|been|vomited|threw up) (sick)? (only|just)? (the)? once $
    - (fluids|water|drinks|liquids|it) (is|are)? (stay|stays|staying|stayed) down|(kept|holding) .. down
    - (a|was) one off|drinking (fine|ok|normally|plenty)
  no_help:
    - (live|lives|living|stay|staying) with
    - my <relative> (is (here|home|with|around|nearby)|can|will|helps|lives|looks after)
    - (have|has|got) (someone|help|family|people|a ride|my <relative>)|not (alone|on my own)
    - someone (can|is here)|<helper> <helps>
    - (alone|on (my|his|her|their) own|by <himself>) (but|though) (i have|there is|i have got)? a? <helper>
      (who|that)? (<helps>|next door|nearby)
    - (have|has|got|there is|there are) (a|an|plenty of|lots of|good)? (<helper>|support|company|help)
    - (full|busy) house|house full|(am|is) married|(care|nursing|retirement) home|assisted living
    - (am|is) with my|(i|we) (can|could) (call|ask|get) (on)? (a (ride|lift)|<helper>)
  very_sick:
    - (drinking|feeding|playing|eating) (fine|ok|well|normally|happily)|<be> playing
    - (drinking|drinks|feeding|feeds|eating|eats|nursing|taking (fluids|<his> (bottle|milk))) (and
      (drinking|eating|playing))? (fine|ok|well|normally|happily|plenty|lots|loads|as (usual|normal))
    - (running|bouncing|jumping|toddling) (around|about|off)|full of (beans|energy|life)
    - ^ (playing|smiling|laughing)
    - (is|seems|am) (<very>)?
      (cheerful|happy|lively|perky|chirpy|active|playful|smiling|laughing|bright|alert)
    - in good spirits|(his|her|my|their) (usual|normal) self|not (that|so|too|very) (sick|ill|bad)|<all_well>
    - (just|only) (<slightly>) (tired|off|grumpy|under the weather)
  nose_clears:
    - still (struggl*|hard|bad|wheez*|noisy|fast|the same|short|<trouble>|having)
    - <wont> (help|helping|clear|work)|no (better|different|difference)|worse|(makes|made) no difference
    - ^ (the|just the)? same $
    - still (<cannot>|not|breathless|gasping|panting|tight|labored|laboured|rattl*|heavy)
    - not (back to)? normal|not (any)? better
  fever_settled:
    - still (high|hot|up|burning|the same|there|has)|(came|come|is|went|gone) back !to
    - <wont> (come|go|gone|coming|going) down|worse|miserable|uncomfortable
    - (shooting|shoots|shot|spiking|spikes|spiked|going|goes|creeping|creeps|crept|climbing|climbs|coming|comes|bounces)
      (right|straight)? (back|up)
    - up and down|up again|<wont> (budge|break|broken|shift|drop|dropped|settle|settled|stay down)
    - still (<feel>|got|have|running|feverish|boiling|over|at|<number>|raging)
    - (no|not any) (lower|better|change)|wears off|rising|climbing|higher
  fever_returned:
    - never (went|left|stopped|broke)|(has|it) not (gone|stopped)|constant|the whole time
    - (never|not) (really)? (went|gone|go|let up|broke|broken|come down|came down) (away|down|<closes>)
    - (been|stayed) (there|up|high|steady|the same)
    - (continuous*|nonstop|non stop|steady|all along|throughout|straight through)|(only|just) started
    - first (time|day)|not (come|came|been) back|stayed (away|gone|down)
  travelled:
    - (been|stayed) (at)? home|not (been|gone|travel*) (anywhere|abroad|away)|not left
    - (no|not (have|own|got) a|never had a) passport
    - (not|never) (been|gone|travel*|went|flown|go) (anywhere|abroad|away|overseas|out of (the)?
      (country|town|state|house)|on a plane)
    - never (left|travel)|(been|stayed|stuck) (right)? (here|in town|local|put|indoors)
    - not (in|for) (years|ages|months|a (long time|while))|(years|months) ago|last (year|summer)
    - not (recently|lately)
  anyone_ill:
    - (just|only) .. (question|information|info|asking|wondering)
    - (everyone|everybody|we) (is|are) (fine|ok|well|healthy)
    - <all_of_us> (here|around me)? (is|are|feel|feels|feeling|is feeling|are feeling) (<healthy>|well|fit)
    - <in_health>|<all_well>
    - (nobody|not anyone) (here)? (is|has|feels) (feeling|got|any)? (sick|ill|unwell|poorly|symptoms)
    - no symptoms|i am not (sick|ill|unwell)|(just|only) (curious|checking|want* to (know|ask|check))
  offer_update: (the|about the) same|^ same|better|no change|unchanged|stable|improving|(is|am|are) (fine|ok)
  newborn:
    - (older|bigger|more|longer) than that|^ (much|way|a (bit|lot|little))? older $|past that
    - (is|a) (a)? toddler|(walking|crawling) (already|now)
  cough: <all_well>|not (coughed|a (single)? cough)|chest <is_well>
  chills_sweats: <all_well>|(dry and|warm and) (warm|dry|comfortable)|not (hot or cold|cold or hot)
  vomiting:
    - <all_well>|<belly> <is_well>|nothing (has|is)? (come|came|coming|comes) up
    - (keeping|kept|keeps|holding|can keep) (everything|food|it|things|it all|fluids|meals) down
    - not (been|being) sick|(just|only) (<feel>|<slightly>)? (nause*|queasy)
    - (everything|food) (is staying|stays|has stayed) down
  body_aches: <all_well>|(body|muscles|joints) <is_well>|nothing (hurts|aches)|no (pain|pains)|pain free
  diarrhea:
    - <all_well>
    - (bowels|bowel movements|stool|stools|poo|poos|poop|poops|motions|<belly>|nappies|diapers|that end|down
      there) (<is_well>|(is|are) (regular|firm|hard))
    - constipat*|^ (regular|solid|firm) $|the opposite|(going|go|goes) (normally|as usual)
    - (fine|normal|ok|good) (down there|that end)
  heart_history:
    - (heart|ticker) <is_well>|<no_trouble> with <his> (heart|ticker)
    - (no|never had any|never had) heart (<trouble>|conditions)|<in_health>|nothing wrong with <his> heart
  asthma_copd:
    - (lungs|chest) <is_well>|<no_trouble> with <his> (lungs|chest)
    - (no|never had any|never had) (lung|breathing|chest) (<trouble>|conditions)|<in_health>
    - nothing wrong with <his> lungs
  lung_heart_disease:
    - (lungs and heart|heart and lungs) <is_well>|<in_health>
    - nothing wrong with <his> (heart or lungs|lungs or heart)
  high_risk_condition: <in_health>
  immune_weak:
    - (immune system|immunity) <is_well>|(strong|good|healthy|normal) immune system|<in_health>
    - nothing wrong with <his> immune
  fever_over_105:
    - (not|never|nothing|nowhere) (been|got|gone|gotten|went|near)? (quite)? (that|so|as) (high|hot|bad)
    - (lower|less) than that|(below|under) that|low grade|^ (much|a (bit|lot))? lower $
    - (just|only) (a)? (mild|slight|low)
  fever_3_days:
    - (not|nowhere near) (quite)? (that|so|as) long|(less|shorter|fewer) than that|^ (less|not long) $
  nasal_10_days:
    - (not|nowhere near) (quite)? (that|so|as) long|(less|shorter|fewer) than that|^ (less|not long) $
  cough_3_weeks:
    - (not|nowhere near) (quite)? (that|so|as) long|(less|shorter|fewer) than that|^ (less|not long) $
    - (it is|is a) (new|recent)
  wants_antiviral:
    - not (interested|want|need|necessary|needed|bothered|for me)|no need|(rather|prefer) not|i will pass
    - (i am|we are) (fine|ok|good) $|(just|only) (want*|need*|after) (some)? advice|(do|manage) without
  nose_scabs:
    - <all_well>|(nose|nostrils|skin) (<is_well>|(is|are|looks|look) clean)
    - (just|only) (<slightly>)? (red|sore|dry|chapped|raw)|nothing there
  neuro_signs:
    - (face|arms) and (face|arms|speech) <is_well> ... (speech|arms|face) <is_well>
    - (all|everything) (of that|that)? (is|are)? (fine|normal|ok) (there)? $
  danger_signs: (all|everything) (of that|that)? (is|are)? (fine|normal|ok) (there)? $
  traveller_contact:
    - not (seen|met|been (near|around|with)|had contact with) (a soul|anyone|any (one|people))
    - (seen|met) nobody|(no|not had any) (visitors|guests|contact)|(been|stayed|stuck) (at)? (home|indoors)
    - (keep|kept|keeping) to (myself|ourselves|himself|herself)|nobody (i|we) know
    - nobody (has)? (been|travel*)|not (left|been out)|isolating
  ill_contact:
    - not (seen|met|been (near|around|with)|had contact with) (a soul|anyone)|(seen|met) nobody
    - <all_of_us> (around (me|us|him|her)|i know|else|at (home|work)|here)? (is|are|has been|have been|seems)
      (<healthy>|well)
    - nobody (else|around (me|us)|i know|at (home|work)|here)? (is|has|has been|was) (sick|ill|unwell|it)
    - (am|is) the only one|(keep|kept|keeping) to (myself|ourselves|himself|herself)
    - (no|not had any) (visitors|contact)|not (left|been out)
