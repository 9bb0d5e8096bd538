# What simulated callers say, by language. It is model-written, without sight of the phrases that the line
# knows. sayings.py explains each key. Callers in a language that is not here use the keypad.

en:
  name: English
  persons:
    self: {i: I, have: have, am: am, my: my}
    other: {i: she, have: has, am: is, my: her}
  answers:
    yes: [yes, yes, yeah, "yes, that's right", I'm afraid so, "yes, a bit", yep]
    no: [no, no, nope, "no, nothing like that", not at all, "no, thank goodness", I'd say no]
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
  years: ["{}", "{have} {} años"]
  weeks: "{} semanas"
  address: "calle Ejemplo 12, Villa Muestra"
  rambling: ["pues, a ver, {}", "perdón, está la tele prendida, {}"]
  asides: ["espere, que ladra el perro", "ay, dónde dejé los lentes"]
  numbers: ["{}", "son {}"]
  naming: ["{}", "sí, {}"]
  mentioning: ["{}, ah, y {}"]
