"""Fit the second opinion's weights to the practice sentences, and write dialogs/phrases/*/weights.txt.

It needs the `learn` extra, and takes about a minute. Run it after adding sentences or changing context.yaml.

  python scripts/learn_weights.py
  python scripts/learn_weights.py --trial en-plain en-british    score these files by weights from the rest
"""

import argparse
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from rig.sentences import Sentence, sentences
from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression

from ivr.files import DIALOGS
from ivr.language import load_phrases, understand
from ivr.language.emergencies import expected_words
from ivr.language.opinion import ALWAYS, features_of, passages
from ivr.language.utterance import Utterance
from ivr.language.weights import CALM, Weights, write_weights
from ivr.language.words import tidy

LANGUAGES = ("en", "es")
LEAST_SEEN = 2


def examples(rows: Sequence[Sentence]) -> list[tuple[set[str], str]]:
    found = []
    for row in rows:
        said = Utterance(load_phrases(row.language).own, tidy(row.text))
        each = list(passages(said, expected_words(said, row.ask)))
        # Skip an emergency if the question made it one, or if we cannot tell which passage holds it.
        if not row.emergency or (row.ask != "life_threat" and len(each) == 1):
            found += [(features_of(passage), row.kind if row.emergency else CALM) for passage in each]
    return found


def fit(rows: Sequence[Sentence], path: Path) -> None:
    known = examples(rows)
    seen = Counter(feature for features, _ in known for feature in features)
    table = DictVectorizer()
    columns = table.fit_transform(
        [{name: 1 for name in features - {ALWAYS} if seen[name] >= LEAST_SEEN} for features, _ in known]
    )
    model = LogisticRegression(C=2, max_iter=1000).fit(columns, [kind for _, kind in known])
    weights = np.vstack([model.coef_.T, model.intercept_])
    # Only the differences between kinds count, so the commonest weight can be made zero and left out.
    tenths = np.rint((weights - np.median(weights, axis=1, keepdims=True)) * 10).astype(int)
    written = {
        feature: {kind: weight for kind, weight in zip(model.classes_, row, strict=True) if weight}
        for feature, row in zip([*table.feature_names_, ALWAYS], tenths, strict=True)
        if row.any()
    }
    write_weights(path, written)


def trial(files: Sequence[str], language: str) -> None:
    rows, phrases = sentences("practice", language), load_phrases(language)
    with TemporaryDirectory() as folder:
        fit([row for row in rows if row.file not in files], path := Path(folder) / "weights.txt")
        phrases.own.weights = Weights(path)
    for file in files:
        count: Counter[tuple[bool, bool]] = Counter()
        for row in (row for row in rows if row.file == file):
            heard = understand(phrases, row.ask, row.text).emergency
            count[row.emergency, bool(heard)] += 1
            if bool(heard) != row.emergency:
                print(f"    {heard or 'missed'} at {row.ask}: {row.text}")
        for name, label in (("emergencies heard", True), ("false alarms", False)):
            print(f"{file}, {name}: {count[label, True]}/{count[label, True] + count[label, False]}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    names = sorted({row.file for language in LANGUAGES for row in sentences("practice", language)})
    parser.add_argument("--trial", nargs="+", choices=names, metavar="FILE")
    options = parser.parse_args()
    for language in LANGUAGES:
        if not options.trial:
            fit(sentences("practice", language), path := DIALOGS / "phrases" / language / "weights.txt")
            print(f"wrote {path}")
        elif files := [name for name in options.trial if name.startswith(language)]:
            trial(files, language)


if __name__ == "__main__":
    main()
