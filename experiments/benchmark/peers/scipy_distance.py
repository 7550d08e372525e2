"""SciPy's exact transform, as its users call it."""

from typing import Any

from scipy import ndimage  # type: ignore


def distance_and_nearest(mask: Any) -> Any:
    return ndimage.distance_transform_edt(mask, return_indices=True)[0]
