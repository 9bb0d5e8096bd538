"""A simulated caller: truthful about the patient, and not always easy to serve."""

import re
from collections import Counter
from random import Random

from ivr.call.questions import CHOOSE_LANGUAGE
from ivr.dialog import Profile
from ivr.language.names import AND
from ivr.simulator.crowd.patients import BABY_WEEKS, invent_patient
from ivr.simulator.crowd.sayings import sayings
from ivr.simulator.crowd.speaker import Speaker
from ivr.simulator.handset import listed
from ivr.simulator.moves import HANG_UP, SILENCE, Move
from ivr.simulator.twilio import Leg
from ivr.triage.conditions import STATED
from ivr.triage.facts import ANSWERS, NO, NUMBER, UNSURE, YES, Value

MANNERS = KEYS, TEXT, VOICE = "keys", "text", "voice"
LANGUAGE_KEY = "9"

# Shares of callers.
OTHER_LANGUAGE = 0.1
RAMBLERS = 0.15
QUIET = 0.1
LEAVERS = 0.05
# How often, at each turn, a rambler rambles or a quiet caller says nothing.
LAPSE = 0.25
# How often a list gets a yes for something that is not on it.
LOOSE_YES = 0.02


class Caller:
    def __init__(self, seed: int, number: int, manners: tuple[str, ...], profile: Profile) -> None:
        self.random = random = Random(f"{seed}/{number}")
        self.number, self.profile = number, profile
        self.phone = f"+1812555{number:04}"
        self.facts = invent_patient(random, profile)
        self.rambles, self.is_quiet = random.random() < RAMBLERS, random.random() < QUIET
        self.patience = random.randint(1, 10) if random.random() < LEAVERS else None
        speaks_another = random.random() < OTHER_LANGUAGE
        self.manner = random.choice(manners)
        self.language, *others = profile.wording
        # Only the first language has a synthetic voice that is good enough to stand for a person's.
        if speaks_another and others and self.manner != VOICE:
            self.language = random.choice(others) if others[1:] else others[0]
        if self.language not in sayings():
            self.manner = KEYS
        self.speaker = Speaker(random, profile, self.language, self.facts)
        self.stated = self.speaker.stated
        # A list counts under its facts, joined by "+", because it may come again with fewer.
        self.asked: Counter[str] = Counter()
        self._loose_yeses: list[tuple[str, ...]] = []
        self._has_chosen_language = self.language == profile.first_language

    def known_facts(self, level: int) -> dict[str, Value]:
        """The true facts, less those that count only when stated and have not come up."""
        come_up = self.stated.union(*(question.split(AND) for question in self.asked))
        rules = self.profile.rules
        known = {
            fact: value
            for fact, value in self.facts.items()
            if value == NO
            or fact in come_up
            or (STATED + fact not in rules.variables.numbers and self.profile.facts[fact].asked)
        }
        # What the rules want asked of this patient counts, whether or not the line asked it.
        while (wanted := rules.progress(known, level).question) is not None:
            known[wanted] = self.facts[wanted]
        return known | self.said_of_lists()

    def said_of_lists(self) -> dict[str, Value]:
        """A yes to a list, and then a no to each of its items, tells of something else that is wrong."""
        is_unexplained = any(all(item in self.asked for item in items) for items in self._loose_yeses)
        return {"other_problem": YES} if is_unexplained else {}

    def respond(self, question: str, call: Leg) -> Move:
        if not self._has_chosen_language:
            self._has_chosen_language = True
            return Move("press", LANGUAGE_KEY)
        if self.asked.total() == self.patience:
            return HANG_UP
        items = listed(call)
        self.asked[asking := AND.join(items) or question] += 1
        lapses = self.random.random() < LAPSE
        if self.is_quiet and lapses:
            return SILENCE
        answer = self._answer_list(items) if items else self._answer(question, call.prompt)
        # The second try names the keys: half take the hint, and by the third all do.
        gives_up_speaking = self.asked[asking] + self.random.random() > 2.5
        takes_speech = call.gather and call.gather.takes_speech
        can_speak = takes_speech and self.manner != KEYS and not gives_up_speaking
        # An address has no keys, and the key 0 asks for a person.
        if not (can_speak or question == "location" or (takes_speech and answer == 0)):
            return Move("press", self._keys(question, answer))
        says = self.speaker.says
        if self.rambles and lapses and self.random.random() < 0.4:
            return Move("say", self.random.choice(says.asides))
        words = says.name if question == CHOOSE_LANGUAGE else self.speaker.words(question, items, answer)
        return Move(
            "say", self.random.choice(says.rambling).format(words) if self.rambles and lapses else words
        )

    def _answer(self, question: str, prompt: str) -> Value:
        if question == CHOOSE_LANGUAGE:
            return self.language
        if question == "confirm_age":
            age = float(self.facts["age"])
            return YES if str(int(age) or BABY_WEEKS) in re.findall(r"\d+", prompt) else NO
        if question.startswith("offer_"):
            return YES if question == "offer_telehealth" and self.random.random() < 0.7 else NO
        return self.facts.get(question.removeprefix("confirm_"), NO)

    def _answer_list(self, items: tuple[str, ...]) -> Value:
        answers = [self.facts[item] for item in items]
        if YES in answers or UNSURE in answers:
            return YES if YES in answers else UNSURE
        if items not in self._loose_yeses and self.random.random() < LOOSE_YES:
            self._loose_yeses.append(items)
        return YES if items in self._loose_yeses else NO

    def _keys(self, question: str, answer: Value) -> str:
        fact = self.profile.facts.get(question)
        if fact and fact.kind == NUMBER:
            # A baby's age is keyed as 1.
            return f"{max(int(answer), 1) if question == 'age' else answer}#"
        choices = tuple(self.profile.wording) if question == CHOOSE_LANGUAGE else fact and fact.choices
        return str((choices or ANSWERS).index(str(answer)) + 1)
