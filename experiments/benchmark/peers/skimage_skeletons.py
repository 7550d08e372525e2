"""scikit-image's two skeletons, as its users call them, and skan, which they measure them with."""

from typing import Any

from skimage import morphology  # type: ignore


def medial_axis(mask: Any) -> Any:
    return morphology.medial_axis(mask.view(bool))


def skeletonize(mask: Any) -> Any:
    return morphology.skeletonize(mask.view(bool))


def skan_free_ends(lines: Any) -> int:
    """The free ends that skan finds in a skeleton, or in a map of its radii."""
    import skan  # type: ignore  # Here, since the other peers should not wait for its compiler.

    return int((skan.Skeleton(lines).degrees == 1).sum())
