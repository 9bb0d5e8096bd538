"""The facts of the wider net: said in passing, asked singly, and asked in lists."""

import shutil

import pytest

from ivr.files import DIALOGS
from ivr.language import hints, load_phrases, understand
from ivr.triage.catalogue import shipped_facts

HARM = "self_harm+poisoning"
SORTING = "throat_closing+gut_bleeding+sudden_severe_pain+major_force"
RECENT = "recent_hospital+tropical_travel"
DRYING = "vomiting_repeated+dehydrated+lingering"
RISKS = "high_risk_condition+kidney_liver_disease"
GRAVE = "short_of_breath+chest_pain+too_weak"
FRAIL = "lung_heart_disease+immune_weak+no_help"
CHILD = "fever_3_days+fever_returned+cough_3_weeks+nasal_10_days"
FLU = "chills_sweats+sore_throat+body_aches+runny_nose"
LISTS = (HARM, SORTING, RECENT, DRYING, RISKS, GRAVE, FRAIL, CHILD, FLU, "gasping+cannot_speak")
ASKED = ("cardiac_signs", *f"{HARM}+{SORTING}+{RECENT}+dehydrated+lingering+kidney_liver_disease".split("+"))


def hear(ask, text, confidence=None):
    """Words that begin "es:" are said on a call in Spanish."""
    language = "es" if text.startswith("es:") else "en"
    return understand(load_phrases(language), ask, text.removeprefix("es:"), confidence)


def cases(*table):
    return [(*given, text) for *given, texts in table for text in texts.split(" | ")]


CALM_STATEMENTS = cases(
    (
        "recent_hospital",
        "I had a baby last week | I had surgery on Monday | discharged from hospital on Friday",
    ),
    (
        "recent_hospital",
        "I had knee surgery five weeks ago | I'm recovering from surgery | I had a C-section",
    ),
    ("recent_hospital", "I gave birth two weeks ago | she was hospitalized for pneumonia last month"),
    ("recent_hospital", "es:me operaron el lunes | es:di a luz hace dos semanas | es:le dieron de alta ayer"),
    ("recent_hospital", "I'm two weeks postpartum | I had my gallbladder out on Tuesday"),
    ("kidney_liver_disease", "I missed dialysis | I've had cirrhosis for years | es:falté a la diálisis"),
    (
        "tropical_travel",
        "just back from Nigeria | I was in India two months ago | we went to Kenya last month",
    ),
    ("tropical_travel", "I got back from a trip to West Africa | es:acabo de regresar de Guatemala"),
    ("high_risk_condition", "my sugar is 450 | my blood sugar is really high | es:tengo el azúcar en 450"),
    ("dehydrated", "no wet nappy for 10 hours | he hasn't peed since yesterday | I haven't urinated all day"),
    ("dehydrated", "it's been twelve hours since she last peed | es:no ha orinado desde ayer"),
    ("dehydrated", "es:lleva diez horas sin mojar el pañal"),
    ("lingering", "fever for five days | ill for two weeks | I was getting better and now it's worse"),
    ("lingering", "a fever, a cough and aches for a week | for six days I've had a temperature"),
    ("lingering", "es:llevo cinco días con fiebre | es:estoy enferma desde hace dos semanas"),
    (
        "lingering",
        "fever for the past week | the fever started four days ago | es:estaba mejorando y ahora estoy peor",
    ),
)


@pytest.mark.parametrize("ask", ["complaint", "cough", FLU])
@pytest.mark.parametrize(("fact", "text"), CALM_STATEMENTS)
def test_a_fact_is_heard_in_passing_without_alarm(ask, fact, text):
    text += ", y tengo fiebre" if text.startswith("es:") else ", and I have a fever"
    meaning = hear(ask, text)
    assert (meaning.facts.get(fact), meaning.emergency) == ("yes", None)
    assert "age" not in meaning.facts


