#include "exact/layout.hpp"

#include <algorithm>
#include <cstdlib>

#include "exact/whole_weights.hpp"

namespace distmap::detail::exact {
namespace {

/// With fewer, each would be a large part of the picture.
constexpr Index fewest_slabs = 24;

/// Well within what a double holds exactly, since the stack of parabolas multiplies sums.
constexpr double highest_whole_sum = 0x1p48;

Axis axis_of(const Job& job, int number) {
  const auto stride_in = [number](const auto& view) { return view.stride(number); };
  const DistanceOptions& options = job.options;
  const double spacing = options.spacing.empty() ? 1 : options.spacing[number];
  return {.number = number,
          .length = job.whole_shape()[number],
          .weight = spacing * spacing,
          .has_edge = options.outside == Outside::background,
          .stride = {std::visit(stride_in, job.picture), std::visit(stride_in, job.result),
                     options.nearest ? options.nearest->stride(number + 1) : 0}};
}

/// Rows should run along memory.
void order_by_memory(std::vector<Axis>& axes) {
  std::sort(axes.begin(), axes.end(), [](const Axis& a, const Axis& b) {
    return std::pair(std::abs(a.stride.result), b.number) > std::pair(std::abs(b.stride.result), a.number);
  });
}

void order_by_length(std::vector<Axis>& axes) {
  if (axes.size() < 3) return;
  // Short rows would leave vectors empty.
  const auto shorter = [](const Axis& a, const Axis& b) { return a.length < b.length; };
  if (axes.back().length < block)
    std::swap(axes.back(), *std::max_element(axes.begin() + 1, axes.end(), shorter));
  if (axes.front().length < fewest_slabs) {
    std::swap(axes.front(), *std::max_element(axes.begin(), axes.end() - 1, shorter));
  }
}

void narrow_to_part(std::vector<Axis>& axes, const Job& job) {
  for (Axis& axis : axes) axis.length = job.shape()[axis.number];
  if (!job.part->gaps || axes.empty()) return;
  // The gaps belong to the first axis, and tell of its edges.
  axes.front().has_edge = false;
  if (axes.size() == 1) axes.emplace_back();
}

double highest_sum(const std::vector<Axis>& axes) {
  double sum = 0;
  for (const Axis& axis : axes)
    sum += axis.weight * static_cast<double>((axis.length + block) * (axis.length + block));
  return sum;
}

/// Whole weights may be off by less than a float shows. A double would show it, and so would a tie.
void try_whole_weights(Layout& layout, const Job& job) {
  std::vector<double> weights;
  for (const Axis& axis : layout.axes) weights.push_back(axis.weight);
  layout.has_whole_weights =
      std::all_of(weights.begin(), weights.end(), [](double weight) { return weight == 1; });
  if (layout.has_whole_weights || job.options.nearest || !std::holds_alternative<View<float>>(job.result))
    return;
  const WholeWeights whole = whole_weights(weights);
  std::vector<Axis> axes = layout.axes;
  for (std::size_t axis = 0; axis < axes.size(); ++axis) axes[axis].weight = whole.weights[axis];
  if (highest_sum(axes) > highest_whole_sum) return;
  layout.axes = axes;
  layout.unit = whole.unit;
  layout.has_whole_weights = true;
}

}  // namespace

Layout::Layout(const Job& job) {
  for (int number = 0; number < job.shape().rank(); ++number) {
    const Axis axis = axis_of(job, number);
    if (axis.length == 1 && !axis.has_edge) {
      dropped.push_back(number);
    } else {
      axes.push_back(axis);
    }
  }
  try_whole_weights(*this, job);
  highest = highest_sum(axes);
  // The order of the axes decides ties, which show only in the nearest pixels.
  if (!job.options.nearest) {
    if (job.part == nullptr) order_by_memory(axes);
    order_by_length(axes);
  }
  if (job.part != nullptr) narrow_to_part(axes, job);
  while (rank() < 2) axes.insert(axes.begin(), Axis{});

  for (int middle = rank() - 2; middle > 0; --middle) {
    axes[middle].rows_apart = rows;
    rows *= axes[middle].length;
  }
  // An odd number of blocks spreads a column over all the sets of a cache.
  pitch = (blocks_in(last().length) | (rows > 1 && last().length > 4 * block ? 1 : 0)) * block;
}

}  // namespace distmap::detail::exact
