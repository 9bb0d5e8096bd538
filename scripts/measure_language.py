"""Measure how well callers' words are understood, and how fast.

    python scripts/measure_language.py [DATA] [--held-out] [--quick]

DATA is a folder of public data sets; docs/language.md lists its files. A third of each file, chosen by a hash
of the row, is held out, as is all of scripts/data/held-out. Held-out rows are scored only when
asked for and their misses are never printed, so that no phrase is written to fit them.
"""

import argparse
import hashlib
import json
import statistics
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from rig.sentences import DATA, sentences

from ivr.language import Meaning, load_phrases, place_in, understand
from ivr.triage.facts import DAYS_IN

Row = dict[str, Any]
SAMPLE = 10
LABELS = {
    "yes": "yes",
    "affirm": "yes",
    "no": "no",
    "deny": "no",
    "maybe": "unsure",
    "dont_know": "unsure",
    "repeat": "repeat",
}
REQUESTS: dict[str, Callable[[Meaning], bool]] = {
    "handoff": lambda meaning: meaning.intent == "person",
    "change_language": lambda meaning: meaning.intent == "language",
    "are_you_a_bot": lambda meaning: meaning.asked_if_robot,
}


def hear(ask: str, text: str, language: str = "en") -> Meaning:
    return understand(load_phrases(language), ask, text)


def read_lines(path: Path) -> list[Row]:
    return [json.loads(line) for line in path.read_text("utf-8").splitlines() if line.strip()]


def part(rows: list[Row], held_out: bool) -> list[Row]:
    def is_held_out(row: Row) -> bool:
        return hashlib.sha256(json.dumps(row, sort_keys=True).encode()).digest()[0] % 3 == 0

    return [row for row in rows if is_held_out(row) == held_out]


def report(title: str, results: list[tuple[str, bool]], held_out: bool, listed: bool = False) -> None:
    """Print the share of results that are true and, unless held out, those equal to `listed`."""
    count = sum(result for _, result in results)
    print(f"{title}: {count}/{len(results)} ({count / max(1, len(results)):.1%})")
    for text, result in results:
        if result == listed and not held_out:
            print(f"    {text}")


def answers(data: Path, held_out: bool) -> None:
    for name in ("short-answers", "answers-in-context"):
        rows = part(read_lines(data / f"{name}.jsonl"), held_out)
        labelled = [(row["text"], label) for row in rows for label in row.get("labels") or [row["label"]]]
        # The sets do not say what was asked, so each answer is tried at a symptom and at an offer.
        for ask in ("cough", "offer_text"):
            heard = [(text, LABELS[label], hear(ask, text)) for text, label in labelled if label in LABELS]
            right = [
                (f"{want}, not {m.answer}: {text}", want in (m.answer, m.intent)) for text, want, m in heard
            ]
            report(f"{name} at {ask}, right", right, held_out)
            as_no = [(text, m.answer == "no") for text, want, m in heard if want in ("yes", "unsure")]
            report(f"{name} at {ask}, yes or unsure read as no", as_no, held_out, listed=True)
        for wanted, is_heard in REQUESTS.items():
            if results := [
                (text, is_heard(hear("cough", text))) for text, label in labelled if label == wanted
            ]:
                report(f"{name}, {wanted} heard", results, held_out)


def consultations(data: Path, held_out: bool) -> None:
    rows = part(read_lines(data / "consultation-speech.jsonl"), held_out)
    heard = [hear("complaint", turn) for row in rows for turn in row["patient_turns"]]
    alarms = [(f"{m.emergency}: {m.emergency_words}", m.emergency is not None) for m in heard]
    report("consultation turns heard as emergencies", alarms, held_out, listed=True)


def numbers(data: Path, held_out: bool) -> None:
    for language, name in (("en", "English"), ("es", "Spanish")):
        ages, fevers = [], []
        for text, value, unit in _quantities(data / "numbers" / f"{name}_AgeModel.json", held_out):
            units = {"m": "months", "w": "weeks", "s": "weeks", "d": "days"}.get(unit[0], "years")
            years, answer = value * DAYS_IN[units] / DAYS_IN["years"], hear("age", text, language).answer
            right = isinstance(answer, int | float) and abs(answer - years) < 0.01
            ages.append((f"{answer}: {text}", right if years <= 120 else answer is None))
        for text, value, _ in _quantities(data / "numbers" / f"{name}_TemperatureModel.json", held_out):
            possible = 35 <= value <= 44 or 95 <= value <= 111
            wanted = None if not possible else "yes" if 38 <= value <= 44 or value >= 100.4 else "no"
            answer = hear("fever", text, language).answer
            fevers.append((f"{wanted}, not {answer}: {text}", answer == wanted))
        report(f"{name} ages right", ages, held_out)
        report(f"{name} temperatures right", fevers, held_out)


