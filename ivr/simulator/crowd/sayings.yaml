# What simulated callers say, by language. It is model-written, without sight of the phrases that the line
# knows. sayings.py explains each key. Callers in a language that is not here use the keypad.

en:
  name: English
  persons:
    self: {i: I, have: have, am: am, my: my}
    other: {i: she, have: has, am: is, my: her}
  answers:
    yes: [yes, yes, yeah, "yes, that's right", I'm afraid so, "yes, a bit", yep]
    no: [no, no, nope, "no, nothing like that", not at all, "no, thank goodness", I'd say no, I don't think so]
    unsure: [I'm not sure, I don't know, hard to say, "maybe, I can't tell"]
  callers:
    self: [it's me, myself, it's about me, I'm the one who is ill]
    other: [someone else, it's for someone in my family, it's for somebody else, not me]
  complaints:
    sick: ["{i} just {am} not well", "{i} {am} feeling really sick", I think it's the flu]
    breathing: ["{i} {am} a bit short of breath", "{i} {am} getting out of breath on the stairs"]
    chest_pain: ["{i} {have} a pain in {my} chest", "{my} chest hurts"]
    headache: ["{i} {have} a headache", "{my} head has been aching all week"]
    other: ["{i} twisted {my} ankle", "{i} hurt {my} back lifting a box", "{i} {have} a toothache"]
    question: [I just have a question, I only want some information]
  symptoms:
    fever: a fever
    cough: a cough
    sore_throat: a sore throat
    runny_nose: a runny nose
    body_aches: aches all over
    chills_sweats: the chills
  having: ["{i} {have} {}", "{i} woke up with {}", "it started yesterday with {}"]
  conjunction: and
  critical:
    gasping: "{i} {am} gasping for air"
    cannot_speak: "{i} {am} too out of breath to talk"
    not_alert: "{i} {am} confused and can hardly stay awake"
    color_change: "{my} lips have gone blue"
    neuro_signs: "one side of {my} face is drooping"
  telling:
    cardiac_signs: ["it's like a weight on {my} chest", "the pain in {my} chest goes down {my} left arm"]
    self_harm: ["{i} {have} been thinking about suicide", "{i} cut {my} wrists on purpose"]
    poisoning: ["{i} took too many pills", "{i} drank some bleach by mistake"]
    throat_closing: ["{my} tongue is all swollen", "{my} lips have swelled up"]
    gut_bleeding: ["{i} threw up blood", "{my} stool is black like tar"]
    sudden_severe_pain: ["{i} suddenly got a terrible pain in {my} belly"]
    major_force: ["{i} fell off the roof", "{i} was in a car crash"]
    dehydrated: ["{i} {have} not peed since yesterday", "{i} {have} passed no water for ten hours"]
    recent_hospital: ["{i} had an operation two weeks ago", "{i} only got out of the hospital on Friday"]
    tropical_travel: ["{i} got back from Ghana last month", "{i} was in India three weeks ago"]
    kidney_liver_disease: ["{i} {have} bad kidneys", "{i} {have} cirrhosis"]
    lingering: ["{i} {have} been ill for two weeks", "{i} got better and now it's worse again"]
    high_risk_condition: ["{i} {am} diabetic", "{i} {have} sickle cell"]
    lung_heart_disease: ["{i} {have} heart failure"]
    immune_weak: ["{i} {am} on chemo"]
    too_weak: ["{i} {am} too weak to get out of bed"]
  oxygen: ["{my} oxygen is {}", "the finger clip says {} percent oxygen", "the pulse ox reads {}"]
  other_problems:
    - "{my} leg is red and swollen"
    - "there's a burning when passing water"
    - "well, there's a lump under {my} arm"
    - "no, only that {my} ear is leaking"
  purposes:
    ambulance: [we called an ambulance an hour ago and it hasn't come, how much longer will the ambulance be]
    cancelling: [we don't need the ambulance any more, I want to cancel the ambulance]
    information: [I'd like some information about the flu, how do I keep from catching covid]
    health: [I have a question about my medication, can I take two different painkillers together]
    office: [it's about a bill you sent me, I need a copy of my records]
    wrong_number: ["sorry, wrong number", I think I dialed the wrong place]
  none_of_them: [none of those, "no, none of that", neither]
  years: ["{}", "{} years old", "{i} {am} {}", "{i} just turned {}"]
  weeks: "{} weeks old"
  address: "12 Example Street, Sampletown"
  rambling:
    - "well, let me think, {}"
    - "um, {}, I was telling my neighbor about it this morning"
    - "sorry, the television is on, {}"
  asides: ["hang on, the dog wants to go out", "oh, where did I put my glasses", it's been such a long week]
  numbers: ["{}", "it's {}", "{}, I think"]
  naming: ["{}", "yes, {}"]
  mentioning: ["{}, oh, and {}"]

es:
  name: español
  persons:
    self: {have: tengo, am: estoy, i: me}
    other: {have: tiene, am: está, i: le}
  answers:
    yes: [sí, "sí, señora", "sí, un poco", así es]
    no: [no, "no, para nada", "no, gracias a Dios", "no, nada de eso"]
    unsure: [no sé, no estoy segura, tal vez]
  callers:
    self: [soy yo, es para mí]
    other: [otra persona, es para un familiar]
  complaints:
    sick: ["{am} enferma", creo que es gripe]
    breathing: ["{i} falta un poco el aire"]
    chest_pain: ["{i} duele el pecho"]
    headache: ["{i} duele la cabeza"]
    other: ["{have} un tobillo torcido", "{i} duele una muela"]
    question: [solo tengo una pregunta]
  symptoms:
    fever: fiebre
    cough: tos
    sore_throat: dolor de garganta
    chills_sweats: escalofríos
  having: ["{have} {}", "desde ayer {have} {}"]
  conjunction: y
  critical:
    gasping: casi no respira
    cannot_speak: "{i} falta tanto el aire que es imposible hablar"
    not_alert: "{am} confundida y con mucho sueño"
    color_change: "{have} los labios morados"
    neuro_signs: "{have} un lado de la cara caído"
  telling:
    cardiac_signs: [el dolor del pecho se corre al brazo]
    self_harm: ["{have} pensamientos de suicidio"]
    poisoning: [fue una sobredosis de pastillas]
    throat_closing: ["{have} la lengua hinchada"]
    gut_bleeding: ["{am} vomitando sangre"]
    sudden_severe_pain: ["de repente {i} dio un dolor fortísimo en la barriga"]
    major_force: [fue un choque de carro]
    dehydrated: ["{am} sin orinar desde ayer"]
    recent_hospital: ["{i} hicieron una cirugía hace dos semanas"]
    tropical_travel: [hubo un viaje a Nigeria el mes pasado]
    kidney_liver_disease: ["{am} en diálisis"]
    lingering: ["{am} enferma desde hace dos semanas"]
    high_risk_condition: ["{have} diabetes"]
  oxygen: ["{have} el oxígeno en {}", "el oxímetro marca {}"]
  other_problems: ["{have} una pierna roja e hinchada", "no, solo que {i} supura el oído"]
  purposes:
    ambulance: [ya pedimos una ambulancia y no llega]
    cancelling: [quiero cancelar la ambulancia]
    information: [quiero información sobre la gripe]
    health: [tengo una duda sobre un medicamento]
    office: [es por una factura]
    wrong_number: ["perdón, me equivoqué de número"]
  none_of_them: [ninguno, nada de eso]
  years: ["{}", "{have} {} años"]
  weeks: "{} semanas"
  address: "calle Ejemplo 12, Villa Muestra"
  rambling: ["pues, a ver, {}", "perdón, está la tele prendida, {}"]
  asides: ["espere, que ladra el perro", "ay, dónde dejé los lentes"]
  numbers: ["{}", "son {}"]
  naming: ["{}", "sí, {}"]
  mentioning: ["{}, ah, y {}"]
