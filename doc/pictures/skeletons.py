"""Draws skeletons.png: generated shapes, thinned by `distmap skeleton` and by scikit-image.

usage: skeletons.py DISTMAP      with the Python that has experiments/benchmark/peers/requirements.txt
"""

import io
import subprocess
import sys
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import pyplot
from scipy import ndimage
from skimage import morphology

# The two ends of each limb, as row and column, and its radius at each.
LIZARD = [
    ((88, 72), (82, 122), 19, 17), ((88, 72), (97, 36), 12, 8), ((97, 34), (100, 22), 12, 9),
    ((82, 122), (96, 160), 15, 7), ((96, 160), (128, 182), 7, 2),
    ((84, 70), (52, 58), 7, 5), ((52, 58), (30, 40), 5, 4), ((92, 74), (126, 70), 7, 5),
    ((126, 70), (146, 52), 5, 4), ((80, 118), (46, 124), 8, 5), ((46, 124), (26, 148), 5, 4),
    ((86, 118), (120, 122), 8, 5), ((120, 122), (144, 138), 5, 4),
]
# The same in a volume: a tree of tubes, one of which leaves the picture.
VESSELS = [
    ((30, 150, 96), (32, 104, 92), 13, 11), ((32, 104, 92), (22, 66, 54), 9, 7),
    ((32, 104, 92), (40, 62, 132), 9, 8), ((22, 66, 54), (12, 24, 24), 5, 3),
    ((22, 66, 54), (36, 18, 72), 6, 4), ((40, 62, 132), (50, 18, 116), 5, 3),
    ((40, 62, 132), (30, 10, 230), 6, 6),
]


def limbs(shape: tuple[int, ...], parts: Any) -> Any:
    places = np.moveaxis(np.indices(shape, np.float32), 0, -1)
    mask = np.zeros(shape, bool)
    for start, end, first_radius, last_radius in parts:
        along = np.subtract(end, start, dtype=np.float32)
        offsets = places - np.array(start, np.float32)
        share = np.clip(offsets @ along / (along @ along), 0, 1)
        gaps = np.linalg.norm(offsets - share[..., None] * along, axis=-1)
        mask |= gaps < first_radius + share * (last_radius - first_radius)
    return mask


def rough_lizard() -> Any:
    """With a ragged outline, as thresholding leaves it."""
    noise = ndimage.gaussian_filter(np.random.default_rng(1).normal(size=(170, 200)), 0.8)
    mask = ndimage.gaussian_filter(limbs((170, 200), LIZARD).astype(float), 1.2) + 0.4 * noise > 0.5
    pieces, _ = ndimage.label(mask)
    return ndimage.binary_fill_holes(pieces == pieces[88, 72])


def vessels() -> Any:
    mask = limbs((60, 170, 200), VESSELS)
    mask[28:32, 120:130, 130:186] = True  # A bar of even thickness, apart from the tree.
    return mask


def skeleton(distmap: str, mask: Any, *flags: str) -> Any:
    sent = io.BytesIO()
    np.save(sent, mask)
    command = [distmap, "skeleton", "-", "-", *flags]
    done = subprocess.run(command, input=sent.getvalue(), stdout=subprocess.PIPE, check=True)
    return np.load(io.BytesIO(done.stdout)) != 0


def free_ends(lines: Any) -> int:
    around = ndimage.convolve(lines.astype(np.uint8), np.ones((3,) * lines.ndim, np.uint8), mode="constant")
    return int((around[lines] == 2).sum())


def overlay(mask: Any, lines: Any) -> Any:
    if mask.ndim == 3:
        mask, lines = mask.any(axis=0), lines.any(axis=0)
    picture = np.full((*mask.shape, 3), 255, np.uint8)
    picture[mask] = 210
    picture[lines] = (0, 70, 160)
    return picture


def main() -> None:
    figure, axes = pyplot.subplots(2, 3, figsize=(10.5, 6.6), layout="constrained")
    for row, mask in zip(axes, [rough_lizard(), vessels()]):
        panels = {
            "distmap skeleton": skeleton(sys.argv[1], mask),
            "with --tolerance 0": skeleton(sys.argv[1], mask, "--tolerance", "0"),
            "scikit-image skeletonize": morphology.skeletonize(mask),
        }
        for axis, (title, lines) in zip(row, panels.items()):
            axis.imshow(overlay(mask, lines), interpolation="nearest")
            axis.set_title(f"{title}: {free_ends(lines)} free ends", fontsize=11)
            axis.set_axis_off()
    figure.savefig(Path(__file__).with_suffix(".png"), dpi=120, metadata={"Software": None})


if __name__ == "__main__":
    main()
