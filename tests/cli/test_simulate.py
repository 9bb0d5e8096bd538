import json

import pytest
from click.testing import CliRunner

from ivr.cli import main, simulate
from ivr.simulator.crowd.callers import Caller
from ivr.simulator.moves import Move


@pytest.fixture(autouse=True)
def without_rendering(monkeypatch):
    monkeypatch.setattr(simulate, "_time_speech", lambda line: "counting words")


def run(*arguments):
    return CliRunner().invoke(main, ["simulate", *map(str, arguments)], catch_exceptions=False)


def test_the_figures_add_up_and_the_page_shows_them(tmp_path):
    result = run("--calls", 16, "--json", "--html", tmp_path / "report.html")
    summary = json.loads(result.stdout)
    decided = summary["calls"] - summary["hung_up"]
    assert (result.exit_code, summary["under_triaged"], summary["lost"]) == (0, 0, 0)
    assert summary["right"] + summary["over_triaged"] + summary["urgency_not_learnt"] == decided
    assert sum(sum(row.values()) for row in summary["needed_and_given"].values()) == decided
    assert sum(column["calls"] for column in summary["lengths"]) == decided
    assert summary["without_dispatcher"] > 3
    page = (tmp_path / "report.html").read_text()
    assert f"{summary['without_dispatcher'] / 16:.1%}" in page
    assert "http" not in page


def test_the_same_seed_gives_the_same_report():
    assert run("--calls", 2).output == run("--calls", 2).output != ""


def test_a_line_that_hears_every_yes_as_no_fails(monkeypatch, tmp_path):
    respond = Caller.respond

    def deny(caller, question, call):
        move = respond(caller, question, call)
        if question == "location":
            return Move("say", "<script>12 Example Street")
        return (
            Move("press", "2") if move == ("press", "1") and question not in ("complaint", "caller") else move
        )

    monkeypatch.setattr(Caller, "respond", deny)
    result = run("--calls", 10, "--by", "keys", "--profile", "east-of-england", "--html", tmp_path / "a.html")
    assert result.exit_code == 1
    assert "Under-triaged: caller" in result.output
    page = (tmp_path / "a.html").read_text()
    assert "&lt;script&gt;" in page
    assert "<script>" not in page


def test_a_run_in_which_nobody_finishes_still_reports(monkeypatch, tmp_path):
    monkeypatch.setattr(Caller, "respond", lambda *_: Move("hangup"))
    assert run("--calls", 1, "--html", tmp_path / "a.html").exit_code == 0
    assert "<h2>Hung up first</h2><b>1</b>" in (tmp_path / "a.html").read_text()


@pytest.mark.parametrize(
    ("arguments", "message"), [(["--snr", 10], "need --by voice"), (["--level", 9], "0, 1")]
)
def test_bad_options(arguments, message):
    assert message in run(*arguments).output


SURGE = ("--calls", 12, "--dispatchers", 12, "--calls-a-minute", 6, "--talk-seconds", 60)


def test_a_surge_adds_to_the_json_and_the_page_and_is_the_same_each_time(tmp_path):
    result = run(*SURGE, "--json", "--html", tmp_path / "surge.html")
    summary = json.loads(result.stdout)
    assert (result.exit_code, result.stderr) == (0, "")
    assert summary.keys() - json.loads(run("--calls", 1, "--json").stdout).keys() == {"surge"}
    surge = summary["surge"]
    for side in (surge["with_line"], surge["without_line"]):
        endings = ("advised", "put_through", "left_for_callback", "abandoned", "cut_off")
        assert sum(side[ending] for ending in endings) == 12
        assert sum(side[ending] for ending in endings[2:]) == sum(
            side[name] for name in ("called_back", "booked_for_later", "never_reached")
        )
        assert sum(group["callers"] for group in side["waits"].values()) == 12
    assert surge["with_line"]["advised"] > 0 == surge["without_line"]["advised"]
    page = (tmp_path / "surge.html").read_text()
    assert f">{surge['dispatcher_minutes_saved']:.1f}</b>" in page and page.count("<polyline") == 2
    assert "http" not in page
    assert run(*SURGE, "--json").stdout == result.stdout


def test_one_option_makes_a_surge_and_a_line_can_cost_more_than_it_saves():
    output = " ".join(run("--calls", 4, "--talk-seconds", 1).output.split())
    assert "(2 a minute on average), 5 dispatchers, talks of 1 s" in output
    assert "The line costs" in output and "screening does not shorten them" in output


def test_a_surge_in_which_nobody_finishes_still_reports(monkeypatch, tmp_path):
    monkeypatch.setattr(Caller, "respond", lambda *_: Move("hangup"))
    assert run("--calls", 1, "--dispatchers", 1, "--html", tmp_path / "a.html").exit_code == 0
    assert "no waits" in (tmp_path / "a.html").read_text()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--dispatchers", 0], "1<=x<=200"),
        (["--dispatchers", 2.5], "'2.5' is not a valid integer"),
        (["--calls-a-minute", 0], "0.01<=x<=1000"),
        (["--calls-a-minute", "nan"], "'nan' is not a valid number"),
        (["--talk-seconds", "inf"], "1<=x<=1800"),
        (["--talk-seconds", "3m"], "'3m' is not a valid number"),
        (["--patience-seconds", -1], "1<=x<=1800"),
        (["--dispatchers", 9, "--calls", 2001], "at most 2,000 --calls"),
        (["--dispatchers", 1, "--talk-seconds", 1800], "100 hours, and the limit is 48"),
        (["--calls-a-minute", 0.01], "or more --calls-a-minute"),
        (["--dispatchers", 2, "--by", "voice"], "by keys or text"),
    ],
)
def test_a_bad_surge_is_refused(arguments, message):
    result = run(*arguments)
    assert result.exit_code == 2 and message in result.output
