import pytest

from ivr.language import load_phrases, without_echo

THREAT = (
    "This is the automated line for Sample County. Press 0 at any time for a person. Para español, oprima 9. "
    "Is anyone unconscious, struggling to breathe, turning blue, or bleeding badly? "
    "Say yes or no, or press 1 or 2."
)
STROKE = "Have you had a drooping face, a weak arm, slurred speech, a seizure, or a sudden severe headache?"
WORSE = "Are things getting worse? If so, say yes, or press 1."
HOLD = (
    "Please stay on the line. If it gets worse, tell me, or press 1. If anyone stops breathing, dial 9 1 1."
)
LUNGS = "Do you have asthma or C O P D?"
AMENAZA = "¿Hay alguien inconsciente, luchando por respirar, poniéndose morado o sangrando mucho?"


def left(words, spoken):
    return without_echo(load_phrases("es" if "¿" in spoken else "en"), words, spoken)


@pytest.mark.parametrize(
    ("spoken", "words"),
    [
        (STROKE, "have you had a drooping face a weak arm"),
        (STROKE, "have you had drooping face weak arm"),
        (STROKE, "have you had a dropping face a weak arm"),
        (STROKE, "or a sudden severe headache"),
        (THREAT, "is anyone unconscious struggling to breathe"),
        (THREAT, "or press one or two"),
        (THREAT, "press 0 at any time for a person"),
        (THREAT, "para español oprima nueve"),
        (THREAT, "Press zero at any time for a person. Is anyone unconscious?"),
        (WORSE, "are things getting worse if so say yes"),
        (HOLD, "if it gets worse"),
        ("Any repeated vomiting, or a rash?", "any repeated vomiting"),
        (HOLD, "if anyone stops breathing dial 911"),
        (LUNGS, "do you have asthma or COPD"),
        (LUNGS, "do you have asthma or c o p d"),
        (AMENAZA, "o sangrando mucho"),
        ("¿Tiene usted fiebre?", "tiene usted fiebre"),
        ("¿Le comunico con la línea de consejos de salud?", "le comunico con la línea de consejos"),
        ("¿Tiene la persona fiebre?", "tiene la persona fiebre"),
    ],
)
def test_an_echo_alone_leaves_nothing(spoken, words):
    assert left(words, spoken) == ""


@pytest.mark.parametrize(
    ("spoken", "words", "own"),
    [
        (THREAT, "is anyone unconscious yes my husband", "yes my husband"),
        (THREAT, "is anyone unconscious turning blue", "turning blue"),
        (THREAT, "No. Say yes or no", "No"),
        (STROKE, "or a sudden severe headache no", "no"),
        (WORSE, "are things getting worse if so yes", "yes"),
        (HOLD, "if it gets worse he's stopped breathing", "he's stopped breathing"),
        (HOLD, "she's turning blue if it gets worse tell me", "she's turning blue"),
        ("¿Tiene usted fiebre?", "tiene usted fiebre sí", "sí"),
    ],
)
def test_what_the_caller_added_is_kept(spoken, words, own):
    assert left(words, spoken) == own


@pytest.mark.parametrize(
    ("spoken", "words"),
    [
        (THREAT, "struggling to breathe"),
        (THREAT, "unconscious, struggling to breathe, turning blue"),
        (THREAT, "he's turning blue or bleeding badly"),
        (THREAT, "yes"),
        (THREAT, ""),
        (STROKE, "a drooping face"),
        (STROKE, "I have had a drooping face, a weak arm, slurred speech"),
        (STROKE, "she had a seizure or a sudden severe headache"),
        (STROKE, "a seizure or a stroke, I don't know"),
        (HOLD, "it gets  worse!"),
        (LUNGS, "I don't have asthma or COPD"),
        (LUNGS, "do you have Mandarin"),
        ("Any repeated vomiting, or a rash?", "I haven't had any repeated vomiting"),
        ("Do they have a fever?", "they have a fever"),
        ("Is it a severe headache that came on suddenly?", "it's a severe headache that came on suddenly"),
        ("Would you like to hear the advice again?", "I would like to hear the advice again"),
        (AMENAZA, "hay alguien inconsciente"),
        (AMENAZA, "sí hay alguien inconsciente luchando por respirar"),
    ],
)
def test_an_answer_in_the_prompts_words_is_unchanged(spoken, words):
    assert left(words, spoken) == words


@pytest.mark.parametrize(
    ("spoken", "words", "is_echo"),
    [
        ("¿La fiebre se quitó por un día, y luego volvió?", "la fiebre se quitó por un día", True),
        ("¿Quiere cancelar la ambulancia?", "quiere cancelar la ambulancia", True),
        ("Llame al 8 0 0, 5 5 5, 0 1 0 0. O marque el 9 1 1.", "llame al 8005550100 o marque el 911", True),
        (
            "¿Se le está poniendo la piel morada, gris o muy pálida?",
            "se le está poniendo la piel morada",
            False,
        ),
    ],
)
def test_a_long_or_whole_run_is_an_echo_unless_it_may_be_a_cry_for_help(spoken, words, is_echo):
    assert without_echo(load_phrases("es"), words, spoken) == ("" if is_echo else words)
