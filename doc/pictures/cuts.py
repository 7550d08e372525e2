"""Draws cuts.png: generated objects, parted by `distmap separate` and by SciPy with scikit-image.

usage: cuts.py DISTMAP      with the Python that has experiments/benchmark/peers/requirements.txt
"""

import io
import runpy
import subprocess
import sys
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import colormaps, pyplot
from skimage import segmentation

HERE = Path(__file__).resolve().parent
RECIPES = runpy.run_path(str(HERE.parents[1] / "experiments/benchmark/peers/skimage_watershed.py"))

# Row and column of the centre, the two half axes, and the angle in degrees.
OVALS = [
    (44, 44, 32, 30, 0), (68, 94, 28, 26, 40), (102, 66, 26, 22, 10), (30, 122, 16, 15, 0),
    (24, 176, 8, 8, 0), (31, 188, 8, 8, 0), (45, 184, 8, 8, 0), (24, 214, 9, 8, 30), (33, 226, 8, 8, 0),
    (90, 186, 50, 19, 20), (140, 136, 14, 12, 0), (147, 158, 12, 11, 60), (150, 206, 5, 5, 0),
]
ROD = (178, 112, 90, 6.2, 7)  # The same, with half the length and half the width.
COLOURS = np.delete(colormaps["tab20"](range(20), bytes=True)[:, :3], [14, 15], axis=0)  # Without the greys.


def turned_axes(row: float, col: float, degrees: float) -> tuple[Any, Any]:
    rows, cols = np.mgrid[:204, :244]
    turned = ((cols - col) + 1j * (rows - row)) * np.exp(-1j * np.radians(degrees))
    return turned.real, turned.imag


def objects() -> Any:
    row, col, half_length, half_width, degrees = ROD
    along, across = turned_axes(row, col, degrees)
    mask = np.hypot(np.maximum(abs(along) - half_length, 0), across) <= half_width
    for row, col, long, short, degrees in OVALS:
        along, across = turned_axes(row, col, degrees)
        mask |= np.hypot(along / long, across / short) < 1
    return mask


def separate(distmap: str, mask: Any) -> Any:
    sent = io.BytesIO()
    np.save(sent, mask)
    command = [distmap, "separate", "-", "-"]
    done = subprocess.run(command, input=sent.getvalue(), stdout=subprocess.PIPE, check=True)
    return np.load(io.BytesIO(done.stdout))


def coloured(labels: Any, mask: Any) -> Any:
    """Cuts are black, and object pixels that got no label are grey."""
    picture = COLOURS[labels * 5 % len(COLOURS)]
    picture[labels == 0] = 170
    picture[~mask] = 255
    picture[segmentation.find_boundaries(labels, mode="outer") & (labels != 0)] = 0
    return picture


def main() -> None:
    mask = objects()
    panels = {
        "distmap separate": separate(sys.argv[1], mask),
        "scikit-image, maxima of depth 1.25": RECIPES["from_deep_maxima"](mask, 1.25),
        "scikit-image, min_distance=7": RECIPES["from_peaks"](mask, 7),
        "scikit-image, min_distance=20": RECIPES["from_peaks"](mask, 20),
    }
    figure, axes = pyplot.subplots(2, 2, figsize=(8, 7.2), layout="constrained")
    for axis, (title, labels) in zip(axes.flat, panels.items()):
        axis.imshow(coloured(labels, mask), interpolation="nearest")
        axis.set_title(f"{title}: {labels.max()} parts", fontsize=11)
        axis.set_axis_off()
    figure.suptitle(f"{len(OVALS) + 1} objects")
    figure.savefig(HERE / "cuts.png", dpi=120, metadata={"Software": None})


if __name__ == "__main__":
    main()
