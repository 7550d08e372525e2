#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numbers>
#include <utility>
#include <vector>

#include "skeleton/marked_map.hpp"

namespace distmap::detail::thinning {

/// The scan behind `mark_ridge_points`. `Self` derives from it, and may hide the steps that it calls through
/// `self()` with another reading of the paper.
template <class Self>
class RidgeScan {
 public:
  explicit RidgeScan(MarkedMap& map)
      : map_(map), heights_(map.heights()), marks_(map.marks()), steps_(map.steps()) {}

  void run() {
    const Index size = map_.grid().size();
    for (Index place = 0; place < size; ++place) {
      if (place % 4096 == 0) map_.advance(4096);
      if (heights_[place] == 1) {
        self().test_contour(place);
      } else if (heights_[place] != 0) {
        apply_operators(place);
      }
    }
    self().fill_loops();
  }

 protected:
  Self& self() { return static_cast<Self&>(*this); }

  void test_contour(Index place) {
    if (is_fold(place)) accept(place);
  }

  void fill_loops() {
    for (const Index place : passed_over_) {
      if ((map_.marked_around(place) & edge_neighbours) == edge_neighbours) marks_[place] = anchor;
    }
  }

  bool tests_alone(Index /*place*/) const { return true; }
  Ring ways_up(Index place) const { return higher_around(place); }
  Ring next_rise(Ring rises) const { return first_group(rises); }
  Ring ways_ahead() const { return north_west | north | north_east; }
  bool forks_at_ties() const { return false; }

  /// The operators for label 1: whether the object's contour folds back on itself or touches itself here.
  bool is_fold(Index place) const {
    bool separates = false;
    for (int bit = 0; bit < 8; bit += 2) {
      if (heights_[place + steps_[bit]] != 0) continue;
      // A contour pixel that hangs on by a corner.
      if (heights_[place + steps_[bit + 1]] == 1 && heights_[place + steps_[(bit + 2) % 8]] == 0) return true;
      // An ordinary contour pixel has the background on one side and the inside opposite.
      separates = separates || heights_[place - steps_[bit]] > 1;
    }
    return !separates;
  }

  void apply_operators(Index place) {
    const Height own = heights_[place];
    const bool test_alone = self().tests_alone(place);
    // The four directions that the scan has yet to reach: east, south-east, south and south-west.
    for (int bit = 2; bit < 6; ++bit) {
      const Index step = steps_[bit];
      if (heights_[place - step] >= own) continue;
      if (heights_[place + step] < own) {
        if (test_alone) accept(place);
      } else if (heights_[place + step] == own && heights_[place + 2 * step] < own) {
        accept_pair(place, bit);
      }
    }
  }

  /// A ridge two pixels wide. Across a diagonal, a higher pixel between the two stands in for them.
  void accept_pair(Index place, int bit) {
    const Index twin = place + steps_[bit];
    bool replaced = false;
    if (bit % 2 == 1) {
      for (const Index between : {place + steps_[bit - 1], place + steps_[bit + 1]}) {
        if (heights_[between] <= heights_[place]) continue;
        accept(between);
        replaced = true;
      }
    }
    for (const Index pixel : {place, twin}) replaced ? passed_over_.push_back(pixel) : accept(pixel);
  }

  /// Marks a strong ridge point, and climbs from it.
  void accept(Index place) {
    if (marks_[place] == anchor) return;
    marks_[place] = anchor;
    Ring rises = self().ways_up(place);
    while (rises != 0) {
      const Ring rise = self().next_rise(rises);
      rises ^= rise;
      step_up(place, rise);
    }
    while (!path_heads_.empty()) {
      const auto [head, direction] = path_heads_.back();
      path_heads_.pop_back();
      step_up(head, higher_around(head) & turned(self().ways_ahead(), direction));
    }
  }

  /// Goes on to the steepest of the given neighbours. A path ends where it meets a marked pixel.
  void step_up(Index place, Ring choices) {
    std::array<double, 8> gradients{};
    double steepest = 0;
    for (Ring left = choices; left != 0; left &= left - 1) {
      const int bit = std::countr_zero(left);
      const double rise = std::sqrt(heights_[place + steps_[bit]]) - std::sqrt(heights_[place]);
      gradients[bit] = bit % 2 == 0 ? rise : rise / std::numbers::sqrt2;
      steepest = std::max(steepest, gradients[bit]);
    }
    for (int bit = 0; bit < 8 && choices != 0; ++bit) {
      if (gradients[bit] != steepest) continue;
      const Index next = place + steps_[bit];
      if (marks_[next] == cleared) {
        marks_[next] = loose;
        path_heads_.emplace_back(next, bit);
      }
      if (!self().forks_at_ties()) return;
    }
  }

  Ring higher_around(Index place) const {
    unsigned ring = 0;
    for (unsigned bit = 0; bit < 8; ++bit) {
      ring |= (heights_[place + steps_[bit]] > heights_[place] ? 1U : 0U) << bit;
    }
    return static_cast<Ring>(ring);
  }

  MarkedMap& map_;
  const Height* heights_;
  Mark* marks_;
  std::array<Index, 8> steps_;
  std::vector<Index> passed_over_;
  std::vector<std::pair<Index, int>> path_heads_;  ///< Each with the direction of its last step.
};

}  // namespace distmap::detail::thinning
