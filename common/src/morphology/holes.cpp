#include "morphology/holes.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/memory.hpp"

namespace distmap::detail::morphology {
namespace {

/// Floods the background run by run. A flood stops as soon as it meets a second label, and a later flood
/// that meets what it left is settled at once, so no pixel is entered twice.
template <class T>
class HoleFinder {
 public:
  explicit HoleFinder(const View<const T>& labels) : labels_(labels), memory_(labels.size(), 1) {}

  bool is_in_hole(Index place) {
    if (states_[place] == unseen) flood_from(place);
    return states_[place] == enclosed;
  }

 private:
  enum State : std::uint8_t { unseen, enclosed, shared };

  void flood_from(Index start) {
    owner_ = 0;
    is_shared_ = false;
    runs_.clear();
    enter_run_at(start);
    for (std::size_t next = 0; next < runs_.size() && !is_shared_; ++next) look_around(runs_[next]);
    if (!is_shared_) return;
    for (const auto& [begin, end] : runs_) std::fill(states_ + begin, states_ + end, shared);
  }

  void enter_run_at(Index place) {
    const T* const values = labels_.data();
    const Index cols = labels_.shape(labels_.rank() - 1);
    const Index row = place - place % cols;
    Index begin = place;
    Index end = place;
    while (begin > row && values[begin - 1] == 0) --begin;
    while (end < row + cols && values[end] == 0) ++end;
    if (begin > row) meet(values[begin - 1]);
    if (end < row + cols) meet(values[end]);
    std::fill(states_ + begin, states_ + end, enclosed);
    runs_.emplace_back(begin, end);
  }

  void look_around(std::pair<Index, Index> run) {
    Index stride = labels_.size();
    for (int axis = 0; axis + 1 < labels_.rank(); ++axis) {
      stride /= labels_.shape(axis);
      const Index index = run.first / stride % labels_.shape(axis);
      if (index > 0) look_along(run.first - stride, run.second - stride);
      if (index + 1 < labels_.shape(axis)) look_along(run.first + stride, run.second + stride);
    }
  }

  void look_along(Index begin, Index end) {
    for (Index at = begin; at < end && !is_shared_; ++at) {
      if (labels_.data()[at] != 0) {
        meet(labels_.data()[at]);
      } else if (states_[at] == unseen) {
        enter_run_at(at);
      } else if (states_[at] == shared) {
        is_shared_ = true;
      }
    }
  }

  void meet(T label) {
    if (owner_ != 0 && owner_ != label) is_shared_ = true;
    owner_ = label;
  }

  const View<const T>& labels_;
  Buffer memory_;
  std::uint8_t* states_ = memory_.data();
  std::vector<std::pair<Index, Index>> runs_;
  T owner_ = 0;
  bool is_shared_ = false;
};

}  // namespace

template <class T>
void accept_in_holes(const View<const T>& labels, const std::uint8_t* candidates, std::uint8_t* accepted) {
  HoleFinder<T> finder(labels);
  const std::uint8_t* const end = candidates + labels.size();
  for (const std::uint8_t* at = std::find(candidates, end, 1); at != end; at = std::find(at + 1, end, 1)) {
    if (finder.is_in_hole(at - candidates)) accepted[at - candidates] = 1;
  }
}

template void accept_in_holes(const View<const std::uint8_t>&, const std::uint8_t*, std::uint8_t*);
template void accept_in_holes(const View<const std::uint16_t>&, const std::uint8_t*, std::uint8_t*);
template void accept_in_holes(const View<const std::uint32_t>&, const std::uint8_t*, std::uint8_t*);
template void accept_in_holes(const View<const std::uint64_t>&, const std::uint8_t*, std::uint8_t*);

}  // namespace distmap::detail::morphology
