# English spellings and word classes. docs/language.md explains how phrases are written.
format: 1

# Each key is what the words after it are read as.
spellings:
  (nothing):
    - um|umm|uhm|uh|uhh|er|erm|ah|ahh|eh|hmm|hm|mm|mmm|you know|y'know|bloody hell|fucking|freaking|damn
  is: "'s"
  am: "'m"
  are: "'re"
  have: "'ve"
  will: "'ll"
  would: "'d"
  can not: cant|cannot|canny|cannae|carnt
  could not: couldnt
  will not: wont
  would not: wouldnt
  should not: shouldnt
  do not: dont|dinnae
  does not: doesnt
  did not: didnt
  is not: isnt|aint|isnae
  are not: arent
  was not: wasnt
  were not: werent
  has not: hasnt
  have not: havent
  had not: hadnt
  i am: im
  i have: ive
  he is: hes
  she is: shes
  it is: its
  that is: thats
  there is: theres
  what is: whats
  they are: theyre
  you are: youre
  mum is: mums
  mom is: moms
  dad is: dads
  nan is: nans
  mother is: mothers
  father is: fathers
  husband is: husbands
  wife is: wifes
  baby is: babys
  nobody is: nobodys
  everyone is: everyones|everybodys
  everything is: everythings
  temperature is: temperatures
  breathing is: breathings
  throat is: throats
  chest is: chests
  stomach is: stomachs
  tongue is: tongues
  nobody: no one|noone
  someone: somebody|some one
  anyone: anybody
  do not know: dunno
  i do not know: idk
  going to: gonna
  want to: wanna
  got to: gotta
  kind of: kinda
  sort of: sorta
  ok: okay|alright|all right|okey
  yes: yeah|yea|yeh|yep|yup|yeap|ya|yah|aye|yess|yessir|yas|yus|yip|yuh|ayup|yeahh|uh huh|mm hmm|mhm|mmhmm|um hum
  no: nope|nah|naw|nay|noo|nooo|uh uh|nuh uh
  breathing: breathin|breeding|breething|breating
  breathe: breath|breaths|breathes|breethe|breeth|breave
  bleeding: bleedin|bleading
  conscious: concious|conscience
  unconscious: unconcious|unconscience|un conscious
  unresponsive: nonresponsive|non responsive|un responsive
  choking: chocking|chokin
  seizure: seizures|siezure|seisure|seizer|seazure|sea sure
  heart attack: heartattack|hard attack|art attack|hart attack
  overdose: over dose|o d|od
  overdosed: over dosed|oded|od'd
  epipen: epi pen|epipens|auto injector|autoinjector|jext
  half: a half
  one day: a day
  one week: a week
  two weeks: a fortnight|fortnight
  one month: a month
  one year: a year
  gray: grey
  color: colour
  diarrhea: diarrhoea|diarhea|diarrea|diarrohea
  headache: head ache|headaches
  coughing: coughin|coffin|coffing
  throwing: throwin
  running: runnin
  hurting: hurtin
  feeling: feelin
  burning: burnin
  nothing: nothin|nuthin|nowt
  sore throat: saw throat|soar throat|sour throat|sore throw|sorethroat
  chest pain: chest pane|chess pain|chest paying|chestpain
  the flu: the flew|the flue
  migraine: my grain|migrane
  asthma: asma|azma|athsma
  myself: my self|meself
  anymore: any more
  covid: covid 19|coronavirus|corona|corona virus

# A number's digits, or its part: and, point, half, oh.
# What a profile's trigger word may end in besides.
plurals:
  endings: s|es

numbers:
  0: zero|nought
  1: one
  2: two
  3: three
  4: four
  5: five
  6: six
  7: seven
  8: eight
  9: nine
  10: ten
  11: eleven
  12: twelve
  13: thirteen
  14: fourteen
  15: fifteen
  16: sixteen
  17: seventeen
  18: eighteen
  19: nineteen
  20: twenty
  30: thirty
  40: forty|fourty
  50: fifty
  60: sixty
  70: seventy
  80: eighty
  90: ninety
  100: hundred
  and: and
  point: point|dot
  half: half
  oh: oh|o

