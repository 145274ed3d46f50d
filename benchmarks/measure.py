"""Timing and memory of a whole process."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_BYTECODE = tempfile.TemporaryDirectory()


def measure(*arguments: object, runs: int = 7) -> str:
    """The median wall time and the largest resident memory, after one run that compiles the bytecode."""
    environment = os.environ | {"PYTHONPYCACHEPREFIX": _BYTECODE.name, "PYTHONDONTWRITEBYTECODE": ""}
    times, peak = [], 0
    for _ in range(runs + 1):
        start = time.perf_counter()
        command = [sys.executable, *map(str, arguments)]
        process = subprocess.Popen(command, cwd=ROOT, env=environment, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        times.append(time.perf_counter() - start)
        peak = max(peak, usage.ru_maxrss)
        if os.waitstatus_to_exitcode(status) > 1:
            sys.exit(f"{command} failed")
    megabytes = peak / (2**20 if sys.platform == "darwin" else 2**10)
    return f"{statistics.median(times[1:]):.2f} s, {megabytes:.0f} MB"
