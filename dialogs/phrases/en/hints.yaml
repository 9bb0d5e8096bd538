# Words that the recogniser is told to expect. A question gets its own, those for everywhere and,
# if it is answered yes or no, those too.
format: 1

hints:
  yes_no: yes|yeah|no|nope|not sure|I don't know|maybe|I think so|I don't think so|a little|not really
  everywhere:
    - not breathing|can't breathe|struggling to breathe|gasping|unconscious|passed out|won't wake up|choking
    - turning blue|bleeding badly|heart attack|stroke|slurred speech|seizure|overdose|kill myself|ambulance
    - operator|talk to a person|repeat that|go back|slow down|Spanish|interpreter
  life_threat: nothing like that|awake and breathing|breathing fine
  complaint:
    - fever|cough|a cold|flu|COVID|feeling sick|sore throat|body aches|runny nose|vomiting|diarrhea
    - trouble breathing|short of breath|chest pain|headache|something else|a question|information
    - my oxygen is ninety|pulse ox says ninety|had surgery|dialysis
  caller: me|myself|someone else|my mother|my father|my husband|my wife|my son|my daughter|my baby|my friend
  age: forty years old|six months old|three weeks old|ten days old|newborn
  newborn: six weeks old|four months old
  fever: fever|temperature|burning up|a hundred and two degrees|thirty eight point five
  fever_over_105: a hundred and six degrees|forty one degrees
  fever_3_days: two days|five days|since yesterday|a week
  nasal_10_days: five days|two weeks|a month
  cough_3_weeks: a week|four weeks|a month
  cough: cough|coughing|dry cough
  short_of_breath: short of breath|out of breath|wheezing|breathing fine
  chest_pain: chest pain|tight chest|pressure
  headache: headache|migraine
  chills_sweats: chills|sweats|shivering
  vomiting: vomiting|throwing up
  sore_throat: sore throat|scratchy
  body_aches: body aches|aching all over
  runny_nose: runny nose|stuffy nose
  diarrhea: diarrhea
  not_alert: confused|drowsy|wide awake
  color_change: pale|gray|normal color
  sudden_headache: suddenly|gradually
  heart_history: angina|stent|bypass
  asthma_copd: asthma|COPD|inhaler
  lung_heart_disease: asthma|COPD|emphysema|heart failure|inhaler
  high_risk_condition: diabetes|pregnant|sickle cell|heart disease|multiple sclerosis|muscular dystrophy
  immune_weak: chemotherapy|HIV|transplant|steroids
  vomiting_repeated: can't keep anything down|only once
  too_weak: too weak to walk|I can walk
  no_help: I live alone|I have someone
  wants_antiviral: antiviral|Tamiflu
  danger_signs: stiff neck|rash|fainted|coughing up blood
  cardiac_signs: heavy|crushing|down my arm|jaw|sweating
  self_harm: suicidal|self-harm|hurting myself|no thoughts of suicide
  poisoning: overdose|poison|fumes|carbon monoxide
  throat_closing: swollen lips|swollen tongue|can't swallow
  gut_bleeding: vomited blood|black stool
  sudden_severe_pain: sudden belly pain|severe back pain
  major_force: car crash|fell off a ladder
  oxygen: oxygen is ninety one|pulse ox says ninety five
  dehydrated: haven't peed|no wet diaper|no wet nappy|peeing fine
  recent_hospital: surgery|operation|had a baby|C-section|hospital stay
  tropical_travel: the tropics|Africa|India|South America|malaria
  kidney_liver_disease: kidney disease|liver disease|dialysis|cirrhosis|hepatitis
  lingering: fever for five days|two weeks|better and then worse
  anyone_ill: nobody is ill|everyone is fine|hurt
  purpose: an ambulance|where is the ambulance|cancel|flu|COVID|medicine|a health question|a bill|something else
  cancelling: cancel it|don't cancel|we still need it
  got_worse: getting worse|the same|better
  other_problem: nothing else|that's all|that's it
  offer_update: getting worse|the same|better
  agency_screen: positive|negative|not done
  hospital_request: discharge|transfer|clinician
