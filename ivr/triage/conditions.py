"""The closed forms that a rule's condition is built from.

A condition is asked about a scene: the facts, and the outcome so far, by name.
"""

from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass

from ivr.triage.catalogue import Catalogue
from ivr.triage.facts import MAX_AGE, NO, YES, Facts

Scene = Mapping[str, object]

# A fact's twin that is never asked about: it has the fact's value if there is one, and is otherwise no.
STATED = "stated:"
# A variable that is yes while the line chooses a question, and no when it decides.
SORTING = "sorting:"


@dataclass(frozen=True, slots=True)
class Is:
    name: str
    values: tuple[str | None, ...] = (YES,)

    def holds(self, scene: Scene) -> bool:
        return scene.get(self.name) in self.values


class Sorted(Is):
    """The stated twin of a fact that is asked, but that counts as no until it is answered."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Between:
    """A number from the lowest to the highest. An age counts in whole years."""

    name: str
    lowest: int
    highest: int

    def holds(self, scene: Scene) -> bool:
        number = scene.get(self.name)
        return isinstance(number, int | float) and self.lowest <= int(number) <= self.highest


@dataclass(frozen=True, slots=True)
class AtLeast:
    count: int
    parts: tuple["Condition", ...]

    def holds(self, scene: Scene) -> bool:
        needed, spare = self.count, len(self.parts) - self.count
        for part in self.parts:
            if part.holds(scene):
                needed -= 1
            else:
                spare -= 1
            if needed <= 0 or spare < 0:
                break
        return needed <= 0


@dataclass(frozen=True, slots=True)
class Not:
    part: "Condition"

    def holds(self, scene: Scene) -> bool:
        return not self.part.holds(scene)


@dataclass(frozen=True, slots=True)
class Named:
    """A condition that people know by a few words: a fact with what implies it, or a profile's own term."""

    words: str
    part: "Condition"
    fact: str | None = None

    def holds(self, scene: Scene) -> bool:
        return self.part.holds(scene)


Condition = Is | Between | AtLeast | Not | Named

ALWAYS = AtLeast(0, ())
NEVER = AtLeast(1, ())


def all_of(*parts: Condition) -> Condition:
    return AtLeast(len(parts), parts)


def any_of(*parts: Condition) -> Condition:
    return AtLeast(1, parts)


def aged(lowest: int = 0, highest: int = MAX_AGE) -> Between:
    return Between("age", lowest, highest)


def fact_is_yes(name: str, catalogue: Catalogue) -> Condition:
    fact = catalogue[name]
    if not fact.asked:
        return Named(fact.label, Is(STATED + name), name)
    if name == "newborn":
        return Named(fact.label, all_of(aged(highest=1), Is(name)), name)
    if fact.implied:
        return Named(fact.label, any_of(Is("complaint", (fact.complaint,)), Is(name)), name)
    return Is(name)


def sorting(name: str, asked_when: Condition, catalogue: Catalogue) -> Condition:
    return any_of(all_of(Is(SORTING), asked_when, fact_is_yes(name, catalogue)), Sorted(STATED + name))


def has_no_patient(facts: Facts) -> bool:
    """Nobody is ill, or the patient is one for whom an ambulance has been called already."""
    is_known = facts.get("anyone_ill") == NO or facts.get("purpose") == "ambulance"
    return is_known and facts.get("complaint") == "question"


def complaint_is(complaints: tuple[str, ...]) -> Condition:
    """A caller with a question counts as sick unless there is no new patient."""
    nobody_ill = any_of(Is("purpose", ("ambulance",)), Is("anyone_ill", (NO,)))
    question = Is("complaint", ("question",))
    parts: list[Condition] = [Is("complaint", tuple(each for each in complaints if each != "question"))]
    if "sick" in complaints:
        parts.append(all_of(question, Not(nobody_ill)))
    if "question" in complaints:
        parts.append(all_of(question, nobody_ill))
    words = " or ".join(complaints).replace("_", " ").replace("question", "a question, with no new patient")
    return Named(f"the complaint is {words}", any_of(*parts), "complaint")


def atoms(condition: Condition) -> Iterator[Is | Between]:
    match condition:
        case AtLeast(_, parts):
            for part in parts:
                yield from atoms(part)
        case Not(part) | Named(_, part):
            yield from atoms(part)
        case _:
            yield condition


def grounds(condition: Condition, scene: Scene) -> list[str]:
    """The facts, and the parts of the outcome, that make a true condition true."""
    match condition:
        case Is() | Between():
            return [condition.name.removeprefix(STATED)]
        case AtLeast():
            return [fact for part in condition.parts if part.holds(scene) for fact in grounds(part, scene)]
        case Named():
            return [condition.fact] if condition.fact else grounds(condition.part, scene)
    return []


def undecided(condition: Condition, scene: Scene, unasked: Set[str]) -> list[str]:
    """The facts among `unasked` that the condition still waits for. With none, `holds` is final."""
    match condition:
        case Not(part) | Named(_, part):
            return undecided(part, scene, unasked)
        case AtLeast(count, parts):
            waiting = [undecided(part, scene, unasked) for part in parts]
            held = sum(not facts and part.holds(scene) for part, facts in zip(parts, waiting, strict=True))
            is_open = held < count <= held + sum(map(bool, waiting))
            return [fact for facts in waiting for fact in facts] if is_open else []
    return [condition.name] if condition.name in unasked else []
