"""How the benchmarks take their options and print their figures."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from rig.deployment import DATABASES


def option_parser(about: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=about, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--quick", action="store_true", help="a short run, too small to quote")
    parser.add_argument("--database", choices=DATABASES, help="only this one")
    return parser


def checkout(written: str) -> Path:
    """The type of an option that names another copy of the project."""
    if not Path(written, "scripts/rig/replay.py").is_file():
        raise argparse.ArgumentTypeError(f"{written} is not a checkout of this project")
    return Path(written).resolve()


def read_options(parser: argparse.ArgumentParser) -> argparse.Namespace:
    options = parser.parse_args()
    options.databases = [options.database] if options.database else DATABASES
    return options


def milliseconds(seconds: Sequence[float], percentile: float) -> float:
    return sorted(seconds)[min(int(len(seconds) * percentile / 100), len(seconds) - 1)] * 1000


def against(target: str, met: bool) -> str:
    return f"(target {target}: {'met' if met else 'MISSED'})"
