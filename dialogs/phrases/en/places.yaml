# English words that say where someone is. This file has its own classes: see docs/language.md.
format: 1

classes:
  # Words that are never part of a place's name. Any word that this file lists is no longer a <name>.
  never:
    - i|me|my|we|us|our|you|your|he|him|his|she|her|hers|they|them|their|it|this|that|these|those|the|a|an
    - myself|himself|herself|someone|anyone|nobody|something|anything|nothing|everything|everywhere|somewhere
    - is|am|are|was|were|be|been|being|do|does|did|doing|done|have|has|had|having|can|could|will|would|should
    - not|no|yes|ok|and|or|but|so|if|because|as|than|then|when|while|what|where|which|who|why|how|there|here
    - in|on|at|to|of|for|from|with|without|by|up|down|out|off|over|into|onto|about|around|through|since|after
    - some|any|all|every|each|both|more|less|most|much|many|few|other|another|same|own|whole|only|either|such
    - just|really|very|too|quite|pretty|still|now|again|already|yet|ago|maybe|probably|like|kind|sort|bit|also
    - get|gets|got|getting|go|goes|going|gone|went|come|comes|coming|came|take|takes|took|taking|taken|keep
    - know|think|need|want|said|say|tell|told|let|try|trying|feel|feels|feeling|look|looks|looking|put|give
    - please|hurry|help|quick|quickly|thanks|thank|sorry|hello|hi|bye|god|oh|wait|hang|hold|send|call|called
    - better|worse|worst|bad|fine|wrong|right|left|next|last|sure|busy|actually|usually|normally|mostly|per
    - seconds|sec|secs|minute|minutes|min|mins|moment|hour|hours|day|days|week|weeks|month|months|year|years
    - time|times|today|yesterday|tonight|tomorrow|night|nights|morning|afternoon|pm|clock|oclock|half|ish
    - degrees|°|%|percent|celsius|fahrenheit|pounds|lbs|kilos|kg|mg|milligrams|ml|units|feet|inches|miles
    - pill|pills|tablet|tablets|puff|puffs|dose|doses|shots|drinks|beers|glasses|cups|packs|cigarettes
    - breathe|breathing|compression|compressions|pushes|pumps|beats|cpr|ambulance|paramedics|people|kids
    - phone|cell|cellphone|landline|extension|ext|male|female|pain|stairs|steps|bed|toilet|sofa|couch
    - hmm*|mhm*|mmm*|umm*|uhh*|ahh*|ohh*|whoa|hiya|finally|luckily|recently|changes|difference
    - bpm|systolic|diastolic|rectal*|oral|orally|mmol|mcg|dirt|gravel|emergency
    - yellowish|greenish|bluish|blueish|grayish|greyish|brownish|reddish|purplish|whitish|blackish|darkish
    - dash|hyphen|double|triple|lives|near|behind|outside|inside|work|dead|baby|mum|mom|dad|wife|husband|sister|brother|son|daughter
    - kitchen|bathroom|bedroom|lounge|hallway|upstairs|downstairs|basement|garage|porch|driveway|shower|door
  # Everyday words that a name may hold, but that are not a name by themselves.
  common:
    - <known>|goodness|gosh|jesus|christ|lord|dear|honey|darling|sweetheart|babe|shit|fuck|crap|hell|bless
    - ridiculous|useless|stupid|whatever|anyway|cheers|goodbye|hey|wow|ow|ouch|ugh|huh|pardon|awesome|cool
    - envelope|letter|mail|bill|paper|map|gps|pen|key|keys|lock|locked|unlocked|lights|dog|cat|counting
    # Words that the phrases below use in passing.
    - king|bell|tree|general|dollar|burger|post|golf|train|bus|car|truck|gas|fire|middle|back|front|corner
    - business|industrial|retail|rest|care|mobile|marker|depot|saint|mount|fort|route|block|junction|box
    - live|flat|lowe|trailer|staying|stop|hard|area|shoulder
  side: north|south|east|west|northeast|northwest|southeast|southwest|n|s|e|w|ne|nw|se|sw
  heading: northbound|southbound|eastbound|westbound|<side> bound
  letter: <side>|b|c|d|f|g|h|j|k|l|m|o|p|q|r|t|u|v|x|y|z
  nth:
    - first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|eleventh|twelfth|thirteenth|fourteenth
    - fifteenth|sixteenth|seventeenth|eighteenth|nineteenth|twentieth|thirtieth|fortieth|fiftieth
    - <number> (st|nd|rd|th)

  # Kinds of street: those that mean little else, and those that are also everyday words.
  street:
    - street|road|avenue|ave|boulevard|blvd|lane|ln|terrace|crescent|parkway|pkwy|highway|hwy|freeway|mews
    - expressway|turnpike|pike|plaza|causeway|broadway|wynd|esplanade|promenade
  way:
    - drive|dr|st|rd|way|court|ct|close|place|pl|circle|cir|trail|square|loop|row|walk|run|pass|path|alley|cove
    - grove|gardens|green|hill|hills|rise|ridge|view|heights|parade|crossing|point|bend|trace|hollow|end|gate
    - wharf|quay|vale|croft|meadow|meadows|common|commons|creek|canyon|valley|springs|landing|terr|yard
  route:
    - highway|hwy|interstate|route|freeway|motorway|(county|state|farm|ranch) (road|route)|farm to market
    - fm|cr|sr|rr
  # The word before one of these is its name: "Lincoln Elementary".
  named_site:
    - elementary|primary|academy|college|university|library|church|chapel|park|beach|lake|marina|campground
    - farm|ranch|cottage|cottages|manor|lodge|hall|towers|apartments|estate|estates|village|hotel|motel|inn
    - mall|airport|stadium|arena|(high|middle) school|(nursing|care|rest|retirement|residential) home
    - (assisted|senior) living|(trailer|caravan|mobile home|rv|retail|business|industrial) park
  site:
    - <named_site>|school|campus|nursery|daycare|mosque|temple|synagogue|playground|pier|river|reservoir|woods
    - campsite|forest|bungalow|halls|villa|villas|tower|flats|hostel|pub|tavern|bar|club|restaurant|cafe|diner
    - grill|casino|market|supermarket|store|shop|station|terminal|gym|theater|theatre|cinema|center|centre
    - factory|warehouse|bridge|shelter|hospice|rectory|vicarage|barn|museum|cemetery|subdivision|post office
    - golf course|bypass|quarry|viaduct|tracks|crossing|bakery|salon|laundromat|drugstore|works
    - parking (lot|garage)|car park|bus stop|rest (area|stop)|truck stop|lay by|layby|hard shoulder|services
    - intersection|junction|roundabout|crossroads|overpass|underpass|ramp|platform|dorm|field|pool|bank|plant
    - hospital|clinic|pharmacy|surgery|office|building|trailer|caravan|downtown|town|city|county|canal|harbor
  chain:
    - walmart|wal mart|target|costco|kroger|safeway|publix|walgreens|cvs|home depot|lowe is?|lowes|starbucks
    - mcdonald is?|mcdonalds|burger king|wendy is?|kfc|taco bell|subway|dollar (general|tree)|ikea|ymca
    - tesco|tescos|asda|sainsbury is?|sainsburys|morrisons|aldi|lidl|waitrose
  part_of: apartment|apt|flat|unit|suite|room|lot|building|block|box|number|house|trailer|pitch|space|floor
  saint: (saint|st|mount|mt|fort|lake) .? <name>

  word: <name>|<common>|<side>|<nth>|<way>|<site>|main|high|state|house|mile|<street>
  words: <word> <word>? <word>?|<saint> (is|s)?
  # At least one of these words is no everyday one.
  proper: <word>? <name> (is|s)? <word>?|<saint> (is|s)?|main|broadway
  named: <proper>|<side>? <nth>|<side> <word>
  house: (<number>|<counting>) (a|<letter>)?

  opens: .|,|and|but|so|ok|yes|oh|please|hurry|quick|sorry|well|god|help|ambulance
  closes:
    - .|,|and|but|please|hurry|quick|quickly|come|send|help|he|she|they|we|i|my|it|there|someone|in|near|off|by
    - <part_of>|the|ok|thanks|thank
  near:
    - near|outside|above|opposite|behind|beside|next to|across from|in front of|close to|past|off|(corner|back) of
  at: at|on|in|inside|<near>
  # The start of all that was said, or of the part that says where.
  lead: <first> (<opens> <opens>? <opens>?)?|it is
  we_are_at:
    - (i|we|he|she|they|it) (am|is|are|live|lives) (staying|over|here|out|just|now|still)? at
    - (live|lives) (on|in)|(address|location) (here)? (is|,)|(come|ambulance|someone|them|help) to

