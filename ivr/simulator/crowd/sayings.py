"""What simulated callers say. It is model-written, without sight of the phrases that the line knows."""

from collections.abc import Mapping
from dataclasses import dataclass

Choices = tuple[str, ...]


@dataclass(frozen=True)
class Words:
    """`{I}`, `{have}`, `{am}` and `{my}` follow who the patient is."""

    persons: Mapping[str, Mapping[str, str]]
    answers: Mapping[str, Choices]
    callers: Mapping[str, Choices]
    complaints: Mapping[str, Choices]
    symptoms: Mapping[str, str]
    having: Choices
    conjunction: str
    critical: Mapping[str, str]
    years: Choices
    weeks: str
    address: str
    # An answer wrapped in talk, and talk with no answer in it.
    rambling: Choices
    asides: Choices


ENGLISH = Words(
    persons={
        "self": {"I": "I", "have": "have", "am": "am", "my": "my"},
        "other": {"I": "she", "have": "has", "am": "is", "my": "her"},
    },
    answers={
        "yes": ("yes", "yes", "yeah", "yes, that's right", "I'm afraid so", "yes, a bit", "yep"),
        "no": ("no", "no", "nope", "no, nothing like that", "not at all", "no, thank goodness", "I'd say no"),
        "unsure": ("I'm not sure", "I don't know", "hard to say", "maybe, I can't tell"),
    },
    callers={
        "self": ("it's me", "myself", "it's about me", "I'm the one who is ill"),
        "other": ("someone else", "it's for someone in my family", "it's for somebody else", "not me"),
    },
    complaints={
        "sick": ("{I} just {am} not well", "{I} {am} feeling really sick", "I think it's the flu"),
        "breathing": ("{I} {am} a bit short of breath", "{I} {am} getting out of breath on the stairs"),
        "chest_pain": ("{I} {have} a pain in {my} chest", "{my} chest hurts"),
        "headache": ("{I} {have} a headache", "{my} head has been aching all week"),
        "other": ("{I} twisted {my} ankle", "{I} hurt {my} back lifting a box", "{I} {have} a toothache"),
        "question": ("I just have a question", "I only want some information"),
    },
    symptoms={
        "fever": "a fever",
        "cough": "a cough",
        "sore_throat": "a sore throat",
        "runny_nose": "a runny nose",
        "body_aches": "aches all over",
        "chills_sweats": "the chills",
    },
    having=("{I} {have} {}", "{I} woke up with {}", "it started yesterday with {}"),
    conjunction=" and ",
    critical={
        "gasping": "{I} {am} gasping for air",
        "cannot_speak": "{I} {am} too out of breath to talk",
        "not_alert": "{I} {am} confused and can hardly stay awake",
        "color_change": "{my} lips have gone blue",
        "neuro_signs": "one side of {my} face is drooping",
    },
    years=("{}", "{} years old", "{I} {am} {}", "{I} just turned {}"),
    weeks="{} weeks old",
    address="12 Example Street, Sampletown",
    rambling=(
        "well, let me think, {}",
        "um, {}, I was telling my neighbor about it this morning",
        "sorry, the television is on, {}",
    ),
    asides=(
        "hang on, the dog wants to go out",
        "oh, where did I put my glasses",
        "it's been such a long week",
    ),
)

SPANISH = Words(
    persons={
        "self": {"have": "tengo", "am": "estoy", "I": "me"},
        "other": {"have": "tiene", "am": "está", "I": "le"},
    },
    answers={
        "yes": ("sí", "sí, señora", "sí, un poco", "así es"),
        "no": ("no", "no, para nada", "no, gracias a Dios", "no, nada de eso"),
        "unsure": ("no sé", "no estoy segura", "tal vez"),
    },
    callers={"self": ("soy yo", "es para mí"), "other": ("otra persona", "es para un familiar")},
    complaints={
        "sick": ("{am} enferma", "creo que es gripe"),
        "breathing": ("{I} falta un poco el aire",),
        "chest_pain": ("{I} duele el pecho",),
        "headache": ("{I} duele la cabeza",),
        "other": ("{have} un tobillo torcido", "{I} duele una muela"),
        "question": ("solo tengo una pregunta",),
    },
    symptoms={
        "fever": "fiebre",
        "cough": "tos",
        "sore_throat": "dolor de garganta",
        "chills_sweats": "escalofríos",
    },
    having=("{have} {}", "desde ayer {have} {}"),
    conjunction=" y ",
    critical={
        "gasping": "casi no respira",
        "cannot_speak": "{I} falta tanto el aire que es imposible hablar",
        "not_alert": "{am} confundida y con mucho sueño",
        "color_change": "{have} los labios morados",
        "neuro_signs": "{have} un lado de la cara caído",
    },
    years=("{}", "{have} {} años"),
    weeks="{} semanas",
    address="calle Ejemplo 12, Villa Muestra",
    rambling=("pues, a ver, {}", "perdón, está la tele prendida, {}"),
    asides=("espere, que ladra el perro", "ay, dónde dejé los lentes"),
)

WORDS = {"en": ENGLISH, "es": SPANISH}
