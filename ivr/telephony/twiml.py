"""The events of a reply, in TwiML."""

import re
from collections.abc import Iterable
from functools import lru_cache
from urllib.parse import urlencode

from twilio.twiml.voice_response import Gather, VoiceResponse

from ivr.call.events import Ask, Dial, End, Hold, Leave, Onward, Reply, Say
from ivr.call.turn import Speech
from ivr.dialog.recordings import recordings
from ivr.language import hints
from ivr.language.names import AND
from ivr.queueing import is_sip
from ivr.service import Service

RING_SECONDS, PATIENT_RING_SECONDS = 15, 30
HOLD_SOUND = "hold.wav"
# Left to itself, Twilio waits 15 s and retries only a failed connection. Any of our webhooks may be repeated.
OVERRIDES = "#ct=2000&rt=7000&rc=2&rp=ct,rt,5xx"
# Twilio calls `profanityFilter` unsupported in these, and does not say that it would then ignore it.
NO_FILTER = re.compile(r"es-(?!ES)|vi-|de-CH")
NOTHING = str(VoiceResponse())


def _only(verb: str) -> str:
    response = VoiceResponse()
    getattr(response, verb)()
    return str(response)


HANG_UP, LEAVE = _only("hangup"), _only("leave")


def queue_name(sid: str) -> str:
    """Twilio's queues know nothing of urgency, so each caller has their own and we choose who is next."""
    return f"hold-{sid}"[:64]


def address(phone: str, sid: str) -> str:
    """A SIP phone gets the case's id in a header, so that a desk can bring it up."""
    return f"{phone}{'&' if '?' in phone else '?'}X-Case-Id={sid}" if is_sip(phone) and sid else phone


class Twiml:
    def __init__(self, service: Service) -> None:
        self.settings = service.settings
        self.profile = service.profile
        self.recordings = recordings(service.settings.audio, service.profile)
        # Callers hear the same few hundred questions, and writing the XML costs more than deciding.
        self._remembered = lru_cache(4096)(self._write)

    def url(self, path: str, **query: object) -> str:
        """A webhook's URL. Overrides hold for one URL only, so each has them."""
        given = urlencode({name: value for name, value in query.items() if value is not None}, safe=",")
        return f"{self.settings.public_url}{path}{'?' if given else ''}{given}{OVERRIDES}"

    def sound_url(self, name: str) -> str:
        """Twilio documents overrides for webhooks, not for <Play>."""
        return f"{self.settings.public_url}/audio/{name}"

    def translate(self, reply: Reply, *, slow: bool) -> str:
        return self._remembered(reply, slow) if isinstance(reply[-1], Ask) else self._write(reply, slow)

    def _write(self, reply: Reply, slow: bool) -> str:
        response = VoiceResponse()
        for event in reply:
            match event:
                case Say(speech):
                    self.speak(response, speech, slow=slow)
                case Ask():
                    self._gather(response, event, slow)
                case Dial(phone, must_accept, onward):
                    action = self._next("/voice/dialled", onward)
                    self.dial(response, phone, onward.sid, action, onward.urgency if must_accept else None)
                case Hold(onward):
                    action = self._next("/voice/left", onward)
                    # The turn tells a second stay in the queue from a repeat of the first.
                    wait_url = self._next("/voice/hold", onward)
                    response.enqueue(queue_name(onward.sid), action=action, wait_url=wait_url)
                case Leave():
                    response.leave()
                case End():
                    response.hangup()
        return str(response)

    def _gather(self, response: VoiceResponse, ask: Ask, slow: bool) -> None:
        query = {
            "ask": ask.question,
            "facts": ",".join(ask.items) or None,
            "held": 1 if ask.in_queue else None,
            "urgency": ask.urgency,
        }
        action = self._action("/voice/answer", ask.turn, ask.language, **query)
        gather = response.gather(
            input="dtmf speech",
            action=action,
            timeout=ask.kind.seconds,
            # Breathless callers pause, and what follows "no" may matter most.
            speech_timeout=3 if ask.kind.lengthy else 2,
            num_digits=None if ask.kind.digits else 1,
            language=self.profile.wording[ask.language].locale,
            hints=",".join(hints(self.profile.phrases[ask.language], AND.join(ask.items) or ask.question))
            or None,
            profanity_filter=None if NO_FILTER.match(self.profile.wording[ask.language].locale) else False,
            action_on_empty_result=True,
        )
        self.speak(gather, ask.speech, slow=slow)
        if ask.kind.music:
            gather.play(self.sound_url(HOLD_SOUND))
        # A document that runs out ends the call.
        response.redirect(action)

    def _next(self, path: str, onward: Onward) -> str:
        return self._action(path, onward.turn, onward.language, urgency=onward.urgency)

    def _action(self, path: str, turn: int, language: str, **query: object) -> str:
        return self.url(
            path, **query, turn=turn, lang=None if language == self.profile.first_language else language
        )

    def speak(self, parent: VoiceResponse | Gather, lines: Iterable[Speech], *, slow: bool = False) -> None:
        for line in lines:
            wording = self.profile.wording[line.language]
            # Only Polly's and Google's voices take SSML.
            if slow and "." in wording.voice:
                parent.say(voice=wording.voice, language=wording.locale).prosody(line.text, rate="80%")
            elif recording := self.recordings.get((line.language, line.text)):
                parent.play(self.sound_url(recording.name))
            else:
                parent.say(line.text, voice=wording.voice, language=wording.locale)

    def say(self, parent: VoiceResponse | Gather, language: str, *prompts: str) -> None:
        """For prompts that depend on nothing in the call."""
        for prompt in prompts:
            spoken = self.profile.language_for(prompt, language)
            self.speak(parent, [Speech(prompt, spoken, self.profile.wording[spoken].text(prompt))])

    def tell_staff(self, parent: VoiceResponse | Gather, text: str) -> None:
        self.speak(parent, [Speech("", self.profile.first_language, text)])

    def dial(
        self,
        response: VoiceResponse,
        phone: str,
        sid: str,
        action: str,
        urgency: str | None,
        fallback: int | None = None,
    ) -> None:
        """One phone, which must press 1 before it is joined, unless `urgency` is None.

        `fallback` is its place in the fallback's list, from 1.
        """
        whisper = (
            self.url("/voice/whisper", call=sid or None, urgency=urgency, fallback=fallback)
            if urgency
            else None
        )
        dial = response.dial(action=action, timeout=RING_SECONDS, caller_id=self.settings.phone_number)
        (dial.sip if is_sip(phone) else dial.number)(address(phone, sid), url=whisper)

    def whisper(self, what: str, action: str) -> str:
        """Voicemail may be listening, so there is no health detail, and no way on but a key."""
        response = VoiceResponse()
        gather = response.gather(input="dtmf", action=action, num_digits=1, timeout=5)
        self.tell_staff(gather, f"{what.capitalize()}. Press 1 to accept.")
        response.hangup()
        return str(response)

    def briefing(self, text: str, again: str) -> VoiceResponse:
        """A key during or just after the briefing goes to `again`; otherwise the next verb runs."""
        response = VoiceResponse()
        self.tell_staff(response.gather(input="dtmf", action=again, num_digits=1, timeout=1), text)
        return response

    def farewell(self, text: str) -> str:
        response = VoiceResponse()
        self.tell_staff(response, text)
        response.hangup()
        return str(response)
