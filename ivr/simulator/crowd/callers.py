"""A simulated caller: truthful about the patient, and not always easy to serve."""

import re
from collections import Counter
from random import Random

from ivr.simulator.crowd.patients import BABY_WEEKS, CRITICAL_SIGNS, invent_patient
from ivr.simulator.crowd.sayings import WORDS
from ivr.simulator.moves import HANG_UP, SILENCE, Move
from ivr.simulator.twilio import Leg
from ivr.triage.catalogue import shipped_facts
from ivr.triage.facts import ANSWERS, NO, YES, Value

MANNERS = KEYS, TEXT, VOICE = "keys", "text", "voice"

# Shares of callers.
SPANISH = 0.1
RAMBLERS = 0.15
QUIET = 0.1
LEAVERS = 0.05
# How often, at each turn, a rambler rambles or a quiet caller says nothing.
LAPSE = 0.25
# These count only once the caller has said them, or has been asked.
_UNTIL_STATED = (*CRITICAL_SIGNS, "fever_over_105")


class Caller:
    def __init__(self, seed: int, number: int, manners: tuple[str, ...], has_spanish: bool) -> None:
        self.random = random = Random(f"{seed}/{number}")
        self.number = number
        self.phone = f"+1812555{number:04}"
        self.facts = invent_patient(random)
        self.rambles, self.is_quiet = random.random() < RAMBLERS, random.random() < QUIET
        self.patience = random.randint(1, 10) if random.random() < LEAVERS else None
        speaks_spanish = random.random() < SPANISH
        self.manner = random.choice(manners)
        # No Spanish voice is good enough to stand for a person's.
        self.language = "es" if speaks_spanish and has_spanish and self.manner != VOICE else "en"
        self.words = WORDS[self.language]
        self.asked: Counter[str] = Counter()
        self.stated: set[str] = set()
        self._has_chosen_language = self.language == "en"

    def known_facts(self) -> dict[str, Value]:
        return {
            fact: value
            for fact, value in self.facts.items()
            if value == NO or fact not in _UNTIL_STATED or fact in self.stated or fact in self.asked
        }

    def respond(self, question: str, call: Leg) -> Move:
        if not self._has_chosen_language:
            self._has_chosen_language = True
            return Move("press", "9")
        if self.asked.total() == self.patience:
            return HANG_UP
        self.asked[question] += 1
        lapses = self.random.random() < LAPSE
        if self.is_quiet and lapses:
            return SILENCE
        answer = self._answer(question, call.prompt)
        # The second try names the keys: half take the hint, and by the third all do.
        gives_up_speaking = self.asked[question] + self.random.random() > 2.5
        can_speak = self.manner != KEYS and call.gather and call.gather.takes_speech and not gives_up_speaking
        if question != "location" and not can_speak:
            return Move("press", self._keys(question, answer))
        if self.rambles and lapses and self.random.random() < 0.4:
            return Move("say", self.random.choice(self.words.asides))
        words = self._speech(question, answer)
        return Move(
            "say", self.random.choice(self.words.rambling).format(words) if self.rambles and lapses else words
        )

    def _answer(self, question: str, prompt: str) -> Value:
        if question == "confirm_age":
            age = float(self.facts["age"])
            return YES if str(int(age) or BABY_WEEKS) in re.findall(r"\d+", prompt) else NO
        if question.startswith("offer_"):
            return YES if question == "offer_telehealth" and self.random.random() < 0.7 else NO
        return self.facts.get(question.removeprefix("confirm_"), NO)

    def _keys(self, question: str, answer: Value) -> str:
        if question == "age":
            return f"{max(int(answer), 1)}#"
        return str(
            {name: fact.choices for name, fact in shipped_facts().having("choices").items()}.get(
                question, ANSWERS
            ).index(str(answer))
            + 1
        )

    def _speech(self, question: str, answer: Value) -> str:
        words, choice = self.words, self.random.choice
        person = words.persons[str(self.facts["caller"])]
        if question == "location":
            return words.address
        if question == "age":
            return (
                choice(words.years).format(answer, **person)
                if int(answer)
                else words.weeks.format(BABY_WEEKS)
            )
        if question == "complaint":
            return self._complaint(str(answer))
        return choice((words.callers if question == "caller" else words.answers)[str(answer)])

    def _complaint(self, complaint: str) -> str:
        words, random = self.words, self.random
        person = words.persons[str(self.facts["caller"])]
        symptoms = [name for fact, name in words.symptoms.items() if self.facts[fact] == YES]
        if complaint == "sick" and symptoms and random.random() < 0.8:
            named = words.conjunction.join(random.sample(symptoms, min(len(symptoms), random.randint(1, 2))))
            parts = [random.choice(words.having).format(named, **person)]
        else:
            parts = [random.choice(words.complaints[complaint]).format(**person)]
        signs = [sign for sign in CRITICAL_SIGNS if self.facts[sign] == YES]
        self.stated.update(signs)
        return words.conjunction.join(parts + [words.critical[sign].format(**person) for sign in signs])
