#include "exact/layout.hpp"

#include <algorithm>
#include <cstdlib>

#include "exact/kernels.hpp"

namespace distmap::detail::exact {
namespace {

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
  // Short rows would leave vectors empty, and few slabs would each be a large part of the picture.
  const auto shorter = [](const Axis& a, const Axis& b) { return a.length < b.length; };
  if (axes.back().length < block)
    std::swap(axes.back(), *std::max_element(axes.begin() + 1, axes.end(), shorter));
  if (axes.front().length < band_height) {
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

Offsets Layout::start_of(Index slab, Index row) const {
  Offsets start = Offsets{}.plus(slab, first().stride);
  if (rank() == 3) return start.plus(row, axes[1].stride);  // The usual case, without the divisions.
  for (int middle = 1; middle < rank() - 1; ++middle) {
    start = start.plus(position_of(row, axes[middle]), axes[middle].stride);
  }
  return start;
}

}  // namespace distmap::detail::exact
