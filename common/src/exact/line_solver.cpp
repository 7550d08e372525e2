#include "exact/line_solver.hpp"

#include <type_traits>

namespace distmap::detail::exact {
namespace {

constexpr int longest_pause = 32;

}  // namespace

template <class T>
LineSolver<T>::LineSolver(Index length, double weight)
    : length_(length),
      positions_(length),
      heights_(length),
      parabolas_{positions_.data(), heights_.data(), 0, static_cast<T>(weight)},
      coarse_(blocks_in(length)),
      fine_(blocks_in(length)) {}

template <class T>
bool LineSolver<T>::try_window(const T* heights, Line<T> result) {
  // Whole numbers come out the same by either method, so the choice may depend on the lines before.
  if constexpr (std::is_integral_v<T>) {
    if (result.owners) return false;
    if (!window_) window_.emplace(length_, 1);
    if (pause_ > 0) {
      --pause_;
    } else if (window_->solve(heights, 0, &result) >= 0) {
      next_pause_ = 1;
      return true;
    } else {
      pause_ = next_pause_;
      next_pause_ = std::min(2 * next_pause_, longest_pause);
    }
  }
  return false;
}

template <class T>
void LineSolver<T>::envelope(const T* heights, Line<T> result) {
  kernels_.select(heights, length_, parabolas_);
  if (length_ > longest_sampled_line && parabolas_.count > 0) {
    const std::int32_t* lowest = locate_by_stack();
    kernels_.fill(parabolas_, heights, length_, lowest, result);
  } else {
    envelope(heights, parabolas_, result);
  }
}

template <class T>
void LineSolver<T>::envelope(const T* heights, const Parabolas<T>& parabolas, Line<T> result) {
  if (parabolas.count == 0) {
    kernels_.copy_line(heights, length_, result);
  } else {
    kernels_.fill(parabolas, heights, length_, locate_by_levels(parabolas), result);
  }
}

template <class T>
void LineSolver<T>::list_envelope(const T* heights, std::vector<std::int32_t>& positions) {
  kernels_.select(heights, length_, parabolas_);
  keep_envelope();
  positions.resize(parabolas_.count);
  std::transform(positions_.data(), positions_.data() + parabolas_.count, positions.begin(),
                 [](T position) { return static_cast<std::int32_t>(position); });
}

// [levels]
/// The lowest parabola at the start of each block, from that at every 256th pixel, and so on upwards.
template <class T>
const std::int32_t* LineSolver<T>::locate_by_levels(const Parabolas<T>& parabolas) {
  std::int32_t* coarse = coarse_.data();
  std::int32_t* fine = fine_.data();
  coarse[0] = 0;
  coarse[1] = static_cast<std::int32_t>(parabolas.count - 1);
  Index stride = 1;
  while (stride * block < length_) stride *= block;
  for (; stride > 1; stride /= block) {
    kernels_.locate(parabolas, length_, stride, coarse, fine);
    std::swap(coarse, fine);
  }
  return coarse;
}
// [/levels]

template <class T>
const std::int32_t* LineSolver<T>::locate_by_stack() {
  // The parabolas left behind after the envelope's are real ones still, so `fill` may run on into them.
  keep_envelope();
  const auto value = [&](Index which, Index x) {
    const T steps = static_cast<T>(x) - positions_[which];
    return steps * steps * parabolas_.weight + heights_[which];
  };
  Index lowest = 0;
  for (Index sample = 0; sample <= blocks_in(length_); ++sample) {
    const Index x = std::min(sample * block, length_ - 1);
    while (lowest + 1 < parabolas_.count && value(lowest + 1, x) < value(lowest, x)) ++lowest;
    fine_[sample] = static_cast<std::int32_t>(lowest);
  }
  return fine_.data();
}

/// The classic stack: a parabola goes once it meets the one before it only after the next one has taken over.
template <class T>
void LineSolver<T>::keep_envelope() {
  T* const positions = positions_.data();
  T* const heights = heights_.data();
  const auto weight = static_cast<double>(parabolas_.weight);
  // For int32, the left side is exact in doubles, and so is the right wherever it could be as small.
  const auto is_hidden = [&](Index left, Index middle, Index right) {
    const auto before = static_cast<double>(positions[middle] - positions[left]);
    const auto after = static_cast<double>(positions[right] - positions[middle]);
    return static_cast<double>(heights[middle] - heights[left]) * after +
               static_cast<double>(heights[middle] - heights[right]) * before >
           weight * (before * after * (before + after));
  };
  const Index count = parabolas_.count;
  Index top = -1;
  for (Index next = 0; next < count; ++next) {
    while (top > 0 && is_hidden(top - 1, top, next)) --top;
    ++top;
    positions[top] = positions[next];
    heights[top] = heights[next];
  }
  parabolas_.count = top + 1;
}

template class LineSolver<std::int32_t>;
template class LineSolver<double>;

}  // namespace distmap::detail::exact
