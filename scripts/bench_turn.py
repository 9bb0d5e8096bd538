"""Time one turn over HTTP on a server with nothing else to do, and the start of `ivr call`.

python scripts/bench_turn.py [--quick] [--database sqlite]
"""

import subprocess
import sys
import time
from itertools import islice
from statistics import median

from rig.deployment import IVR, deploy
from rig.figures import against, milliseconds, option_parser, read_options
from rig.replay import new_calls, play, record, spoken_share

TURN_MILLISECONDS, START_SECONDS = 10, 1.5


def seconds_to_start() -> float:
    """From the command to the opening words."""
    began = time.perf_counter()
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, *IVR, "call"], text=True, **pipes) as call:
        if not any("automated" in line for line in call.stdout):
            sys.exit("`ivr call` never gave its opening")
        seconds = time.perf_counter() - began
        call.communicate()
    return seconds


def main() -> None:
    options = read_options(option_parser(__doc__))
    starts = [seconds_to_start() for _ in range(3 if options.quick else 9)]
    print(
        f"ivr call: {median(starts):.2f} s to its opening, at worst {max(starts):.2f} s",
        against(f"under {START_SECONDS} s", median(starts) < START_SECONDS),
    )
    recordings = record(20 if options.quick else 100)
    for database in options.databases:
        with deploy(database) as deployment:
            calls = list(islice(new_calls(recordings, deployment.settings), len(recordings)))
            turns = play(deployment.serve().port, calls, at_once=1).turns
        middle = milliseconds(turns, 50)
        print(
            f"{database}: {len(turns):,} turns, {spoken_share(recordings):.0%} of answers spoken,",
            f"p99 {milliseconds(turns, 99):.1f} ms, median {middle:.1f} ms",
            against(f"under {TURN_MILLISECONDS} ms", middle < TURN_MILLISECONDS),
        )


if __name__ == "__main__":
    main()
