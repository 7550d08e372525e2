#pragma once

#include <vector>

#include "classic/field/costs.hpp"
#include "classic/scan/plan.hpp"

namespace distmap::detail {

template <class Field>
struct Offer {
  Index source = 0;  ///< The place that made it. The centre's own place if no neighbour did better.
  typename Field::Value value;
};

/// What a mask does at one pixel. The steps lead from each neighbour to the centre.
template <class Field>
inline Offer<Field> best_offer(Field& field, Index place, const std::vector<typename Field::Step>& steps,
                               Ties ties) {
  field.counter().visit(place);
  const int slack = ties == Ties::replace ? 1 : 0;
  Offer<Field> best{place, {.cost = field.cost_at(place)}};
  // Each reached neighbour offers its own site, one step further away.
  for (const auto& step : steps) {
    field.counter().test();
    const auto neighbour = field.load(place - step.delta);
    if (neighbour.cost >= unreached) continue;
    const auto offer = Field::extended(neighbour, step);
    if (offer.cost < best.value.cost + slack) best = {place - step.delta, offer};
  }
  return best;
}

/// Runs any raster plan on a VectorField or a ChamferField, in time linear in the pixels.
/// It keeps its memory between pictures.
template <class Field>
class Scanner {
 public:
  explicit Scanner(ScanPlan plan, Ties ties = Ties::replace)
      : plan_(std::move(plan)), reach_(reach_of(plan_)), ties_(ties) {}

  Field& run(const MaskView& picture) {
    start(picture);
    for (std::size_t scan = 0; scan < plan_.size(); ++scan) run_scan(scan);
    return field_;
  }

  /// `start` and `run_scan` let a caller watch the map between scans, or order them otherwise.
  void start(const MaskView& picture) {
    const bool same_layout = !scans_.empty() && picture.shape() == field_.grid().shape();
    if (!same_layout) validate(plan_, picture.rank());
    field_.reset(picture, reach_, Margin::never_offers);
    if (!same_layout) scans_ = lay_out(plan_);
  }
  void run_scan(std::size_t scan) { run_loop(scans_.at(scan), field_.grid().origin()); }

  Field& field() { return field_; }

 private:
  using Step = typename Field::Step;

  /// A Loop in terms of places.
  struct LaidOutLoop {
    Index first = 0;
    Index stride = 0;
    Index count = 0;
    std::vector<LaidOutLoop> inner;
    std::vector<Step> steps;  ///< From each neighbour to the centre.
  };

  std::vector<LaidOutLoop> lay_out(const std::vector<Loop>& loops) const {
    std::vector<LaidOutLoop> laid_out;
    for (const Loop& current : loops) {
      const Index count = field_.grid().shape()[current.axis];
      const Index stride = field_.grid().stride(current.axis);
      const bool rising = current.way == Way::rising;
      laid_out.push_back(
          {rising ? 0 : (count - 1) * stride, rising ? stride : -stride, count, lay_out(current.inner)});
      for (const Neighbour& back : turned_half_round(current.mask)) {
        laid_out.back().steps.push_back(field_.step_to(back));
      }
    }
    return laid_out;
  }

  void run_loop(const LaidOutLoop& current, Index start) {
    Index place = start + current.first;
    if (current.inner.empty()) {
      for (Index left = current.count; left > 0; --left, place += current.stride)
        improve(place, current.steps);
      return;
    }
    for (Index left = current.count; left > 0; --left, place += current.stride) {
      checkpoint();
      for (const LaidOutLoop& inner : current.inner) run_loop(inner, place);
    }
  }

  void improve(Index place, const std::vector<Step>& steps) {
    const Offer<Field> best = best_offer(field_, place, steps, ties_);
    if (best.source == place) return;
    field_.store(place, best.value);
    field_.counter().update(best.source, place);
  }

  ScanPlan plan_;
  Index reach_;
  Ties ties_;
  Field field_;
  std::vector<LaidOutLoop> scans_;
};

}  // namespace distmap::detail
