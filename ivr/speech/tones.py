"""Keypad tones (DTMF), made and found in sound."""

from itertools import groupby

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ivr.files import InputError
from ivr.speech.clip import TELEPHONE_RATE, Clip, joined, silence

KEYS = "123A456B789C*0#D"
ROWS_HZ = (697, 770, 852, 941)
COLUMNS_HZ = (1209, 1336, 1477, 1633)

# A window of 20 ms tells neighbouring tones apart; one starts every 5 ms.
_WINDOW, _STEP = 160, 40
# Each tone is also sought 1% flat and 1% sharp, since a keypad may be out of tune.
_SOUGHT_HZ = np.outer(ROWS_HZ + COLUMNS_HZ, (0.99, 1, 1.01))
_WAVES = np.exp(-2j * np.pi * np.outer(np.arange(_WINDOW), _SOUGHT_HZ) / TELEPHONE_RATE)
# A key's two tones hold most of the power and are within 9 dB of each other. Speech is not so for long.
_PURITY, _BALANCE, _QUIETEST = 0.7, 8, 1e-5
# Counted in windows. A press must last 40 ms, and a gap of a frame or two does not split it.
_SHORTEST_PRESS, _LONGEST_DROPOUT = 5, 10


def key_tones(keys: str, seconds: float = 0.16) -> Clip:
    """Each key held for `seconds`, with as long a pause after it."""
    if strays := set(keys) - set(KEYS):
        raise InputError(f"a keypad has no key '{min(strays)}'")
    time = np.arange(round(seconds * TELEPHONE_RATE)) / TELEPHONE_RATE
    parts = []
    for key in keys:
        row, column = divmod(KEYS.index(key), 4)
        wave = np.sin(2 * np.pi * ROWS_HZ[row] * time) + np.sin(2 * np.pi * COLUMNS_HZ[column] * time)
        parts += [Clip((wave / 4).astype(np.float32)), silence(seconds)]
    return joined(parts)


def detect_keys(clip: Clip) -> str:
    pressed, position, released = "", 0, 0
    for key, run in groupby(_key_in_each_window(clip)):
        length = len(list(run))
        held = pressed[-1:] == key and position - released <= _LONGEST_DROPOUT
        position += length
        if key and (held or length >= _SHORTEST_PRESS):
            pressed += "" if held else key
            released = position
    return pressed


def _key_in_each_window(clip: Clip) -> list[str]:
    samples = clip.at(TELEPHONE_RATE).samples
    if len(samples) < _WINDOW:
        return []
    windows = sliding_window_view(samples, _WINDOW)[::_STEP]
    tones = 2 * np.abs(windows @ _WAVES / _WINDOW).reshape(-1, *_SOUGHT_HZ.shape).max(axis=2) ** 2
    rows, columns = tones[:, :4], tones[:, 4:]
    low, high = rows.max(axis=1), columns.max(axis=1)
    pure = low + high > _PURITY * np.square(windows).mean(axis=1)
    balanced = np.minimum(low, high) > np.maximum(np.maximum(low, high) / _BALANCE, _QUIETEST)
    indexes = rows.argmax(axis=1) * 4 + columns.argmax(axis=1)
    return [KEYS[index] if found else "" for index, found in zip(indexes, pure & balanced, strict=True)]
