"""Greetings, waits, explanations, hedges and echoes are no answers. An emergency inside one is heard."""

import re

import pytest

from ivr.dialog import shipped_profiles
from ivr.simulator.line import HIDDEN
from tests.calling import ADDRESS, ELDERLY, MILD, call_and_talk, listed, reply, talk
from tests.profiles import shipped


def seconds(call):
    return int(re.search(r' timeout="(\d+)"', call.webhooks[-1].text)[1])


def echo(call, words=None):
    """As a recogniser writes it."""
    call.say(" ".join(re.sub(r"[^\w' ]", " ", call.prompt).lower().split()[:words]))


@pytest.mark.parametrize(
    "words",
    [
        "Yes hello",
        "Hello, yes, I'm calling about my mother",
        "Sí, buenas tardes",
        "is this the ambulance?",
    ],
)
def test_a_greeting_gets_the_question_again(new_line, words):
    line = new_line()
    call = line.call()
    call.say(words)
    assert call.ask == "life_threat" and call.prompt.startswith(("Hello", "Hola"))
    assert "life_threat" not in line.outcome(call)["facts"]


@pytest.mark.parametrize(
    "said", [["yes"], ["yes hello", "yes hello"], ["hello yes my husband isn't breathing"]]
)
def test_a_bare_yes_a_second_yes_or_a_cry_in_a_greeting_is_an_emergency(new_line, said):
    call = new_line().call()
    for words in said:
        call.say(words)
    assert call.partner.heard.startswith("Emergency")


@pytest.mark.parametrize(("ask", "wait"), [("life_threat", 10), ("fever", 60), ("immune_weak", 60)])
def test_it_waits_when_asked_to_and_the_answer_goes_to_the_same_question(new_line, ask, wait):
    line = new_line()
    call = call_and_talk(line, until=ask)
    asking, known = call.ask, line.outcome(call)["facts"]
    call.say("Hold on, let me check")
    assert (call.ask, seconds(call), call.prompt) == (asking, wait, "Take your time. I'll wait.")
    assert line.outcome(call)["facts"] == known
    call.say("no")
    assert line.outcome(call)["facts"][ask] == "no" and seconds(call) == 6


def test_silence_after_a_wait_still_leads_to_a_person(new_line):
    call = call_and_talk(new_line(), until="fever")
    call.say("one moment please")
    for _ in range(3):
        call.wait()
    assert call.state == "joined"


@pytest.mark.parametrize("words", ["hold on", "hello?", "what do you mean", "do you have a fever"])
def test_no_courtesy_can_go_on_for_ever(new_line, words):
    call = call_and_talk(new_line(), until="fever")
    for _ in range(9):
        if call.state == "listening":
            call.say(words)
    assert call.state == "joined"


@pytest.mark.parametrize(
    "words",
    [
        "hold on, he's stopped breathing",
        "what does that mean, he's turning blue",
        "I don't think so, but he won't wake up",
        "do you have a fever he's having a seizure",
        "where is the ambulance, she's stopped breathing",
    ],
)
def test_an_emergency_inside_any_of_them_is_heard(new_line, words):
    call = call_and_talk(new_line(), until="fever")
    call.say(words)
    assert call.partner.heard.startswith("Emergency")


@pytest.mark.parametrize(
    ("ask", "words", "told"),
    [
        ("fever", "what counts as a fever?", "100.4"),
        ("lung_heart_disease", "What is COPD?", "lung condition"),
        ("age", "what do you mean?", "patient's age"),
    ],
)
def test_a_question_is_explained_and_asked_again(new_line, ask, words, told):
    line = new_line()
    call = call_and_talk(line, until=ask)
    asking, known = call.ask, line.outcome(call)["facts"]
    call.say(words)
    assert call.ask == asking and told in call.prompt and "?" in call.prompt
    assert line.outcome(call)["facts"] == known


def test_a_list_that_is_not_understood_is_asked_singly(new_line):
    call = call_and_talk(new_line(), until="immune_weak")
    items = listed(call)
    call.say("what do you mean?")
    assert call.ask == items[0] and call.prompt.startswith("I'll ask those one at a time")


@pytest.mark.parametrize("profile", shipped_profiles())
def test_every_question_has_one_sentence_that_explains_it(profile):
    for wording in shipped(profile).wording.values():
        for question in shipped(profile).questions():
            assert not re.search(r"[.?] ", wording.text(f"{question}_explained")), question


