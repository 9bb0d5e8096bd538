"""A surge: 1,000 calls at once, each taking a turn every 6 s, with 10,000 and then 100,000 old calls stored.

The line is `ivr serve` with the hold queue and hand-offs on. The local Twilio and the database share its
cores, and times are taken on Twilio's side, over a new connection for each webhook.

  python scripts/bench_load.py [--quick] [--database sqlite]
"""

from typing import NamedTuple

from rig.deployment import megabytes
from rig.figures import against, milliseconds, option_parser, read_options
from rig.surge import P99_MILLISECONDS, TimedLine, build_up, keep_up, timed_line

MEGABYTES = 150
# Two runs of the same thing differ by about this much.
NOISE = 1.1


class Surge(NamedTuple):
    calls: int
    seconds: float


class Result(NamedTuple):
    p50: float
    cpu: float


def measure(line: TimedLine, surge: Surge) -> Result:
    deployment, server, people, turns = line
    build_up(people, surge.calls)
    turns.clear()
    people.lateness.clear()
    before = deployment.cpu_seconds(server)
    keep_up(people, surge.calls, surge.seconds)
    turns = turns.copy()
    cpu = (deployment.cpu_seconds(server) - before) / len(turns) * 1000
    errors = line.errors()
    p50, p99, memory = milliseconds(turns, 50), milliseconds(turns, 99), megabytes(server)
    print(f"  {len(turns) / surge.seconds:.0f} webhooks a second, {cpu:.2f} ms of CPU each")
    print(f"  {errors} errors", against("none", not errors))
    print(
        f"  p50 {p50:.1f} ms, p99 {p99:.1f} ms", against(f"under {P99_MILLISECONDS}", p99 < P99_MILLISECONDS)
    )
    print(f"  {memory:.0f} MB in the largest process", against(f"under {MEGABYTES}", memory < MEGABYTES))
    print(f"  callers acted up to {milliseconds(people.lateness, 99):.0f} ms late (p99)")
    return Result(p50, cpu)


def run(database: str, stored: int, surge: Surge) -> Result:
    print(f"{database}, {surge.calls:,} calls at once for {surge.seconds} s, {stored:,} old calls stored")
    with timed_line(database, stored) as line:
        return measure(line, surge)


def main() -> None:
    options = read_options(option_parser(__doc__))
    surge, stored = (Surge(200, 10), 1000) if options.quick else (Surge(1000, 40), 10_000)
    for database in options.databases:
        few, many = run(database, stored, surge), run(database, stored * 10, surge)
        p50, cpu = many.p50 / few.p50, many.cpu / few.cpu
        print(
            f"With ten times the old calls: {p50:.2f} times the p50, {cpu:.2f} times the CPU",
            against(f"no slower, within {NOISE - 1:.0%}", max(p50, cpu) <= NOISE),
        )


if __name__ == "__main__":
    main()
