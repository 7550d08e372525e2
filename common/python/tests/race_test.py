"""The benchmark's judge must tell rounding from a wrong site, and a peer's fault from ours."""

import sys
from pathlib import Path

import numpy as np
import pytest
from scipy import ndimage

sys.path.append(str(Path(__file__).parents[3] / "experiments/benchmark/race"))
from cases import Case  # noqa: E402
from judge import difference, verdict  # noqa: E402


@pytest.mark.parametrize("spacing", [(), (2.5, 0.76, 0.7)])
@pytest.mark.parametrize("batch", [False, True])
def test_brute_force_finds_who_is_wrong(spacing, batch):
    pictures = (np.random.default_rng(1).random((2, 30, 40, 70)) > 0.001).astype(np.uint8)
    maps = np.float32([ndimage.distance_transform_edt(picture, spacing or None) for picture in pictures])
    pixels, right = (pictures, maps) if batch else (pictures[1], maps[1])
    case = Case("", "distance", pixels, spacing, batch=batch)

    def judged(ours, theirs):
        return verdict(case, ours, difference(ours, theirs))

    assert judged(right, right) == "right"
    for place in np.flatnonzero(right)[::9001]:
        for factor, of_peer in [(1 + 1e-6, "right"), (0.9, "inexact"), (1.1, "inexact"), (np.inf, "inexact")]:
            changed = right.copy()
            changed.flat[place] *= factor
            assert judged(right, changed) == of_peer
            assert judged(changed, right) == "failed"
