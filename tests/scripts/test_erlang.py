"""The line's waits, held against the Erlang C formula. The script says how ringing and briefing are counted.

A mean wait from 60 calls varies by more than half from seed to seed, and would hide any fault. So the same
callers also go through a plain queue, whose luck on that seed is known from a long run and is taken out.
"""

from dataclasses import replace

import pytest
from measure_waits import PLAN, Waits, erlang_c, in_a_plain_queue, measured, on_the_line, patient_callers

from ivr.simulator.surge.plan import Plan

CALLS, SEED = 60, 3
# Over 100,000 calls the plain queue's own figures vary by 3.3% of the mean wait, and by 0.006 in each share.
# This allows three times that, and two callers who fall on the other side of a share's limit.
MEAN_WITHIN, SHARE_WITHIN = 0.1, 0.018 + 2 / CALLS
# Rings are a second apart, and no call can take less than its ringing and briefing, some 15 s.
ONE_WAIT_WITHIN_SECONDS = 15


@pytest.fixture(scope="module")
def long_run():
    return measured(in_a_plain_queue(patient_callers(PLAN, 100_000, SEED), PLAN.dispatchers), PLAN)


def agrees_with_the_formula(waits, plain, long_run):
    seen, lucky, expected = measured(waits, PLAN), measured(plain, PLAN), erlang_c(PLAN)
    fair = Waits(*(each - (luck - usual) for each, luck, usual in zip(seen, lucky, long_run, strict=True)))
    return fair.mean == pytest.approx(expected.mean, rel=MEAN_WITHIN) and fair[1:] == pytest.approx(
        expected[1:], abs=SHARE_WITHIN
    )


def test_the_formula_gives_a_case_worked_by_hand():
    """Two phones and one erlang: a third of callers wait, for one service on average."""
    assert erlang_c(Plan(2, 1, 60)) == pytest.approx((20, 0.3171, 0.1226), abs=0.0001)


def test_the_line_waits_as_erlang_c_says(long_run):
    arrivals = patient_callers(PLAN, CALLS, SEED)
    waits, plain = on_the_line(arrivals, PLAN.dispatchers), in_a_plain_queue(arrivals, PLAN.dispatchers)
    assert measured(plain, PLAN).share_waiting > 0.3, "too few of these callers wait to test a queue"
    assert agrees_with_the_formula(waits, plain, long_run)
    assert waits == pytest.approx(plain, abs=ONE_WAIT_WITHIN_SECONDS)


@pytest.mark.parametrize(("dispatchers", "rest"), [(2, 0), (4, 0), (3, 10)])
def test_a_queue_with_other_phones_or_one_that_rests_them_would_fail(long_run, dispatchers, rest):
    arrivals = patient_callers(PLAN, CALLS, SEED)
    wrong = in_a_plain_queue([replace(each, talk=each.talk + rest) for each in arrivals], dispatchers)
    assert not agrees_with_the_formula(wrong, in_a_plain_queue(arrivals, PLAN.dispatchers), long_run)
