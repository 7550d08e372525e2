#pragma once

#include <cstdint>
#include <cstdlib>
#include <vector>

#include "classic/field/chamfer_field.hpp"

/// Maps of squared distances without vectors. They differ in where the step number L comes from.
namespace distmap::paper10 {

/// Shih and Wu's rule: step number L adds 2L - 1 for each axis along which it moves.
constexpr std::int64_t increment(int axes_moved, std::int64_t step_number) {
  return axes_moved * (2 * step_number - 1);
}

/// A step's weight is the number of axes along which it moves.
class SquaredField : public detail::ChamferField<> {
 public:
  Step step_to(const detail::Neighbour& neighbour) const {
    const Position& offset = neighbour.offset;
    return ChamferField::step_to({offset, static_cast<int>(std::abs(offset[0]) + std::abs(offset[1]))});
  }
};

/// L is read from a chessboard map of the same layout, at the pixel that gets the offer.
class MappedSteps : public SquaredField {
 public:
  using StepMap = detail::ChamferField<>;
  struct Value {
    std::int64_t cost = 0;
    Index place = 0;
    const StepMap* step_map = nullptr;
  };

  void use(const StepMap& step_map) { step_map_ = &step_map; }

  static Value extended(const Value& value, const Step& step) {
    const std::int64_t step_number = value.step_map->peek(value.place + step.delta).cost;
    // A site needs no offer, and a pixel without a step number can get none.
    if (step_number == 0 || step_number >= detail::unreached) return {detail::infinite_cost};
    return {value.cost + increment(step.weight, step_number)};
  }

  Value load(Index place) const { return {peek(place).cost, place, step_map_}; }
  void store(Index place, const Value& value) { SquaredField::store(place, {value.cost}); }

 private:
  const StepMap* step_map_ = nullptr;
};

/// The note's first repair: L travels with the squared distance.
class CarriedSteps : public SquaredField {
 public:
  // [carried]
  struct Value {
    std::int64_t cost = 0;
    std::int64_t steps = 0;
  };

  static Value extended(const Value& value, const Step& step) {
    return {value.cost + increment(step.weight, value.steps + 1), value.steps + 1};
  }
  // [/carried]

  void reset(const MaskView& picture, Index margin, detail::Margin kind) {
    SquaredField::reset(picture, margin, kind);
    steps_.assign(grid().size(), 0);
  }
  Value load(Index place) const { return {peek(place).cost, steps_[place]}; }
  void store(Index place, const Value& value) {
    SquaredField::store(place, {value.cost});
    steps_[place] = value.steps;
  }

 private:
  std::vector<std::int64_t> steps_;
};

/// For the parallel machine: L is the number of the iteration, the same for all pixels.
class ClockedSteps : public SquaredField {
 public:
  void begin_iteration(std::int64_t iteration) { iteration_ = iteration; }

  Value extended(const Value& value, const Step& step) const {
    return {value.cost + increment(step.weight, iteration_)};
  }

 private:
  std::int64_t iteration_ = 0;
};

}  // namespace distmap::paper10