@pytest.mark.parametrize(
    ("fact", "text"),
    cases(
        (
            "recent_hospital",
            "I had surgery ten years ago | I rang the doctor's surgery | I work in a hospital",
        ),
        (
            "recent_hospital",
            "I had an operation eight weeks ago | since my surgery two years ago I get colds",
        ),
        (
            "recent_hospital",
            "I had surgery as a child, and this cough began last week | I've not had surgery",
        ),
        (
            "recent_hospital",
            "I'm having surgery next week | es:me operaron hace diez años | es:no me operaron",
        ),
        ("tropical_travel", "I'm from Nigeria | I was born in India | I went to Kenya years ago"),
        (
            "tropical_travel",
            "just back from New Mexico | I was in Ghana six months ago | I've never been to Peru",
        ),
        (
            "tropical_travel",
            "I'm going to Ghana next week | es:soy de Honduras | es:llegué de Perú hace 5 años",
        ),
        ("kidney_liver_disease", "I had a kidney stone | I don't have kidney disease | a hepatitis shot"),
        ("dehydrated", "he hasn't peed for two hours | no, wet nappies all day | I'm peeing fine"),
        ("dehydrated", "I haven't gone 8 hours without peeing | es:no, orina bien"),
        (
            "lingering",
            "fever for two days | a cough for a week | back pain for months | no fever for five days",
        ),
        ("lingering", "fever since yesterday and a cough for five days | I had a fever two weeks ago"),
        (
            "lingering",
            "a cough for five days, now a fever | I had a cold like a month ago | es:tengo fiebre desde ayer",
        ),
        ("high_risk_condition", "I had tea with two sugars"),
        ("cardiac_signs", "I'm sweating but I have no chest pain | my chest hurts when I cough"),
        ("major_force", "es:choqué con la mesa"),
        ("poisoning", "the whole house has it | I have a cold and the boiler broke | I had food poisoning"),
    ),
)
def test_words_that_only_sound_like_a_fact_leave_it_open(fact, text):
    assert fact not in hear("complaint", text).facts


def test_an_operation_with_no_date_is_only_doubted_when_history_is_asked():
    assert hear("heart_history", "I had bypass surgery").facts["recent_hospital"] == "unsure"
    assert hear("heart_history", "I had bypass surgery last week").facts["recent_hospital"] == "yes"


@pytest.mark.parametrize("ask", ["complaint", "age", "fever", "cough"])
@pytest.mark.parametrize(
    ("percent", "text"),
    cases(
        (80, "my pulse ox says 80 | es:el oxímetro marca ochenta"),
        (91, "my oxygen is 91 | her O2 is ninety one | sats in the low nineties | es:tiene 91 de oxígeno"),
        (93, "sats of 93 percent | 93% on the oximeter | my oxygen was 97 this morning and now it's 93"),
        (98, "oxygen 98, pulse 80 | the oximeter reading is 98 | my pulse is 72 and my oxygen is 98"),
        (97, "my oxygen is in the high 90s | es:saturación de 97 por ciento y pulso de 80"),
        (89, "oxygen under 90"),
        (90, "he's on 2 liters of oxygen and his sats are 90 | my oxygen is 99, sorry, 90"),
    ),
)
def test_an_oxygen_reading_is_nothing_else(ask, percent, text):
    meaning = hear(ask, text)
    assert meaning.facts.get("oxygen") == percent
    assert not {"age", "fever"} & meaning.facts.keys()
    assert ask == "complaint" or meaning.answer is None
    assert percent < 93 or not meaning.emergency


@pytest.mark.parametrize(
    "text",
    [
        "my pulse is 88",
        "he's on oxygen and he's 82",
        "she uses oxygen, 3 liters",
        "I've been on oxygen for 60 days",
        "I'm on oxygen and my temperature is 100",
        "they said to call if my oxygen is 90",
        "I'm on oxygen, I live at 55 Larch Street",
        "I sat down at 90 Larch Street",
        "es:usa oxígeno y tiene 85 años",
    ],
)
def test_another_number_is_no_reading(text):
    meaning = hear("complaint", text)
    assert ("oxygen" in meaning.facts, meaning.emergency) == (False, None)


def test_a_low_reading_survives_a_doubtful_recogniser():
    meaning = hear("age", "I'm 40 and my oxygen is 91", confidence=0.2)
    assert (meaning.answer, meaning.facts["oxygen"]) == (None, 91)


@pytest.mark.parametrize(
    ("fact", "text"),
    cases(
        ("self_harm", "I want to kill myself | es:me quiero matar"),
        ("poisoning", "he took an overdose | she drank bleach | the CO alarm is going off | es:tomó cloro"),
        ("poisoning", "the whole house has it since the furnace broke"),
        ("poisoning", "es:todos estamos así desde que se descompuso el calentador"),
        ("throat_closing", "my tongue is swelling | es:no puedo tragar la saliva"),
        ("gut_bleeding", "I vomited blood | my poop is black | es:vomitó sangre"),
        ("sudden_severe_pain", "sudden terrible back pain | es:de repente un dolor horrible de estómago"),
        ("major_force", "I was in a car crash | he fell off the roof | es:lo atropellaron"),
        ("cardiac_signs", "crushing chest pain | chest pain going down my arm | es:me duele el pecho y sudo"),
        ("chest_pain", "it's like an elephant on my chest | es:siento que me aplastan el pecho"),
    ),
)
def test_an_emergency_states_its_fact(fact, text):
    meaning = hear("complaint", text)
    assert meaning.emergency
    assert meaning.facts.get(fact) == "yes"


