"""The benchmark's Zarr-to-Zarr run, small: two worker processes on loopback, of which one is killed."""

import subprocess
import sys
from pathlib import Path

SCRIPT = Path(__file__).parents[3] / "experiments/benchmark/dask_volume.py"


def test_a_killed_worker_changes_nothing(tmp_path):
    command = [sys.executable, SCRIPT, "cluster", "--size", "256", "--chunk", "32", "--folder", tmp_path]
    run = subprocess.run(command, capture_output=True, text=True, timeout=600)
    assert run.returncode == 0, run.stdout + run.stderr
    assert "workers lost: 1" in run.stdout and "the same bytes" in run.stdout
