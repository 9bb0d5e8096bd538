"""A language that the line does not ship. Its wording here is English in capitals, which shows who spoke."""

import random
import re
from pathlib import Path

import pytest
import yaml

from ivr.dialog import load_profile
from ivr.dialog.cautions import cautions
from ivr.dialog.checks import quick_faults
from ivr.dialog.wording import NEWER_PROMPTS
from ivr.language import understand
from ivr.language.names import OTHER_QUESTIONS
from tests.calling import MILD, talk
from tests.profiles import shipped
from tests.telephony.staffing import ALONE, keep_busy, pass_time


@pytest.fixture
def profile(tmp_path):
    def write(others="", leave_out=(), **phrase_files):
        english = shipped("indiana").wording["en"]
        prompts = {
            str(name): re.sub(r"\{\w+\}", lambda found: found[0].lower(), text.upper())
            for name, text in english.templates.items()
            if name not in leave_out and not name.endswith("_again")
        }
        prompts |= {"switch_language": "VIETNAMESE: 9.", "choose_language": "VIETNAMESE: {key}."}
        wording = {"format": 1, "name": "Vietnamese", "words": english.words, "prompts": prompts}
        (tmp_path / "vi.yaml").write_text(yaml.safe_dump(wording))
        (tmp_path / "vi").mkdir()
        for name, text in phrase_files.items():
            (tmp_path / "vi" / f"{name}.yaml").write_text(f"format: 1\n{text}\n", "utf-8")
        folder = ", phrases: vi" if phrase_files else ""
        language = f"vi: {{voice: Google.vi-VN-Standard-A, locale: vi-VN, wording: vi.yaml{folder}}}"
        (tmp_path / "own.yaml").write_text(
            f"format: 2\nextends: indiana\nlanguages: {{{others}{language}}}\n"
        )
        return str(tmp_path / "own.yaml")

    return write


def test_a_wording_file_is_enough_for_a_whole_call_by_keypad(new_line, profile, tmp_path):
    line = new_line(path := profile("es: none, "))
    assert quick_faults(load_profile(path), tmp_path) == []
    call = line.call()
    call.press("9")
    assert call.prompt.endswith("PRESS 1 FOR YES, 2 FOR NO, OR 3 IF YOU'RE NOT SURE.")
    talk(call)
    assert (line.outcome(call)["language"], line.outcome(call)["route"]) == ("vi", "self_care")
    assert call.prompt.endswith("GOODBYE.")


def test_key_9_leads_to_a_menu_when_there_are_several(new_line, profile):
    line = new_line(profile())
    call = line.call()
    talk(call, until="caller")
    call.press("9")
    call.press("*")
    assert call.ask == "choose_language"
    assert call.prompt == "For English, press 1. Para español, oprima 2. VIETNAMESE: 3."
    call.press("3")
    assert (call.ask, call.prompt[:11]) == ("caller", "IS THIS ABO")
    talk(call, {**MILD, "age": "70#"})
    assert "Speaks Vietnamese" in call.partner.heard


@pytest.mark.parametrize(
    ("answer", "flags", "urgency"),
    [
        ("", ["interpreter"], "urgent"),
        ("0", ["asked_for_person"], "urgent"),
        ("he is not breathing", [], "emergency"),
    ],
)
def test_whoever_picks_no_language_gets_a_person(new_line, profile, answer, flags, urgency):
    line = new_line(profile())
    call = line.call()
    call.press("9")
    talk(call, {"choose_language": answer})
    assert (call.state, line.outcome(call)["urgency"]) == ("joined", urgency)
    assert line.outcome(call)["flags"] == flags


@pytest.mark.parametrize("way_back", ["9", "English"])
def test_a_language_can_be_asked_for_by_name_and_left_again(new_line, profile, way_back):
    line = new_line(profile("es: none, "))
    call = line.call()
    call.say("Vietnamese please")
    assert line.outcome(call)["language"] == "vi"
    call.press(way_back) if way_back == "9" else call.say(way_back)
    assert (line.outcome(call)["language"], call.ask) == ("en", "life_threat")


