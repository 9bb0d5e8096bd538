import pytest

from ivr.dialog import load_profile, shipped_profiles
from ivr.dialog.cautions import cautions, wording_cautions
from ivr.review.writing import standalone, starter
from tests.dialog.fixtures import RELEASE_1
from tests.profiles import own_profile, shipped

WRITERS = {"new": starter, "export": lambda base, _: standalone(base)}


def edited(tmp_path, how, changes, base="indiana"):
    path = tmp_path / "ours.yaml"
    text = WRITERS[how](shipped(base), path)
    for old, new in changes.items():
        assert old in text
        text = text.replace(old, new)
    path.write_text(text, encoding="utf-8")
    return load_profile(path)


@pytest.mark.parametrize("how", WRITERS)
@pytest.mark.parametrize("base", shipped_profiles())
def test_untouched_wording_has_none(tmp_path, how, base):
    assert list(wording_cautions(edited(tmp_path, how, {}, base))) == []


@pytest.mark.parametrize("how", WRITERS)
def test_a_translation_left_behind_is_found_at_its_line(tmp_path, how):
    english = {"This is the automated line for": "You have reached"}
    [caution] = wording_cautions(profile := edited(tmp_path, how, english))
    assert "'opening' was changed in English but not here, under 'es'" in caution.message
    assert "Esta es la línea" in profile.path.read_text("utf-8").splitlines()[caution.place.line - 1]
    assert list(wording_cautions(edited(tmp_path, how, english | {"Esta es la línea": "Es la línea"}))) == []


def test_a_question_reworded_in_an_export_is_not_quietly_hidden_by_its_lists(tmp_path):
    changes = {"dehydrated: Have {you} gone 8 hours": "dehydrated: Have {you} gone 6 hours"}
    hidden = [
        each for each in wording_cautions(edited(tmp_path, "export", changes)) if "place" in each.message
    ]
    assert len(hidden) == 1 and hidden[0].message.startswith("'dehydrated' is reworded")
    assert "dehydrated_infant, " in hidden[0].message and "dehydrated+lingering" in hidden[0].message


@pytest.mark.parametrize("name", shipped_profiles())
def test_release_1s_own_words_are_not_taken_for_a_rewording(name):
    assert list(wording_cautions(load_profile(RELEASE_1 / f"{name}.yaml"))) == []


def test_an_opening_that_hides_the_way_to_a_person(tmp_path):
    text = "languages: {es: none}\nwording: {en: {opening: Welcome to Station 10.}}"
    [caution] = wording_cautions(load_profile(own_profile(tmp_path, text)))
    assert str(caution).endswith("own.yaml:4: the opening no longer says that 0 reaches a person")


def test_samples_left_in_say_where_to_change_them(tmp_path):
    office, written = cautions(edited(tmp_path, "new", {"800-555-0100": "211"}))
    assert "ours.yaml:15: callers with a bill are told to ring 800-555-0101" in str(office)
    assert str(written).endswith(
        "ours.yaml:9: callers hear the sample name Sample County EMS; replace it with your own"
    )
    [inherited] = cautions(load_profile(path := own_profile(tmp_path, "agency: {name: Lake EMS}")))
    assert str(inherited).endswith(f"which is a sample; set agency.advice_line in {path}")
    assert cautions(shipped("indiana")) == []
