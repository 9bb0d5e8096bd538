"""Waiting for another thread or process, however slow the machine."""

import time


def eventually(happened):
    for _ in range(600):
        if happened():
            return
        time.sleep(0.05)
    raise AssertionError("it never happened")
