#pragma once

#include <distmap/distance.hpp>
#include <distmap/morphology.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

/// Thinning in order of Euclidean distance: skeletons, and the joining and splitting of objects.
///
/// Pictures have two axes of space, or for skeletons two or three. Non-zero pixels are object, and results
/// hold 0 and 1. Object pixels connect across corners, and background pixels only across edges (in a volume,
/// faces). A hole is background that does not connect to the picture's edge. Views keep the rules of
/// distance.hpp. A broken rule throws Error before a pixel is written. The bytes of a result depend neither
/// on the number of threads nor on the processor.
namespace distmap {

/// Which pixels the skeleton of a flat picture is drawn through. A volume takes only the first.
enum class SkeletonMethod {
  anchor,  ///< The centres of maximal disks (Ragnemalm), less those that are due to sampling.
  alpha,   ///< Where the nearest background lies in directions over 90 degrees apart (Kruse). Few branches.
  ridge,   ///< The ridges of the distance map (Arcelli and Sanniti di Baja). Most branches.
};

struct SkeletonOptions {
  SkeletonMethod method = SkeletonMethod::anchor;

  /// Side branches up to this length, in pixels, are cut off. Of a fork the longer prong stays, and no
  /// branch that stays is shortened. Infinity leaves loops, what connects them, and single lines.
  double prune = 0;

  /// Where distances run to. The outside counts as background in any case if the picture has none, or if a
  /// pixel is 65536 or more from it.
  Outside outside = Outside::nothing;

  /// The most threads for the distance transform, for stacks and for labels. 0 leaves it to OpenMP.
  int threads = 0;

  /// The two or three axes that are space, as in DistanceOptions. Each picture of a stack is done alone.
  /// A volume of one slice is a flat picture.
  std::vector<int> axes{};

  /// Drops each branch whose disks reach at most this far beyond the disk at its junction, in the units of
  /// the spacing. 0 drops none. If empty, `alpha` and `ridge` take 0, and `anchor` takes 4.5 pixels, or
  /// down to 2 where the object is thin, so that a small shape keeps its limbs. In a volume, any tolerance
  /// but 0 also drops the branches that only lead into an edge of the object.
  std::optional<double> tolerance{};

  /// As in DistanceOptions. `alpha`, `ridge` and a tolerance of 0 thin a flat picture as if its pixels were
  /// square, with the smaller step.
  std::vector<double> spacing{};

  /// As in DistanceOptions.
  std::function<void(double)> progress{};

  /// Receives the distance to the background at each pixel of the skeleton, and 0 elsewhere.
  std::optional<View<float>> radii{};
};

/// Thins the object to lines along its middle. The result lies inside the object and has the same components
/// and holes, or in a volume the same components, tunnels and cavities; round a cavity it is a closed
/// surface. It is thin: no pixel but the end of a line can be removed without changing them.
DISTMAP_API void skeleton(const MaskView& mask, const View<std::uint8_t>& result,
                          const SkeletonOptions& options = {});

/// Thins each label as if it were alone. Its skeleton keeps the label, and the other pixels become 0. The
/// result must be of the labels' own type.
DISTMAP_API void skeleton_labels(const LabelView& labels, const WritableLabelView& result,
                                 const SkeletonOptions& options = {});

/// Bridges the gaps that a dilation closes, each with one line one pixel wide. The result has the components
/// of the dilation, and its holes but for the pinholes that sampling leaves in a gap of about twice the
/// radius. A hole that the dilation closes is filled.
DISTMAP_API void join(const MaskView& mask, const View<std::uint8_t>& result, double radius,
                      const MorphologyOptions& options = {});

/// Cuts the necks that an erosion breaks, with lines one pixel wide. The result has the holes of the erosion,
/// and its components but for the specks that sampling leaves where the object is about twice the radius
/// wide. An object that the erosion wipes out is removed.
DISTMAP_API void split(const MaskView& mask, const View<std::uint8_t>& result, double radius,
                       const MorphologyOptions& options = {});

/// The same, and returns how many objects it removed, in all pictures of a stack together.
DISTMAP_API Index split_and_count(const MaskView& mask, const View<std::uint8_t>& result, double radius,
                                  const MorphologyOptions& options = {});

}  // namespace distmap
