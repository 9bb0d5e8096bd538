"""A surge: 1,000 calls at once, each taking a turn every 6 s, with 10,000 and then 100,000 old calls stored.

The line is `ivr serve` with the hold queue and hand-offs on. The local Twilio and the database share its
cores, and times are taken on Twilio's side, over a new connection for each webhook.

  python scripts/bench_load.py [--quick] [--database sqlite]

With --against, this checkout's server and another's take the same load in turn, with 10,000 old calls. The
callers, the staff and the local Twilio are this checkout's for both. Each round starts a new server.

  python scripts/bench_load.py --against ../before [--rounds 4]
"""

from math import inf
from pathlib import Path
from statistics import median
from typing import NamedTuple

from rig.deployment import megabytes
from rig.figures import against, checkout, milliseconds, option_parser, read_options
from rig.surge import P99_MILLISECONDS, TimedLine, build_up, keep_up, timed_line

MEGABYTES = 150
# Two runs of the same thing differ by about this much.
NOISE = 1.1
# What is compared side by side, each with the test of its ratio. One that has none is only shown.
COMPARED = {
    "p50": ("p50, ms", lambda ratio: ratio <= NOISE),
    "p99": ("p99, ms", lambda ratio: ratio <= NOISE),
    "cpu": ("CPU a webhook, ms", lambda ratio: ratio <= NOISE),
    "memory": ("largest process, MB", lambda ratio: ratio <= NOISE),
    "joins": ("callers joined a second", lambda ratio: ratio >= 1 / NOISE),
    "webhooks": ("webhooks a second", None),
}


class Surge(NamedTuple):
    calls: int
    seconds: float


class Result(NamedTuple):
    p50: float
    p99: float
    cpu: float
    memory: float
    errors: int
    webhooks: float
    """A second, as is `joins`. The two show whether two servers did the same work."""
    joins: float


def measure(line: TimedLine, surge: Surge) -> Result:
    deployment, server, people, turns = line
    build_up(people, surge.calls)
    turns.clear()
    people.lateness.clear()
    before, joined = deployment.cpu_seconds(server), _joined(line)
    keep_up(people, surge.calls, surge.seconds)
    turns = turns.copy()
    cpu = (deployment.cpu_seconds(server) - before) / len(turns) * 1000
    errors = line.errors()
    webhooks, joins = len(turns) / surge.seconds, (_joined(line) - joined) / surge.seconds
    p50, p99, memory = milliseconds(turns, 50), milliseconds(turns, 99), megabytes(server)
    print(f"  {webhooks:.0f} webhooks a second, {cpu:.2f} ms of CPU each")
    print(f"  {joins:.1f} callers joined to staff a second")
    print(f"  {errors} errors", against("none", not errors))
    print(
        f"  p50 {p50:.1f} ms, p99 {p99:.1f} ms", against(f"under {P99_MILLISECONDS}", p99 < P99_MILLISECONDS)
    )
    print(f"  {memory:.0f} MB in the largest process", against(f"under {MEGABYTES}", memory < MEGABYTES))
    print(f"  callers acted up to {milliseconds(people.lateness, 99):.0f} ms late (p99)")
    return Result(p50, p99, cpu, memory, errors, webhooks, joins)


def _joined(line: TimedLine) -> int:
    return sum(bool(leg.joined) for leg in list(line.people.callers))


def run(database: str, stored: int, surge: Surge, other: Path | None = None) -> Result:
    whose = f", served by {other}" if other else ""
    print(
        f"{database}, {surge.calls:,} calls at once for {surge.seconds} s, {stored:,} old calls stored{whose}"
    )
    with timed_line(database, stored, other) as line:
        return measure(line, surge)


def side_by_side(database: str, stored: int, surge: Surge, other: Path, rounds: int) -> None:
    results: dict[Path | None, list[Result]] = {None: [], other: []}
    for number in range(rounds):
        # Each goes first as often as the other, so that a drift in the machine's speed favours neither.
        for each in (other, None) if number % 2 else (None, other):
            results[each].append(run(database, stored, surge, each))
    print(f"\n{database}: this checkout against {other}, medians of {rounds} rounds")
    for field, (name, passes) in COMPARED.items():
        ours, theirs = ([getattr(result, field) for result in each] for each in results.values())
        ratios = [one / two if two else inf for one, two in zip(ours, theirs, strict=True)]
        ratio = median(ratios)
        verdict = against(f"no worse, within {NOISE - 1:.0%}", passes(ratio)) if passes else ""
        print(
            f"  {name:24} {median(ours):7.2f} against {median(theirs):7.2f}:",
            f"{ratio:.2f} times ({min(ratios):.2f} to {max(ratios):.2f}) {verdict}",
        )
    ours, theirs = (sum(result.errors for result in each) for each in results.values())
    print(f"  {ours} errors in all, against {theirs}", against("no more", ours <= theirs), end="\n\n")


def main() -> None:
    parser = option_parser(__doc__)
    parser.add_argument("--against", type=checkout, metavar="CHECKOUT", help="another copy of the project")
    parser.add_argument("--rounds", type=int, choices=(2, 4, 6, 8), default=4, help="of each, with --against")
    options = read_options(parser)
    surge, stored = (Surge(200, 10), 1000) if options.quick else (Surge(1000, 40), 10_000)
    for database in options.databases:
        if options.against:
            side_by_side(database, stored, surge, options.against, options.rounds)
            continue
        few, many = run(database, stored, surge), run(database, stored * 10, surge)
        p50, cpu = many.p50 / few.p50, many.cpu / few.cpu
        print(
            f"With ten times the old calls: {p50:.2f} times the p50, {cpu:.2f} times the CPU",
            against(f"no slower, within {NOISE - 1:.0%}", max(p50, cpu) <= NOISE),
        )


if __name__ == "__main__":
    main()
