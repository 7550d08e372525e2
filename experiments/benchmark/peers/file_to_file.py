"""What `distmap distance` does, as the script that a user of edt or of SciPy would write.

usage: file_to_file.py edt|scipy IN OUT [--signed]
       file_to_file.py differ ONE OTHER RESULT

The files are NPY or NIfTI. `differ` writes the largest difference between two, as a share of the value.
Each package is imported only where it is needed, since that is part of the time.
"""

import os
import sys
from typing import Any

import numpy as np


def by_edt(mask: Any, spacing: Any, signed: bool) -> Any:
    import edt  # type: ignore

    cores = len(os.sched_getaffinity(0))
    if not signed:
        return edt.edt(mask, anisotropy=spacing, parallel=cores)
    # Taking the two sides as labels needs one transform, and edt.sdf two.
    distances = edt.edt(mask + 1, anisotropy=spacing, parallel=cores)
    distances *= 2 * mask.view(np.int8) - 1
    return distances


def by_scipy(mask: Any, spacing: Any, signed: bool) -> Any:
    from scipy import ndimage  # type: ignore

    distances = ndimage.distance_transform_edt(mask, spacing).astype(np.float32)
    if signed:
        distances -= ndimage.distance_transform_edt(mask == 0, spacing).astype(np.float32)
    return distances


def load(path: str) -> tuple[Any, Any]:
    """The values, and the NIfTI image if it is one."""
    if path.endswith(".npy"):
        return np.load(path), None
    import nibabel  # type: ignore

    image: Any = nibabel.load(path)
    return np.asanyarray(image.dataobj), image


def main() -> None:
    action, first, second, *rest = sys.argv[1:]
    values, image = load(first)
    if action == "differ":
        largest = np.max(np.abs(values - load(second)[0]) / np.maximum(np.abs(values), 1))
        with open(rest[0], "w") as file:
            print(float(largest), file=file)
        return
    spacing = None if image is None else [float(step) for step in image.header.get_zooms()]
    distances = {"edt": by_edt, "scipy": by_scipy}[action](values, spacing, "--signed" in rest)
    if image is None:
        np.save(second, distances)
    else:
        type(image)(distances, image.affine).to_filename(second)


if __name__ == "__main__":
    main()