places:
  # Plainly an address, whatever was asked.
  sure:
    - <house> ,? the? (<words> <word>?|<letter>) <street>|<house> ,? <words> <word>? <way> $
    - <house> ,? (<proper>|<nth>) <way>|(<hundreds>|^ <house>) <words> <way>|<house> ,? <side> (<nth>|<number>)
    - (<name>|<side>|<saint> (is|s)?) <street>|(main|high) street|(^|<at>) (<words>|<letter>) <street>
    - (^|<at>|of) <proper> <way> $|(calle|avenida|camino|paseo) (de|del)? (la|los|las)? (<word>|<number>)
    - _ (st|nd|rd|th) <street>|^ <hundreds> (st|nd|rd|th) <way>|<house> (a <street>|avenue (<letter>|<number>))
    # With no kind of street, "two aspirin" must not count.
    - (^|<at>|it is) (<hundreds> (<proper> <word>?|<nth>)|<house> <side> <words>) $
    - ^ <hundreds> (<proper> <word>?|u . s .) <number> $
    - <we_are_at> number? <house> ,? the? <words>|<number> block of <words>|number <house> ,? the? <proper> $
    - (apartment|flat|unit|lot) <house> ,? <proper> $|<words> (<street>|<way>) ,? number <house>
    - (corner|intersection|junction) of <words> and <word>|(^|at) (<nth> and <named>|<named> and <nth>) $
    - <route> <number> !<never>|(mile marker|mile post|milepost|exit|junction) <number>|<number> <heading>
    - (on|off) (i|us|the (i|a|m|b)) <number> $|^ (i|the (a|m)) <number> (<side>|<near>|at|between)
    - (^|<at>) the? <proper> <named_site>|<chain> ,? (on|in|at|<near>) the? <named>
    - <site> ,? on <named> $
    # Postcodes.
    - (zip|zip code|zipcode|postcode|post code|postal code) is? (<name>|<letter>|<number>)
    - (<name>|<letter>) <number> ,? <number>? <letter> <letter> $|^ <name> <number> <name> <last>
  # Worth keeping when the address was asked for, though it may be something else or too little.
  possible:
    - <chain>|<heading>|<route> <number>|<part_of> (<house>|<letter> $)|<nth> floor|<word> <street>|corner of
    - <house> _ _? _? <street>|^ <house> _ <word>? <way> $
    - (^|<at>|it is|by|over|(of|from) the) (the|a)? <words>? (<site>|<route>|<street>)|<proper> (<site>|<way>|house)
    - <we_are_at> (<house>|the? <words>)|<hundreds> <name>|(^|at|it is) <house> ,? the? <proper>|^ <hundreds> (<letter>|th|st|nd|rd) $
    - <lead> (<house> ,? the? <words> $|<words> (<way>|house)|<named> and <words> $|<words> and <named> $)
    - (<lead>|(i|we) (am|are|live) (over|here|out|down|up|staying)?) (<at>|by) (the? <proper>|<nth>)
    - house on <words>|<name> on <proper> $|(near|opposite|next to|across from|<side> of) the? <words>
    - (on|off) (<nth>|main) $|(we|i) (are|am|live) in <words> $|at <named> and <word>
    # A name or a number, and nothing else but a plea or news.
    - <lead> the? <proper> <word>? <word>? (<last>|,? (please|hurry|he|she|<near>)|, <proper> $)
    - <first> (it is)? <number> <last>
