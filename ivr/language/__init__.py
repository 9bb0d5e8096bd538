"""Words to meaning, by the phrase rules under dialogs/phrases/."""

from ivr.language.echo import without_echo
from ivr.language.expected import hints
from ivr.language.meaning import Meaning
from ivr.language.phrases import Phrases, load_phrases
from ivr.language.quantities import soundalike_age
from ivr.language.understanding import names_other_complaint, place_in, speaks_of_worsening, understand

__all__ = [
    "Meaning",
    "Phrases",
    "hints",
    "load_phrases",
    "names_other_complaint",
    "place_in",
    "soundalike_age",
    "speaks_of_worsening",
    "understand",
    "without_echo",
]
