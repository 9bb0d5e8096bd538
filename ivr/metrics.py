"""Prometheus metrics. Gauges come from the database; webhooks are counted by each server for itself."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from itertools import accumulate, product

from flask import Flask, Response
from prometheus_client import CollectorRegistry, Metric, generate_latest
from prometheus_client.core import GaugeMetricFamily, HistogramMetricFamily
from prometheus_client.utils import floatToGoString
from sqlalchemy import Connection
from sqlalchemy.exc import SQLAlchemyError

from ivr.api import require_token
from ivr.call.model import CONNECTED
from ivr.cases.summary import SCREENING, WAITING
from ivr.health import free_bytes
from ivr.service import Service
from ivr.store import gauges, status, waiting
from ivr.store.patience import Allowance
from ivr.tally import Tally
from ivr.triage.outcome import ROUTES, URGENCIES

BUCKETS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, float("inf"))
JOBS = ("ring", "cancel_ring", "redirect", "call_back", "text", "hand_off", "delete_queue")
RESULTS = ("ok", "failed", "refused")


@contextmanager
def serving_metrics(app: Flask, service: Service) -> Iterator[None]:
    """Add /metrics to the app, counting the webhooks of every process that is forked meanwhile."""
    routes = sorted({rule.rule for rule in app.url_map.iter_rules() if rule.rule.startswith("/voice")})
    webhooks = _Webhooks(routes)
    with closing(webhooks.tally):
        registry = CollectorRegistry()
        registry.register(_Gauges(service))
        registry.register(webhooks)
        service.count_webhook = webhooks.count

        @app.get("/metrics")
        def metrics() -> Response:
            if refusal := require_token():
                return app.make_response(refusal)
            return Response(
                generate_latest(registry), content_type="text/plain; version=0.0.4; charset=utf-8"
            )

        yield


class _Webhooks:
    def __init__(self, routes: list[str]) -> None:
        # Each series has a count for each bucket, and then the sum of its seconds.
        width = len(BUCKETS) + 1
        self.starts = {series: place * width for place, series in enumerate(product(routes, RESULTS))}
        self.tally = Tally(len(self.starts) * width)

    def count(self, route: str, result: str, seconds: float) -> None:
        if (start := self.starts.get((route.rstrip("/"), result))) is not None:
            self.tally.add((start + bisect_left(BUCKETS, seconds), 1), (start + len(BUCKETS), seconds))

    def collect(self) -> Iterator[Metric]:
        about = "Twilio's webhooks: ok, failed (the fallback answered) or refused (a wrong signature)"
        family = HistogramMetricFamily("ivr_webhook_seconds", about, labels=("route", "result"))
        for (route, result), start in self.starts.items():
            *counts, seconds = (self.tally.total(start + place) for place in range(len(BUCKETS) + 1))
            # Failures start at 0. Prometheus sees no increase in a series that starts at 1.
            if any(counts) or result != "ok":
                buckets = zip(map(floatToGoString, BUCKETS), accumulate(counts), strict=True)
                family.add_metric((route, result), list(buckets), seconds)
        yield family


class _Gauges:
    def __init__(self, service: Service) -> None:
        self.service = service

    def collect(self) -> Iterator[Metric]:
        service, found = self.service, []
        if service.breaker.can_write():
            # Not through the breaker: counting can be slow while turns are not.
            with suppress(SQLAlchemyError), Allowance(), service.engine.connect() as db:
                found = [*_callers(db, service.clock()), *_background_work(db, service)]
        yield _gauge("database_up", "1 when this server can read and write the database in time", bool(found))
        yield _gauge("disk_free_bytes", "Room for SQLite's file and for unsaved news", free_bytes(service))
        yield from found


def _callers(db: Connection, now: float) -> Iterator[Metric]:
    live, routed = gauges.live_by_stage(db), gauges.by_route(db, now - 3600)
    held = [each for each in waiting.in_order(db) if each.kind != waiting.CALLBACK]
    stages = {stage: live.get(stage, 0) for stage in (SCREENING, WAITING, CONNECTED)}
    yield _gauges("calls_live", "Calls in progress", "stage", stages)
    routes = {route or "undecided": routed.get(route, 0) for route in (*ROUTES, None)}
    yield _gauges("calls_last_hour", "Calls that began in the last hour", "route", routes)
    waits = {urgency: [now - each.since for each in held if each.urgency == urgency] for urgency in URGENCIES}
    counts = {urgency: len(each) for urgency, each in waits.items()}
    yield _gauges("callers_on_hold", "Callers on hold whom nobody has accepted", "urgency", counts)
    longest = {urgency: max(each, default=0) for urgency, each in waits.items()}
    yield _gauges("longest_hold_seconds", "The longest wait among them", "urgency", longest)
    due, overdue = gauges.follow_ups(db, now)
    yield _gauge("follow_ups_due", "Ended calls that need a callback or a discharge vehicle", due)
    yield _gauge("follow_ups_overdue", "Those that are past their due time", overdue)


def _background_work(db: Connection, service: Service) -> Iterator[Metric]:
    now = service.clock()
    backlog = dict.fromkeys(JOBS, gauges.Backlog(0, now)) | gauges.backlog(db)
    jobs = {kind: each.jobs for kind, each in backlog.items()}
    yield _gauges("outbox_jobs", "Background jobs not yet done", "kind", jobs)
    ages = {kind: now - each.oldest for kind, each in backlog.items()}
    yield _gauges("outbox_oldest_seconds", "The age of the oldest", "kind", ages)
    yield _gauge("worker_up", "1 when a worker is running", status.worker_is_up(status.read(db), now))
    yield _gauge(
        "hold_queue_up", "1 when callers can be held, and 0 when they are dialled", service.can_hold(db)
    )
    yield _gauge("level", "The response level for new calls", service.level(db))


def _gauge(name: str, about: str, value: float) -> Metric:
    return GaugeMetricFamily(f"ivr_{name}", about, value)


def _gauges(name: str, about: str, label: str, amounts: Mapping[str, float]) -> Metric:
    family = GaugeMetricFamily(f"ivr_{name}", about, labels=[label])
    for labelled, amount in amounts.items():
        family.add_metric([labelled], amount)
    return family
