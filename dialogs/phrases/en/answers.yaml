# English answers that fit any question. Where phrases overlap, the longest counts.
format: 1

classes:
  it: i|he|she|they|we|it|there|that|my <relative>
  aux: do|does|did|have|has|had|am|is|are|was|were
  true: true|correct|right|accurate|valid|the case|so|a fact|the truth
  false: false|untrue|incorrect|wrong|inaccurate|erroneous|mistaken|invalid|bogus
  truly: factually|entirely|perfectly|clearly|certainly|surely|categorically|assuredly|most _|dead|exactly|very
  verdict: statement|answer|assessment|assertion|claim|assumption|response|information|fact
  know: know|remember|recall
  tell: tell !(me|him|her|anyone)|say|decide|answer|be sure|be certain|figure|work out|judge
  claim: that|it|this|<verdict>|said|say|understanding|information you have
  which: first|second|third|fourth|last|middle|former|latter

answers:
  yes:
    - yes|affirmative|indeed
    - ^ (absolutely|definitely|certainly|exactly|of course|sure|surely|totally|positive|obviously|for sure) $
    - ^ (very|absolutely|exactly|quite|so)? (true|correct|right) $
    - (that|it|this|said) (is|was|would be|will be) (very|so|exactly|about|indeed|the)?
      (true|correct|right|accurate|a fact|the truth|the case)
    - that is exactly it|that is what i said|you (got it|bet|are right|are correct)|i (agree|confirm)
    - ^ (agreed|confirm|confirmed|sure thing)|(is|are) correct|(i am)? afraid so|(unfortunately|sadly) so
    - very much so|<it> (sure|surely|certainly|definitely) <aux> $|and how|big time|^ true|sure true
    - you betcha|right on|by all means|(without (a|any)|no) (doubt|question) $|undoubtedly
    - most (definitely|certainly)|that checks out
    - ^ (roger|precisely|naturally|for certain|correctamundo|okey dokey) $|(that|it) is (so|factual|valid) $
    - of course <it> <aux> $|not (wrong|false|untrue) $
    - (is|seems|be) (definitely|certainly|surely|absolutely|indeed)? (true|accurate)
    - ^ (i am)? (afraid|sorry to say) <it> <aux> $|<it> <aux> indeed
    - ^ (unfortunately|sadly|regrettably) <last>|^ (god|lord|boy|man)? <aux> <it> ever $
    - no (kidding|shit|joke|lie|doubt about (it|that)|question about it|two ways about it|denying (it|that)?)
      $
    - (can|will|would|could) not (deny|argue)|^ not half $|you can say that again|^ tell me about it
    - understatement|to say the least|(put|putting) it mildly|like you would not believe
    - ^ (a|one)? 100 (percent|%) $
    - ^ (bingo|indeedy|affirm|guilty|guilty as charged|spot on|(dead|too) right|quite so|for
      real|amen|defo|deffo|you said it|assuredly|unquestionably|positively|verified|that is (me|him|her|the
      one)) $
    - <claim> (is|was|would be|will be|holds) (very|so|exactly|about|indeed|entirely|perfectly|100
      percent|certainly|most)? (true|correct|accurate|factual|valid|spot on|right $)
    - i (concur|would agree|do agree|can confirm|affirm|am in agreement)|you (got|have) (that|it) right
    - you heard (right|correctly)|you (are|would be) (so|quite|exactly)? (right|correct|spot on)
    - (you are|that is) not (wrong|mistaken|incorrect)|^ (right you are|true that|true enough)
    - nail on the head|^ (absolutely|definitely|certainly|of course|sure) <it>? <aux> $
    - lying if i said (no|not|otherwise|<it> <aux> not)|wish i could say (no|not|otherwise)|^ nothing but
    - no end of
    - <claim> (is|are|holds)? <truly>? (a|an)? (true|correct|accurate|valid|factual|legit) <verdict>? $
    - ^ you (are)? (saying)? (right|correct) $|^ you know it $|^ (bang on|nailed it|facts|totes|most assuredly)
    - i (am)? (agree|in (full|complete|total) agreement|can attest|can vouch)|is not that the truth
    - ^ (that|it) is (exactly)? (how it is|as you say|a fair <verdict>)|^ such is the case
    - ^ (<truly>|correct|i am (sure|certain) that?) it (is|does) $
    - never (had|been|felt|seen|known) ... (this|so|as) (bad|badly|much|sick|ill|high|awful|severe|painful)
    - never (had|been|felt|seen|known) _? _? (like (this|it)|worse)|never (stops|ends|lets up|goes away)
  no:
    - ^ no !(idea|clue|way
      (to|of)|problem|worries|doubt|thermometer|more|better|worse|longer|english|change|sense|good|energy|appetite|taste|smell)
    - no $|(say|is|be|a|hell|heck|god) no|negative|^ (never|none|nothing|neither|nobody) $|not at all
    - (that|this) is not it $|not that one|not what i (said|want|meant)|no way $
    - not (a bit|in the slightest|in the least|one bit|a chance)|(a|one)? 100 (percent|%) (no|not)
    - (none|not any) of (it|them|the (others|rest))|no to (everything|all)|not so much as a|(say|report) nobody is $
    - (absolutely|definitely|certainly|of course|afraid|thankfully|luckily|fortunately|god) not
    - (nothing|none|neither) (like|of|as (bad|serious) as) (that|those|these|them|the sort|the kind|the above)
    - ^ <false>|(is|be|are|a) (a)? <false>|(is|was|^) not <true> $|(is|was) not (true|correct|the case)
    - ^ nobody (is|here|has) $|^ nothing (at all|whatsoever)|never (had|have|has|been)|by no means
    - not in any way|(certainly|definitely|completely|totally|absolutely) <false>
    - (that|it) is (a lie|invalid|not factual)|^ invalid $|i disagree|not agree|would say not $
    - (not|no) such (thing|luck)|(is|be) (definitely|certainly) not $
    - ^ (none|nothing|neither|never) (whatsoever|at all|one|ever|there|here|of (it|that)|to report|yet|so far)
      $
    - ^ (neither|none) of|not (a|even) one|not (a single|one single|one of|any of|either of)
    - not (once|ever|remotely|nearly|a (trace|sign|hint|peep|single one)|in a million years|on your life|by a
      long (shot|way|chalk)|close) $
    - ^ (zilch|nada|nil|nix|negatory|nay|wrong|far from it|quite the (opposite|contrary|reverse)|on the
      contrary|nowhere near|no chance|no sign of (it|that|any|one)|no such thing|none) $
    - ^ nothing (like|of) (it|this)|never (in my life|once|ever)|^ never (<aux>|been) $
    - ^ nobody (is|here|has|does|at all) (here)? (i|we|<closes>)
    - (heavens|goodness|gosh|lord|definite|firm|big|hard|thankfully|luckily|fortunately) no
    - (happily|mercifully|goodness|heavens|obviously|clearly|surely|most certainly) not
    - <claim> (is|was|would be|will be|seems|turns out to be) (a|just|plain|entirely|so|very|certainly|dead)?
      <false>
    - <claim> (is|was|would) not (be)? (quite|entirely|at all)? (true|correct|accurate|factual|valid|right $|a
      fact|the truth|the case)
    - (can|could) not be (right|true|correct)
    - you (are|have it|got (it|that)|have got (it|that)|heard) (wrong|mistaken|incorrect)|you misheard
    - i (must|have to|would)? (disagree|deny (it|that))|beg to differ|out of the question|(does|do) not apply
    - not applicable|none (apply|applies)|^ (not|never) (a|been a) (problem|issue) (for|there)
    - ^ no (problem|problems|trouble|issues|complaints) (there|with that|on that (front|score))
    - ^ nothing wrong (there|with that)
    - <claim> (is|are) (<truly>|the|an)? <false> <verdict>? $|^ <truly> (<false>|not) $|^ defo not
    - <claim> (is|does)? (not|no) (sound|seem)? (a|an)? (true|correct|right|accurate|hold) <verdict>? $
    - none of (that|this|it) is (true|right|correct)|in no (sense|way) is (that|it) (true|right|correct)
    - ^ you (are|have that|got it|are saying)? (wrong|backwards|off base|misinformed) $|been misinformed
    - (i|must) (respectfully)? (refute|dispute) (that|it)|(that|it) never happened|^ way off $
    - ^ (that is)? (a mistake|rubbish|nonsense|baloney|total nonsense|the opposite) $|not to any degree
    - ^ (<truly>|i am (sure|certain) that?|i would (have to)? say) it (is|does) not $|it <truly> is not $
    - (not|never) ... or (anything (like that|else|of the (sort|kind))|any of (those|these|that|them|the
      (rest|others)))
  unsure:
    - not (rightly|exactly)? <know>|(can|could|would) not (rightly|exactly)? <tell>
    - not (too|very|so|that|entirely|completely|exactly|a 100 percent|100 percent)? (sure|certain|positive)
    - unsure|uncertain|unclear|unknown|unaware|clueless
    - (no|not .. (a|any|the)) (idea|clue|knowledge|way of knowing|way to (tell|know)|foggiest|faintest)
    - not a clue|(who|god|lord|heaven) knows|if i know|beats me|search me|maybe (yes|no|not|so)?
    - perhaps (not)?|possibly (not)?|(is|be|^) possible|possibility|might (be (true|false|so))?|may (be|have)
    - could (be|have)|depends|(hard|difficult|impossible) to (say|tell|know)|yes (and|or) no|fifty fifty|50 50
    - (^|is|be|maybe) either|either (one|of|or|way)|one or the other|forgot|i forget|forgotten|am torn
    - ^ both (would|could|maybe)|(will|would) know later|a blank|think about it <last>|your guess
    - how (would|should|do|can) i (know|tell)|not (have|got) (an|that|the|this) (answer|information|info)
    - not (checked|measured|looked|asked|taken (it|<his> temp*))|(no|not .. a) thermometer
    - not (with|near) (him|her|them)|<cannot> see (him|her|them)
    - (let me|have to|need to) (check|look|ask) _? <last>
    - not (aware|confident|convinced|decided|clear $|able to (say|tell|answer|decide))|undecided|on the fence
    - toss up|(have|got) (my|some)? doubts
    - <cannot> (make up|confirm|think $|choose|be positive|guarantee|verify|determine)
    - (not|have no) .. (answer|opinion|information|info|recollection|memory|foggiest|faintest)
      (for|to|on|about|of|idea|clue|<closes>)
    - not (have)? enough (information|info)|not (made up|figured|worked out)|anyone is guess|neither yes
    - not (have|got) the slightest|never tell|(hard|difficult) to (judge|answer)|<cannot> make my mind up
    - (his|her|my|their) _? _? would know|not (really)? (paid|paying) (much)? attention|not like to say|anybodys guess
    - wish i knew|(not|no) way of (saying|telling)
    - (can|could|would|will|do|did|am) not (going to)? (say|saying|said) (no|yes|not|either way|for
      (sure|certain))
    - not (exactly|quite)? a (no|yes) $|^ not no $|not that <it> <aux> not|<aux> not not
    - (can|could|would) not (rule|swear|promise|vouch|honestly say|be (too|100 percent) sure)
    - (like|love|want|tempted) to say no|(almost|nearly|mostly|kind of|sort of|partly) no $
    - no (comment|answer|telling|saying|knowing|way to (check|be sure|say|measure))
    - none of your (business|concern)|(rather|prefer) not (to)? (say|answer|tell)
    - (too (soon|early|young|little|small|hard)|tough|tricky|no way) to (say|tell|know|judge|call|be sure)
    - lost (track|count)|(not|never) (been)? (kept|keeping) (track|count)
    - (never|not) (been|yet)? (measured|checked|tested|diagnosed|counted|weighed|took (it|<his> temp*)|take
      (it|<his> temp*)|thought about)
    - did not (check|measure|look|ask|count|notice)|not (been)? (paying|paid) attention to
    - (running|doing|having|waiting (for|on)|awaiting) .. (tests|results|diagnosis)
    - being (tested|investigated|checked|looked into)|(thermometer|it) is broken|<cannot> find .. thermometer
    - (does|do|would|did) ... count (as|<closes>)|(if|whether) .. counts
    - ^ (is|are) (that|those) (the same|one of)|(good|tough|hard|tricky|difficult) (question|one|call) $
    - you (tell|got) me $|got me there|(would|will) (have|need) to (check|ask|look|find out|see)
    - (need|have) to find out|ask (my|his|her|the) (doctor|<relative>) $
    - (he|she|they) (will|would|has|have|did|does|do) not (say|said|tell|told|mentioned)
    - (nobody|never) (told|said|mentioned|knows)|(in|of) 2 minds|up in the air
    - (mind|head) (is|has gone|went) blank|slipped my mind|escapes me
    - (stumped|baffled|at a
      loss|iffy|debatable|borderline|ambiguous|inconclusive|questionable|potentially|conceivably)
    - (goodness|christ|fuck|hell) knows|go either way|not (the|a) (doctor|expert) $
    - not (100|a 100) (percent|%)? $|(beyond|over|above) (me $|my (head|pay))
    - (could|might|may) (well|very well)? (do|not)? $|a chance $|i wonder $|^ what do you think
    - (calling|ringing|phoning|call|ring|doing this|here|lying here) .. for (fun|the fun|a laugh|kicks|my
      health|the hell of it|a chat)
    - why (else|do you think) (would|am|i)|^ yes right $|^ as if $|^ i wish $|if only $|being sarcastic
    - (just|only) (kidding|joking)|not (been)? (there|home|around) to (see|tell|check)
    - not (seen|spoken to) (him|her|them)
    - i (do not no|no know|am not knowing|have not idea) $|^ no sure|no (earthly|real|clear) (idea|clue)
    - no way (for (me|us))? (to|of) (know*|tell*|say*)|not something i (know|can (say|tell|answer))
    - (unable|not in a position|impossible for me|hesitate|not care|difficult for) (to)?
      (say|tell|judge|know|ascertain|answer|commit|speculate|guess)
    - (can|could) (not|neither) (confirm nor deny|state|call it|pick|to tell)|neither can be ruled
    - (going|go|goes) (both ways|back and forth)|mixed (thoughts|feelings)|(only|just) (be)? guessing
    - lack .. (information|knowledge)|reserve judgment|not worked (that|it) out|never paid attention
    - both (seem|are|possibilities are) (equally)? (possible|likely)|(can|maybe) (be)? both|may or may not
    - ^ do not ask me|flip a coin|indeterminate|open to question|(a|is) mystery|too close to call|mebbe
    - not clear to me|remains to be seen|yet to be (established|determined)|eludes me|jury is (still)? out
    - (not (know|sure|certain|tell)|unsure) (if|whether) (that|it|this) is (the)? (true|right|correct|false|so)
    - (maybe|perhaps|might be|could be|may be) (it)? (is)? (true|false|right|wrong)|true or false|still wondering
  probably:
    - (think|believe|guess|suppose|reckon|expect|assume|suspect|say) so|probably|(most|very)? likely
    - (seems|looks|sounds|feels) (like it|so|that way)|pretty (sure|much)|i (guess|suppose|reckon) $
    - (seems|appears|sounds|looks) (to be|about)? (true|right|correct)|i (think|believe) <it> <aux> $
    - i would (think|say|guess|imagine) so|(imagine|presume|fear|gather) so
    - ^ (presumably|apparently|seemingly|evidently|basically|essentially|almost certainly|more than likely) $
    - (think|believe|guess|reckon|suppose|assume|suspect|feel) (that)? <claim> is
      (true|right|correct|accurate|so|the case)
    - i (reckon|guess|suppose|suspect|expect) <it> <aux> $|^ i (think|believe) <last>|must (be|have|do) $
    - (fairly|almost|quite) (sure|certain)|chances are|^ (seems|appears) to (be|have)? $
    - (appears|would seem|would appear) (so|that way)
  probably_not:
    - not (think|believe|suppose|reckon)|(probably|likely|hopefully|guess|suppose|hope|apparently|believe) not
    - doubt (it|that)|would not say (so|that)|unlikely|doubtful
    - not (seem|look|appear|sound|feel) (like it|so|to)
    - not (that|as far as|so far as) <person> .. (know|aware|tell|see|noticed|remember|recall|think|seen)
    - as far as i (know|can tell)|not to my knowledge|not noticed|i think <it> <aux> not|i (think|guess) no
    - pretty sure .. not
    - (probably|likely|hopefully|i guess|i suppose|i think|i believe) (that is|it is)? a? no $
    - (presumably|seemingly|imagine|expect|reckon|assume|suspect) not|not (imagine|expect)|doubt (<it>|so)
    - ^ i doubt $
    - (that|as far as) <person> (know of|can (tell|see|recall|remember|think of)|(am|is|are) aware|have
      noticed)
    - (to|best of) my knowledge|(fairly|almost) (sure|certain) .. not
    - not (obviously|noticeably|officially|technically|necessarily)|should not think
    - not (that|what) (he|she|they) .. (said|mentioned|told)
  # A soft no.
  hardly:
    - not (really|particularly|especially|exactly|as such) $|^ not really|i think not|^ no (more|worse) than
    - ^ not (yet|anymore|any longer|much|too bad|that bad|very|all the time|always|since)|^ hardly (at all)? $
    - not (think|believe) .. (is|was) (true|correct|right)
    - ^ (scarcely|barely at all|hardly ever|not so much|not so you would notice|nothing to speak of|not to
      speak of|none to speak of|nothing much) $
  # A yes by degree, or by saying when.
  somewhat:
    - ^ (only|just|maybe)? (<slightly>|a lot|lots|loads|a tad|mildly|mild|slight|some|very|very
      much|badly|terribly|quite a (bit|lot)|(pretty|really|very|quite)
      bad*|terrible|awful|constantly|always|often|all the time|mostly|more or less|both|rarely|barely|a _ one)
      $
    - ^ (only|just)? (sometimes|occasionally|at times|now and (then|again)|on and off|off and on|once in a
      while|at night|in the (morning|mornings|evening))
    - ^ (ever)? since
    - <first> (oh|well)? (only|just)? (<slightly>|a tad) (in|at|on|after|when|from|now|this|with|since|today)
    - <first> (oh|well)? (only|just)? (a|the) (mild|slight|little|small|ordinary|usual) (one|case|kind|bout|type)
    - ^ <it> <aux> a (mild|slight|little|bad|small) one|^ (it is)? (mostly|mainly) (when|at|after)
    - ^ (for|about|going on)? (about|over|nearly|almost|the (last|past))? (<number>|a|a few|a couple|a couple
      of|several|few) (day|days|week|weeks|hours|month|months)
    - ^ all (day|night|week|morning)|^ (yesterday|last night|this morning|earlier) $
    - <it> <aux> (<slightly>|one|some|earlier|yesterday|last night|this morning|before) $|only when
    - ^ <it> (have|has|is)? had (one|some|it)
    - ^ (only|just)? (nonstop|non stop|continuously|endlessly|plenty|tons|heaps|a (fair|good) (bit|amount)|a
      (ton|bunch|smidge|smidgen|trace|hint)|moderately|moderate|severely|severe|extremely|dreadful|dreadfully|horrible|horribly|horrendous|awfully|brutal|frequently|regularly|usually|daily|every
      (day|night|morning)|most of the (time|day)|off and on|here and there|from time to time|every (so
      often|now and (then|again))|intermittently|in waves|partly|ish|to (some|an|a) (extent|degree)|in a way|a
      few times|a couple of times|(once|twice)|worse|(so|very|too|that) (bad|much)|worse than ever) $
    - ^ (the|just the|only the) <which> (one|thing|part|two|<closes>)|^ <which> one $
    - ^ (all|both|most|some|one|two|several|a (few|couple)) of (them|those|these|that|the above|it) $
    - ^ all (3|4) $|^ (that|it) is (why|what) i am (calling|ringing|phoning)
    - that is (the|my) (main|whole)? (problem|reason|thing|trouble|worst)|^ (starting|beginning) to
    - ^ (for|been) (days|weeks|ages|hours|a while)|^ (mostly|mainly|especially|worse) (at|in|when|after)
    - ^ (only|just)? (when|whenever|after) <it>|^ (only|just) if <it>|(<first>|no|not) ,? if <it>
    - ^ <it> <aux> (today|tonight|at night|all (day|night|week)|a lot|sometimes|at times|since|for
      (days|weeks|a while|<number>))
  echo_yes:
    - ^ <it> <aux> (been|got|too|now|got (one|some|that|it))? $|you could say that
    - ^ <it> (have|has|is)? got (one|some|that|it|those|them) $|^ <it> (have|has) (that|those|it|them) $
    - ^ <it> (keeps|keep) (on)? doing (it|that)
  echo_no:
    - ^ <it> (<aux> not|<aux> never|never <aux>) (been|got|had|have)? (any|one|that|it|either|at all|any of
      (those|these|that|them))? $
    - ^ (have|has|do|does) not (have|got|had)? (one|any|that|any of (that|those))? $
    - (happy|glad|pleased) to say <it> <aux> not $|^ not this time (around|round) $
    - ^ not (me|him|her|us|now|right now|at the moment|today) $
    - ^ <it> (<aux> not|<aux> never|never)
      (been|got|had|have|get|do|done|see|seen|feel|felt|experienced|suffer from|suffered from)
      (any|one|that|it|those|them|this|these|anything (like that|of the (sort|kind))|any of
      (those|these|that|them)|(that|this|any such) (problem|symptom)) (at all|before|either|today|now|in my
      life)? $
    - ^ (there|it) (is|are) (none|not any|no sign of (it|that|any)) $
    - ^ <it> (have|has|got|see) (none|neither) $|^ not (for|with|in) (me|him|her|us|my case) $
    - ^ not (this time|at present|currently|at this (time|point|moment)|presently) $
    - ^ (am|is|are|did|was) not $|^ <it> (definitely|certainly|sure) <aux> not $
  # These answer only an offer or a read-back.
  agree:
    - leave (them)? (a|the) message|^ (have them)? call me back $
    - ^
      (ok|sure|fine|great|good|perfect|please|awesome|lovely|brilliant|certainly|absolutely|exactly|definitely)
      !(not|no)
    - go (ahead|on|for it)|(please|let us|let is) do|do (it|that)|why not|might as well
    - (would|will) be (<very>)? (great|good|nice|helpful|fine|lovely|awesome|useful|wonderful|perfect)
    - (sounds|that is) (good|great|fine)|(i|we) would (like|love|appreciate|<closes>)|if you (could|would|can)
    - (send|text) (it|me)|no problem|not mind|spot on|connect me|put me through
    - (would|will|could|might) (be)? (<very>)?
      (handy|ideal|grand|brilliant|fantastic|excellent|super|kind|best|better|appreciated|amazing|cool|terrific|ok|help
      $|work $)
    - ^ (cool|grand|sweet|super|excellent|fantastic|wonderful|terrific|gladly|righto|very well|fair
      enough|k|okie|deal|nice) $
    - (good|great) idea|(sounds|that is|seems) (like a plan|perfect|ok|lovely|helpful|reasonable)
    - (that|it) works|works for me|(can|could|would) not hurt|no harm|may as well
    - if (it is no trouble|you (like|want|do not mind))|(would|do) not say no|no objection
    - (i|we) (do)? (want|would want) (that|it|one|to)|be my guest|feel free|fire away|(carry|keep) (on|going)
    - continue|proceed|resume|pick up where|same (person|patient)|(send|text) (that|them|one|away|the)
    - (transfer|patch) me|(hook|sign) me up|would suit|i will take (it|that)|i accept|appreciate (it|that)
    - happy with that|(that|it) suits|that is what i (want|need|would like)|^ that is it|^ that will do $
  decline:
    - (i will|i would rather|i prefer to) (hold|stay on the line) $
    - ^ <it> (<aux>|will|would) not (want|need|like|be needing)
    - ^ (it|that) (is|was) not (a|an|my|by|what|for|<number>)
    - ^ <it> (did not|never) !(mind|know|hear|understand|catch|get|decide|think)
    - ^ do not (send|text|do|connect|worry|need|want)|^ not (for|today|this|right)|please do not|no need
    - not (necessary|needed|now|interested|bother)|(rather|prefer) not|(i will|i) pass|skip|never mind
    - leave it|(i am|we are) (fine|ok|good|all set)|maybe later
    - <first> (thank you|thanks|cheers) (very much|so much|a lot)? <last>|bye|goodbye|good bye
    - that is (all|everything) $|(i am|we are) done $
    - (i|we) (have)? got (it|that|everything|all that|the gist) (all)? $
    - ^ (got it|understood|all (good|clear|set)|i understand|i understood|that (is|was)
      (clear|enough|plenty)|that will be all|nothing (else|more)|enough|pass|later|cancel|stop|i am
      sorted|it is (fine|ok)|you are (fine|ok|good)) $
    - (wrote|written|jotted|noted) .. down|i (will|can) (remember|manage|cope|wait|leave it|be (fine|ok))
    - heard (it|you|enough|everything) (fine|the first time|<closes>)
    - (i will|i would rather|i prefer to) (call|ring|see|phone|talk to) (my|them|back|later)
    - (some other|another) (day|time) $|not (this time|just now|at the moment|required|worth)
    - (would|do) not (bother|care for|wish)|forget (it|about it)|save (it|yourself)|i (decline|refuse)
    - (is|on) a landline|<cannot> (get|receive|read) (texts|text|messages)
    - (start|starting) (fresh|afresh|from scratch)|(different|new|another) (person|patient|problem)
    - (it is|about) someone else|thanks (anyway|all the same)
    - <first> (please|oh|well)? do not !(know|mind|understand|remember|ask|care|think|go|hang)|can do without|changed my mind
    - ^ (let us not|hold off|hard pass|not quite|no good|not (at|that|the))|rather you did not
    - (that|it) (will|would|does) not (work|do|suit|be (necessary|needed))|^ that was not me
  # A yes, unless the caller has just named something else that "it" could be.
  it_is_bad:
    - (killing|bothering|crippling) (me|him|her)|driving (me|him|her) (mad|crazy|nuts)
    - (keeps|keeping|kept) (me|him|her|us) (up|awake)
    - (will|does|can) not (stop|quit|let up|go away|shift|shake it) $
    - (it|that) (is|has been|was|got|gets|is getting) (<very>|<slightly>)?
      (bad|worse|terrible|awful|horrible|dreadful|constant|nonstop|brutal|mild|slight|severe|there) $
    - ^ (it|that) (came on|kicked in|just started)|getting <very>? (bad|worse) $|^ (it)? (started|began)
    - comes and goes

