"""Exact Euclidean distance transforms, and what is built on them.

Non-zero pixels are object, and distances run from centre to centre to the nearest zero.

>>> import distmap
>>> distmap.distance([[0, 1, 1],
...                   [1, 1, 1]])
array([[0.       , 1.       , 2.       ],
       [1.       , 1.4142135, 2.236068 ]], dtype=float32)

A picture is anything that NumPy can make an array of, with any number of axes. A Dask array gives a lazy
Dask array. These keywords mean the same wherever they appear:

spacing
    The step between pixel centres: one number, or one for each axis. Distances and radii are in its unit.
edge_is_background
    Whether background lies beyond the picture's edge. Otherwise nothing does.
axes
    The axes that are space. The others count frames or channels, and each picture is done alone.
out
    A NumPy array to write the result into, which is then returned. It may be the input.
threads
    The most threads to use. The default is one a core, or OMP_NUM_THREADS; in a Dask task it is one.
"""

from . import ndimage
from ._core import version as __version__
from ._cuts import join, separate, split, split_and_count
from ._disks import covering_disks, reconstruct
from ._distance import distance, label_distance, nearest
from ._label_morphology import closing_labels, dilate_labels, erode_labels, opening_labels, smooth_labels
from ._methods import Method, methods
from ._morphology import closing, dilate, erode, opening, smooth
from ._paths import Path, PathMap, shortest_path
from ._sequence import DistanceStream, sequence_distance
from ._skeleton import skeleton, skeleton_labels
from ._thickness import label_thickness, thickness

__all__ = [
    "DistanceStream",
    "Method",
    "Path",
    "PathMap",
    "__version__",
    "closing",
    "closing_labels",
    "covering_disks",
    "dilate",
    "dilate_labels",
    "distance",
    "erode",
    "erode_labels",
    "join",
    "label_distance",
    "label_thickness",
    "methods",
    "ndimage",
    "nearest",
    "opening",
    "opening_labels",
    "reconstruct",
    "separate",
    "sequence_distance",
    "shortest_path",
    "skeleton",
    "skeleton_labels",
    "smooth",
    "smooth_labels",
    "split",
    "split_and_count",
    "thickness",
]
