"""Time a turn in this checkout and in others, side by side.

The servers take one call each in rotation, so a change in the machine's speed falls on all alike.

git worktree add ../before main
python scripts/bench_compare.py ../before [--quick] [--database sqlite]
"""

import pickle
from contextlib import ExitStack
from pathlib import Path
from statistics import median

from rig.deployment import SCRIPTS, Deployment, deploy
from rig.figures import checkout, option_parser, read_options
from rig.replay import Recording, new_calls, play

RECORD = "import pickle, sys, rig.replay; pickle.dump(rig.replay.record({calls}), sys.stdout.buffer)"


def record_with(deployment: Deployment, calls: int) -> list[Recording]:
    """Each checkout records its own calls, because its questions and its TwiML may differ."""
    return pickle.loads(deployment.run(RECORD.format(calls=calls)))


def compare(checkouts: list[Path], database: str, calls: int, rounds: int) -> list[list[float]]:
    """For each checkout, the median turn of each round, in milliseconds."""
    with ExitStack() as stack:
        servers = []
        for folder in checkouts:
            deployment = stack.enter_context(deploy(database))
            deployment.checkout = folder
            supply = new_calls(record_with(deployment, calls), deployment.settings)
            servers.append((deployment.serve("--processes", "1").port, supply))
        medians: list[list[float]] = [[] for _ in servers]
        for _ in range(rounds + 1):
            turns: list[list[float]] = [[] for _ in servers]
            for _ in range(calls):
                for times, (port, supply) in zip(turns, servers, strict=True):
                    times += play(port, [next(supply)], at_once=1).turns
            for kept, times in zip(medians, turns, strict=True):
                kept.append(median(times) * 1000)
    # The first round only warms the servers up.
    return [each[1:] for each in medians]


def main() -> None:
    parser = option_parser(__doc__)
    parser.add_argument(
        "others", nargs="+", type=checkout, metavar="CHECKOUT", help="another copy of the project"
    )
    options = read_options(parser)
    checkouts = [SCRIPTS.parent, *options.others]
    for database in options.databases:
        medians = compare(checkouts, database, *((10, 2) if options.quick else (60, 5)))
        for folder, rounds in zip(checkouts, medians, strict=True):
            ratios = [theirs / ours for theirs, ours in zip(rounds, medians[0], strict=True)]
            print(
                f"{database}: {folder}: median {median(rounds):.2f} ms,",
                f"{median(ratios):.2f} times this checkout's ({min(ratios):.2f} to {max(ratios):.2f})",
            )


if __name__ == "__main__":
    main()
