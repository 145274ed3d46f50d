"""Timing and memory of a whole process."""

import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_BYTECODE = tempfile.TemporaryDirectory()
# A child starts with its parent's peak memory, so a small process launches it.
_LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status > 1)
"""


def measure(*arguments: object, runs: int = 7, clone: Path = ROOT) -> str:
    """The median wall time and the largest resident memory, after one run that compiles the bytecode."""
    environment = os.environ | {"PYTHONPYCACHEPREFIX": _BYTECODE.name, "PYTHONDONTWRITEBYTECODE": ""}
    command = [sys.executable, "-c", _LAUNCHER, sys.executable, *map(str, arguments)]
    outputs = [subprocess.check_output(command, cwd=clone, env=environment).split() for _ in range(runs + 1)]
    megabytes = max(int(peak) for _, peak in outputs) / (2**20 if sys.platform == "darwin" else 2**10)
    return f"{statistics.median(float(seconds) for seconds, _ in outputs[1:]):.2f} s, {megabytes:.0f} MB"
