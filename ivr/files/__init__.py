"""Reading the files that people edit, with faults that name the file and line."""

from ivr.files.errors import InputError, Place
from ivr.files.shipped import AUDIO, DIALOGS, is_shipped_file
from ivr.files.text import read_text

__all__ = ["AUDIO", "DIALOGS", "InputError", "Place", "is_shipped_file", "read_text"]
