# English that is no answer: echoes, greetings, and asking for time, an explanation or advice.
# All of it is optional.
format: 1

classes:
  moment:
    - (a|1|2|a few|a couple of|half) (quick|little|wee)?
      (second|seconds|sec|secs|minute|minutes|moment|mo|tick)
  find_out: check|look|see|ask|think|find out|count|(have|take) a (look|think|feel)|double check
  looked_for:
    - <him>|that|this|(on|with) (<him>|<his> <relative>)|<his> <relative>|for you|quickly
    - <his> (temperature|temp|thermometer|glasses|address|number|card|list|pills|medicines|bottle|label|mail)
    - a (pen|pencil|thermometer|piece of paper)
  # Words that cannot be part of a term that is asked about.
  no_term:
    - ',|i|he|she|they|we|you|it|me|him|them|my|his|her|their|your|our|this|that|there|the|is|are|yes|no|not|but'
    - wrong|happening|going|more|worse|best|better|good|safe|next|up|taking|someone|please|sorry|today
    - to (do|take)
  asks_about:
    - (.|,) (sorry|and|but|so|wait|ok|well|hold on|hang on)? what (exactly)? (is|are)
    - what (do|did) you mean (by)?|what (would|do you)? (count|counts|consider) (as)?
    - (not (know|sure|understand)|no idea) what (is)?|(explain|define|never heard of|meant by)|^ what does
    - how (high|hot|much|bad|long|many|old|far) (is|counts as)|(.|,) what (kind|sort|type) of
  term1: <asks_about> !<no_term> _|<asks_about> (h i v|the tropics)
  term2: <term1> !<no_term> _
  term3: <term2> !<no_term> _
  term4: <term3> !<no_term> _
  term5: <term4> !<no_term> _
  remedy:
    - ibuprofen|tylenol|paracetamol|acetaminophen|advil|motrin|aspirin|aleve|naproxen|calpol|nurofen|nyquil
    - dayquil|benadryl|sudafed|mucinex|lemsip|antibiotic*|tamiflu|paxlovid|decongestant*|antihistamine*|honey
    - (cough|cold|fever|flu|pain) (medicine|syrup|drops|relief|reducer)|painkiller*|pain killer*|vitamin*
    - medicine|medicines|medication|medications|meds|pills|tablets
  may:
    - (can|could|should|may|shall) (i|we|he|she|they|my <relative>)
    - (do|does) (i|we|he|she|they) (need|have) to
    - is it (ok|safe|fine) (to|if <person>|for (me|<him>|my <relative>) to)
    - (am i|is he|is she) (ok|allowed) to
    - (if|whether) <person> (can|should)
  flu_symptom:
    - fever|temperature|cough|coughing|cold|flu|headache|sore throat|(runny|stuffy|blocked) nose|sniffles
    - chills
    - (body|muscle)? aches|sweats|congestion|sneezing|diarrhea|vomiting
  am_fine:
    - (i|he|she|they|we|everything else|the rest) (am|is|are|feel|feels|seem|seems) (otherwise|perfectly)?
      (fine|ok|good|well|all set)
  all_said:
    - (that|it) (is|was|will be|would be|should be) (about|pretty much)? (it|all|everything|the lot|the only
      thing)
    - (that|we have|you have) (covers|covered|got) (it all|it|everything)
  noticed: know|aware|noticed|think|see|tell|recall|remember

