# English for calls with no new patient. All of it is optional.
format: 1

classes:
  paperwork:
    - bill|bills|billing|invoice|invoices|statement|charge|charges|fee|fees|payment|records|report|membership
  crew:
    - (ambulance|ambulances|paramedic|paramedics|medics|ems|emts|crew)
      !(<paperwork>|service|station|line|number)
  the_crew: (the|my|our|his|her|that|your|this) <crew>
  rang: (i|we|someone|<his> <relative>)? (have|had)? (called|rang|phoned|dialed|dialled)
  arrive: come|came|coming|arrived|arrive|(shown|showed|turned) up|here|got here
  nobody_came:
    - (nobody|nothing|no help|they|it) (has|have|is|are)? (not)? <arrive> (yet)?
      !(up|out|back|down|on|off|to|from|in|with)
  some_time_ago:
    - ((about|over|like|nearly|almost)? _? _? _? (minutes|hour|hours|while|ages) ago|earlier|before)
  virus: (the|a)? (flu|influenza|covid|virus|pandemic|outbreak)
  asks_on:
    - (question|questions|information|info|advice|ask|asking|know|enquir*|inquir*|wondering)
      (about|on|regarding)
  medicine: <remedy>|prescription|prescriptions|drug|drugs|inhaler|insulin|dose|dosage|supplement*
  belonging:
    - wallet|purse|phone|bag|handbag|keys|glasses|coat|jacket|shoes|dentures|cane|belongings|hearing aid|ring
    - watch
  some_day: monday|tuesday|wednesday|thursday|friday|saturday|sunday|tomorrow|next (week|month)

