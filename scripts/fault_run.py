"""Put calls through real servers and workers while everything around them fails, and judge each call.

Every call must end advised, joined to a person, or with a callback due: none lost, none joined twice,
no saved answer gone. The seed fixes the callers and each fault's schedule; how they interleave varies.

  python scripts/fault_run.py                               2,000 calls, in about five minutes
  python scripts/fault_run.py --short                       for CI, in about one
  python scripts/fault_run.py --short --plant no-callbacks  must fail
"""

import argparse
import logging
import shutil
import sys
import time
from collections import Counter
from contextlib import ExitStack
from pathlib import Path
from urllib.parse import urlsplit

from rig import judge
from rig.deployment import DATABASES, IVR, Deployment, Surroundings, deploy
from rig.dispatch import Taken
from rig.faults import Faults, Proxy
from rig.people import Moods, Pace, People, staff_phones
from rig.planted import BUGS

from ivr.app import open_service
from ivr.service import Service
from ivr.settings import Settings
from ivr.simulator.twilio import Leg
from ivr.simulator.twilio.lifecycle import APPLICATION_ERROR
from ivr.store import calls
from ivr.telephony.twiml import OVERRIDES
from ivr.telephony.worker import Worker

# Calls, turns and deadlines all run about ten times as fast as in life.
CALLS_A_SECOND, MOST_AT_ONCE = 10, 60
PACE = Pace(turn=0.4, talk=1, giving_up=0.02)
DEADLINES = {
    f"IVR_HOLD_{name}_SECONDS": each for name, each in (("EMERGENCY", "4"), ("URGENT", "6"), ("ROUTINE", "9"))
}
STAFF = {
    "accept": 20,
    "by-hand": 25,
    "decline": 15,
    "voicemail": 15,
    "busy": 5,
    "failed": 5,
    "no-answer": 5,
    "hang-up": 5,
    "hang-up-in-briefing": 5,
}
# For the last calls to end once the faults have stopped.
LAST_CALLS_SECONDS = 120


def start(deployment: Deployment, seed: int, plant: str | None) -> Surroundings:
    proxy = Proxy()
    around = deployment.surround(proxy, failing=0.05)
    twilio = around.twilio
    twilio.phones = Moods(seed, STAFF)
    # The number is set up as `ivr doctor` advises.
    twilio.status_path, twilio.fallback_path = f"/voice/status{OVERRIDES}", f"/voice/fallback{OVERRIDES}"
    program = ("-m", "rig.planted", plant) if plant else IVR
    for worker in ("--no-worker", "--worker"):
        proxy.servers.append(deployment.serve("--processes", "2", worker, program=program))
    for _ in range(2):
        deployment.work(program)
    return around


def make_calls(people: People, faults: Faults, count: int) -> None:
    last_call = time.monotonic()
    # A slow machine takes longer over the same calls, up to a limit.
    deadline = last_call + 300 + 4 * count / CALLS_A_SECOND
    with faults.happening():
        while people.placed < count and (now := time.monotonic()) < deadline:
            room = faults.lets_a_call_in() and people.on_the_line() < MOST_AT_ONCE
            if room and now - last_call >= 1 / CALLS_A_SECOND:
                people.place_call()
                last_call = now
            faults.disorder_webhooks()
            people.step()
    deadline = time.monotonic() + LAST_CALLS_SECONDS
    while (people.on_the_line() or people.twilio.delayed or people.busy > 1) and time.monotonic() < deadline:
        faults.disorder_webhooks()
        people.step()


def let_hours_pass(deployment: Deployment) -> Service:
    """Run a last worker with its clock set ahead, as leases and quiet calls take minutes to time out."""
    deadline = time.monotonic() + 30
    time.sleep(1)
    while any(deployment.folder.glob("ivr-unsaved-*/*.json")) and time.monotonic() < deadline:
        time.sleep(0.2)
    deployment.kill_all()
    ahead = 0
    service = open_service(Settings.read(deployment.settings), lambda: time.time() + ahead)
    worker = Worker(service)
    # Its alarms would bury the report.
    logging.disable(logging.WARNING)
    for ahead in range(0, 4 * 3600, 300):  # noqa: B007
        worker.run_once()
    return service


