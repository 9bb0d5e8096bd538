# Lesser signs in English, and the settings in which they are emergencies.
format: 1

# A lesser sign that is an emergency when its setting is stated too.
settings:
  allergy:
    - allerg*|stung|sting|stings|peanut*|nut|nuts|shellfish|shrimp|prawn*|bee|bees|wasp|wasps|hornet*|hives
    - welts|penicillin|epipen
    - (took|taken|started|after) .. (antibiotic|antibiotics|amoxicillin|new
      (medicine|medication|tablets|pills))
    - itching (everywhere|all over)
  pregnancy:
    - pregnan*|due (date|any|today|next|in)|<number> weeks (along|gone)|expecting
    - (had|delivered) (the|a|my|her) baby|postpartum|gave birth
  head_injury:
    - (hit|banged|bumped|knocked|struck|smacked|whacked|bashed|landed on|blow to|kicked in) <his> head
    - head injury|concuss*
  fall: fell|fallen|a fall|slipped|tripped|accident|crash*|tackled|dived
  baby: <baby>|<number> (days|weeks|months) old
  fumes: fumes|generator|heater|boiler|furnace|exhaust|(the|of|in|from|is) smoke|charcoal|chlorine|engine running|car running
  drugs:
    - <street_drug>|shot up|shooting up|(took|taken|swallowed) (something|some pills|pills|drugs)
    - sleeping (pills|tablets)|drinking all
  water: (in|into|out of|from) the _? (pool|lake|river|pond|sea|canal|bath|bathtub|tub)
  despair:
    - <cannot> (take|do|stand|bear|face|cope with) (it|this|life) (anymore|any longer)|had enough|hopeless
    - give up|given up|depress*|no way out|goodbye|burden
  sudden: sudden|suddenly|out of nowhere|all at once
  wound: cut|gash|wound|sliced|slashed|blood thinners|warfarin|blood|bleeding
  diabetes: <diabetes>|(blood)? sugar|glucose|hypo

alarming_in:
  short_of_breath:
    - struggling $|fighting|terribly $|severely|extremely $|desperate*|(very|really|so) (bad|badly) $
    - (<cannot>|<hardly>) <speak>|worse by the (minute|second)|worse (fast|quickly|rapidly)|heaving|<faint>|panicking
    - ribs .. (in|showing)|exhausted from
  headache:
    - worst .. (ever|life)|(like a|with a) (hammer|bat|axe|explosion|thunder*|bomb|gunshot)
    - never .. anything like|(<grave>|blinding) & (sudden*|out of nowhere|in seconds|all at once)
    - <cannot> (see|<speak>) (properly|<closes>)|seeing double
  sore_throat:
    - (it|that) (<be>|<feel>) (like it is)? (closing|swelling|shutting|tightening|narrowing)|drool*|stridor
    - <cannot> swallow (at all|<his> (own)? (spit|saliva))
  vomiting: (it|that) (is|was) .. blood|(bright|dark) red|coffee grounds|with blood|(pure|all) blood
  cough:
    - <lots> blood|(cup*|mouthful*|handful*) of blood|pink .. (froth*|foam*)
    - (stops|stopping|stopped) breathing
  too_weak: (one|left|right) (side|leg|arm) .. (<useless>|gone|not|gave|giving|stopped)
  heart_history:
    - (feels|feel|is) (exactly|just)? (like|the same as) (that|then|it|last time|the last)
    - (feels|feel) the same|(having|getting) (one|another|it) (now|again|right now)|same (pain|feeling)
    - happening again
  chest_pain:
    - sweating|sweaty|clammy|cold (sweat|sweats)|(in|with) (a)? sweat|nause*|sick to <his> stomach|<feel> sick
    - <faint>|lightheaded|dizzy|doom
    - (spread*|radiat*|shoot*|going|goes|moving|moves|travel*|running|runs|down|into|up) ..
      (arm|arms|jaw|neck|shoulder|shoulders)
    - (arm|jaw) .. (<pain>|numb|tingl*|heavy)|left arm|jaw|(through|into) <his> back
    - (soaked|drenched|dripping)|<vomit> and|<wont> (go away|ease|let up|shift)|(gray|pale|white) and|<crush>
    - <load> (is)? (on|sitting|standing)|(it|that) is (<grave>|agony|the worst)|^ <grave> $|10 out of 10
    - (sitting|standing) on (it|me)
  allergy:
    - <short_of_breath>|(face|eyes|mouth|throat|neck) .. <swell>|swollen (face|throat)|swelling up
    - (throat|chest) .. (tight|funny|itchy and tight)|tight throat|<faint>|<cannot> swallow
    - <trouble> swallowing|squeak*|stridor|(voice|speech) .. (hoarse|funny|changed|gone|strange)|drool*
    - (dizzy|lightheaded|floppy|woozy)|(tongue|throat|lips) .. (tingl*|itch*|numb|thick)
    - (hives|welts) ... <vomit>|<keep> coughing|lump in <his> throat
  pregnancy:
    - bleeding|blood !(pressure|test|tests|sugar)|pushing|<grave> .. (<pain>|cramps)
    - (pains|cramps) .. (every|minutes apart)|gush*|it is coming|(baby|it) .. (not|stopped) (moving|kicking)
    - clots|(wet|fluid|water) .. (legs|floor|everywhere)
  head_injury:
    - <vomit>|confused|drowsy|sleepy|dazed|groggy|<faint>|pupil*|(blood|fluid|bleeding) .. (ear|ears)
    - not remember|bleeding
  fall:
    - <cannot> (move|feel|get up|get (him|her) up)|not (moving|getting up)|neck <pain>
    - (hit|banged|cracked) <his> head
  baby:
    - limp|lifeless|lethargic|<wont> (move|moving|stir)|(weak|high pitched|strange) cry|grunting
    - <trouble> to wake|cold and (pale|still|quiet|limp)
  fumes: dizzy|drowsy|confused|sleepy|woozy|<faint>|(all|both|everyone) .. (headache|sick|nause*)
  drugs: drowsy|snoring|nodding|pupils|slow|out of it|groggy|confused|<vomit>
  water: limp|not moving|went under|under the water|(swallowed|inhaled|coughing up) .. water
  despair:
    - pills|tablets|rope|gun|bridge|knife|razor|a plan|end it|be over|disappear|not be (here|around)
    - last (night|day|call) on
  sudden:
    - <cannot> (see|<speak>|stand|walk|understand)|double vision|seeing double|(blurred|blurry) vision|numb
    - (lost|no) .. balance|<grave> headache
  wound: <pour> (out|everywhere)|soak* through|(very|really|so) deep|to the bone|wide open
  fever: stiff neck ... (rash|light)|(rash|light) ... stiff neck
  diabetes:
    - confused|drowsy|not making sense|acting (strange*|weird|drunk)
    - (very|really|dangerously) low ... (shak*|sweat*)
  asthma_copd:
    - (inhaler|inhalers|puffer|nebuli*|pump|ventolin|albuterol) .. (<wont>
      (work*|help*|doing|touch*)|(doing|did|does) nothing)
    - asthma attack ... (worse|no inhaler)