# A name that ends in "_early" counts only at the opening questions.
business:
  # An ambulance has been called.
  ambulance:
    - (check|checking) on an <crew>
    - <rang> (you|911|999)? (for|about)? (an|the) <crew> <some_time_ago>?
    - (ordered|requested|booked) (an|the) <crew> <some_time_ago>
    - (about|regarding|check on|checking on|update on|status of|chasing) (an|<the_crew>) <crew>? (i|we)
      (called|ordered|requested) (for)?
    - (about|regarding|check on|checking on|update on|status of|chasing) <the_crew> $
    - (an|the)? <crew> (is|was|has been)? already called
  # It is still wanted.
  waiting:
    - what is (taking|keeping) <the_crew> (so long)?
    - <rang> (you|911|999)? <some_time_ago> (and|so)? where are they
    - where (is|are) (the hell)? <the_crew>|where the hell is <the_crew>|where <the_crew> (is|are|has got to)
    - (how (long|much longer|far|soon)|when|what time) (is it)? (will|is|are|until|till|before|for|does|away
      is)? (it be (until|before|for))? <the_crew> (going to|will)?
      (be|take|arrive|arrives|come|comes|coming|get here|gets here|be here)?
    - (is|are) (an <crew>|<the_crew>) (coming|on (the|it is|their) way|nearly|close|near|far|almost)
      (here|there)?
    - (i|we)? (am|are|have been)? (still)? waiting (_ _ _?)? (for|on) (an <crew>|<the_crew>)
    - eta (on|for|of) <the_crew>
    - (<the_crew>|<crew>) (has|have|is|are|did)? (not|never) (yet)? <arrive> (yet)?
    - (no|no sign of (the|an)) <crew> (has)? (<arrive>|yet)
    - no sign of <the_crew>|<the_crew> (is|are) (late|taking (so|too) long|taking (forever|ages))
    - still no <crew>
    - <rang> (you|911|999|for help)? <some_time_ago> (and|but)? <nobody_came>
    - still (need|want|needs) <the_crew>
    - <rang> (you|911|999|for help)? <some_time_ago> (and|but)? (i|we)? (am|are)? still waiting
  waiting_early:
    - ^ (still)? nobody (has|is)? (come|came|arrived|(shown|showed|turned) up) (yet)? $|^ where are they $
    - ^ (i|we)? (am|are)? still waiting $|^ how much longer (will (it|they) be)? $
    - (when|how long) (will|until|till|before|are) (they|it|someone) (be here|get here|gets
      here|arrive|arrives|come|coming|be) $
    - (they|it) (is|are|has|have) not (here|come|arrived) (yet)? $|(i|we) still (need|want) (it|one|them) $
  cancel:
    - no need for <the_crew> (now|anymore|after all)
    - (cancel|cancelling|canceling|call off|stand down) (an <crew>|<the_crew>|<crew>|(my|the|our)
      (911|999|emergency) call)
    - (i|we|he|she|they)? (do|does|will)? (not (need|want|be needing)|no longer (need|needs|want|wants))
      <the_crew> (anymore|after all)?
    - (i|we|he|she|they)? (do|does)? (not (need|want) an <crew> (anymore|after all)|no longer (need|needs) an
      <crew>)
    - <the_crew> is (not|no longer) (needed|required|necessary)
    - (want|like|need) <the_crew> (cancelled|canceled)
  cancel_early:
    - (i|we|he|she|they)? (do|does)? (not (need|want) (it|one|them) (anymore|after all)|no longer (need|needs)
      (it|one|them))
    - (cancel|call off) (it|that|them|(my|the|our) (call|request))|^ cancel $
    - (want|like|need|calling) to cancel $
  # Nobody took the first call, so no ambulance is on its way.
  unanswered:
    - (nobody|not|never|no) (is|has|would|was)? (answer*|pick* up)|(not|never) (get|got) through
    - (line|it) (was|is) (busy|engaged)
    - (got|was) (cut off|disconnected)|(on|in) hold|hung up
    # Nor is one on its way that was only thought of, or that came long ago.
    - (nearly|almost|should have|could have|would have) (called|rang|phoned)|they (came|said it was)
    - last (week|month|year|weekend)|(day|days|week|weeks|month|months|year|years) ago|the other day

  office:
    - (my|a|an|the|this|your|our|his|her) (ambulance|medical|hospital)? (bill|invoice) !(of health)|billing
    - billed|(get|getting|have to pay) (a|the) (bill|invoice) (for (the|an|this) ambulance)?
    - ambulance <paperwork>|(make|making) a payment|payment plan|(my|an|the) insurance claim|refund
    - (copy|copies) of <his> _? _? (record|records|report|notes)
    - (request*|get|need|want|about) <his>? (medical|patient|call|run|incident) (records|report)
    - (i)? (need|want|would like)? (to)? (book|schedule|arrange|reserve|reschedule|booking) (an|a|some|my)?
      (non emergency|patient|wheelchair|routine)? (ambulance|transport*|ride|transfer) ((for|to)
      (my|his|her|a|an|the)? _? (appointment|dialysis|clinic|hospital))?
    - (need|want) (an|a) (ambulance|ride) (for|on) <some_day>|(patient|non emergency) transport*
    - lost (property|and found)
    - (left|lost|forgot) <his> <belonging> (in|on) (the|your|an|one of your) (ambulance|ambulances|back of the
      ambulance)
    - (apply|applying|application) (for|to) (a|an|the)? _? (job|position)
    - job (application|opening|openings|vacanc*)
    - are you (guys)? hiring|human resources|(make|file|lodge|submit|put in) a (formal)? complaint
    - complaints department
  office_early:
    - (about|for|want|need|looking for) a job|(want|like|calling|ringing|wish) to (complain|volunteer|donate)
    - ^ (a)? complaint $
    - complain* about (the|your|a|an|one of your) (crew|paramedic*|service|driver|staff|ambulance)
    - (my|medical) records
    - (left|lost) my <belonging>|(to|and) thank (the|your) (crew|paramedics)
    - (cpr|first aid) (class|classes|course|training)
    - ^ (bill|bills|records|the office|admin*) $
    - (it is|this is)? (not|nothing|non) (a)? medical (question|matter|call|problem)? $
    - (how much|what) (does|will|is) (an|the) ambulance (ride)? cost
    - (charged|owe) (me|you)? (for|<number>|twice)
  # Not medical at all. These count only with few other words.
  nuisance:
    - (<his>|a)? (<relative> is|neighbors|neighbours)? (dog|dogs) (next door)? (is|are|keeps|keep|has
      been|will not stop)? barking (all (day|night))?
    - barking (dog|dogs)
    - parking (ticket|fine|permit|space|spot|problem|complaint|matter)
    - (a|my)? (car|truck|van|someone) (is|has)? (parked|blocking) (illegally|(in|on|across|outside)? <his>
      (driveway|drive|spot|space|house))
    - about parking|(got|was|been) towed|noise complaint|(loud|noisy) (music|party|neighbors|neighbours)
    - (music|party) is too loud
    - pothole*|(street light|streetlight) is (out|broken)
    - (trash|garbage|rubbish|bins|recycling) (collection|pickup|(was|were|has|have) not (been)?
      (collected|picked up))
    - (order|ordering) (a)? (pizza|food|taxi|cab)|(cat|kitten) is (stuck)? (up|in) a tree
    - (internet|wifi|cable) is (down|out|not working)
  wrong_number:
    - (^|have|got|dialed|dialled|called|rang|rung|is|be) (the|a)? wrong (number|place) $|misdial*
    - (pocket|butt) (dial*|call*)
    - (called|dialed|dialled|rang) (you|this number)? (by (mistake|accident)|accidentally)
    - did not mean to (call|ring|dial) (you)?
    - accidentally (called|dialed|dialled|rang)
  # With any of these, it is not for the office.
  danger:
    - (but|now|because) <his>? <he>
    - bit|bite|bites|biting|bitten|attack*|hit|hitting|hurt*|injur*|blood|bleeding|fell|fallen|lying|trapped
    - stuck|locked
    - gun|guns|knife|weapon|shot|shots|shooting|fight*|threat*|scream*|yelling|shouting|crying|abus*|assault*
    - beat*
    - fire|smoke|gas|burn*|flood*|crash*|accident|(break*|broke) (in|into)|burglar*|intruder|steal*|stole*
    - rob*|prowler
    - following|stalk*|scared|afraid|frightened|danger*|unsafe|missing|help me|police|drunk|slumped|inside
    - child|baby|kid
    - not (seen|answering|moving|heard from)|urgent*|emergency|today|tonight|right now|asap|quick*|oxygen
    - dying|dead

  information:
    - (should|can|do) (i|we|he|she) (need to|have to)? (wear a mask|get (a|the) (flu|covid)
      (shot|jab|vaccine))
    - <asks_on> <virus> (symptoms|test*|vaccin*|shot|shots|jab|rules)?
    - how (do|can|should) (i|we) (keep from|avoid|stop) (catching|getting) <virus>
    - (flu|covid) (question|questions|information|info|advice)
    - (symptoms|signs) of <virus> $|how (does|is|do you (catch|get)) <virus>
    - ^ (what is|is|how _ is) <virus> (contagious|going around|spread*|<closes>)
    - (protect|avoid|prevent) (myself|my family|catching|getting)? (from|against)? <virus>
    - (where|how|when) (can|do|should) (i|we) (get|book|find) (a|the|my)? (flu|covid)
      (test|shot|jab|vaccin*|booster)
  # A topic counts when a question is asked.
  information_topic: <virus>|isolat*|quarantin*|mask|masks|booster*|vaccin*|get tested|testing|lockdown
  health:
    - <asks_on> (<his>|a|an|some)? (new)? (blood pressure|heart|_)? <medicine>
    - (<medicine>|health|medical|pharmacy) (question|questions|advice)
    - side (effect|effects) of|<asks_on> (<his>)? (blood pressure|cholesterol|diet|health|diabetes)
    - what is a (normal|healthy|good) (blood pressure|heart rate|pulse|blood sugar)
  health_topic: <medicine>|side (effect|effects)|health|diet|cholesterol|pharmacy

