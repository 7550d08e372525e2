#pragma once

#include <distmap/distance.hpp>

#include "stack/stack.hpp"

namespace distmap::detail::exact {

/// Which pixels a distance runs to.
enum class Measure {
  to_background,
  to_other_side,  ///< From object to background, and negated from background to object.
  to_other_label,
};

enum class Form { root, squared };

/// For each line along the slab axis, the steps from a slab's first pixel back to the nearest site before the
/// slab, and from its last pixel on to the nearest site after it; 0 where there is none. Background outside
/// counts. Both have the slab's shape, but for a side of 1 on that axis.
struct Gaps {
  View<const std::int32_t> before;
  View<const std::int32_t> after;
};

/// Says that a picture was cut from a larger one. Its axes are then taken in the order of the whole, so that
/// sums round alike.
struct Part {
  Shape whole;
  /// With these the part must be a slab, whole on every axis but `slab_axis`, and gets the whole's distances.
  std::optional<Gaps> gaps{};
};

/// One call of the public interface, whichever function it came through.
struct Job {
  LabelView picture;
  Measure measure = Measure::to_background;
  SquaredView result;
  Form form = Form::root;
  DistanceOptions options;
  const Part* part = nullptr;

  const Shape& shape() const {
    return std::visit([](const auto& view) -> const Shape& { return view.shape(); }, picture);
  }
  const Shape& whole_shape() const { return part != nullptr ? part->whole : shape(); }
  bool has_unit_spacing() const;
};

/// The shape of the map of nearest pixels for a picture.
Shape shape_of_nearest(const Shape& shape);

/// Throws unless the job keeps every rule of distance.hpp. Its spacing must be that of one picture.
void validate(const Job& job, const Stack& stack);

/// Carries out a valid job on one picture that has pixels.
void transform(const Job& job);

/// The same for each picture of a stack.
void transform_each(const Job& job, const Stack& stack);

}  // namespace distmap::detail::exact
