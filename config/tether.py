"""Runs a module until its standard input closes, so that it cannot outlive the `serve` that started it."""

import os
import runpy
import signal
import sys
import threading


def _stop_when_closed(descriptor: int) -> None:
    os.read(descriptor, 1)
    os.kill(os.getpid(), signal.SIGTERM)


if __name__ == "__main__":
    threading.Thread(target=_stop_when_closed, args=[os.dup(0)], daemon=True).start()
    sys.argv = sys.argv[1:]
    runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
