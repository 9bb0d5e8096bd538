import pytest

from ivr.files import InputError
from ivr.triage.catalogue import age_in_words, shipped_facts


def test_facts_are_taken_as_people_and_programs_write_them():
    written = {
        "fever": " YES",
        "cough": False,
        "age": "40.0",
        "caller": "Unsure",
        "headache": None,
        "vomiting": "",
    }
    assert shipped_facts().clean(written) == {"fever": "yes", "cough": "no", "age": 40, "caller": "unsure"}


@pytest.mark.parametrize(
    ("facts", "message"),
    [
        ({"fevr": "yes"}, "did you mean 'fever'"),
        ({"fever": "maybe"}, "fever must be one of yes, no, unsure"),
        ({"fever": ["yes"]}, "fever must be one of"),
        ({"fever": 0}, "fever must be one of"),
        ({"complaint": "yes"}, "complaint must be one of sick"),
        *(({"age": age}, "age must be a number") for age in (-1, 121, "forty", "nan", "yes", True, 1e999)),
    ],
)
def test_a_bad_fact_is_refused(facts, message):
    with pytest.raises(InputError, match=message):
        shipped_facts().clean(facts)


@pytest.mark.parametrize(
    ("age", "newborn"), [(83 / 365.25, "yes"), (84 / 365.25, "no"), (0, None), (1, None)]
)
def test_an_age_in_days_settles_newborn(age, newborn):
    assert shipped_facts().with_implied({"age": age}).get("newborn") == newborn


@pytest.mark.parametrize(
    ("years", "words"),
    [
        (40.7, "age 40"),
        (0, "age under 1"),
        (1 / 365, "1 day old"),
        (42 / 365.25, "6 weeks old"),
        (1.5, "18 months old"),
    ],
)
def test_age_in_words(years, words):
    assert age_in_words(years) == words