agency_screen:
  positive: positive|^ yes $|symptomatic|(has|have|with) .. (symptoms|fever|cough|covid)|failed
  negative: negative|^ no $|no symptoms|asymptomatic|clear|passed
  not_done:
    - not (been|yet)? (done|screened|asked|checked|completed|performed)
    - (did|have|has|could) not (do|screen|ask|check|get|<closes>)|no (screen|screening|time|chance)|not yet
    - not able|unable|never (did|screened|asked)|skipped|nobody (did|asked|screened)|^ none $

hospital_request:
  discharge: discharg*|(going|go|ride|transport|take _ _?|send _ _?|sent|back) home|^ transport $
  clinician: clinician|clinical|transfer|doctor|nurse|physician|consultant|confirmed (case|covid)|advice

cues:
  # A key that is spoken instead of pressed.
  key:
    - <first> (ok|oh|well)? (number|option|press|pressing|pressed|key|i (said|choose|pick|pressed)|it is)?
      (number|option)? <number> (please|thanks)? <last>
  # What comes before a name or an address, and is no part of it.
  # Words that leave an answer plain, as a no to a whole list must be.
  adds_nothing:
    - (have|has|had|got)? (any|either|none|neither|all|both|one|anything|nothing) (of|like) (those|these|them|that|the above)
    - to (all|both|any|everything)|at all|either|thanks|thank you|sir|maam|madam|do|does|did|have|has|am|is|are
  lead_in:
    - yes|no $|ok|sure|well $|so|oh $|right $|(it|that|this) (is|would be) (at|on|in)?
    - (i|we|he|she|they) (am|is|are|live|lives) (at|on|in)|at
    - <his>? (patient is)? (address|name|location|destination|diagnosis|hospital|date of birth|birthday) is
    - (going|calling) (to|from)|(<he> was)? born (on)?|(we|i) (are|am) (staying|over|here) (at|on|in)
    - you can find (me|us) (at|on)
  refusal:
    - not (know|sure|remember|telling|saying|giving|have (it|that|one))|no (idea|clue)|(rather|prefer) not
    - not (want|going|like|prepared) to (say|tell|give|share)|none of your|refuse
    - ^ (skip|pass|private|unknown) $|(^|at) (home|here) $|why do you (need|want)
    - (will|can) not (say|tell|give)|not comfortable
  # A denial that does not cover the present: "not until today", "not usually".
  understated:
    - never (had|been|felt|seen|known) ... (this|like it|worse)
    - (not|no|never|fine|ok|normal) ... (until|till|before (today|now|this|yesterday))
    - (not|no) (usually|normally|at first|often|every)|^ (usually|normally|ordinarily)
    - (was|were) (fine|ok|normal) (earlier|before|yesterday|last|this morning|at first)
    - (that|which) is (a lie|not true) (actually|<it> <aux> $)|i lied|tell a lie
  # A "but" that takes nothing back.
  aside:
    - but (thanks|thank you|cheers) (for asking|anyway|very much)? <last>
    - but (i|we) (am|are|was|were|got) (<very>|<slightly>)? (worried|concerned|nervous|anxious) <last>
    - but (i|we) thought (i|we) (would|should|had) (better)? (call|ring|check|phone)
    - but my <relative> (made|told|wanted|asked) me
  # A denial of only how bad a symptom is: "not a high fever".
  played_down:
    - (not|no|nothing|never) (have|had|got|having|been|in)? (a|an|any)? (too|that|so|very|as|real)?
      (bad|badly|high|severe|serious|major|terrible|big|heavy|constant|much|a lot|huge|strong)
