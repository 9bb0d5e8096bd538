"""The console under load: how fast the board answers, and what 50 open boards cost the webhooks.

The line is `ivr serve`, with 100,000 old calls stored and callers who take a turn every 6 s. Each board
polls as the page does, and loads the whole page now and then. All of it shares the same cores.

  python scripts/bench_board.py [--quick] [--database sqlite]
"""

import http.client
import multiprocessing
import re
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import closing
from random import Random
from typing import NamedTuple
from urllib.parse import urlencode

from rig.deployment import Deployment
from rig.figures import against, milliseconds, option_parser, read_options
from rig.surge import P99_MILLISECONDS, TimedLine, build_up, keep_up, timed_line

from ivr.console import passwords
from ivr.store import accounts
from ivr.store.database import connect

BOARD_MILLISECONDS = 100
POLL_SECONDS, RETRY_SECONDS = 0.5, 0.2
# About once a minute for each board.
PAGE_SHARE = 1 / 120
NAME, PASSWORD = "bench", "only for this benchmark"


class Plan(NamedTuple):
    stored: int
    boards: int
    board_calls: int
    surge_calls: int
    seconds: int


class BoardReply(NamedTuple):
    path: str
    status: int
    seconds: float
    size: int


def sign_in(deployment: Deployment, port: int) -> str:
    """Gives the cookie."""
    engine = connect(deployment.settings["DATABASE_URL"])
    with engine.begin() as db:
        accounts.add(db, accounts.User(NAME, "dispatcher", passwords.hashed(PASSWORD)))
    engine.dispose()
    with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
        connection.request("GET", "/console/sign-in")
        form = connection.getresponse()
        [token] = re.findall(r'name="csrf_token" value="([^"]+)"', form.read().decode())
        headers = {"Cookie": _cookie(form), "Content-Type": "application/x-www-form-urlencoded"}
        fields = urlencode({"csrf_token": token, "user": NAME, "password": PASSWORD})
        connection.request("POST", "/console/sign-in", fields, headers)
        return _cookie(connection.getresponse())


def _cookie(reply: http.client.HTTPResponse) -> str:
    return re.findall(r"ivr_console=[^;]+", reply.getheader("Set-Cookie", ""))[0]


def watch(port: int, cookie: str, seconds: float, seed: int) -> list[BoardReply]:
    random, answers, until = Random(seed), [], time.monotonic() + seconds
    headers = {"Cookie": cookie, "Accept-Encoding": "gzip"}
    time.sleep(random.uniform(0, POLL_SECONDS))
    with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
        while time.monotonic() < until:
            path = "/console" if random.random() < PAGE_SHARE else "/console/board/live"
            began = time.perf_counter()
            connection.request("GET", path, headers=headers)
            reply = connection.getresponse()
            size = len(reply.read())
            answers.append(BoardReply(path, reply.status, time.perf_counter() - began, size))
            if tag := reply.getheader("ETag"):
                headers["If-None-Match"] = tag
            time.sleep(RETRY_SECONDS if reply.status == 503 else POLL_SECONDS)
    return answers


def watch_all(port: int, cookie: str, seconds: float, boards: int) -> list[BoardReply]:
    with ThreadPoolExecutor(boards) as pool:
        watched = pool.map(lambda seed: watch(port, cookie, seconds, seed), range(boards))
        return [answer for answers in watched for answer in answers]


def report_boards(answers: list[BoardReply]) -> None:
    served = [answer for answer in answers if answer.status in (200, 304)]
    for name, path in (("polls", "/console/board/live"), ("whole pages", "/console")):
        if seconds := [answer.seconds for answer in served if answer.path == path]:
            p50, p99 = milliseconds(seconds, 50), milliseconds(seconds, 99)
            size = max(answer.size for answer in served if answer.path == path) / 1000
            print(
                f"  {len(seconds):,} {name} of up to {size:.0f} kB: p50 {p50:.1f} ms, p99 {p99:.1f} ms",
                against(f"under {BOARD_MILLISECONDS}", p99 < BOARD_MILLISECONDS),
            )
    busy = sum(answer.status == 503 for answer in answers)
    print(f"  {busy} told to come again, {len(answers) - len(served) - busy} failed")


def measure(line: TimedLine, plan: Plan) -> None:
    deployment, server, people, turns = line
    assert server.port
    cookie = sign_in(deployment, server.port)
    rounds = ((plan.board_calls, plan.boards), (plan.surge_calls, 0), (plan.surge_calls, plan.boards))
    # In a process of their own, so that the boards do not slow the callers' timekeeping.
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as browsers:
        # Each server process compiles the templates when it is first asked.
        browsers.submit(watch_all, server.port, cookie, 2, plan.boards).result()
        for calls, boards in rounds:
            build_up(people, calls)
            print(f" {calls:,} live calls, {boards} boards")
            turns.clear()
            before = deployment.cpu_seconds(server)
            watching = boards and browsers.submit(watch_all, server.port, cookie, plan.seconds, boards)
            keep_up(people, calls, plan.seconds)
            cores = (deployment.cpu_seconds(server) - before) / plan.seconds
            p50, p99 = milliseconds(turns.copy(), 50), milliseconds(turns.copy(), 99)
            print(
                f"  {len(turns):,} webhooks: p50 {p50:.1f} ms, p99 {p99:.1f} ms",
                against(f"under {P99_MILLISECONDS}", p99 < P99_MILLISECONDS),
            )
            if watching:
                report_boards(watching.result())
            print(f"  {cores:.2f} cores busy in the server and database, {line.errors()} errors so far")


def run(database: str, plan: Plan) -> None:
    print(f"{database}, {plan.stored:,} old calls stored, {plan.seconds} s a round")
    with timed_line(database, plan.stored) as line:
        measure(line, plan)


def main() -> None:
    options = read_options(option_parser(__doc__))
    plan = Plan(2000, 10, 50, 100, 8) if options.quick else Plan(100_000, 50, 500, 1000, 30)
    for database in options.databases:
        run(database, plan)


if __name__ == "__main__":
    main()
