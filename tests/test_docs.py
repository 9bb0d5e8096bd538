"""What the README and the manual name must exist."""

import re
from pathlib import Path
from urllib.parse import unquote

import pytest

from ivr.settings import NAMES
from tests.commands import unknown_words

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCED = re.compile(r"^ *```.*?\n(.*?)^ *```", re.DOTALL | re.MULTILINE)

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def prose(page):
    return FENCED.sub("", page.read_text("utf-8"))


def code(page):
    """Each line of a block, and each span."""
    lines = [line for block in FENCED.findall(page.read_text("utf-8")) for line in block.splitlines()]
    return [" ".join(each.split()) for each in (*lines, *re.findall(r"`([^`]+)`", prose(page)))]


def anchors(page):
    """As GitHub makes them."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def resolves(link, page):
    name, _, anchor = unquote(link).partition("#")
    target = page.parent / name if name else page
    return target.exists() and (not anchor or anchor in anchors(target))


@each_page
def test_relative_links_resolve(page):
    links = re.findall(r"\]\((?!\w+:)([^)\s]+)\)", prose(page))
    assert [link for link in links if not resolves(link, page)] == []


@each_page
def test_commands_and_their_options_exist(page):
    found = (re.search(r"(?:^|\| )((?:ivr|scripts/run) [^|>]*)", each) for each in code(page))
    assert {each[1]: words for each in found if each and (words := unknown_words(each[1]))} == {}


@each_page
def test_files_of_the_project_exist(page):
    paths = re.findall(r"(?<![\w/.])(?:ivr|dialogs|docs|scripts|tests)/[\w./*-]*", " ".join(code(page)))
    # A capitalised part, such as LANGUAGE, stands for any name.
    patterns = {re.sub(r"(?<=/)[A-Z]+(?=/|$)", "*", path).rstrip("./") for path in paths}
    assert [pattern for pattern in patterns if not any(ROOT.glob(pattern))] == []


def test_the_settings_in_the_manual_are_those_that_are_read():
    text = " ".join(each for page in PAGES for each in code(page))
    named = set(re.findall(r"\b(?:IVR|TWILIO|DATABASE)_[A-Z_]+", text))
    assert {name for name in named if not name.startswith(("IVR_TEST_", "IVR_VOSK_MODEL_"))} == set(NAMES)
