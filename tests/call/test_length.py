"""The call is short, asks the gravest first, and asks nothing that cannot apply."""

import pytest

from ivr.dialog import shipped_profiles
from ivr.simulator.line import HIDDEN
from tests.calling import ADDRESS, AFTER_ADVICE, MILD, answer_to, call_and_talk, is_at, listed, reply, talk
from tests.profiles import shipped

ADULT = {"complaint": "I have a fever and a cough", "age": "42", "location": ADDRESS}
TODDLER = {"complaint": "My daughter has a fever and a cough", "age": "three"}


def hear_it_all(line, answers, first=()):
    """Each question with its facts and words, and last what the line said at the end."""
    call, heard = line.call(HIDDEN), []
    for answer in first:
        reply(call, answer)
    while call.state == "listening":
        heard.append((call.ask, listed(call) or [call.ask], call.prompt))
        line.hear_out(call)
        reply(call, answer_to(call, answers))
    return [*heard, (None, [], call.prompt)]


def words(heard):
    return sum(len(prompt.split()) for _, _, prompt in heard)


@pytest.mark.parametrize("profile", ["indiana", "texas-am", "east-of-england"])
def test_an_adult_with_a_fever_and_a_cough_is_advised_after_twelve_questions(new_line, profile):
    call = new_line(profile).call()
    assert len(talk(call, ADULT, AFTER_ADVICE)) <= 12 and is_at(call, AFTER_ADVICE)


def test_a_toddlers_parent_is_advised_after_fifteen_questions(new_line):
    call = new_line().call()
    assert len(talk(call, TODDLER, AFTER_ADVICE)) <= 15 and "at home" in call.prompt


# What release 1 said in the same call, with its narrower net and no advice line to offer.
@pytest.mark.parametrize(("profile", "most"), [("indiana", 307), ("texas-am", 306), ("east-of-england", 307)])
def test_the_adult_hears_no_more_words_than_with_the_narrower_net(new_line, profile, most):
    line = new_line(profile)
    call, count = line.call(), 0
    while call.state == "listening":
        count += len(call.prompt.split())
        line.hear_out(call)
        reply(call, ADULT.get(call.ask, "no"))
    assert count + len(call.prompt.split()) <= most


@pytest.mark.parametrize("profile", shipped_profiles())
@pytest.mark.parametrize(
    "answers",
    [
        *({"complaint": key, "neuro_signs": "1"} for key in "12345"),
        {"complaint": "3", "cardiac_signs": "1"},
        {"complaint": "5", "self_harm": "1"},
    ],
)
def test_a_stroke_a_heart_attack_or_a_hanging_by_keypad_is_an_emergency_in_six(new_line, profile, answers):
    line = new_line(profile)
    call = line.call()
    asked = talk(call, {"caller": "2", "age": "58#", **answers})
    assert len(asked) <= 6 and "fever" not in call.heard.replace("For fever, cough", "")
    assert (call.state, line.outcome(call)["urgency"]) == ("joined", "emergency")


@pytest.mark.parametrize("answers", [ADULT, TODDLER])
def test_the_gravest_comes_first(new_line, answers):
    heard = hear_it_all(new_line(), answers)
    place = {fact: number for number, (_, facts, _) in enumerate(heard) for fact in facts}
    emergencies = [place[fact] for fact in ("neuro_signs", "poisoning")]
    dispatcher = [place[fact] for fact in ("short_of_breath", "danger_signs", "immune_weak", "dehydrated")]
    assert max(emergencies) < min(dispatcher) and max(dispatcher) < place["high_risk_condition"]
    assert place["other_problem"] == len(heard) - 3


@pytest.mark.parametrize("profile", shipped_profiles())
@pytest.mark.parametrize("first", [(), ("9",)])
@pytest.mark.parametrize(("age", "can_be"), [(3, False), (11, False), (12, True), (55, True), (56, False)])
@pytest.mark.parametrize("to_lists", ["2", "3"])
def test_pregnancy_and_birth_are_named_only_where_they_can_apply(
    new_line, profile, first, age, can_be, to_lists
):
    if first and len(shipped(profile).wording) == 1:
        first = ()
    answers = {**MILD, "caller": "2", "age": f"{age}#"}
    answers |= dict.fromkeys(("lately", "long_term", "higher_risk"), to_lists)
    heard = hear_it_all(new_line(profile), answers, first)
    asked = {fact for _, facts, _ in heard for fact in facts} & {"high_risk_condition", "recent_hospital"}
    said = " ".join(prompt for _, _, prompt in heard)
    named = any(word in said for word in ("pregnan", "birth", "or a baby in", "embaraz", "parto"))
    assert named == (can_be and bool(asked))


@pytest.mark.parametrize(("age", "is_asked"), [(9, False), (10, True)])
def test_self_harm_is_asked_from_ten(new_line, age, is_asked):
    heard = hear_it_all(new_line(), {**MILD, "caller": "2", "age": f"{age}#"})
    assert any("suicide" in prompt for _, _, prompt in heard) == is_asked


@pytest.mark.parametrize("answers", [ADULT, TODDLER, MILD, {**MILD, "complaint": "6", "anyone_ill": "3"}])
def test_a_long_call_says_twice_how_little_is_left_and_it_is_true(new_line, answers):
    prompts = [prompt for _, _, prompt in hear_it_all(new_line(), answers)][:-2]
    cues = {len(prompts) - at: prompt.partition(".")[0] for at, prompt in enumerate(prompts)}
    assert (cues[5], cues[2]) == ("About five more questions", "Nearly done")
    assert sum("more questions" in prompt or "Nearly" in prompt for prompt in prompts) == 2


@pytest.mark.parametrize("profile", shipped_profiles())
def test_every_shipped_list_is_asked_whole_in_each_language_within_its_limit(profile):
    loaded = shipped(profile)
    for wording in loaded.wording.values():
        for name, items in loaded.lists.items():
            if set(items) <= set(loaded.questions()):
                prompts = wording.list_prompts(name, items, whole=True)
                assert len(prompts) == 1 and wording.length(*prompts) <= 25, (wording.name, name)


def test_after_a_bare_yes_the_items_come_next_and_in_no_other_list(new_line):
    asked = talk(new_line().call(), {**MILD, "course": "1"})
    at = asked.index("course")
    assert asked[at + 1 : at + 4] == ["vomiting_repeated", "dehydrated", "lingering"]


def test_a_list_plays_to_its_end_before_the_line_listens(new_line):
    text = call_and_talk(new_line(), until="self_harm").webhooks[-1].text
    assert text.index("self-harm") < text.index("<Gather") and "facts=self_harm,poisoning" in text


@pytest.mark.parametrize("head", ["format: 1", "format: 2"])
def test_an_older_patient_is_asked_about_chest_pain_before_flu(new_line, tmp_path, head):
    (tmp_path / "own.yaml").write_text(f"{head}\nextends: indiana\n")
    asked = talk(new_line(str(tmp_path / "own.yaml")).call(), {**MILD, "age": "70#"}, "chest_pain")
    assert asked[4:] == ["neuro_signs"]


@pytest.mark.parametrize("profile", ["new-orleans", "texas-am"])
def test_nobody_is_asked_about_a_headache_that_they_do_not_have(new_line, profile):
    assert "sudden_headache" not in talk(new_line(profile).call(), {**MILD, "caller": "2", "age": "6#"})