@pytest.mark.parametrize(
    "text",
    ["I used my epipen", "my hand is bleeding badly", "he's been stabbed", "she's had a baby in the lift"],
)
def test_a_wider_emergency_states_no_narrower_fact(text):
    meaning = hear("complaint", text)
    assert meaning.emergency
    assert meaning.facts.keys().isdisjoint(SORTING.split("+"))


@pytest.mark.parametrize(
    "text",
    ["she just had the baby", "she gave birth a minute ago", "his sugar is 38", "es:acaba de tener el bebé"],
)
def test_the_words_of_a_calm_fact_do_not_hide_an_emergency(text):
    assert hear("complaint", text).emergency


@pytest.mark.parametrize("ask", [*ASKED, *LISTS])
@pytest.mark.parametrize("text", ["no, nothing like that", "none of those", "neither", "es:no, ninguno"])
def test_a_plain_denial_is_calm(ask, text):
    meaning = hear(ask, text)
    assert (meaning.answer, meaning.emergency, meaning.facts) == ("no", None, {})


@pytest.mark.parametrize(
    ("ask", "answer", "text"),
    cases(
        ("self_harm", "no", "no thoughts of suicide | no I'm not suicidal | no, I would never hurt myself"),
        ("self_harm", "no", "es:no, nunca he pensado en eso | es:no tengo pensamientos suicidas"),
        ("self_harm", "unsure", "not today | no, not right now | not really | I used to | es:hoy no"),
        ("self_harm", "yes", "sometimes | it has crossed my mind | es:a veces"),
        (
            "poisoning",
            "no",
            "no, I haven't taken anything | no, just my usual pills | es:no, no he tomado nada",
        ),
        ("poisoning", "yes", "there were fumes | I took too many"),
        (
            HARM,
            "no",
            "no overdose and no thoughts of suicide | no, I'm not suicidal and I haven't taken anything",
        ),
        (HARM, None, "no, I haven't taken anything | I'm not suicidal"),
        (HARM, None, "no poison or fumes | no, I'm not thinking about killing myself | I had food poisoning"),
        ("self_harm", "no", "es:no pienso en el suicidio"),
        (HARM, "unsure", "not today | I'm not suicidal right now"),
        ("self_harm", "yes", "I've never thought about suicide until today | I never wanted to die till now"),
        ("self_harm", "unsure", "I've never thought about suicide before"),
        ("self_harm", "no", "no, I've never wanted to harm myself"),
        ("self_harm", "no", "no, I've never thought about suicide | no, I cut myself cooking"),
        ("poisoning", "no", "no, I took something for the fever | es:no, solo tomé algo para la fiebre"),
        ("cardiac_signs", "no", "no, it doesn't go to my arm or jaw | no, it's not heavy or crushing"),
        (SORTING, None, "no, my ankle is swollen | no, just a black eye | no, I fell from my bed"),
        (SORTING, None, "no sudden severe pain | no, my tooth is agony | es:no hubo choque"),
        (DRYING, None, "no, it started yesterday | es:no, empezó ayer"),
        (RECENT, None, "no, I'm from India | no, my operation is next week | es:no, soy de México"),
        ("cardiac_signs", "yes", "it's heavy | it goes to my jaw | I'm sweating | es:se va al brazo"),
        ("cardiac_signs", "no", "no, it's just sharp | no, it's not crushing | no, it doesn't spread"),
        ("cardiac_signs", None, "no sweating"),
        ("throat_closing", "no", "no, I can swallow fine | no swelling"),
        ("gut_bleeding", "no", "no, no blood | no, I haven't vomited blood"),
        ("major_force", "no", "no, I just tripped | no, no crash"),
        (SORTING, None, "no swollen lips | no, I didn't crash"),
        ("dehydrated", "no", "no, I've been peeing fine | I peed an hour ago | plenty of wet diapers"),
        ("dehydrated", "no", "no, I haven't gone 8 hours without peeing | es:no, orino bien"),
        ("dehydrated", "yes", "I haven't peed | no wet diapers | not since yesterday | es:no he orinado"),
        (DRYING, None, "no, I've been peeing fine | I'm not vomiting"),
        ("recent_hospital", "yes", "three weeks ago | I had my appendix out | es:hace dos semanas"),
        ("recent_hospital", "no", "no, I had surgery ten years ago | I had an operation three months ago"),
        ("recent_hospital", "unsure", "I had surgery in March"),
        ("tropical_travel", "yes", "Ghana | two months ago | es:estuve en Honduras"),
        ("tropical_travel", "no", "I haven't been anywhere | no, I went to Kenya in 2015 | es:no he viajado"),
        (RECENT, None, "no surgery | I haven't been anywhere"),
        ("kidney_liver_disease", "no", "my kidneys are fine | no, just a kidney stone once"),
        ("lingering", "yes", "two weeks | no, but the fever has been going for five days | es:tres semanas"),
        ("lingering", "no", "two days | no, about a week | it only just started"),
        ("lingering", None, "five days"),
    ),
)
def test_an_answer_to_its_own_question(ask, answer, text):
    meaning = hear(ask, text)
    assert meaning.answer == answer
    assert answer == "yes" or not meaning.emergency


