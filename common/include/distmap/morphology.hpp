#pragma once

#include <distmap/distance.hpp>

#include <cstdint>
#include <functional>
#include <variant>
#include <vector>

/// Exact morphology with a disk or ball of any real radius. Time and memory are bounded whatever the radius.
///
/// The ball is closed: it holds the pixels at a distance of at most `radius`, centre to centre, in the units
/// of the spacing. A distance that passes the radius only by the rounding of a double counts as equal, so a
/// radius of 0.3 reaches three steps of 0.1. A radius of 0 changes nothing, and infinity is allowed.
///
/// Non-zero pixels are object, and results hold 0 and 1. Views keep the rules of distance.hpp. A broken rule,
/// or a radius that is negative or not a number, throws Error before a pixel is written.
namespace distmap {

struct MorphologyOptions {
  /// The step between pixel centres along each axis, from 1e-12 to 1e12. Empty means 1 on every axis.
  std::vector<double> spacing{};

  /// Background outside makes every erosion, that of a closing too, eat in from the picture's edge.
  Outside outside = Outside::nothing;

  /// The most threads to use. 0 leaves it to OpenMP.
  int threads = 0;

  /// The axes that are space, as in DistanceOptions. Each picture of a stack is done alone.
  std::vector<int> axes{};

  /// Told the share of the work that is done, and may stop it, as in DistanceOptions.
  std::function<void(double)> progress{};

  /// For closings alone: closes as in endless background, and keeps the part inside the picture. It costs a
  /// margin as wide as the radius, which must be finite. `outside` is not read.
  bool pad = false;
};

/// Adds the pixels within the radius of the object.
DISTMAP_API void dilate(const MaskView& mask, const View<std::uint8_t>& result, double radius,
                        const MorphologyOptions& options = {});

/// Keeps the pixels that are further than the radius from the background.
DISTMAP_API void erode(const MaskView& mask, const View<std::uint8_t>& result, double radius,
                       const MorphologyOptions& options = {});

/// Erodes, then dilates: removes the parts of the object that the ball does not fit in.
DISTMAP_API void opening(const MaskView& mask, const View<std::uint8_t>& result, double radius,
                         const MorphologyOptions& options = {});

/// Dilates, then erodes: fills the parts of the background that the ball does not fit in.
DISTMAP_API void closing(const MaskView& mask, const View<std::uint8_t>& result, double radius,
                         const MorphologyOptions& options = {});

/// Smooths edges without favouring either side (Arcelli and Sanniti di Baja). A pixel is certain if it is
/// further than the radius from the other side. Every pixel joins the side of the nearest certain pixel, and
/// keeps its own if both sides are equally near or no pixel is certain. Background outside is taken to go on
/// for ever, which costs a margin as wide as the radius.
DISTMAP_API void smooth(const MaskView& mask, const View<std::uint8_t>& result, double radius,
                        const MorphologyOptions& options = {});

/// Where labels go.
using WritableLabelView =
    std::variant<View<std::uint8_t>, View<std::uint16_t>, View<std::uint32_t>, View<std::uint64_t>,
                 View<std::int8_t>, View<std::int16_t>, View<std::int32_t>, View<std::int64_t>>;

/// Grows regions without overlap. Each 0 within the radius of a labelled pixel takes the nearest label, and
/// of labels equally near the lowest. The result must be of the labels' own type.
DISTMAP_API void dilate_labels(const LabelView& labels, const WritableLabelView& result, double radius,
                               const MorphologyOptions& options = {});

/// Erodes each label as if it were alone, so that touching regions part. What is removed becomes 0.
DISTMAP_API void erode_labels(const LabelView& labels, const WritableLabelView& result, double radius,
                              const MorphologyOptions& options = {});

/// Opens each label as if it were alone. What is removed becomes 0.
DISTMAP_API void opening_labels(const LabelView& labels, const WritableLabelView& result, double radius,
                                const MorphologyOptions& options = {});

/// Closes each label, and changes only background. Labels compete as in dilate_labels: a pixel stays 0 if
/// another label would win some of the ball round it, unless it lies in a hole that its own label encloses.
/// So a pixel is only ever given to a label whose closing alone holds it.
DISTMAP_API void closing_labels(const LabelView& labels, const WritableLabelView& result, double radius,
                                const MorphologyOptions& options = {});

/// Smooths the borders between all values, 0 among them. A pixel is certain if it is further than the radius
/// from every other value, and every pixel takes the value of the nearest certain pixel. Of values equally
/// near it takes the lowest, unless its own is the highest. If no pixel is certain, nothing changes.
DISTMAP_API void smooth_labels(const LabelView& labels, const WritableLabelView& result, double radius,
                               const MorphologyOptions& options = {});

}  // namespace distmap
