from ivr.simulator.demo.town import SETTINGS, Town
from ivr.simulator.twilio import Clock
from tests.console.desk import stored


class SteadyClock(Clock):
    """Like the time of day, it does not jump ahead when one caller waits."""

    def reach(self, moment):
        pass


def test_the_demos_staff_keep_up_and_call_back_those_who_hung_up(new_line, caplog):
    line = new_line(rest=True, settings=SETTINGS, clock=SteadyClock())
    town = Town(line, calls_a_minute=8)
    for second in range(900):
        town.rate *= second < 400
        line.clock.advance(1)
        town.step(1)
        line.settle()
    calls = [stored(line, leg.sid) for leg in line.twilio.calls.values() if leg.direction == "inbound"]
    kept_place = [call for call in calls if call.callback and call.transfer and call.transfer.may_hang_up]
    assert kept_place and all(call.joined and call.case.closed for call in kept_place)
    assert [call.sid for call in calls if call.place or not call.ended] == []
    assert [record.message for record in caplog.records if record.levelname == "ERROR"] == []