# The answers to the question itself.
purpose:
  ambulance:
    - (an|the|my)? <crew> (already)? (called|i called)?|^ the first (one)? $|already called
    - <rang> <some_time_ago>
  information:
    - <virus>|^ (just|some)? (information|info) $|^ the second (one)? $|vaccin*|(flu|covid) (shot|test*)
  health: blood pressure|<medicine>|^ (a|my)? (health|medical)|^ the third (one)? $
  office:
    - something (else|different)|^ other $|none of (those|these|them|the above)|^ the (last|fourth) (one)? $
    - bill|bills|records|payment|insurance|job|complaint|transport*|booking

means_yes:
  cancelling:
    - cancel*|call (it|them) off|^ please do|^ go ahead|(not|no longer) (need|needs|want|needed) !(to|you)
    - no need
    - (driving|taking|drive|take) (<him>|<himself>|ourselves) (to|in|there|myself|ourselves)|make our own way
  got_worse:
    - worse|worsening|worsened|deteriorat*|(going|gone) downhill|weaker|sicker
    - more (pain|confused|sleepy|breathless)
  anyone_ill: hurt|injured|in pain

means_no:
  cancelling:
    - (do)? not (want to|want you to)? cancel* (it|that|the ambulance)?|still (need|needs|want|wants|waiting)
    - keep (it|them) (coming)?
    - (need|needs|want) <the_crew>
    - (only|just) (want* to (know|check|ask)|checking|asking|wondering)|how (long|much longer)
    - where (it is|is it|they are|are they)
  got_worse:
    - (the|about the|much the) same|^ same|better|no (better|worse|change|different)|unchanged|stable|improv*
    - (is|am|are) (fine|ok)|(not|nothing has) changed
  anyone_ill: (nobody|not anyone) (here)? (is|was|got) (ill or|sick or)? (hurt|injured)