@pytest.mark.parametrize(
    ("words", "then"),
    [
        ("không", "complaint"),
        ("không, nhưng anh ấy tím tái", "life_threat"),
        ("no", "life_threat"),
        ("ngừng thở", None),
        ("he is not breathing", None),
    ],
)
def test_speech_works_as_far_as_there_are_phrases_and_unknown_words_clear_nothing(
    new_line, profile, words, then
):
    phrases = {
        "answers": "answers: {yes: có, no: không}",
        "emergencies": "emergencies: {not_breathing: ngừng thở}",
    }
    line = new_line(profile("es: none, ", **phrases))
    call = line.call()
    call.press("9")
    call.say(words)
    assert (call.ask, line.outcome(call)["urgency"]) == (then, None if then else "emergency")


def test_a_missing_prompt_is_a_fault_and_is_said_in_the_first_language(new_line, profile, tmp_path):
    path = profile("es: none, ", leave_out=["complaint"])
    [fault] = quick_faults(load_profile(path), tmp_path)
    assert "vi.yaml" in str(fault) and "'complaint' has no translation" in str(fault)
    call = new_line(path).call()
    call.press("9")
    call.press("2")
    assert call.prompt.startswith("In a few words, what is the main problem? FOR FEVER")


def test_the_menu_is_offered_twice_and_languages_can_be_changed_freely(new_line, profile):
    call = new_line(profile()).call()
    for key in "3213":
        call.press("9")
        call.wait()
        assert call.ask == "choose_language"
        call.press(key)
    assert call.ask == "life_threat"


@pytest.mark.parametrize(
    ("word", "urgency"), [("sốt", None), ("bất tỉnh", "emergency"), ("ngất", "emergency")]
)
def test_trigger_words_alone_are_understood(new_line, profile, word, urgency):
    path = Path(profile("es: none, "))
    path.write_text(
        path.read_text() + "phrases: {vi: {fever: [sốt], not_alert: [bất tỉnh, ngất]}}\n", "utf-8"
    )
    line = new_line(str(path))
    call = line.call()
    for key in "92":
        call.press(key)
    call.say(word)
    outcome = line.outcome(call)
    assert (outcome["urgency"], outcome["flags"]) == (urgency, []) and word in outcome["quotes"].values()


@pytest.mark.parametrize(
    "phrase_files",
    [{}, {"answers": "answers: {yes: có, no: không}", "facts": "facts: {fever: sốt, gasping: thở}"}],
)
def test_few_phrases_are_never_too_few_for_any_words_at_any_question(profile, phrase_files):
    phrases, chance = load_profile(profile(**phrase_files)).phrases["vi"], random.Random(1)
    for ask in (*phrases.own.facts, *OTHER_QUESTIONS, "fever+cough"):
        for _ in range(10):
            words = chance.choices(
                ["có", "không", "sốt", "thở", "40", "3", ",", "?", "xyz", "help"], k=chance.randrange(5)
            )
            answer = understand(phrases, ask, " ".join(words)).answer
            assert answer != "no" or "xyz" not in words


def test_a_wording_file_from_before_the_queue_s_prompts_still_serves_with_a_warning(
    new_line, profile, tmp_path
):
    line = new_line(path := profile("es: none, ", leave_out=NEWER_PROMPTS), rest=True, settings=ALONE)
    assert quick_faults(load_profile(path), tmp_path) == []
    assert "callers who speak Vietnamese hear these in English: number_in_line" in str(
        cautions(load_profile(path))
    )
    keep_busy(line)
    call = line.call()
    call.press("9")
    call.press("1")
    pass_time(line, 60)
    assert "WHAT IS THE ADDRESS" in call.heard and "If you can, dial 9 1 1" in call.heard
