"""Which of two verdicts is the more cautious. Doubt always gets that one, so unsure is never taken for no."""

from collections.abc import Sequence

from ivr.triage.outcome import DISPOSITIONS, Verdict, caution_of, more_urgent

Rank = tuple[int, int, int, int, int, bool, str]


class Caution:
    """Orders verdicts. `codes` runs from the most serious; no code yet counts as more serious still."""

    def __init__(self, codes: Sequence[str]) -> None:
        self._codes = [None, *codes]

    def rank(self, verdict: Verdict) -> Rank:
        return (
            *caution_of(verdict),
            DISPOSITIONS.index(verdict.disposition),
            verdict.priority or 0,
            -self._codes.index(verdict.code),
            bool(verdict.fire),
            verdict.units or "",
        )

    def worse(self, one: Verdict, other: Verdict) -> Verdict:
        return max(one, other, key=self.rank)._replace(urgency=more_urgent(one.urgency, other.urgency))
