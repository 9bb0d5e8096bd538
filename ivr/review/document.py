"""The review document: one HTML file with everything that a medical director signs for."""

from collections.abc import Iterator
from datetime import date
from functools import partial, reduce
from operator import or_
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from ivr.dialog import Profile
from ivr.dialog.cautions import cautions, is_shipped
from ivr.dialog.checks import rows_in_use
from ivr.proof.patients import NOBODY, Patients, both
from ivr.proof.promises import PROPERTIES
from ivr.review.changes import changes, opening_hours
from ivr.review.compare import UNPROMPTED_MEANS
from ivr.review.describing import Describer, Phrase, age_ranges, outcome_words
from ivr.review.report import HEADINGS, Report
from ivr.triage.conditions import fact_is_yes
from ivr.triage.diagram import combine, convert
from ivr.triage.facts import NO, YES, Value
from ivr.triage.outcome import EMERGENCY, INFORMATION, SELF_CARE, may_end_alone
from ivr.triage.tables import Row

MILD_CALLERS: dict[str, dict[str, Value]] = {
    "An adult of 30 with a fever": {"complaint": "sick", "caller": "self", "age": 30, "fever": YES},
    "A parent whose child of 3 has a cough": {"complaint": "sick", "caller": "other", "age": 3, "cough": YES},
}


class RowInWords(NamedTuple):
    """A row of a rule table, in words."""

    number: str
    row: Row
    when: Phrase
    results: list[tuple[str, str]]
    """What it sets, each with its levels unless it is the same at all."""
    tone: str
    used: bool


class SampleTurn(NamedTuple):
    question: str
    answer: Value
    if_yes: str


def review_document(profile: Profile, report: Report, today: date) -> str:
    describer, used = Describer(profile.facts, profile.rules.labels), rows_in_use(profile)
    tables = {
        table.title: [
            _line(f"{number}.{position}", row, profile, describer, row in used)
            for position, row in enumerate(table.rows, 1)
        ]
        for number, table in enumerate((table for table in profile.rules.tables if table.rows), 1)
    }
    level = next((level for level in profile.levels if level), 0)
    pages = Environment(loader=PackageLoader("ivr.review"), autoescape=True, undefined=StrictUndefined)
    return pages.get_template("review.html").render(
        profile=profile,
        file=profile.file,
        shipped=is_shipped(profile),
        today=today,
        report=report,
        headings=HEADINGS,
        properties=PROPERTIES,
        labels={name: fact.label for name, fact in profile.facts.items()},
        cautions=cautions(profile),
        changes=list(changes(profile)),
        unprompted_means=UNPROMPTED_MEANS,
        hours=opening_hours(profile),
        tables=tables,
        left_at_home=list(_left_at_home(profile)),
        level=level,
        calls={title: _call(profile, level, patient) for title, patient in MILD_CALLERS.items()},
        scripts=[(describer.phrase(script.when), script) for script in profile.scripts],
        notes=[(describer.phrase(note.when), note) for note in profile.notes],
        radio=[(describer.phrase(part.when), part) for part in profile.radio],
        terms=describer.terms,
        prompts=_prompts(profile),
        added_prompts={name: fact.added for name, fact in profile.facts.having("added").items()},
    )


def _line(number: str, row: Row, profile: Profile, describer: Describer, used: bool) -> RowInWords:
    levels: dict[str, list[str]] = {}
    for level, change in sorted(row.changes.items()):
        levels.setdefault(describer.change(change), []).append(str(level))
    results = [
        ("" if len(at) == len(profile.levels) else f"Level{'s' * (len(at) > 1)} {', '.join(at)}", words)
        for words, at in levels.items()
    ]
    tones = {EMERGENCY if c.get("urgency") == EMERGENCY else c.get("route", "") for c in row.changes.values()}
    return RowInWords(
        number, row, describer.phrase(row.when), results, tones.pop() if len(tones) == 1 else "", used
    )


def _left_at_home(profile: Profile) -> Iterator[str]:
    """What a patient can say yes to and still be advised to stay home, at some level, and at what ages."""
    facts = [
        f
        for f in profile.questions()
        if f in profile.facts.yes_no and f not in (*profile.facts.having("reassuring"), "anyone_ill")
    ]
    patients = Patients([profile.rules], (fact_is_yes(fact, profile.facts) for fact in facts))
    verdicts = (patients.verdicts(profile.rules, level) for level in profile.levels)
    homes = (
        convert(lambda v: v.route == SELF_CARE and may_end_alone(v) and v.disposition != INFORMATION, each)
        for each in verdicts
    )
    at_home = both(reduce(partial(combine, or_), homes), patients.candid)
    for fact in facts:
        if (group := both(at_home, patients.who(fact_is_yes(fact, profile.facts)))) is not NOBODY:
            yield f"{profile.facts[fact].label} ({age_ranges(patients.ages_of(group))})"


def _call(profile: Profile, level: int, patient: dict[str, Value]) -> tuple[list[SampleTurn], str]:
    """The call of a patient who says no to everything else, and where a yes would have led."""

    def play(patient: dict[str, Value]) -> tuple[dict[str, Value], str]:
        facts: dict[str, Value] = {}
        while (now := profile.rules.progress(facts, level)).question and now.urgency != EMERGENCY:
            facts[now.question] = patient.get(now.question, NO)
        return facts, outcome_words(profile.rules.decide(facts, level).public())

    answers, outcome = play(patient)
    wording, turns = profile.wording[profile.first_language], []
    for fact, answer in answers.items():
        question = wording.text(fact, str(patient["caller"]), False) if fact in wording.templates else fact
        if_yes = play({**patient, fact: YES})[1] if answer == NO else ""
        turns.append(SampleTurn(question, answer, "no change by itself" if if_yes == outcome else if_yes))
    return turns, outcome


def _prompts(profile: Profile) -> dict[str, list[str]]:
    asked = profile.questions()
    groups: dict[str, list[str]] = {
        "Questions": [],
        "Everything else": [],
        "Questions that it never asks": [],
    }
    questions, others, unasked = groups.values()
    for prompt in profile.wording[profile.first_language].templates:
        fact = prompt.removesuffix("_again")
        (questions if fact in asked else unasked if fact in profile.facts else others).append(prompt)
    return groups
