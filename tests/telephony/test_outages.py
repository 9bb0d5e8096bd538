"""Faults that overlap: a dead process, a dead database, and a reply that never arrives."""

import pytest

from ivr.app import open_service
from ivr.simulator.line import DISPATCHERS
from ivr.simulator.twilio.transport import Reply
from ivr.telephony.worker import Worker
from tests.calling import AFTER_ADVICE, ELDERLY, call_and_talk, hold_until_answered, post, talk
from tests.telephony.test_webhooks import database_down


def lose_one_reply(line, target, *, after_the_work=True, times=1):
    """The process dies during the next request for `target`, and the proxy answers 502 so many times."""
    send, tries = line.twilio.sender.transport, []

    def dying(request):
        if not request.target.startswith(target):
            return send(request)
        tries.append(request)
        if len(tries) == times:
            line.twilio.sender.transport = send
        if after_the_work and len(tries) == 1:
            send(request)
        return Reply(502, "text/plain", b"")

    line.twilio.sender.transport = dying


def catch_up(service):
    Worker(service, only_news=True).run_once()


def test_a_hang_up_during_an_outage_outlives_the_process_that_heard_it(new_line, tmp_path):
    line = new_line()
    line.twilio.other_phones = "busy"
    with database_down(line, tmp_path):
        call = line.call()
        call.hang_up()
        with pytest.raises(Exception, match="unable to open"):
            catch_up(line.service)
    another = open_service(line.service.settings, line.clock, throwaway=True)
    another.unsaved.folder = line.service.unsaved.folder
    catch_up(another)
    another.close()
    assert (line.outcome(call)["callback_due"], line.outcome(call)["callback_number"]) == (True, call.caller)
    assert list(line.service.unsaved.folder.iterdir()) == []


def test_a_damaged_note_does_not_hold_up_the_rest(new_line, tmp_path):
    line = new_line()
    line.service.unsaved.add({"kind": "from a later release"})
    with database_down(line, tmp_path):
        line.twilio.other_phones = "busy"
        call = line.call()
        call.hang_up()
    catch_up(line.service)
    assert line.outcome(call)["callback_due"] is True


def test_a_disk_that_cannot_be_written_does_not_stop_the_dial(new_line, tmp_path):
    line = new_line()
    line.service.unsaved.folder.write_text("in the way")
    with database_down(line, tmp_path):
        assert line.call().partner.to == DISPATCHERS[0]


def test_a_worker_starts_while_the_database_is_down(new_line, tmp_path):
    line = new_line()
    with database_down(line, tmp_path):
        worker = Worker(line.service)
        worker.start()
        running = [thread.is_alive() for thread in worker._threads]
        worker.stop()
    assert running and all(running)


def test_advice_that_was_saved_but_never_heard_leaves_a_callback(new_line):
    line = new_line()
    last_question = talk(line.call("+13175550143"), until=AFTER_ADVICE)[-1]
    call = call_and_talk(line, until=last_question)
    line.twilio.other_phones = "busy"
    lose_one_reply(line, "/voice/answer", times=3)
    call.press("2")
    call.hang_up()
    line.twilio.errors.clear()
    catch_up(line.service)
    outcome = line.outcome(call)
    assert (call.state, outcome["route"], outcome["callback_due"]) == ("ended", "self_care", True)


def test_an_emergency_told_after_the_advice_during_an_outage_is_called_back_as_one(new_line, tmp_path):
    line = new_line()
    call = call_and_talk(line, until=AFTER_ADVICE)
    line.twilio.other_phones = "busy"
    with database_down(line, tmp_path):
        call.say("he's not breathing")
        call.hang_up()
    catch_up(line.service)
    outcome = line.outcome(call)
    assert (outcome["route"], outcome["urgency"], outcome["callback_due"]) == (
        "dispatcher",
        "emergency",
        True,
    )


@pytest.mark.parametrize("rest", [False, True])
def test_a_caller_is_not_joined_again_when_word_of_the_conversation_is_lost(new_line, rest):
    line = new_line(rest=rest)
    call = call_and_talk(line, ELDERLY)
    hold_until_answered(line, call)
    lose_one_reply(line, "/voice/left" if rest else "/voice/dialled", after_the_work=False)
    call.partner.hang_up()
    assert (call.state, len(call.joined), line.outcome(call)["connected"]) == ("ended", 1, True)


def test_a_conversation_that_ends_during_an_outage_needs_no_callback(new_line, tmp_path):
    line = new_line()
    call = call_and_talk(line, ELDERLY)
    with database_down(line, tmp_path):
        call.partner.hang_up()
    catch_up(line.service)
    assert (line.outcome(call)["connected"], line.outcome(call)["callback_due"]) == (True, False)


@pytest.mark.parametrize("word_gets_through", [True, False])
def test_a_hold_deadline_never_cuts_into_the_fallbacks_conversation(new_line, tmp_path, word_gets_through):
    line = new_line(rest=True)
    call = call_and_talk(line, ELDERLY)
    with database_down(line, tmp_path):
        call.wait()
    if not word_gets_through:
        assert list(line.service.unsaved.take())
    for _ in range(70):
        line.clock.advance(1)
        line.settle()
    assert (call.state, len(call.joined)) == ("joined", 1)
    assert (len(line.twilio.rung()) == 1) == word_gets_through


@pytest.mark.parametrize("result", ["hangup", "bridging-in-process"])
def test_a_caller_taken_from_the_queue_but_never_joined_is_called_back(new_line, result):
    line = new_line(rest=True)
    call = call_and_talk(line, ELDERLY)
    post(line, "/voice/joined", CallSid=call.sid)
    post(line, "/voice/status", CallSid=call.sid, CallStatus="completed")
    post(line, "/voice/left", CallSid=call.sid, CallStatus="completed", QueueResult=result)
    assert (line.outcome(call)["connected"], line.outcome(call)["callback_due"]) == (False, True)
