#include "stack/stack.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/progress.hpp"
#include "exact/team.hpp"

namespace distmap::detail {
namespace {

/// Up to here a picture for each thread costs little memory, and beats sharing the work of one.
constexpr Index small_picture = Index{1} << 22;
/// Less work than this is not worth waking a thread for.
constexpr Index least_pixels_a_thread = Index{1} << 15;

}  // namespace

Stack::Stack(const Shape& shape, const std::vector<int>& axes) : shape_(shape) {
  const int rank = shape.rank();
  for (const int axis : axes) {
    if (axis < -rank || axis >= rank)
      throw Error(fmt::format("shape {} has no axis {}", to_string(shape), axis));
    const int counted = axis < 0 ? axis + rank : axis;
    if (!space_.empty() && counted <= space_.back()) {
      throw Error("the axes " + to_string(axes) + " must be different, and in rising order");
    }
    space_.push_back(counted);
  }
  for (int axis = 0; axis < rank; ++axis) {
    if (axes.empty()) {
      space_.push_back(axis);
    } else if (std::count(space_.begin(), space_.end(), axis) == 0) {
      others_.push_back(axis);
      count_ *= shape[axis];
    }
  }
}

PerAxis Stack::in_space(const PerAxis& values) const {
  PerAxis kept = space_;
  for (Index& axis : kept) axis = values[static_cast<int>(axis)];
  return kept;
}

std::vector<double> Stack::picture_spacing(const std::vector<double>& spacing) const {
  if (std::ssize(spacing) != shape_.rank()) return spacing;
  std::vector<double> steps;
  steps.reserve(space_.size());
  for (const int axis : space_) steps.push_back(spacing[axis]);
  return steps;
}

Position Stack::corner_of(Index number) const {
  Position corner = Position::filled(shape_.rank(), 0);
  for (auto axis = others_.rbegin(); axis != others_.rend(); ++axis) {
    corner[*axis] = number % shape_[*axis];
    number /= shape_[*axis];
  }
  return corner;
}

Index Stack::offset_of(Index number, const Strides& strides) const {
  Index offset = 0;
  for (auto axis = others_.rbegin(); axis != others_.rend(); ++axis) {
    offset += number % shape_[*axis] * strides[*axis];
    number /= shape_[*axis];
  }
  return offset;
}

void Stack::for_each(int threads, const std::function<void(double)>& progress,
                     const std::function<void(Index, const Share&)>& work) const {
  for_each_run(threads, progress, [&](Index first, Index end, const Share& share) {
    for (Index number = first; number < end; ++number) work(number, share);
  });
}

void Stack::for_each_run(int threads, const std::function<void(double)>& progress,
                         const std::function<void(Index, Index, const Share&)>& work) const {
  const Index pixels = pixel_count(shape_);
  if (pixels == 0) return;
  if (count_ > 1 && pixels / count_ <= small_picture) {
    // Neighbours may lie interleaved in memory, so a thread takes a run of them.
    exact::Team team(threads, std::min(count_, pixels / least_pixels_a_thread), progress);
    const Index tasks = std::min(count_, Index{16} * team.size());
    team.run(tasks, 1, [&](int, Index task) {
      work(count_ * task / tasks, count_ * (task + 1) / tasks, {.threads = 1});
    });
    return;
  }
  for (Index number = 0; number < count_; ++number) {
    const auto share_before = [this](Index picture) {
      return static_cast<double>(picture) / static_cast<double>(count_);
    };
    work(number, number + 1, {threads, part_of(progress, share_before(number), share_before(number + 1))});
  }
}

}  // namespace distmap::detail
