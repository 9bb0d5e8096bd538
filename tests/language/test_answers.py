import pytest

from ivr.files import InputError
from ivr.language import load_phrases, soundalike_age, understand


def hear(ask, text, confidence=None, language="en"):
    return understand(load_phrases(language), ask, text, confidence)


def cases(table):
    return [(ask, text, value) for ask, value, texts in table for text in texts.split(" | ")]


YES_OR_NO = [
    ("cough", "yes", "Yes. | uh-huh | I do | a little | since Monday | no, actually yes | one | I think so"),
    ("cough", "no", "No. | nope | I don't | not really | no, just a fever | yes, sorry, no | two | no cough"),
    ("cough", "unsure", "I don't know | no idea | maybe | I don't think so | not anymore | no, I'm not sure"),
    ("cough", None, "nose | November | know | the bus is late | no fever | yeah no | no I do | I can't pay"),
    ("cough", "no", "I have no cough | no, that's it | I'm fine | all clear | a hundred percent no"),
    ("cough", None, "OK | all right | great | rather personal, isn't it?"),
    ("cough", "unsure", "i dont no | no earthly idea | there's no way for me to know | maybe it's true"),
    ("cough", "no", "that is factually incorrect | none of that is right | it most certainly is not"),
    ("cough", "yes", "a little in the mornings | just a mild one"),
    ("fever", "no", "no my temperatures normal"),
    ("life_threat", "no", "no we're all okay | no everyone is awake and breathing"),
    ("life_threat", None, "I'm sorry | I am so tired"),
    ("danger_signs", None, "no rash"),
    ("danger_signs", "no", "no, no rash | no, there's nothing | I don't have any of those"),
    ("asthma_copd", "yes", "no, apart from my inhaler"),
    ("short_of_breath", "yes", "no, only when I walk | no, but I get winded"),
    ("short_of_breath", "no", "my breathing is fine"),
    ("short_of_breath", None, "I can breathe"),
    ("too_weak", "yes", "no, I can't | I can't walk"),
    ("too_weak", "no", "I can walk"),
    ("no_help", "yes", "I have nobody"),
    ("no_help", "no", "I don't live alone | I live with my wife"),
    ("high_risk_condition", None, "I'm not pregnant"),
    ("nose_clears", "yes", "yes"),
    ("nose_clears", "unsure", "I think so | a little | yes but not for long"),
    ("fever_settled", "no", "yes but it came back"),
    ("offer_text", "yes", "sure | that would be great | no, yes please"),
    ("offer_text", "no", "no thanks | don't bother | I don't need that | thank you | bye"),
    ("offer_text", "unsure", "I haven't decided | I'm not able to say | I don't have an opinion"),
    ("offer_update", "yes", "he's getting worse"),
    ("offer_update", "no", "about the same"),
]
MEASURED = [
    (
        "fever",
        "yes",
        "100.4 | 38 | one oh two point five | thirty eight five | 39,5 | 99 after tylenol | 1004",
    ),
    ("fever", "no", "100.3 | a temperature of 37.2 | ninety nine five | under a hundred"),
    ("fever", None, "two hundred degrees | a temperature of 200 | 102 celsius"),
    ("fever_over_105", "yes", "a hundred and six | 41 degrees"),
    ("fever_over_105", "no", "104 | not over 105"),
    ("fever_over_105", None, "over 103"),
    ("fever_3_days", "yes", "five days | more than three days | a week"),
    ("fever_3_days", "no", "three days | since yesterday"),
    ("fever_3_days", None, "a few days | since Monday | well I suppose it is lower today"),
    ("cough_3_weeks", "yes", "about a month"),
    ("cough_3_weeks", "no", "two weeks | a few days"),
    ("newborn", "yes", "she's six weeks"),
    ("newborn", "no", "five months | twelve weeks"),
    ("age", 22, "22. | 2 2 | Twenty-two"),
    ("age", 50, "fifteen, sorry, fifty | fifteen no fifty | 50 not 15 | he's 50 and has had it for 3 days"),
    ("age", 101, "a hundred and one"),
    ("age", 5, "I'm 40 and my son is 5"),
    ("age", 1.5, "18 months | a year and a half"),
    ("age", 66, "65 or 66 | in her sixties"),
    ("age", 1, "one | nearly two"),
    ("age", None, "tutu | 200 | -5 | fifteen or fifty | born in 1950"),
    ("age", "unsure", "I don't know"),
]
OTHERS = [
    ("complaint", "sick", "I think it's the flu | a headache and a stuffy nose | one"),
    ("complaint", "breathing", "a cough and trouble breathing"),
    ("complaint", "chest_pain", "I'm short of breath and my chest hurts"),
    ("complaint", "headache", "my head is killing me"),
    ("complaint", "other", "I twisted my ankle | none of those"),
    ("complaint", "question", "just a question about covid testing"),
    ("complaint", None, "the weather"),
    ("caller", "self", "me | it's me, my wife told me to call"),
    ("caller", "other", "my son | not me | I'm his wife"),
    ("caller", None, "me and my son"),
    ("location", "12 Blue Ridge Road", "I'm at 12 Blue Ridge Road. | yes it's 12 Blue Ridge Road"),
    ("location", "4 Operator Street", "4 Operator Street"),
    ("location", None, "I'd rather not say | I don't know | I'm at home | repeat that"),
    ("callback_number", "3175550122", "317-555-0122 | three one seven five five five oh one double two"),
    ("callback_number", None, "five five"),
    ("agency_screen", "not_done", "we didn't do one | three | I'm not sure"),
    ("agency_screen", "negative", "it was negative"),
    ("hospital_request", "discharge", "I need an ambulance for a discharge"),
    ("diagnosis", "stroke", "stroke"),
]
SPANISH = [
    ("fever", "yes", "sí | si | un poco | no, tengo fiebre | treinta y ocho y medio | ciento dos"),
    ("fever", "no", "no | no señor | no tengo fiebre | no, solo tos"),
    ("fever", "unsure", "no sé | no lo se | creo que no"),
    ("fever", None, "no me siento bien"),
    ("age", 81, "ochenta y un años | tiene 81 anos"),
    ("age", 1.5, "un año y medio"),
    ("caller", "other", "para mi hijo"),
    ("caller", "self", "para mí"),
    ("complaint", "breathing", "me falta el aire"),
]


