"""Compare whole calls with a bare route that checks the signature, writes one row and returns fixed TwiML.

Both get the same requests, in turn, under the same gunicorn settings and on the same database.
The line is `ivr serve` as shipped, with its logs, metrics and worker, and transfers by <Dial>.

  python scripts/bench_floor.py [--quick] [--database sqlite]
"""

from collections.abc import Iterator, Sequence
from itertools import islice
from statistics import median
from typing import NamedTuple

from rig import bare
from rig.deployment import Process, deploy, megabytes
from rig.figures import against, milliseconds, option_parser, read_options
from rig.people import staff_phones
from rig.replay import Recording, SignedRequest, new_calls, play, record, spoken_share

TARGET, AIM = 0.6, 0.8
AT_ONCE = 8


class Round(NamedTuple):
    rate: float
    cpu: float
    """Milliseconds a turn, of the server and the database."""
    turns: list[float]
    memory: float


def measure(server: Process, calls: Sequence[list[SignedRequest]], expected: bytes | None = None) -> Round:
    before = server.deployment.cpu_seconds(server)
    seconds, turns = play(server.port, calls, AT_ONCE, expected)
    cpu = server.deployment.cpu_seconds(server) - before
    return Round(len(turns) / seconds, cpu / len(turns) * 1000, turns, megabytes(server))


def show(name: str, rounds: Sequence[Round]) -> None:
    turns = [turn for each in rounds for turn in each.turns]
    rate, cpu = median(each.rate for each in rounds), median(each.cpu for each in rounds)
    print(
        f"  {name:18} {rate:6,.0f} turns/s   {cpu:.2f} ms of CPU a turn",
        f"p50 {milliseconds(turns, 50):4.1f} ms   p99 {milliseconds(turns, 99):5.1f} ms",
        f"{rounds[-1].memory:.0f} MB a process",
        sep="   ",
    )


def compare(
    line: Process, floor: Process, calls: Iterator[list[SignedRequest]], size: int, rounds: int
) -> None:
    pairs = []
    for _ in range(rounds + 1):
        batch = list(islice(calls, size))
        pairs.append((measure(line, batch), measure(floor, batch, bare.TWIML)))
    # The first round warms both up.
    del pairs[0]
    show("bare route", [theirs for _, theirs in pairs])
    show(f"{size:,} whole calls", [ours for ours, _ in pairs])
    ratios = [ours.rate / theirs.rate for ours, theirs in pairs]
    ratio, by_cpu = median(ratios), median(theirs.cpu / ours.cpu for ours, theirs in pairs)
    print(
        f"  ratio {ratio:.2f}, from {min(ratios):.2f} to {max(ratios):.2f} in {rounds} rounds",
        against(f"{TARGET}, aim {AIM}", ratio >= TARGET),
        f"and by CPU time {by_cpu:.2f}",
    )


def run(database: str, recordings: Sequence[Recording], *, quick: bool) -> None:
    print(database)
    with deploy(database, **staff_phones(2 * AT_ONCE)) as deployment:
        line, floor = deployment.serve(), deployment.serve(program=("-m", "rig.bare"))
        calls, size = new_calls(recordings, deployment.settings), len(recordings)
        compare(line, floor, calls, size, 3 if quick else 5)
        if not quick:
            show(f"{size * 10:,} whole calls", [measure(line, list(islice(calls, size * 10)))])


def main() -> None:
    options = read_options(option_parser(__doc__))
    recordings = record(60 if options.quick else 200)
    turns = sum(len(each.webhooks) for each in recordings) / len(recordings)
    print(f"{turns:.1f} webhooks a call, {spoken_share(recordings):.0%} of answers spoken, {AT_ONCE} at once")
    for database in options.databases:
        run(database, recordings, quick=options.quick)


if __name__ == "__main__":
    main()
