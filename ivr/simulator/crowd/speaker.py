"""Puts a simulated caller's answers into words."""

from collections.abc import Sequence
from random import Random

from ivr.dialog import Profile
from ivr.simulator.crowd.patients import BABY_WEEKS
from ivr.simulator.crowd.sayings import sayings
from ivr.triage.facts import CHOICE, NO, NUMBER, YES, Facts, Value
from ivr.triage.variables import LAST_QUESTION

# How often a caller who could name something, such as one of the profile's trigger words, does.
BY_NAME = 0.5


class Speaker:
    def __init__(self, random: Random, profile: Profile, language: str, facts: Facts) -> None:
        self._random, self._profile, self._language, self._facts = random, profile, language, facts
        # A caller in any other language presses keys, and speaks only an address or a zero.
        self.says = sayings().get(language) or sayings()[profile.first_language]
        self._person = self.says.persons[str(facts["caller"])]
        self.stated: set[str] = set()
        """The facts that the caller has brought up unasked."""

    def words(self, question: str, items: Sequence[str], answer: Value) -> str:
        """`items` are the facts being asked, if the question is a list."""
        says, choice, fact = self.says, self._random.choice, self._profile.facts.get(question)
        if question == "location":
            return says.address
        if question == "age":
            return (
                choice(says.years).format(answer, **self._person)
                if int(answer)
                else says.weeks.format(BABY_WEEKS)
            )
        if question == "complaint":
            return self._mentioning_more(self._complaint(str(answer)))
        if question == "caller":
            return choice(says.callers[str(answer)])
        if question == "purpose":
            return self._purpose()
        if question == LAST_QUESTION and answer == YES:
            return self._about(self._at_times(says.other_problems) or choice(says.answers[YES]))
        if items and answer == NO:
            return self._at_times(says.none_of_them) or choice(says.answers[NO])
        if fact and fact.kind == NUMBER:
            return choice(says.numbers if self._language in sayings() else ["{}"]).format(answer)
        if fact and fact.kind == CHOICE:
            offered = self._profile.wording[self._language].templates.get(f"{question}_{answer}")
            return self._at_times(self._triggers(question)) or offered or str(answer).replace("_", " ")
        if answer == YES and (
            name := self._at_times(self._names(items) if items else self._triggers(question))
        ):
            return choice(says.naming).format(name)
        return choice(says.answers[str(answer)])

    def _about(self, words: str, *values: Value) -> str:
        return words.format(*values, **self._person)

    def _purpose(self) -> str:
        told = (name for name in self.says.purposes if self._facts.get(name) == YES)
        return self._random.choice(self.says.purposes[next(told, str(self._facts["purpose"]))])

    def _at_times(self, words: Sequence[str]) -> str | None:
        return self._random.choice(words) if words and self._random.random() < BY_NAME else None

    def _triggers(self, name: str) -> list[str]:
        """The profile's words for what is true of this patient."""
        written = self._profile.file.phrases.get(self._language, {}).get(name, [])
        if isinstance(written, dict):
            return written.get(str(self._facts[name]), [])
        return written if self._facts.get(name) == YES else []

    def _names(self, items: Sequence[str]) -> list[str]:
        symptoms = [
            words for item, words in self.says.symptoms.items() if item in items and self._facts[item] == YES
        ]
        told = [
            each for item in items if self._facts[item] == YES for each in self.says.telling.get(item, ())
        ]
        return (
            symptoms + [*map(self._about, told)] + [words for item in items for words in self._triggers(item)]
        )

    def _complaint(self, complaint: str) -> str:
        says, random, person = self.says, self._random, self._person
        joined = f" {says.conjunction} ".join
        symptoms = [name for fact, name in says.symptoms.items() if self._facts[fact] == YES]
        if complaint == "sick" and symptoms and random.random() < 0.8:
            named = joined(random.sample(symptoms, min(len(symptoms), random.randint(1, 2))))
            parts = [random.choice(says.having).format(named, **person)]
        elif complaint == "question" and random.random() < BY_NAME:
            parts = [self._purpose()]
        else:
            parts = [random.choice(says.complaints[complaint]).format(**person)]
        signs = [sign for sign in says.critical if self._facts[sign] == YES]
        self.stated.update(signs)
        parts += [self._about(says.critical[sign]) for sign in signs]
        if more := self._at_times([fact for fact in says.telling if self._facts[fact] == YES]):
            self.stated.add(more)
            parts.append(self._about(random.choice(says.telling[more])))
        if "oxygen" in self._facts:
            self.stated.add("oxygen")
            parts.append(self._about(random.choice(says.oxygen), self._facts["oxygen"]))
        return joined(parts)

    def _mentioning_more(self, complaint: str) -> str:
        """Good news is left out, since the line believes it only when it asks. So is another complaint."""
        facts = self._profile.facts
        telling = [
            name
            for name in facts.own
            if self._triggers(name)
            and not facts[name].reassuring
            and facts[name].complaint in (None, self._facts["complaint"])
        ]
        if not (name := self._at_times(telling)):
            return complaint
        self.stated.add(name)
        return self._random.choice(self.says.mentioning).format(
            complaint, self._random.choice(self._triggers(name))
        )
