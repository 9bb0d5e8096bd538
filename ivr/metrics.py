"""Prometheus metrics. Gauges come from the database; webhooks are counted by each server for itself."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from shutil import rmtree
from tempfile import mkdtemp

from flask import Flask, Response
from prometheus_client import CollectorRegistry, Histogram, Metric, generate_latest, multiprocess, values
from prometheus_client.core import GaugeMetricFamily
from sqlalchemy import Connection
from sqlalchemy.exc import SQLAlchemyError

from ivr.api import require_token
from ivr.call.model import CONNECTED
from ivr.cases.summary import SCREENING, WAITING
from ivr.service import Service
from ivr.store import calls, gauges, status
from ivr.triage.outcome import ROUTES, URGENCIES

BUCKETS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5)
JOBS = ("ring", "redirect", "call_back", "text", "hand_off", "delete_queue")
_FOLDER = "PROMETHEUS_MULTIPROC_DIR"


@contextmanager
def serving_metrics(app: Flask, service: Service) -> Iterator[None]:
    """Add /metrics to the app, counting the webhooks of every process that is forked meanwhile."""
    with _shared_between_processes() as folder:
        registry = CollectorRegistry()
        registry.register(_DatabaseGauges(service))
        multiprocess.MultiProcessCollector(registry, folder)  # type: ignore[no-untyped-call]
        about = "Twilio's webhooks: ok, failed (the fallback answered) or refused (a wrong signature)"
        timer = Histogram("ivr_webhook_seconds", about, ("route", "result"), registry=None, buckets=BUCKETS)
        series = cache(timer.labels)
        service.count_webhook = lambda route, result, seconds: series(route, result).observe(seconds)
        # Start these at 0. Prometheus sees no increase in a series that starts at 1, and would not alert.
        for rule in app.url_map.iter_rules():
            for result in ("failed", "refused") if rule.rule.startswith("/voice") else ():
                series(rule.rule, result)

        @app.get("/metrics")
        def metrics() -> Response:
            if refusal := require_token():
                return app.make_response(refusal)
            return Response(
                generate_latest(registry), content_type="text/plain; version=0.0.4; charset=utf-8"
            )

        yield


@contextmanager
def _shared_between_processes() -> Iterator[str]:
    """The library keeps a file for each process, so a killed process's counts are kept, with no lock."""
    owner, usual = os.getpid(), values.ValueClass
    folder = os.environ[_FOLDER] = mkdtemp(prefix="ivr-metrics-")
    values.ValueClass = values.MultiProcessValue()  # type: ignore[no-untyped-call]
    try:
        yield folder
    finally:
        # Forked processes run this too as they exit, and must leave the folder to its owner.
        if os.getpid() == owner:
            values.ValueClass = usual
            del os.environ[_FOLDER]
            rmtree(folder, ignore_errors=True)


class _DatabaseGauges:
    def __init__(self, service: Service) -> None:
        self.service = service

    def collect(self) -> Iterator[Metric]:
        try:
            with self.service.engine.connect() as db:
                found = [*_callers(db, self.service.clock()), *_background_work(db, self.service)]
        except SQLAlchemyError:
            found = []
        yield _gauge("database_up", "1 when this server can read the database", bool(found))
        yield from found


def _callers(db: Connection, now: float) -> Iterator[Metric]:
    live, held, routed = gauges.live_by_stage(db), calls.on_hold(db), gauges.by_route(db, now - 3600)
    stages = {stage: live.get(stage, 0) for stage in (SCREENING, WAITING, CONNECTED)}
    yield _gauges("calls_live", "Calls in progress", "stage", stages)
    routes = {route or "undecided": routed.get(route, 0) for route in (*ROUTES, None)}
    yield _gauges("calls_last_hour", "Calls that began in the last hour", "route", routes)
    waits = {urgency: [now - each.since for each in held if each.urgency == urgency] for urgency in URGENCIES}
    waiting = {urgency: len(each) for urgency, each in waits.items()}
    yield _gauges("callers_on_hold", "Callers on hold whom nobody has accepted", "urgency", waiting)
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
