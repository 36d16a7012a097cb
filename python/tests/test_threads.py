"""Each run here would take minutes or hours, in a process of its own. Timeouts only prevent a hang."""

import subprocess
import sys

import pytest

PRELUDE = """
import os, signal, sys, threading
import numpy as np, shieldwall

signal.signal(signal.SIGINT, signal.default_int_handler)

def slope(points):
    return points[:, 0], np.ones_like(points)
"""
# The timer's thread can send its signal only if the interpreter lock is released.
INTERRUPTED = """
threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
try:
    {}
except KeyboardInterrupt:
    print(shieldwall.minimize(slope, [0], 1, 1, 2).stop)
"""
# Linux lists a process's threads here.
THREADS_END = """
import time
count = lambda: len(os.listdir("/proc/self/task"))
before = count()
{}
while count() > before:
    time.sleep(0.05)
"""
LONG_RUNS = [
    "shieldwall.minimize(slope, [0], 1, 1, 1e-4)",
    "shieldwall.minimize(slope, [0], 1, 1, 1e-5, method='subgradient')",
    "shieldwall.audit({'id': 'a', 'forall': {'x': {'real': [1, 2]}}, 'claim': 'sin(x) < x'}, cases=1e9)",
]
FORKED = """
run = lambda: shieldwall.minimize(slope, np.zeros(100), 10, 1, 2.5, jobs=2).depth
depth = run()
if os.fork() == 0:
    print(run() == depth)
else:
    os.wait()
"""


def printed(script):
    command = [sys.executable, "-W", "ignore", "-c", PRELUDE + script]
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, timeout=120, check=True).stdout


@pytest.mark.parametrize("call", [*LONG_RUNS, "shieldwall.Shielded(dim=20_000, rounds=4000, queries=1)"])
def test_ctrl_c_stops_a_run_and_the_package_still_works(call):
    assert printed(INTERRUPTED.format(call)) == "start-suffices\n"


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
@pytest.mark.parametrize("call", LONG_RUNS)
def test_no_thread_works_on_after_ctrl_c(call):
    assert printed(THREADS_END.format(INTERRUPTED.format(call))) == "start-suffices\n"


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks safely")
def test_a_forked_process_can_run_too():
    assert printed(FORKED) == "True\n"
