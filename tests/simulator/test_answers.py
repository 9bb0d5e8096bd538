"""A format-1 conversation under a profile that has changed: what still passes, and what must still fail."""

import pytest
from click.testing import CliRunner

from ivr.call.questions import ADVICE_OFFERS
from ivr.cli import main
from ivr.simulator import answers
from ivr.simulator.answers import Answers
from ivr.simulator.conversation import read_conversation
from ivr.simulator.handset import Handset
from ivr.simulator.playback import play
from ivr.simulator.twilio.transport import Reply
from tests.release1.reopening import FILES

REORDERED = "order: [high_risk_condition, too_weak, no_help, chest_pain, cough, fever, short_of_breath]"
OPENING = "life_threat: no, complaint: I have a fever, age: 40#"
HOME = (
    f"{OPENING}, short_of_breath: no, chest_pain: no, vomiting_repeated: no, too_weak: no, "
    "lung_heart_disease: no, immune_weak: no, no_help: no, neuro_signs: no, danger_signs: no, "
    "high_risk_condition: no, offer_repeat: no, offer_advice_line: no"
)
WEAK = f"{OPENING}, short_of_breath: no, chest_pain: no, vomiting_repeated: no, too_weak: yes, location: here"
WEAK_FIRST = "order: [too_weak]"
INJURY = (
    "life_threat: no, complaint: I broke my ankle, age: 40#, fever: no, cough: no, short_of_breath: no, "
    "location: here"
)
EXPOSURES = "settings: {exposure_questions: yes}"


@pytest.fixture
def write(tmp_path):
    """Our profile changes release 1's indiana, so that the questions here stay as they are."""

    def write_file(turns, changes="", outcome="route: dispatcher", more="", version=1):
        base = FILES / "profiles" / "indiana.yaml"
        (tmp_path / "ours.yaml").write_text(f"format: 1\nextends: {base}\n{changes}\n")
        path = tmp_path / "call.yaml"
        path.write_text(
            f"format: {version}\nprofile: ours.yaml\nturns: [{turns}]\noutcome: {{{outcome}}}\n{more}\n"
        )
        return path

    return write_file


def differences(path):
    return [(expected, found) for _, expected, found in play(read_conversation(path)).differences]


def output(path):
    return [line.strip() for line in CliRunner().invoke(main, ["test", str(path)]).output.splitlines()]


def test_another_order_passes_in_format_1_alone(write):
    assert differences(write(HOME, REORDERED, "route: self_care")) == []
    assert differences(write(HOME, REORDERED, "route: self_care", version=2)) == [
        ("the question short_of_breath", "the question neuro_signs")
    ]


def test_in_another_order_a_wrong_outcome_still_fails(write):
    assert differences(write(HOME, REORDERED)) == [("route: dispatcher", "route: self_care")]


def test_otherwise_does_not_take_the_place_of_an_answer_that_comes_early(write):
    turns = f"{OPENING}, short_of_breath: no, too_weak: yes I am, location: here"
    assert differences(write(turns, WEAK_FIRST, "facts: {too_weak: yes}", "otherwise: no")) == []
    # Were it answered no, the caller would go home, and this file would pass with its turn unplayed.
    turns = f"{OPENING}, short_of_breath: no, too_weak: yes I am"
    assert differences(write(turns, WEAK_FIRST, "route: self_care", "otherwise: no")) == [
        ("route: self_care", "route: dispatcher")
    ]


def test_a_turn_meant_for_the_second_asking_is_kept_for_it(write):
    turns = f"{OPENING}, chest_pain: 8, short_of_breath: yes, location: here"
    assert differences(write(turns, more="otherwise: no")) == []


def test_turns_after_a_redial_are_kept_for_the_next_call(write):
    again = "offer_resume: no, complaint: I have a fever, age: 40#, too_weak: yes, location: here"
    turns = f"age: 40#, complaint: I have a fever, no_help: /redial, {again}"
    assert differences(write(turns, more="otherwise: no")) == []


