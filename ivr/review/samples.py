"""The calls of mild patients, with where each other answer would have led."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ivr.dialog import Profile
from ivr.files.yaml import read_yaml
from ivr.review.describing import amount, listed, outcome_words, spaced, spans
from ivr.triage.conditions import Between, atoms
from ivr.triage.facts import NO, NUMBER, YES, Fact, Facts, Value
from ivr.triage.lists import list_for
from ivr.triage.outcome import EMERGENCY, ROUTES, URGENCIES, may_end_alone


class SampleTurn(NamedTuple):
    question: str
    in_list: str | None
    answer: str
    otherwise: list[tuple[str, str]]
    """Each other answer that makes a difference by itself, and that difference."""


class SampleCall(NamedTuple):
    title: str
    turns: list[SampleTurn]
    outcome: str


class Ending(NamedTuple):
    answers: dict[str, Value]
    outcome: str
    notes: list[str]


def sample_calls(profile: Profile, level: int) -> Iterator[SampleCall]:
    player = Player(profile, level)
    for caller in read_yaml(Path(__file__).with_suffix(".yaml"))["callers"]:
        patient = profile.facts.clean(caller["facts"])
        ending = player.play(patient, {})
        yield SampleCall(caller["title"], list(player.turns(patient, ending)), ending.outcome)


def _band_starts(fact: Fact, limits: Iterable[Between]) -> list[int]:
    starts = {start for each in limits for start in (each.lowest, each.highest + 1)}
    return sorted({fact.lowest, *starts} - {fact.highest + 1})


class Player:
    def __init__(self, profile: Profile, level: int) -> None:
        self.profile, self.rules, self.level = profile, profile.rules, level
        conditions = [row.when for rows in (profile.scripts, profile.notes, profile.radio) for row in rows]
        every = [atom for each in (*self.rules.conditions, *conditions) for atom in atoms(each)]
        self.bands = {
            name: _band_starts(
                fact, (atom for atom in every if isinstance(atom, Between) and atom.name == name)
            )
            for name, fact in profile.facts.items()
            if fact.kind == NUMBER
        }
        """For each number, the lowest of each run that no rule, script or note tells apart."""

    def play(self, patient: Facts, so_far: Facts) -> Ending:
        facts = dict(so_far)
        while (now := self.rules.progress(facts, self.level)).urgency != EMERGENCY and (
            question := now.question or self.profile.further_question(facts, self.level)
        ):
            facts[question] = patient[question] if question in patient else self._mildest(question, facts)
        outcome = self.rules.decide(facts, self.level)
        values = self.profile.text_values(facts, outcome, self.level, None)
        notes = (
            []
            if may_end_alone(outcome)
            else self.profile.notes_for(self.profile.scene(facts, outcome), values)
        )
        return Ending(facts, outcome_words(outcome.public()), [note.text for note in notes])

    def _values(self, name: str) -> list[Value]:
        fact = self.profile.facts[name]
        return [*(self.bands.get(name) or fact.choices or ((YES, NO) if fact.reassuring else (NO, YES)))]

    def _mildest(self, name: str, facts: Facts) -> Value:
        def least_that_follows(value: Value) -> tuple[int, int]:
            now = self.rules.progress({**facts, name: value}, self.level)
            return URGENCIES.index(now.urgency), ROUTES.index(now.route)

        values = self._values(name)
        return values[0] if self.profile.facts.is_yes_no(name) else min(values, key=least_that_follows)

    def turns(self, patient: Facts, ending: Ending) -> Iterator[SampleTurn]:
        profile = self.profile
        so_far: dict[str, Value] = {}
        in_list: dict[str, str] = {}
        wording = profile.wording[profile.first_language]
        for name, answer in ending.answers.items():
            if name not in in_list and (
                found := list_for(name, profile.lists, self.rules, so_far, self.level)
            ):
                in_list |= dict.fromkeys(found[1], found[0])
            so_far[name] = answer
            prompt = wording.for_age(name, profile.facts.wordings_for(patient["age"]))
            question = (
                wording.text(prompt, str(patient["caller"]), False) if name in wording.templates else name
            )
            words = spaced(answer) if name in patient else self._in_words(name, [answer])
            otherwise = [] if name in patient else self._otherwise(name, so_far, patient, ending)
            yield SampleTurn(question, in_list.get(name), words, otherwise)

    def _otherwise(self, name: str, before: Facts, patient: Facts, ending: Ending) -> list[tuple[str, str]]:
        leading_to: dict[str, list[Value]] = {}
        for value in self._values(name):
            if value != ending.answers[name]:
                so_far = {**before, name: value}
                # The later answers are kept, because to replay a long call for each would take minutes.
                is_over = self.rules.progress(so_far, self.level).urgency == EMERGENCY
                other = self.play(patient, so_far if is_over else {**ending.answers, name: value})
                leading_to.setdefault(self._difference(ending, other), []).append(value)
        changing = [(self._in_words(name, values), words) for words, values in leading_to.items() if words]
        return changing or [("", "no change by itself")]

    def _difference(self, before: Ending, after: Ending) -> str:
        facts = self.profile.facts
        asked = [
            f"“{facts.label(name)}”"
            for name in after.answers
            if name in facts.own and name not in before.answers
        ]
        parts = [f"then asks about {listed(asked, 'and')}"] if asked else []
        if after.outcome != before.outcome:
            parts.append(after.outcome)
        else:
            parts += [f"staff are told “{note}”" for note in after.notes if note not in before.notes]
        return "; ".join(parts)

    def _in_words(self, name: str, values: list[Value]) -> str:
        fact = self.profile.facts[name]
        if name not in self.bands:
            return listed(map(spaced, values), "or")
        return listed((amount(fact, *span) for span in spans(fact, self.bands[name], values)), "or")
