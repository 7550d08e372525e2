"""The SciPy and scikit-image recipe for parting touching objects, with its two usual kinds of marker."""

from typing import Any

import numpy as np
from scipy import ndimage  # type: ignore
from skimage import feature, morphology, segmentation  # type: ignore


def from_peaks(mask: Any, min_distance: float, *spacing: float) -> Any:
    """Markers are the maxima that are highest within some pixels. This is the faster kind."""
    distances = ndimage.distance_transform_edt(mask, sampling=spacing or None)
    peaks = feature.peak_local_max(distances, min_distance=int(min_distance), exclude_border=False)
    markers = np.zeros(mask.shape, np.int32)
    markers[tuple(peaks.T)] = np.arange(1, len(peaks) + 1)
    return segmentation.watershed(-distances, markers, mask=mask.view(bool))


def from_deep_maxima(mask: Any, depth: float, *spacing: float) -> Any:
    """Markers are the maxima of a given depth, as ours are.

    h_maxima would mark equally high maxima apart, however shallow the dip between them.
    """
    distances = ndimage.distance_transform_edt(mask, sampling=spacing or None)
    domes = morphology.reconstruction(distances - depth, distances)
    markers, _ = ndimage.label(morphology.local_maxima(domes), np.ones((3,) * mask.ndim))
    return segmentation.watershed(-distances, markers, mask=mask.view(bool))