def test_turns_that_a_later_yes_made_needless_are_passed_over_and_named(write):
    lines = output(write(WEAK, WEAK_FIRST))
    assert lines[2:] == ["not asked: short_of_breath, vomiting_repeated", "", "1 passed, 0 failed"]


@pytest.mark.parametrize(("answer", "passes"), [("yes", True), ("no", False), ("2", False), ("nope", False)])
def test_a_turn_for_what_the_line_knows_already_must_agree_with_it(write, answer, passes):
    path = write(f"{WEAK}, fever: {answer}")
    assert differences(path) == ([] if passes else [("the question fever", "a transfer to dispatcher")])


def test_a_question_that_the_rules_have_dropped_fails_though_the_outcome_is_the_same(write):
    then = "{route: self_care, urgency: routine, disposition: home_care}"
    lax = f"rules: [{{rule: All stay home, when: always, then: {then}}}]"
    assert differences(write(HOME, lax, "route: self_care")) == [
        ("the question no_help", "the end of the call")
    ]


@pytest.mark.parametrize(
    "move", ["/silence", "/hangup", "/redial", "0", "8", "'*'", "what, vomiting_repeated: no"]
)
def test_an_unplayed_turn_that_is_more_than_an_answer_fails(write, move):
    turns = WEAK.replace("vomiting_repeated: no", f"vomiting_repeated: {move}")
    assert differences(write(turns, WEAK_FIRST)) != []


@pytest.mark.parametrize("question", ["confirm_age", "offer_text", "callback_number"])
def test_only_a_question_that_the_rules_choose_can_become_needless(write, question):
    turns = WEAK.replace("chest_pain: no", f"{question}: no")
    assert differences(write(turns, WEAK_FIRST)) == [(f"the question {question}", "a transfer to dispatcher")]


def test_a_symptom_that_the_file_never_mentions_gets_a_no_but_any_other_question_fails(write):
    assert differences(write(INJURY)) == []
    assert differences(write(INJURY, EXPOSURES)) == []
    assert differences(write(INJURY.rpartition(", location")[0], EXPOSURES))[0][1] == "the question location"


@pytest.fixture
def exposures_are_new(monkeypatch):
    new = ("travelled", "traveller_contact", "ill_contact")
    old = {name: set(group) - set(new) for name, group in answers.release_1_questions().items()}
    monkeypatch.setattr(answers, "release_1_questions", lambda: old)


@pytest.mark.parametrize("more", ["", "otherwise: yes"])
def test_a_question_added_since_gets_no(write, exposures_are_new, more):
    lines = output(write(INJURY, EXPOSURES, "facts: {travelled: no, ill_contact: no}", more))
    assert lines[1].startswith("new, and answered with key 2: neuro_signs, self_harm, poisoning, ")
    assert lines[1].endswith(", travelled, traveller_contact, ill_contact")
    assert lines[2:] == ["", "1 passed, 0 failed"]
    assert differences(write(INJURY, EXPOSURES, version=2)) != []


def test_going_back_passes_through_added_questions(write, exposures_are_new):
    turns = INJURY.replace("location: here", "location: go back, short_of_breath: yes, location: here")
    for changes in ("", EXPOSURES):
        assert differences(write(turns, changes, "facts: {short_of_breath: yes}")) == []


@pytest.mark.parametrize(
    ("turns", "outcome"),
    [
        ("vomiting_repeated: no, too_weak: 0", "route: dispatcher"),
        ("vomiting_repeated: no, too_weak: /hangup", "joined: nobody"),
        ("vomiting_repeated: no, too_weak: 8, vomiting_repeated: yes, location: here", "route: dispatcher"),
    ],
)
def test_a_call_that_is_cut_short_or_goes_back_passes_in_another_order(write, turns, outcome):
    turns = f"{OPENING}, short_of_breath: no, chest_pain: no, {turns}"
    assert differences(write(turns, "order: [short_of_breath, chest_pain, too_weak]", outcome)) == []


def test_otherwise_yes_is_no_stroke_in_a_caller_who_was_never_asked(write):
    turns = OPENING.replace("40#", "70#")
    assert differences(write(turns, outcome="urgency: urgent", more="otherwise: yes")) == []
    assert differences(write(turns, outcome="urgency: routine", more="otherwise: yes")) != []


