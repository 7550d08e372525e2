"""Runs a program, or a script of this folder, and writes its seconds, processor seconds and peak bytes.

usage: cost_of.py RESULT PROGRAM [ARGUMENT]...

A process starts with the peak of the one that started it. This one is small, and the benchmark is not.
"""

import os
import sys
import time


def main() -> int:
    result, *words = sys.argv[1:]
    if words[0].endswith(".py"):
        words[:1] = [sys.executable, os.path.join(os.path.dirname(__file__), words[0])]
    # As a user would run it: on every core, and with the bytecode that pip has installed.
    settings = ("OMP_NUM_THREADS", "PYTHONPYCACHEPREFIX")
    environment = {name: value for name, value in os.environ.items() if name not in settings}
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawn(words[0], words, environment), 0)
    seconds = time.perf_counter() - start
    with open(result, "w") as file:
        print(seconds, usage.ru_utime + usage.ru_stime, 1024 * usage.ru_maxrss, file=file)
    return int(status != 0)


if __name__ == "__main__":
    sys.exit(main())