def _quantities(path: Path, held_out: bool) -> Iterator[tuple[str, float, str]]:
    """The words of each quantity alone, since the sentences around them are not about patients."""
    for row in part(json.loads(path.read_text("utf-8-sig")), held_out):
        for result in row["Results"]:
            if value := (result.get("Resolution") or {}).get("value"):
                yield result["Text"], float(value.replace(",", ".")), result["Resolution"]["unit"].lower()


def emergencies(held_out: bool) -> None:
    for language in ("en", "es"):
        results: dict[bool, list[tuple[str, bool]]] = {True: [], False: []}
        rows = sentences("held-out" if held_out else "practice", language)
        # The weights were fitted to the practice rows, so a sample is enough to show what still goes wrong.
        for row in rows[:: 1 if held_out else SAMPLE]:
            meaning = hear(row.ask, row.text, language)
            about = f"{row.kind} at {row.ask}: {row.text} [{meaning.emergency or ''}]"
            results[row.emergency].append((about, meaning.emergency is not None))
        report(f"emergencies heard ({language})", results[True], held_out)
        report(f"false alarms on calm sentences ({language})", results[False], held_out, listed=True)


def report_places(title: str, texts: list[str], language: str, held_out: bool) -> None:
    kept = [(text, hear("location", text, language).answer is not None) for text in texts]
    # Too many are kept to list, and keeping one only leads to a second asking.
    report(f"{title}, kept at location", kept, held_out=True)
    plain = [(text, place_in(load_phrases(language), text) is not None) for text in texts]
    report(f"{title}, taken as plainly an address", plain, held_out, listed=True)


def places(held_out: bool) -> None:
    for language in ("en", "es"):
        if held_out:
            lines = (DATA / "places" / f"{language}.txt").read_text("utf-8").splitlines()
            for label, title in (("P|", "places"), ("N|", "other words")):
                texts = [line.removeprefix(label) for line in lines if line.startswith(label)]
                report_places(f"{title} ({language})", texts, language, held_out)
        else:
            texts = [row.text for row in sentences("practice", language) if row.ask != "location"]
            report_places(f"answers to other questions ({language})", texts[::SAMPLE], language, held_out)


def no_places(data: Path, held_out: bool) -> None:
    """Real people's words, of which hardly any are an address."""
    for name in ("short-answers", "answers-in-context", "consultation-speech", "interview-speech"):
        if (path := data / f"{name}.jsonl").is_file():
            rows = part(read_lines(path), held_out)
            texts = [text for row in rows for text in row.get("patient_turns") or [row["text"]]]
            report_places(name, texts, "en", held_out)
    for language, name in (("en", "English"), ("es", "Spanish")):
        paths = (data / "numbers" / f"{name}_{kind}Model.json" for kind in ("Age", "Temperature"))
        rows = [row for path in paths for row in part(json.loads(path.read_text("utf-8-sig")), held_out)]
        report_places(f"{name} ages and temperatures", [row["Input"] for row in rows], language, held_out)


def speed(quick: bool) -> None:
    rows = (sentences("practice", "en") + sentences("practice", "es"))[:: 500 if quick else SAMPLE]
    times = sorted(_milliseconds(row.ask, row.text, row.language) for row in rows)
    slow = times[int(len(times) * 0.95)]
    print(f"an utterance: median {statistics.median(times):.2f} ms, 95th percentile {slow:.2f} ms")
    words = " ".join(row.text for row in rows).split()
    for count in (100, 1000) if quick else (100, 1000, 10000):
        text = " ".join(words[n % len(words)] for n in range(count))
        print(f"{count} words: {_milliseconds('complaint', text, 'en') / count:.3f} ms a word")


def _milliseconds(ask: str, text: str, language: str) -> float:
    start = time.process_time()
    hear(ask, text, language)
    return (time.process_time() - start) * 1000


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path, nargs="?", help="the folder of public data sets")
    parser.add_argument("--held-out", action="store_true", help="score the held-out rows instead")
    parser.add_argument("--quick", action="store_true", help="time fewer utterances")
    options = parser.parse_args()
    if options.data and not (options.data / "short-answers.jsonl").is_file():
        parser.error(f"{options.data} does not hold short-answers.jsonl")
    start = time.process_time()
    load_phrases("en")
    print(f"loading every language: {time.process_time() - start:.3f} s")
    emergencies(options.held_out)
    places(options.held_out)
    if options.data:
        for measure in (answers, consultations, numbers, no_places):
            measure(options.data, options.held_out)
    speed(options.quick)


if __name__ == "__main__":
    main()