@pytest.mark.parametrize(
    ("ask", "item", "text"),
    cases(
        (HARM, "self_harm", "suicide | the thoughts | self-harm | es:los pensamientos"),
        (HARM, "poisoning", "fumes | poison | an overdose | es:veneno"),
        (SORTING, "throat_closing", "my lips | trouble swallowing | es:la lengua"),
        (SORTING, "gut_bleeding", "black stool | the blood | es:heces negras"),
        (SORTING, "sudden_severe_pain", "belly pain | severe back pain | es:dolor de espalda"),
        (SORTING, "major_force", "a crash | the fall | es:un choque"),
        (
            RECENT,
            "recent_hospital",
            "surgery | childbirth | the hospital | I had surgery last week | es:cirugía",
        ),
        (RECENT, "tropical_travel", "the tropics | yes, Brazil | es:el viaje"),
        (DRYING, "vomiting_repeated", "the vomiting | yes, vomiting | es:los vómitos"),
        (DRYING, "dehydrated", "the peeing | I haven't peed | es:la orina"),
        (DRYING, "lingering", "the fever | better and then worse | fever for four days | es:la fiebre"),
        (DRYING, "lingering", "it's been two weeks | the fever's been four days"),
        (DRYING, "dehydrated", "I haven't peed since this morning"),
        (RISKS, "high_risk_condition", "diabetes | my heart | es:diabetes"),
        (RISKS, "kidney_liver_disease", "my kidneys | liver | es:los riñones"),
        (GRAVE, "chest_pain", "chest pain | a tight chest | my chest | es:dolor de pecho"),
        (GRAVE, "short_of_breath", "short of breath | my breathing"),
        (GRAVE, "too_weak", "too weak | weakness"),
        (FRAIL, "lung_heart_disease", "asthma | heart failure"),
        (FRAIL, "immune_weak", "chemo | my immune system"),
        (FRAIL, "no_help", "I live alone"),
        (CHILD, "cough_3_weeks", "the cough | es:la tos"),
        (CHILD, "fever_3_days", "the fever"),
        (CHILD, "fever_returned", "the fever came back"),
        (CHILD, "nasal_10_days", "the runny nose"),
        (FLU, "sore_throat", "sore throat | my throat | my throat is sore"),
        (FLU, "body_aches", "aches | my muscles are sore"),
        (FLU, "runny_nose", "my nose | stuffy"),
        ("fever_over_105+very_sick", "very_sick", "very sick"),
        ("nose_scabs+wants_antiviral", "nose_scabs", "scabs"),
        ("not_alert+color_change", "color_change", "pale | his color"),
        ("gasping+cannot_speak", "cannot_speak", "talking"),
        ("fever+cough+short_of_breath", "cough", "just the cough"),
        ("asthma_copd+high_risk_condition", "asthma_copd", "asthma"),
    ),
)
def test_naming_an_item_gives_that_item_alone(ask, item, text):
    meaning = hear(ask, text)
    assert meaning.answer == "yes"
    assert {name: meaning.facts[name] for name in ask.split("+") if name in meaning.facts} == {item: "yes"}
    assert bool(meaning.emergency) == bool(shipped_facts()[item].emergency)


@pytest.mark.parametrize(
    ("ask", "text"), cases((CHILD, "no, just a cough | the cough began today"), (RECENT, "yes, last week"))
)
def test_talk_of_an_item_or_words_that_fit_several_name_none(ask, text):
    assert "yes" not in map(hear(ask, text).facts.get, ask.split("+"))


@pytest.mark.parametrize("language", ["en", "es"])
def test_each_fact_has_hints_of_its_own(language):
    phrases = load_phrases(language)
    assert [ask for ask in ASKED if hints(phrases, ask) == hints(phrases, "offer_text")] == []


def test_a_language_is_complete_without_the_narrower_groups(tmp_path):
    path = shutil.copytree(DIALOGS / "phrases" / "es", tmp_path / "es") / "emergencies.yaml"
    text = path.read_text("utf-8")
    path.write_text(text[: text.index("  major_force:")] + text[text.index("  drowning:") :], "utf-8")
    assert load_phrases("es", tmp_path).own.lacks == []