manners:
  # A run of a prompt is an echo if it has one of these, which a caller who answers in its words leaves out.
  line_only:
    - nearly done|more questions|any of these|i have noted|is anything
    - (<aux>|would|can|shall|may) (you|they|anyone|someone|things)|you|your|anyone|if|press|dial
    - ^ (<aux>|shall|may) (it|this|that|there|the|their|any|i|we)|(what|who|where) is|how old|which
    - say (yes|the|it|english)|at any time|automated line|stay on the line|in a few words|tell me|such as
  # So is a list's tail.
  or: or
  # These count only when the run is all that was heard: "I have not had any surgery" must stay whole.
  list_opens: <first> any

  # Words that add nothing to anything.
  polite:
    - oh|ohh|^ well|so|ok|and|sorry|excuse me|please
    - (thanks|thank you) (very much|so much|for asking)? (though)?
    - cheers|sir|maam|madam|dear|love|doctor $|bye|goodbye|really|actually|honestly|i mean|to be honest
    - otherwise|(apart from|other than|besides) that|for now|at the moment|i !_|i i
  # Words that add nothing to a request.
  asking:
    - (can|could|would|will|do|did) (you|i|we)
    - i (want|need|would like|am|was|have|do|did|can|could|will)? (to)?
    - let me|that|it|this|the question|a|an|again|just|more|bit|little|to|for me|me|now|is|you|what|say|speak
    - question|first|about|with|person|calling
  yes_word: yes
  # With a yes, this makes it no greeting.
  plea: please

  greeting:
    - (hello|hi|hey|hiya|hallo|hullo|howdy) (there)?|good (morning|afternoon|evening|day)
    - <first> (morning|evening) $
    - (can|do) you hear me|are you there|how are you (doing|today)? $
    - (is (this|that)|have i (reached|got|called)|am i through to) (the)? (<number>|9 1 1|9 9 9|1 1
      1|ems|right (number|place)|emergency services|dispatch|(ambulance|flu|covid|health|nurse|advice|non
      emergency) (service|line|number|people)?) $
  # These open a call only at its first question.
  opening:
    - i (would like|need|want) some (advice|information) $
    - (i am|we are|i was)? (calling|ringing|phoning) (about|for|regarding|on behalf of) (myself|<his> _?
      <relative>)
    - (i am)? sorry to (bother|trouble) you|(i wonder if|i hope) you can help (me)?
    - i have a (quick)? question $
    - thank you for (answering|taking my call)
  name_is: my name is (mr|mrs|miss|ms)?|this is (mr|mrs|miss|ms)?

  wait:
    - ^ (ok|just)? (hold|hang) on !(to|the (ambulance|paramedics)) (just|for)? <moment>?
    - ^ (please)? hold (please|the line|<moment>)? $
    - ^ (ok|just)? wait (wait)? (for)? <moment>|^ (ok|just)? wait (wait)? (wait)? $
    - bear with me (for)? <moment>?
    - ^ (can|could|would) you (hold|wait|hang) (on)? (for)? <moment>?|(give me|i need|gimme) <moment>
    - ^ stand by $
    - ^ (ok)? (just)? <moment> $|<first> (ok)? (just)? <moment> (let me|while i|i will|i need to|i am)
    - ^ moment $|be right back
    - (let me|lemme|i will|while i|^ (i)? (will)? (need|have|got) to|i am going to) (go|go and)? <find_out>
      <looked_for>? (quick|real quick|first)? $
    - let me (go|go and)? <find_out> <looked_for>? !(if|whether|a|an|the|you|what|how|someone|for|to|about)
    - (let me|i will|while i|i am|i (need|have) to) (go|go and)?
      (get|getting|grab|find|finding|fetch|take|taking|checking|asking|looking (for)?) <looked_for> $
    - ^ i am (checking|looking|asking|thinking) $|let me (write|get|put) (that|this|it) down
  taken_back: no .? wait <last>
  explain:
    - what is (that|it) mean|not know what you mean by that|^ (like)? (what|which) (medicines|drugs|ones) $
    - what (do|did) you mean (by (that|this|anything else|worrying))? (exactly)?|how do you mean
    - what does (that|this|it) (mean|include|cover)|^ (i)? (do)? not (quite)? (understand|get it|follow) $
    - (i)? (do)? not (quite)? understand (the|that|this|your) (question|word)?  $|^ what is that <last>
    - (i)? (do|am)? (not (know|sure|understand)|no idea) what (that|this|it|you|those) (is|are|mean|means|are
      asking) (exactly)? $
    - (can|could|would) you (explain|clarify) (that|it|the question|what you mean)? $
    - ^ (explain|clarify) (that)? $
    - <first> (sorry)? (like what|such as|for example|meaning (what)?|in what (way|sense)|like where) <last>
    - ^ what counts $
    - ^ (which|what) (kind of|sort of)? _ (count|counts|do you mean|are included|are (those|they)) $
    - ^ (which|what) (countries|places|conditions|diseases|kind|sort) $|(i have)? never heard of (it|that) $
  # These name what is asked about.
  explain_term:
    - (i (do|am|have))? (can you)? (<term1>|<term2>|<term3>|<term4>|<term5>) (is|are|mean|means)? $
    - ^ (which|what) (countries|places) (are|count as) (in)? (the)? (tropics|tropical) $
    - ^ (what|which) (temperature|number) (is|counts as) a fever $|^ where (is|are) the tropics $
  advice:
    - <may> (have|take) a (bath|shower)|what (should|do) (i|we) do (if|about|for)
    - <may> (still)? (take|give|use|have|mix|try|keep taking|stop taking) (<him>|<his> <relative>)?
      (<a>|any|<his>)? _? <remedy> (with <his>? (blood pressure|heart|_)? <remedy>)?
    - <may> (still)? (take|give <him>) (anything|something|both)
    - <may> (take|give|stop taking|keep taking) !(you|a (message|minute|moment|second))
    - <may> (still)? ((go|return|go back) (to|into|in to)|send <him> (back)? to|keep <him> (home from|off))
      (school|work|daycare|nursery|class)
    - <may> (still)? (eat|drink|drive|exercise|fly|travel|breastfeed|shower|go out|go outside|stay home|be
      worried|worry|visit|be around)
    - <may> (see a doctor|go to (the)? (doctor|hospital|er|urgent care|emergency room))
    - (is it|is this|is that|am i|is he|is she|are they|are we) (still)? (contagious|catching|infectious)
    - ^ (is it|is this|is that) (serious|dangerous|normal) $
    - how (much|many) (of (the|<his>))? _? <remedy>|how (much|many|often) <may> (take|give)
    - (what|which) (dose|dosage)
    - what is the (right|correct|maximum|max)? (dose|dosage)
    - (what|which) (kind of)? <remedy>? <may> (take|give|eat|drink|use)
    - how long (will|does|should|is) (it|this|the _) (going to)? last
    - how long (am i|is he|is she|will <person> be) (contagious|sick|ill)
    - (do|does|will) (i|we|he|she|they) need (a|an|any)? <remedy>
    - ^ (is|are|would|will) <remedy> (ok|safe|help|be ok|work)
    - ^ what about <remedy>
  text:
    - send (it|that|this) to my (phone|cell|mobile)
    - (can|could|would|will) you (please)? text (me|it|that|this|them)? (it|that|this|to me|the _)?
    - text (me|it|that|this) (it|that|this|to me|the _)?
    - (send|want|like|get|have) (me)? (it|that|this)? (as|in|by)? (a|the)? (text|sms) (message)?
    - ^ (a|the|by)? (text|sms) (message)? $|(have|get|send) (me)? (it|that|this) in writing
  advice_line:
    - ((connect|transfer|put|pass) me (through)? (to|with)|(speak|talk) (to|with))? (the|an|a|your)?
      (advice|nurse|nurses|nursing|nurse is) (line|hotline|helpline)
  relay:
    - relay (operator|service|call|uk|assistant|agent|interpreter)|(video|text|telephone|state) relay|typetalk
    - (this is|through|via|using) (the|a)? _? relay|communications assistant
    - (sign language|asl|bsl|video) interpreter (calling|with|for|on|here|<number>|number)
    - (i am|this is) (a|an|the|his|her)? (sign language|asl|bsl) interpreter
    - (interpreting|calling|call) (for|from|on behalf of) a (deaf|speech impaired)
      (caller|person|customer|user)

  # The last question. Any word that these leave over makes the answer yes.
  nothing_else:
    - that will do|<all_said> i can think of|(he|she|it) is (just|only) got <a>? <flu_symptom>
    - no|negative|none|not at all|not really|^ (absolutely|definitely|certainly) not|nothing|no more $
    - not a thing|thank (goodness|god|heavens)
    - (there is|i have|i have got)? nothing (else|more|new|further)? (is)? (wrong|the matter|worrying
      me|bothering me|to add|at all|like that)?
    - no (other|further|more) (problem|problems|symptoms|issues|concerns|worries|complaints|questions)
    - ^ no (problems|concerns|worries|questions) $
    - <all_said> (i have|there is)?|<am_fine>|all (good|fine)|(fine|ok) otherwise
    - ^ (there|it) is not $|^ <person> (do|does|have|has) not (have|got)? (anything else)? $
    - ^ not (right now|at the moment)
    - (it is|i have|i have got|he has|she has)? (just|only) (that|those|these|those 2|what (i|you) (have)?
      (said|mentioned|told you|noted))
    - (just|only) <a>? <flu_symptom>|(i|he|she|they) (just|only) (have|has|got|have got) <a>? <flu_symptom>
  # Words that would pass as harmless, one by one or inside another phrase, but that tell of a problem.
  telling: suddenly|bloody|(not really|not at all|nothing (else)? is) (ok|right|all (good|fine))
  soft_no:
    - (i)? (do|would|should)? not (think|believe) (so|(there is|i have) (anything (else)?)?)
    - i (think|guess|hope|suppose) not
    - (not|nothing (else)?|none) (that|as far as)? (i|we) (can|could|have|am|are)? <noticed> (of)?
    - probably not|i would say (no|not)
    - i (have|had) not noticed (anything|any) (else|like that)?|i (can not|do not) think of anything (else)?
    - not to my knowledge|i (think|guess|believe) <all_said>|<all_said> i (think|guess)|^ not that i $
  agrees:
    - (yes)? (that is|you are)? (right|correct|exactly) $|(yes)? you (have)? got it $
  plain_symptom:
    - ((i|he|she|they|it|<his> <relative>) (just|only)? (have|has|is|(have|has)? got))? (just|only)?
      (<a>|<his>)? (bit of a|little|slight|mild|dry)? <flu_symptom>
    - (like|as) (i|you) (said|mentioned)
