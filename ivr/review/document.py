"""The review document: one HTML file with everything that a medical director signs for."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from ivr.dialog import Profile
from ivr.dialog.cautions import cautions, is_shipped
from ivr.dialog.checks import rows_in_use
from ivr.review.changes import changes, opening_hours
from ivr.review.compare import UNPROMPTED_MEANS
from ivr.review.describing import Describer, Phrase, age_ranges
from ivr.review.groups import Groups
from ivr.review.prompts import grouped_prompts
from ivr.review.questions import language_in_words, list_in_words, own_question, trigger_words, who_is_asked
from ivr.review.report import HEADINGS, SAMPLED, Report
from ivr.review.samples import sample_calls
from ivr.triage.budget import TooLarge
from ivr.triage.conditions import Is, all_of, fact_is_yes
from ivr.triage.outcome import EMERGENCY, INFORMATION, SELF_CARE, handled_by
from ivr.triage.tables import Row
from ivr.triage.variables import OPENING, WHILE_WAITING


class RowInWords(NamedTuple):
    """A row of a rule table, in words."""

    number: str
    row: Row
    when: Phrase
    results: list[tuple[str, str]]
    """What it sets, each with its levels unless it is the same at all."""
    tone: str
    used: bool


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
        sampled=SAMPLED,
        properties=[each for each in report.properties if each not in report.unproved],
        labels={name: fact.label for name, fact in profile.facts.items()},
        cautions=[*cautions(profile), *report.cautions],
        changes=list(changes(profile)),
        unprompted_means=UNPROMPTED_MEANS,
        hours=opening_hours(profile),
        tables=tables,
        left_at_home=_left_at_home(profile),
        level=level,
        calls=list(sample_calls(profile, level)),
        first=profile.wording[profile.first_language],
        languages=[language_in_words(profile, code) for code in profile.wording],
        own_questions=[own_question(profile, name) for name in profile.facts.own],
        more_triggers={
            fact.label: words
            for name, fact in profile.facts.items()
            if name not in profile.facts.own and (words := trigger_words(profile, name))
        },
        lists=[list_in_words(profile, name) for name in profile.lists],
        scripts=[(describer.phrase(script.when), script) for script in profile.scripts],
        notes=[(describer.phrase(note.when), note) for note in profile.notes],
        radio=[(describer.phrase(part.when), part) for part in profile.radio],
        terms=describer.terms,
        sorting=describer.sorting,
        asked=who_is_asked(profile, level),
        prompts=grouped_prompts(profile),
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


def _left_at_home(profile: Profile) -> list[str] | None:
    """None if the rules are too tangled for that to be worked out."""
    with suppress(TooLarge):
        return list(_findings_at_home(profile))
    return None


def _findings_at_home(profile: Profile) -> Iterator[str]:
    """What a patient can say and still be advised to stay home, at some level, and at what ages."""
    facts, findings = profile.facts, {}
    for name in profile.questions():
        if name not in (*OPENING, *WHILE_WAITING) and facts.is_yes_no(name) and not facts[name].reassuring:
            together = filter(None, (name, facts[name].implies))
            findings[all_of(*(fact_is_yes(each, facts) for each in together))] = facts.label(name)
        for choice in facts[name].choices if name in facts.own else ():
            findings[Is(name, (choice,))] = facts.finding(name, choice)
    groups = Groups([profile.rules], findings)
    homes = (
        group
        for level in profile.levels
        for (verdict,), group in groups.by_verdicts((profile.rules, level)).items()
        if handled_by(verdict) == SELF_CARE and verdict.disposition != INFORMATION
    )
    at_home = groups.circuit.any(homes)
    for condition, words in findings.items():
        if ages := groups.ages(groups.values("age", at_home, groups.candid, groups.who(condition))):
            yield f"{words} ({age_ranges(ages)})"