@pytest.mark.parametrize(("ask", "text", "value"), cases(YES_OR_NO + MEASURED + OTHERS))
def test_answers(ask, text, value):
    meaning = hear(ask, text)
    assert (meaning.answer, meaning.emergency) == (value, None)


@pytest.mark.parametrize(("ask", "text", "value"), cases(SPANISH))
def test_spanish_answers(ask, text, value):
    assert hear(ask, text, language="es").answer == value


@pytest.mark.parametrize(
    ("ask", "text"),
    [("cough", "no"), ("cough", "two"), ("nose_clears", "yes"), ("confirm_age", "ok"), ("age", "40")],
)
def test_what_could_lower_the_urgency_needs_confidence(ask, text):
    assert hear(ask, text, 0.2).answer is None
    assert hear(ask, text, 0.9).answer == hear(ask, text).answer is not None


def test_what_raises_the_urgency_needs_no_confidence():
    meaning = hear("cough", "yes, and chest pain, but no fever", 0.1)
    assert (meaning.answer, meaning.facts) == ("yes", {"chest_pain": "yes"})


def test_several_facts_are_taken_at_once_with_their_words():
    meaning = hear("complaint", "My mum's 81, she's got a temperature and a cough")
    assert meaning.answer == "sick"
    assert meaning.facts == {"caller": "other", "age": 81, "fever": "yes", "cough": "yes"}
    assert meaning.quotes["age"] == "My mum's 81"
    assert "temperature" in meaning.quotes["fever"]


@pytest.mark.parametrize(
    ("ask", "text", "facts"),
    [
        ("fever", "yes, no cough, no chest pain and I'm not short of breath", {"cough": "no"}),
        ("fever", "yes, I don't think I have a cough", {}),
        ("cough", "yes, and maybe some chest pain", {"chest_pain": "unsure"}),
        ("age", "ten days", {"newborn": "yes"}),
        ("age", "twelve months", {"newborn": "no"}),
        ("confirm_age", "no, fifteen", {"age": 15}),
        ("fever", "a hundred and six", {"fever_over_105": "yes"}),
        ("cough", "yes, a fever for five days", {"fever": "yes", "fever_3_days": "yes", "lingering": "yes"}),
        ("cough", "yes, and a fever today", {"fever": "yes"}),
        ("cough", "yes, I've been sick for days", {}),
        ("fever", "no, I got a cough last month", {"cough": "yes", "cough_3_weeks": "yes"}),
        ("fever", "no, I had a cough last year", {}),
        ("complaint", "my son has a fever, he's 4", {"fever": "yes", "age": 4, "caller": "other"}),
        ("complaint", "she has a fever, she's 81", {"fever": "yes", "age": 81, "caller": "other"}),
        ("complaint", "I have a fever, I'm 36", {"fever": "yes", "caller": "self"}),
        ("offer_repeat", "what do you mean by trouble breathing", {}),
        ("no_help", "no, my husband is 80", {}),
        ("life_threat", "no, none of those", {}),
        ("life_threat", "no, nada de eso", {}),
    ],
)
def test_facts_stated_in_passing(ask, text, facts):
    assert hear(ask, text).facts == facts


@pytest.mark.parametrize(
    ("years", "other"), [(15, 50), (50, 15), (13, 30), (90, 19), (20, None), (15.5, None)]
)
def test_soundalike_ages(years, other):
    assert soundalike_age(years) == other


def test_an_unknown_question_is_named():
    with pytest.raises(InputError, match="did you mean 'fever'"):
        hear("fevre", "yes")
