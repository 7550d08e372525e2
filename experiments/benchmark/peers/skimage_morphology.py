"""Round morphology as scikit-image's users do it."""

from typing import Any

from skimage import morphology, segmentation


def dilate(mask: Any, radius: float, *spacing: float) -> Any:
    return morphology.isotropic_dilation(mask, radius, spacing=spacing or None)


def expand_labels(labels: Any, radius: float) -> Any:
    return segmentation.expand_labels(labels, radius)