classes:
  # What ^ and $ stand for: the two ends of a clause.
  opens: .|,|and|but|so|well|oh|ohh|ok|yes|no|sorry|please|like|mean
  closes:
    - .|,|and|but|though|please|thanks|thank|yes|sir|so (i|he|she|we|can|what|please)
    - (no|sorry|actually) (.|,)
  # Any phrase may run over these.
  soft:
    - ',|really|just|actually|literally|even|still|suddenly|also|basically|honestly|totally|completely'
    - definitely|seriously|absolutely|quite|like|currently|already|now|all|both|bloody|apparently|simply
  # A gap never runs over these.
  barrier: .|but|not|no|never|without|fine|ok|normal|because|although|though|if|nor

  be: is|are|am|was|were|been|being|has|have|has been|have been|is been
  have: have|has|had|having|got|getting|gets|get|with
  become: go|goes|going|gone|went|turn|turns|turned|turning|become|becomes|becoming|became|getting|got
  seem: look|looks|looking|looked|seem|seems|seeming|seemed|appears|appear|sounds|sound|sounding|acting
  feel: feel|feels|feeling|felt
  keep: keep|keeps|kept|(will|can|does|has|is|could|would) not (stop|stopped|stopping|quit)
  a: a|an|the|some|this|that|another
  his: my|his|her|their|our|your|the|me
  him: him|her|them|me|it
  himself: myself|himself|herself|themselves|themself|hisself
  cannot:
    - (can|could) not (seem to|manage to)? | can no longer | unable to | not (be|been|being)? able to
    - too _ to | impossible to
  wont: (will|would|does|do|did|is|are|has|have|can|could) not (seem to|appear to)? | not
  hardly: hardly|barely|scarcely
  very: very|so|too|extremely|terribly|awfully|really|incredibly|super|real|pretty|dead|ever so
  slightly: a? (little|wee|tiny)? bit (of)? | a little | slightly | kind of | sort of | somewhat | a touch
  bad:
    - bad|severe|terrible|awful|horrible|horrendous|serious|major|massive|huge|intense|extreme|violent
    - excruciating|unbearable|agonizing|agonising|worst|nasty|dreadful|tremendous|horrific
  grave:
    - severe|terrible|awful|horrible|horrendous|massive|intense|extreme|excruciating|unbearable|agonizing
    - agonising|worst|tremendous|horrific|(very|really|so|real) bad
  badly:
    - badly|bad|heavily|heavy|severely|profusely|a lot|lots|loads|so much|everywhere|all over|nonstop|non stop
    - like (crazy|mad|hell|anything)|uncontrollably|out of control|terribly|too much|buckets
  lots:
    - a? (whole|awful)? (lot|lots|load|loads|ton|tons|bunch|heap|heaps|pile|masses|plenty) (of)?
    - (so|too|that) (much|many)|a? (large|huge|massive) amounts? of|a? (large|huge|massive) amount of
  fine: fine|ok|normal|normally|well|good|great|properly|easily|clear|clearly|freely|perfectly

  baby: baby|babies|newborn|infant|bub|little (one|boy|girl|guy|man)|toddler|<number> (day|week|month) old
  relative:
    - <baby>|mum|mom|mother|mummy|mommy|mama|momma|ma|mam|dad|father|daddy|papa|pa|parent|parents|son|daughter
    - child|children|kid|kids|boy|girl|lad|teenager|husband|hubby|wife|missus|spouse|partner|boyfriend
    - girlfriend|fiance|fiancee|brother|sister|twin|grand*|gran|granny|nan|nana|nanna|aunt|auntie|aunty|uncle
    - niece|nephew|cousin|step*|friend|mate|buddy|neighbor|neighbour|roommate|flatmate|housemate|lodger|tenant
    - colleague|coworker|co worker|boss|client|resident|patient|customer|guest|student|relative|family member
    - man|woman|lady|guy|gentleman|bloke|other half|youngest|eldest|oldest|<number> year old
  he: he|she|they|someone|<relative>
  person: <he>|i|we
  person_is: <person> (<be>|<seem>)

  limb: arm|arms|leg|legs|hand|hands|foot|feet
  skin: lips|lip|face|skin|mouth|fingers|fingertips|fingernails|nails|tongue|color|complexion|body
  belly: stomach|tummy|belly|abdomen|abdominal|gut|guts
  part:
    - <limb>|ankle|ankles|knee|knees|hip|wrist|elbow|shoulder|finger|thumb|toe|toes|back|tooth|teeth|jaw|eye
    - eyes|ear|ears|<belly>|side|groin|kidney|kidneys|neck|heel|calf|thigh|gum|gums|testicle
  pain: pain|pains|painful|hurt|hurts|hurting|ache|aches|aching|achy|sore|soreness|agony|killing (me|him|her)
  breath: breathe|breathing
  air: <a>? (enough|any|much|my|his|her|their)? (air|oxygen|breathe)
  speak: speak|speaking|talk|talking
  trouble:
    - trouble|troubles|difficulty|difficulties|difficult|problem|problems|issue|issues|hard|harder|hard time
    - tough|tough time|effort
