#pragma once

#include <algorithm>
#include <vector>

#include "classic/field/costs.hpp"
#include "classic/propagation/buckets.hpp"
#include "classic/propagation/masks.hpp"
#include "classic/propagation/queues.hpp"

namespace distmap::detail {

/// Ordered propagation (thesis paper 2): only the pixels on the front are processed. The field gives the
/// metric, the rule gives the masks, and the queue gives the order. An offer must be strictly better to
/// win. It keeps its memory between pictures.
template <class Field, class MaskRule, template <class> class Queue>
class Propagator {
 public:
  explicit Propagator(MaskRule rule = MaskRule(), Queue<Field> queue = Queue<Field>())
      : rule_(std::move(rule)), queue_(std::move(queue)) {
    for (const Neighbourhood& mask : rule_.masks()) reach_ = std::max(reach_, reach_of(mask));
  }

  Field& run(const MaskView& picture) {
    start(picture);
    // Every site offers itself to all of its neighbours.
    field_.grid().for_each_pixel(picture, [this](Index place, std::uint8_t pixel) {
      if (pixel == 0) offer(place, Value{}, steps_.front());
    });
    // Every pixel that took an offer passes it on, until none does.
    queue_.drain(field_, [this](Index place, const Value& value) {
      offer(place, value, steps_[rule_.choose(value)]);
    });
    return field_;
  }

  Field& field() { return field_; }

 private:
  using Value = typename Field::Value;
  using Steps = std::vector<typename Field::Step>;

  void offer(Index place, const Value& value, const Steps& steps) {
    field_.counter().visit(place);
    for (const auto& step : steps) {
      field_.counter().test();
      const Value further = Field::extended(value, step);
      const Index neighbour = place + step.delta;
      if (further.cost < field_.cost_at(neighbour)) queue_.accept(field_, place, neighbour, further);
    }
  }

  void start(const MaskView& picture) {
    field_.reset(picture, reach_, Margin::never_accepts);
    if (picture.shape() == laid_out_for_) return;
    std::vector<Steps> laid_out(rule_.masks().size());
    for (std::size_t mask = 0; mask < laid_out.size(); ++mask) {
      for (const Neighbour& neighbour : rule_.masks()[mask]) {
        auto step = field_.step_to(neighbour);
        if constexpr (requires { rule_.direction_after(0, 0); }) {
          step.direction = rule_.direction_after(mask, laid_out[mask].size());
        }
        laid_out[mask].push_back(step);
      }
    }
    steps_ = std::move(laid_out);
    laid_out_for_ = picture.shape();
  }

  MaskRule rule_;
  Queue<Field> queue_;
  Index reach_ = 0;
  Field field_;
  Shape laid_out_for_;
  std::vector<Steps> steps_;  ///< The rule's masks in terms of places.
};

/// The contour-processed signed Euclidean transform. Not exact: like 8SSED it first errs at distance 13.
template <class Field>
using Csed = Propagator<Field, DirectedMasks, Threshold>;

/// Without the threshold the front is square, and a pixel can be updated once for each site.
template <class Field>
using CsedWithoutThreshold = Propagator<Field, DirectedMasks, TwoLists>;

/// The error-free version. Its front is square too.
template <class Field>
using ExactCsed = Propagator<Field, DirectedMasks, DelayedWrites>;

}  // namespace distmap::detail