QUEUE, BUSY, DIABETES = "queue: yes", "phones: {telehealth: busy}", "high_risk_condition: yes"
AGAIN = "complaint: I have a fever, age: 40#"


@pytest.mark.parametrize(
    ("turns", "more", "played", "outcome"),
    [
        ("offer_repeat: yes, offer_repeat: no, offer_advice_line: 1", "", "* 1", "joined: advice"),
        (
            "offer_repeat: no thanks, offer_text: 2, offer_advice_line: yes please",
            QUEUE,
            "4",
            "joined: advice",
        ),
        ("offer_repeat: no, offer_text: yes, offer_advice_line: no", QUEUE, "yes", "joined: nobody"),
        ("offer_repeat: 0", "", "0", "joined: dispatcher"),
        ("offer_text: no, offer_advice_line: unconscious", QUEUE, "unconscious", "urgency: emergency"),
        (
            f"{DIABETES}, offer_telehealth: no, offer_repeat: 1, offer_repeat: 2",
            "",
            "* no",
            "callback_due: yes",
        ),
        (f"{DIABETES}, offer_telehealth: 1, offer_repeat: /hangup", BUSY, "1", "rung: [telehealth]"),
        (
            f"{DIABETES}, offer_telehealth: 2, offer_repeat: /redial, {AGAIN}",
            "",
            "2 /redial",
            "facts: {repeat_caller: yes}",
        ),
    ],
)
def test_a_turn_for_an_offer_that_is_no_longer_made_keeps_its_meaning(write, turns, more, played, outcome):
    playback = play(read_conversation(write(f"{OPENING}, {turns}", "", outcome, f"otherwise: no\n{more}")))
    assert playback.differences == []
    assert [
        str(turn.move) for turn, *_ in playback.played if turn.question in ADVICE_OFFERS
    ] == played.split()


@pytest.mark.parametrize(
    "turn", ["offer_telehealth: no", "offer_text: no", "too_weak: yes, offer_repeat: no"]
)
def test_an_offer_that_did_not_give_way_to_another_still_fails(write, turn):
    [(expected, _)] = differences(write(f"{OPENING}, {turn}", "", "screen: positive", "otherwise: no"))
    assert expected.startswith("the question offer_")


def moves(path, *questions):
    """Each question is an id, or a list as its id and then its facts."""
    script = Answers(read_conversation(path), by_id=True)
    turns = [script.to(question, tuple(listed)) for question, *listed in map(str.split, questions)]
    return [turn and str(turn.move) for turn in turns]


def test_a_list_is_opened_so_that_each_item_gets_its_own_answer(write):
    path = write("cough: nope, fever: yes")
    asked = ("signs fever cough rash vomiting", "fever", "cough", "rash", "vomiting")
    assert moves(path, *asked) == ["3", "yes", "nope", "2", "2"]


def test_otherwise_answers_a_list_only_in_format_2(write):
    assert moves(write("", more="otherwise: yes"), "signs fever cough", "fever") == ["3", "yes"]
    assert moves(write("", more="otherwise: no", version=2), "signs fever cough") == ["no"]
    assert moves(write("fever: no", version=2), "signs fever cough") == [None]


def test_going_back_passes_through_a_list_which_is_then_opened_again(write):
    path = write("age: 40#, fever: 8, age: 70#, fever: no")
    asked = ("age", "signs fever cough", "fever", "signs fever cough", "age", "signs fever cough", "fever")
    assert moves(path, *asked) == ["40#", "3", "8", "8", "70#", "3", "no"]


def test_a_list_is_known_by_the_facts_in_its_action(new_line):
    line = new_line()
    assert Handset(line).listed == ()
    twiml = b'<Response><Gather action="/voice/answer?ask=signs&amp;facts=fever%2Ccough"/></Response>'
    line.twilio.sender.transport = lambda _: Reply(200, "text/xml", twiml)
    handset = Handset(line)
    assert (handset.question, handset.listed) == ("signs", ("fever", "cough"))
