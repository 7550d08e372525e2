#include <distmap/array.hpp>

#include <algorithm>

#include "core/positions.hpp"
#include "exact/job.hpp"
#include "exact/transform.hpp"
#include "stack/stack.hpp"

namespace distmap::detail::exact {
namespace {

using Indices = View<std::int32_t>;

/// The indices along one axis, from a map of nearest pixels.
Indices component(const Indices& nearest, int axis) {
  return {nearest.data() + axis * nearest.stride(0),
          std::vector(nearest.shape().begin() + 1, nearest.shape().end()),
          std::vector(nearest.strides().begin() + 1, nearest.strides().end())};
}

/// Sets a picture's indices along each axis of the array from `found`, which has those along its own axes.
void spread_nearest(const Stack& stack, Index number, const Array<std::int32_t>& found, bool may_be_missing,
                    const Indices& nearest) {
  const Position corner = stack.corner_of(number);
  const std::vector<int>& space = stack.space_axes();
  const Shape shape = stack.picture_shape();
  const int last = shape.rank() - 1;
  for (int axis = 0; axis < corner.rank(); ++axis) {
    const Indices target = stack.picture(component(nearest, axis), number);
    const Index among = std::find(space.begin(), space.end(), axis) - space.begin();
    const bool is_space = among <= last;
    const std::int32_t* source = found.data() + (is_space ? among * target.size() : 0);
    const auto own = static_cast<std::int32_t>(corner[axis]);
    for_each_line(shape, last, [&](const Position& start) {
      std::int32_t* const line = &target.at(start);
      for (Index at = 0; at < shape[last]; ++at, ++source) {
        line[at * target.stride(last)] = is_space || (may_be_missing && *source < 0) ? *source : own;
      }
    });
  }
}

}  // namespace

void transform_each(const Job& job, const Stack& stack) {
  stack.for_each_run(
      job.options.threads, job.options.progress, [&](Index first, Index end, const Stack::Share& share) {
        Job own{std::visit([&](const auto& view) { return LabelView(stack.picture(view, 0)); }, job.picture),
                job.measure,
                std::visit([&](const auto& view) { return SquaredView(stack.picture(view, 0)); }, job.result),
                job.form,
                {.spacing = job.options.spacing,
                 .outside = job.options.outside,
                 .threads = share.threads,
                 .progress = share.progress}};
        Array<std::int32_t> found;
        if (job.options.nearest) {
          found = Array<std::int32_t>(shape_of_nearest(own.shape()));
          own.options.nearest = found.view();
        }
        // For small pictures, making the workspace would take longer than the transform.
        Transform transform(own);
        for (Index number = first; number < end; ++number) {
          const auto offset = [&](const auto& view) { return stack.offset_of(number, view.strides()); };
          transform.run({std::visit(offset, job.picture), std::visit(offset, job.result)});
          if (!job.options.nearest) continue;
          // With background outside, -1 is an index like another. A signed map may still lack an object.
          const bool lacks_object =
              job.measure == Measure::to_other_side &&
              std::all_of(found.begin(), found.end(), [](std::int32_t index) { return index < 0; });
          spread_nearest(stack, number, found, job.options.outside == Outside::nothing || lacks_object,
                         *job.options.nearest);
        }
      });
}

}  // namespace distmap::detail::exact