def judge_calls(people: People, service: Service, taken: Taken) -> Counter[str]:
    """How many calls had each ending and each failure. The first of each failure is shown in full."""
    found: Counter[str] = Counter()
    with service.engine.connect() as db:
        for leg in people.callers:
            call = (loaded := calls.load(db, leg.sid)) and loaded.call
            events = [event for _, event in calls.events(db, leg.sid)]
            failures = set(judge.failures(leg, call, events, taken.get(leg.sid, [])))
            if any(not found[failure] for failure in failures):
                stored = [f"{each.kind} {each.about} {each.text}" for each in events if each.kind != "said"]
                print(f"\n{leg.sid}, {', '.join(failures)}", *story(leg), "Stored:", *stored, sep="\n  ")
            found.update({judge.ending(leg, call), *failures})
    return found


def on_the_way(people: People) -> dict[str, int]:
    legs = people.callers
    return {
        "webhooks cut short by a kill": people.twilio.sender.transport.cut_short,
        "calls held in the queue": sum(any(each.kind == "hold" for each in leg.events) for leg in legs),
        "calls put through by the fallback": sum(
            any("/voice/fallback?" in each.text for each in leg.webhooks) for leg in legs
        ),
        "calls cut off by Twilio": sum(APPLICATION_ERROR in leg.heard for leg in legs),
    }


def report(people: People, faults: Faults, found: Counter[str], count: int) -> bool:
    staff = Counter(leg.behaviour for leg in people.twilio.rung())
    done = {kind: faults.counts[kind] for kind in faults.kinds}
    done |= {"dispatchers declining": staff["decline"], "voicemails answering": staff["voicemail"]}
    good, bad = ({each: found[each] for each in kinds} for kinds in (judge.ENDINGS, judge.FAILURES))
    parts = {"Faults": done, "On the way": on_the_way(people), "Endings": good, "Failures": bad}
    for title, counts in parts.items():
        print(f"\n{title}", *(f"{number:7,}  {what}" for what, number in counts.items()), sep="\n")
    # A run in which nothing broke, or nobody was helped, proves nothing.
    if missing := [what for what, number in (done | good).items() if not number]:
        print(f"\nThe run proves too little. It had none of these: {', '.join(missing)}.")
    if too_few := len(people.callers) < count:
        print(f"\nThe run ran out of time before its {count:,} calls.")
    return not (missing or too_few or any(bad.values()))


def story(leg: Leg) -> list[str]:
    """A call's webhooks, as Twilio saw them."""
    shown = ("Digits", "SpeechResult", "DialBridged", "QueueResult", "ErrorCode")
    lines = [f"Now {leg.state}, after joining {[partner.behaviour for partner in leg.joined]}"]
    for webhook in leg.webhooks[-25:]:
        url, given = (
            urlsplit(webhook.url),
            {name: webhook.params[name] for name in shown if name in webhook.params},
        )
        verbs = [
            verb for verb in ("Gather", "Dial", "Enqueue", "Leave", "Hangup") if f"<{verb}" in webhook.text
        ]
        fell_back = " by the fallback" * ("/voice/fallback" in webhook.text)
        lines.append(f"{url.path}?{url.query} {given} -> {webhook.status} {' '.join(verbs)}{fell_back}")
    return lines


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--short", action="store_true", help="250 calls")
    parser.add_argument("--calls", type=int)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--database", choices=DATABASES, default="postgresql")
    parser.add_argument("--plant", choices=BUGS, help="plant a bug in the line, which the run must find")
    parser.add_argument("--log", type=Path, help="keep the processes' log in this file")
    options = parser.parse_args()
    count, began = options.calls or (250 if options.short else 2000), time.monotonic()
    with ExitStack() as stack:
        deployment = stack.enter_context(deploy(options.database, **DEADLINES, **staff_phones(3)))
        if options.log:
            stack.callback(shutil.copy, deployment.log, options.log)
        twilio, rest, taken = start(deployment, options.seed, options.plant)
        people = stack.enter_context(People(twilio, options.seed, PACE, f"/voice{OVERRIDES}"))
        faults = Faults(deployment, people, rest, options.seed, gap=130)
        make_calls(people, faults, count)
        service = let_hours_pass(deployment)
        stack.callback(service.close)
        passed = report(people, faults, judge_calls(people, service, taken), count)
    summary = f"{len(people.callers):,} calls on {options.database}, seed {options.seed}"
    print(f"\n{'Passed' if passed else 'FAILED'}: {summary}, in {time.monotonic() - began:.0f} s.")
    sys.exit(not passed)


if __name__ == "__main__":
    main()