@pytest.mark.parametrize("ask", ["neuro_signs", "fever", "other_problem"])
@pytest.mark.parametrize(("then", "value"), [("no", "no"), ("2", "no"), ("I don't think so", "unsure")])
def test_a_hedged_no_is_asked_once_more_with_the_keys(new_line, ask, then, value):
    line = new_line()
    call = call_and_talk(line, until=ask)
    call.say("not that I've noticed")
    assert call.ask == ask and "2 for no" in call.prompt and ask not in line.outcome(call)["facts"]
    reply(call, then)
    assert line.outcome(call)["facts"][ask] == value


def test_a_hedged_no_to_a_list_is_asked_once_more_and_then_singly(new_line):
    call = call_and_talk(new_line(), until="self_harm")
    call.say("I don't think so")
    assert listed(call) == ["self_harm", "poisoning"] and "2 for no" in call.prompt
    call.say("I don't think so")
    assert call.ask == "self_harm"


def test_a_hedged_no_about_a_threat_to_life_is_an_emergency_at_once(new_line):
    assert call_and_talk(new_line(), {"life_threat": "I don't think so"}).partner.heard.startswith(
        "Emergency"
    )


@pytest.mark.parametrize("first", [[], ["9"]])
@pytest.mark.parametrize("words", [8, None])
def test_the_echo_of_any_prompt_is_no_answer(new_line, first, words):
    line = new_line()
    call = line.call(HIDDEN)
    for key in first:
        call.press(key)
    while call.state == "listening":
        ask, known = call.ask, line.outcome(call)["facts"]
        echo(call, words)
        assert (call.ask, line.outcome(call)["facts"]) == (ask, known)
        reply(call, MILD.get(ask, "2"))
    assert line.outcome(call)["route"] == "self_care"


def test_after_an_echo_prompts_play_to_their_end(new_line):
    call = call_and_talk(new_line(), until="neuro_signs")
    call.say("have you had a drooping face a weak arm")
    text = call.webhooks[-1].text
    assert call.ask == "neuro_signs" and text.index("severe headache") < text.index("<Gather")


@pytest.mark.parametrize(
    ("ask", "words"),
    [
        ("neuro_signs", "slurred speech"),
        ("life_threat", "turning blue or bleeding badly"),
        ("harm", "thoughts of suicide or self harm"),
    ],
)
def test_an_answer_in_the_questions_own_words_is_no_echo(new_line, ask, words):
    assert call_and_talk(new_line(), {**MILD, ask: words}).partner.heard.startswith("Emergency")


def test_an_echo_on_hold_is_neither_an_address_nor_getting_worse(new_line):
    line = new_line(rest=True)
    line.settle()
    call = call_and_talk(line, ELDERLY)
    call.say("what is the address where you are")
    assert (call.ask, line.outcome(call)["location"]) == ("location", None)
    call.say(ADDRESS)
    call.say("please stay on the line if it gets worse tell me")
    assert line.outcome(call)["urgency"] == "urgent"


@pytest.mark.parametrize(
    ("profile", "keys"), [("indiana", "911#"), ("indiana", "911"), ("east-of-england", "999#")]
)
def test_the_emergency_number_keyed_at_the_age_is_an_emergency(new_line, profile, keys):
    assert call_and_talk(new_line(profile), {**MILD, "age": keys}).partner.heard.startswith("Emergency")


def test_an_age_of_112_is_an_age(new_line):
    line = new_line()
    assert line.outcome(call_and_talk(line, {**MILD, "age": "112#"}))["urgency"] == "urgent"


@pytest.mark.parametrize(
    ("words", "briefed"),
    [("Vietnamese please", "Vietnamese"), ("this is relay operator 4521 with a deaf caller", "elay call")],
)
def test_the_briefing_names_the_language_or_the_relay(new_line, words, briefed):
    assert briefed in call_and_talk(new_line(), {"life_threat": words}).partner.heard


@pytest.mark.parametrize(("confidence", "flags"), [(0.3, ["doubtful_address"]), (0.9, [])])
def test_an_address_that_was_heard_poorly_is_marked(new_line, confidence, flags):
    line = new_line()
    call = call_and_talk(line, ELDERLY, "location")
    call.say(ADDRESS, confidence)
    talk(call)
    assert (line.outcome(call)["location"], line.outcome(call)["flags"]) == (ADDRESS, flags)


@pytest.mark.parametrize(
    ("ask", "words"),
    [("lately", "tropical travel in the last 3 months"), ("danger_signs", "stiff neck new rash")],
)
def test_an_item_said_back_in_full_is_an_answer(new_line, ask, words):
    assert call_and_talk(new_line(), {**MILD, ask: words}).state == "joined"
