"""Local thickness by PoreSpy, which gives radii."""

from typing import Any

import numba  # type: ignore
import numpy as np
import porespy  # type: ignore

numba.set_num_threads(1)
porespy.settings.ncores = 1
porespy.settings.tqdm["disable"] = True


def whole_radii(mask: Any) -> Any:
    """The default method, which rounds each radius down to a whole number."""
    return porespy.filters.local_thickness(mask > 0)


def exact(mask: Any, distances: Any, radii: Any) -> Any:
    """The only method that takes fractional radii. It is exact if they are all the values of the map."""
    return porespy.filters.local_thickness(mask > 0, dt=distances, method="legacy", sizes=radii)


# Numba compiles at the first call, which must not be timed.
whole_radii(np.pad(np.ones((7, 7, 7), np.uint8), 1))
