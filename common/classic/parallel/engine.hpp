#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "classic/field/costs.hpp"
#include "classic/parallel/schedule.hpp"

namespace distmap::detail {

/// Runs a schedule as a machine with one processor a pixel would, until an iteration changes nothing. The
/// work is the pixels times the largest distance. An offer must be strictly better to win. It keeps its
/// memory between pictures.
template <class Field>
class ParallelMachine {
 public:
  explicit ParallelMachine(Schedule schedule)
      : schedule_(std::move(schedule)), reach_(reach_of(schedule_.opening)) {
    for (const Neighbourhood& mask : schedule_.masks) reach_ = std::max(reach_, reach_of(mask));
  }

  Field& run(const MaskView& picture) {
    start(picture);
    return finish();
  }

  /// `start`, `iterate` and `finish` let a caller watch or change the map on the way.
  void start(const MaskView& picture) {
    field_.reset(picture, reach_, Margin::never_offers);
    iterations_ = 0;
    const Grid& grid = field_.grid();
    if (!line_starts_.empty() && picture.shape() == laid_out_for_) return;
    line_starts_.clear();
    opening_ = lay_out(schedule_.opening);
    masks_.clear();
    for (const Neighbourhood& mask : schedule_.masks) masks_.push_back(lay_out(mask));
    for_each_line(grid.shape(), grid.rank() - 1,
                  [&](const Position& first) { line_starts_.push_back(grid.place_of(first)); });
    laid_out_for_ = picture.shape();
  }

  /// Returns whether any pixel changed.
  bool iterate() {
    ++iterations_;
    if constexpr (requires { field_.begin_iteration(iterations_); }) field_.begin_iteration(iterations_);
    if (iterations_ == 1 && !opening_.empty()) return apply(opening_);
    bool changed = false;
    for (const Steps& steps : masks_) changed = apply(steps) || changed;
    return changed;
  }

  Field& finish() {
    while (iterate()) continue;
    return field_;
  }

  /// Since `start`. It counts the last iteration, which only finds that nothing changes.
  std::int64_t iterations() const { return iterations_; }
  Field& field() { return field_; }

 private:
  using Value = typename Field::Value;
  using Steps = std::vector<typename Field::Step>;  ///< From each neighbour to the centre.

  struct Change {
    Index from;  ///< Only for the counter.
    Index to;
    Value value;
  };

  Steps lay_out(const Neighbourhood& mask) const {
    Steps steps;
    for (const Neighbour& back : turned_half_round(mask)) steps.push_back(field_.step_to(back));
    return steps;
  }

  bool apply(const Steps& steps) {
    // Every pixel chooses from the map as it stands,
    changes_.clear();
    const Index length = field_.grid().shape()[field_.grid().rank() - 1];
    for (const Index first : line_starts_) {
      checkpoint();
      for (Index place = first; place < first + length; ++place) choose(place, steps);
    }
    // and only then is anything written.
    for (const Change& change : changes_) {
      field_.store(change.to, change.value);
      field_.counter().update(change.from, change.to);
    }
    return !changes_.empty();
  }

  void choose(Index place, const Steps& steps) {
    field_.counter().visit(place);
    std::int64_t best = field_.cost_at(place);
    const typename Field::Step* winner = nullptr;
    for (const auto& step : steps) {
      field_.counter().test();
      const Value neighbour = field_.load(place - step.delta);
      if (neighbour.cost >= unreached) continue;
      const std::int64_t offer = field_.extended(neighbour, step).cost;
      if (offer < best) {
        best = offer;
        winner = &step;
      }
    }
    if (winner == nullptr) return;
    const Index from = place - winner->delta;
    changes_.push_back({from, place, field_.extended(field_.peek(from), *winner)});
  }

  Schedule schedule_;
  Index reach_;
  Field field_;
  Shape laid_out_for_;
  std::vector<Index> line_starts_;
  Steps opening_;
  std::vector<Steps> masks_;
  std::vector<Change> changes_;
  std::int64_t iterations_ = 0;
};

}  // namespace distmap::detail
