"""Put calls through real servers and workers while everything around them fails, and judge each call.

Every call must end advised, joined to a person, called back, or with a callback due: none lost, none cut
off while staff were working, none joined twice or to voicemail, and no saved answer gone. The seed fixes the
callers and each fault's schedule; how they interleave varies.

  python scripts/fault_run.py                               2,000 calls, in about seven minutes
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

from rig.deployment import DATABASES, IVR, Deployment, Surroundings, deploy
from rig.dispatch import Taken
from rig.faults import Faults, Proxy
from rig.figures import checkout
from rig.judge import ENDINGS, FAILURES, Evidence, Judge
from rig.people import Moods, Pace, People, offers_a_place, own_number, staff_phones
from rig.planted import BUGS
from rig.telephones import Telephones

from ivr.app import open_service
from ivr.service import Service
from ivr.settings import Settings
from ivr.simulator.twilio.lifecycle import APPLICATION_ERROR
from ivr.store import calls, outbox, status
from ivr.telephony.twiml import OVERRIDES
from ivr.telephony.worker import LONGEST_BACK_OFF, Worker

# Calls, turns and deadlines all run about ten times as fast as in life, and rings may be placed faster still.
CALLS_A_SECOND, MOST_AT_ONCE, RINGS_A_SECOND = 10, 60, 20
PACE = Pace(turn=0.4, talk=0.7, giving_up=0.01, keeping_place=0.5, ringing=2)
DEADLINES = {"EMERGENCY": 2, "URGENT": 6, "ROUTINE": 9}
GIVE_UP_SECONDS = 20
# Long enough for every phone to fill, and then for nobody to answer for longer than the line may wait.
SPELL_SECONDS = GIVE_UP_SECONDS + 6
SETTINGS = {
    **{f"IVR_HOLD_{name}_SECONDS": str(seconds) for name, seconds in DEADLINES.items()},
    "IVR_GIVE_UP_SECONDS": str(GIVE_UP_SECONDS),
    "IVR_RINGS_A_SECOND": str(RINGS_A_SECOND),
    **staff_phones(14),
}
STAFF = {
    "accept": 63,
    "by-hand": 25,
    "decline": 3,
    "voicemail": 3,
    "busy": 1,
    "failed": 1,
    "no-answer": 1,
    "hang-up": 1,
    "hang-up-in-briefing": 2,
}
# When they are called back. By hand is a voicemail that speaks its greeting.
PATIENTS = {"accept": 55, "voicemail": 15, "by-hand": 20, "no-answer": 5, "busy": 5}
# For the last calls to end once the faults have stopped. After refused rings, callbacks wait a while.
LAST_CALLS_SECONDS = 120 + status.REFUSED_SECONDS
MOST_CALLS = 750


def start(deployment: Deployment, seed: int, plant: str | None) -> Surroundings:
    proxy = Proxy()
    around = deployment.surround(proxy, failing=0.05)
    twilio = around.twilio
    twilio.phones = Moods(seed, STAFF, PATIENTS)
    twilio.second_call = "busy"
    # The number is set up as `ivr doctor` advises.
    twilio.status_path, twilio.fallback_path = f"/voice/status{OVERRIDES}", f"/voice/fallback{OVERRIDES}"
    program = ("-m", "rig.planted", plant) if plant else IVR
    for worker in ("--no-worker", "--worker"):
        proxy.servers.append(deployment.serve("--processes", "2", worker, program=program))
    for _ in range(2):
        deployment.work(program)
    return around


def make_calls(people: People, faults: Faults, judge: Judge, count: int) -> None:
    last_call = time.monotonic()
    # A slow machine takes longer over the same calls, up to a limit.
    deadline = last_call + 300 + 4 * count / CALLS_A_SECOND
    with faults.happening():
        while (now := time.monotonic()) < deadline:
            room = faults.lets_a_call_in() and people.on_the_line() < MOST_AT_ONCE
            if room and now - last_call >= 1 / CALLS_A_SECOND:
                # A short run goes on a little if chance has left something out.
                if people.placed >= count and (people.placed >= MOST_CALLS or not missing(people, faults)):
                    break
                people.place_call()
                last_call = now
            faults.disorder_webhooks()
            people.step()
    deadline = time.monotonic() + LAST_CALLS_SECONDS
    while not is_quiet(people, judge) and time.monotonic() < deadline:
        faults.disorder_webhooks()
        people.step()


def is_quiet(people: People, judge: Judge) -> bool:
    if people.twilio.live or people.twilio.delayed or people.busy > 1:
        return False
    left = people.telephones.hung_up_waiting
    return not any(judge.is_owed_a_ring(leg, own_number(people.callers[leg])) for leg in left)


def let_hours_pass(deployment: Deployment) -> Service:
    """Run a last worker with its clock set ahead, as leases and quiet calls take minutes to time out."""
    deadline = time.monotonic() + 30
    time.sleep(1)
    while any(deployment.folder.glob("ivr-unsaved-*/*.json")) and time.monotonic() < deadline:
        time.sleep(0.2)
    deployment.kill_all()
    ahead = 0
    # The staff have gone home, so it rings nobody.
    settings = Settings.read(deployment.settings | {"TWILIO_ACCOUNT_SID": ""})
    service = open_service(settings, lambda: time.time() + ahead)
    worker = Worker(service)
    # Its alarms would bury the report.
    logging.disable(logging.WARNING)
    for ahead in range(0, 4 * 3600, 300):  # noqa: B007
        worker.run_once()
    # The last hour's alarms are handed off too, and dispatch software fails some at first.
    for _ in range(10):
        with service.engine.connect() as db:
            if not outbox.next_due(db, ("hand_off",), time.time() + 86400, in_order=True):
                break
        ahead += LONGEST_BACK_OFF
        worker.run_once()
    return service


def judge_calls(people: People, judge: Judge, service: Service, taken: Taken) -> Counter[str]:
    """How many calls had each ending and each failure. The first of each failure is shown in full."""
    found: Counter[str] = Counter()
    with service.engine.connect() as db:
        for leg, caller in people.callers.items():
            call = (loaded := calls.load(db, leg.sid)) and loaded.call
            events = [event for _, event in calls.events(db, leg.sid)]
            evidence = Evidence(leg, own_number(caller), call, events, taken.get(leg.sid, []))
            failures = set(judge.failures(evidence))
            if any(not found[failure] for failure in failures):
                print(f"\n{leg.sid}, {', '.join(failures)}", *story(evidence, people.telephones), sep="\n  ")
            found.update({judge.ending(evidence), *failures})
    return found


def situations(people: People, faults: Faults) -> dict[str, int]:
    """What the run is meant to bring about, and how often it did."""
    telephones = people.telephones
    with people.twilio.lock:
        staff = Counter(leg.behaviour for leg in telephones.to_staff)
        waits = [telephones.waited(leg) for leg in list(people.callers)]
        patients = [leg for legs in telephones.to_patient.values() for leg in legs]
        voicemails = [leg for leg in patients if telephones.is_voicemail(leg)]
        return {kind: faults.counts[kind] for kind in faults.kinds} | {
            "dispatchers declining": staff["decline"],
            "staff voicemails answering": staff["voicemail"],
            "busy signals from a talking phone": len(people.twilio.rung_while_talking),
            "callers who waited past every deadline": sum(each > max(DEADLINES.values()) for each in waits),
            "callers who waited past the time for giving up": sum(each > GIVE_UP_SECONDS for each in waits),
            "callers who hung up while waiting": len(telephones.hung_up_waiting),
            "callers who hung up to keep their place": sum(
                offers_a_place(leg.heard) for leg in list(telephones.hung_up_waiting)
            ),
            "callbacks that the patient accepted": sum(leg.behaviour == "accept" for leg in patients),
            "callbacks that met a silent voicemail": len(set(voicemails) - telephones.greeted),
            "callbacks that met a speaking voicemail": len(telephones.greeted),
        }


def missing(people: People, faults: Faults) -> list[str]:
    return [what for what, number in situations(people, faults).items() if not number]


def on_the_way(people: People) -> dict[str, int]:
    legs = people.callers
    return {
        "webhooks cut short by a kill": people.twilio.sender.transport.cut_short,
        "calls held in the queue": sum(any(each.kind == "hold" for each in leg.events) for leg in legs),
        "calls that met the fallback": sum(
            any("/voice/fallback?" in each.text for each in leg.webhooks) for leg in legs
        ),
        "calls cut off by Twilio": sum(APPLICATION_ERROR in leg.heard for leg in legs),
        "talking phones rung by the REST API": sum(
            leg.direction == "outbound-api" for leg in people.twilio.rung_while_talking
        ),
    }


def report(people: People, faults: Faults, found: Counter[str], count: int) -> bool:
    good, bad = ({each: found[each] for each in kinds} for kinds in (ENDINGS, FAILURES))
    bad["servers that stopped by themselves"] = faults.servers_that_stopped
    parts = {
        "Faults and situations": situations(people, faults),
        "On the way": on_the_way(people),
        "Endings": good,
        "Failures": bad,
    }
    for title, counts in parts.items():
        print(f"\n{title}", *(f"{number:7,}  {what}" for what, number in counts.items()), sep="\n")
    print(f"\nThe full disk was {faults.deployment.disk.about}.")
    # A run in which nothing broke, or nobody was helped, proves nothing.
    if absent := missing(people, faults) + [what for what, number in good.items() if not number]:
        print(f"\nThe run proves too little. It had none of these: {', '.join(absent)}.")
    if too_few := len(people.callers) < count:
        print(f"\nThe run ran out of time before its {count:,} calls.")
    return not (absent or too_few or any(bad.values()))


def story(evidence: Evidence, telephones: Telephones) -> list[str]:
    """A call's last webhooks as Twilio saw them, and then the line's own record."""
    leg = evidence.leg
    shown = ("Digits", "SpeechResult", "DialCallStatus", "DialBridged", "QueueResult", "ErrorCode")
    lines = [
        f"Now {leg.state}, after {telephones.waited(leg):.0f} s of waiting",
        f"The caller {'hung up' if leg in telephones.hung_up else 'did not hang up'}",
        f"Last heard: {leg.heard[-200:]}",
        f"Joined to: {[partner.behaviour for partner in leg.joined]}",
        f"Rung back: {[each.behaviour for each in telephones.to_patient[evidence.number]]}",
        f"Twilio's errors: {[str(error) for error in leg.errors]}",
    ]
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
    stored = [f"{each.kind} {each.about} {each.text}" for each in evidence.events if each.kind != "said"]
    return [*lines, "Stored:", *stored[-40:]]


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "--short", action="store_true", help="250 calls, or more until everything has happened once"
    )
    parser.add_argument("--calls", type=int)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--database", choices=DATABASES, default="postgresql")
    parser.add_argument("--plant", choices=BUGS, help="plant a bug in the line, which the run must find")
    parser.add_argument("--checkout", type=checkout, help="judge the line in another copy of the project")
    parser.add_argument("--log", type=Path, help="keep the processes' log in this file")
    options = parser.parse_args()
    count, began = options.calls or (250 if options.short else 2000), time.monotonic()
    with ExitStack() as stack:
        deployment = stack.enter_context(deploy(options.database, own_disk=True, **SETTINGS))
        deployment.checkout = options.checkout or deployment.checkout
        if options.log:
            stack.callback(shutil.copy, deployment.log, options.log)
        twilio, rest, taken = start(deployment, options.seed, options.plant)
        people = stack.enter_context(People(twilio, options.seed, PACE, f"/voice{OVERRIDES}"))
        faults = Faults(deployment, people, rest, options.seed, gap=130, spell=SPELL_SECONDS)
        judge = Judge(people.telephones, GIVE_UP_SECONDS)
        make_calls(people, faults, judge, count)
        service = let_hours_pass(deployment)
        stack.callback(service.close)
        passed = report(people, faults, judge_calls(people, judge, service, taken), count)
    summary = f"{len(people.callers):,} calls on {options.database}, seed {options.seed}"
    print(f"\n{'Passed' if passed else 'FAILED'}: {summary}, in {time.monotonic() - began:.0f} s.")
    sys.exit(not passed)


if __name__ == "__main__":
    main()
