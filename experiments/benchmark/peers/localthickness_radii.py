"""Approximate local thickness by the package localthickness, which gives radii."""

from typing import Any

import localthickness  # type: ignore


def approximate(mask: Any, scale: float) -> Any:
    return localthickness.local_thickness(mask > 0, scale=scale)
