#pragma once

#include <array>
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "classic/field/costs.hpp"
#include "classic/field/counting.hpp"
#include "classic/field/neighbourhood.hpp"

namespace distmap::detail {

/// Where a vector's squared length comes from (thesis paper 2, section 6).
enum class Lengths {
  multiplied,   ///< Computed when needed.
  incremental,  ///< Kept in a second map.
  looked_up,    ///< Read from a table of all vectors. Two axes at most.
};

/// A Euclidean map in the making: each pixel holds the vector from its best site so far to itself.
/// It serves pictures of up to `Rank` axes. Every access that an engine makes goes through the counter.
template <int Rank, Lengths lengths = Lengths::multiplied, class Counter = Uncounted>
class VectorField {
  static_assert(lengths != Lengths::looked_up || Rank == 2);

 public:
  using Vector = std::array<std::int32_t, Rank>;
  struct Value {
    Vector vector{};
    std::int64_t cost = 0;  ///< The squared length.
  };
  struct Step {
    Index delta = 0;
    Vector offset{};
    std::int32_t squared_length = 0;
  };

  /// Starts afresh: sites are at distance zero and all else is unreached.
  void reset(const MaskView& picture, Index margin, Margin kind) {
    if (picture.rank() > Rank) throw Error("shape " + to_string(picture.shape()) + " has too many axes");
    if (picture.shape() != grid_.shape() || margin != grid_.margin()) lay_out(picture.shape(), margin);
    const bool margin_is_far = kind == Margin::never_offers;
    vectors_.assign(grid_.size(), margin_is_far ? far_ : Vector{});
    if constexpr (lengths == Lengths::incremental) costs_.assign(grid_.size(), margin_is_far ? unreached : 0);
    grid_.for_each_pixel(picture, [this, far = far_](Index place, std::uint8_t pixel) {
      vectors_[place] = pixel == 0 ? Vector{} : far;
      if constexpr (lengths == Lengths::incremental) costs_[place] = pixel == 0 ? 0 : unreached;
    });
  }

  Step step_to(const Neighbour& neighbour) const {
    Step step{.delta = grid_.delta_of(neighbour.offset)};
    for (int axis = 0; axis < grid_.rank(); ++axis) {
      step.offset[axis] = static_cast<std::int32_t>(neighbour.offset[axis]);
      step.squared_length += step.offset[axis] * step.offset[axis];
    }
    return step;
  }

  /// The value one step further on. As |v + s|^2 = |v|^2 + 2 v.s + |s|^2, it needs no memory.
  static Value extended(Value value, const Step& step) {
    value.cost += step.squared_length;
    for (int axis = 0; axis < Rank; ++axis) {
      value.cost += 2 * std::int64_t{value.vector[axis]} * step.offset[axis];
      value.vector[axis] += step.offset[axis];
    }
    return value;
  }

  /// All that a pixel holds.
  Value load(Index place) {
    counter_.read();
    if constexpr (lengths != Lengths::multiplied) counter_.read();
    return peek(place);
  }

  /// Only what a comparison needs. A second map answers without the vector.
  std::int64_t cost_at(Index place) {
    if constexpr (lengths != Lengths::incremental) return load(place).cost;
    counter_.read();
    return costs_[place];
  }

  void store(Index place, const Value& value) {
    counter_.write();
    vectors_[place] = value.vector;
    if constexpr (lengths == Lengths::incremental) {
      counter_.write();
      costs_[place] = value.cost;
    }
  }

  /// A look that is not counted, for whoever reads the result.
  Value peek(Index place) const {
    const Vector& vector = vectors_[place];
    if constexpr (lengths == Lengths::incremental) {
      return {vector, costs_[place]};
    } else if constexpr (lengths == Lengths::looked_up) {
      return {vector, costs_[std::abs(vector[0]) * table_width_ + std::abs(vector[1])]};
    } else {
      std::int64_t cost = 0;
      for (const std::int64_t component : vector) cost += component * component;
      return {vector, cost};
    }
  }

  const Grid& grid() const { return grid_; }
  Counter& counter() { return counter_; }

 private:
  void lay_out(const Shape& shape, Index margin) {
    grid_ = Grid(shape, margin);
    if constexpr (lengths == Lengths::looked_up) {
      // One extra row of the table stands for "unreached".
      table_width_ = shape.rank() > 1 ? shape[1] + 1 : 1;
      far_ = {static_cast<std::int32_t>(shape[0]), 0};
      costs_.assign((shape[0] + 1) * table_width_, unreached);
      for (Index row = 0; row < shape[0]; ++row) {
        for (Index col = 0; col < table_width_; ++col)
          costs_[row * table_width_ + col] = row * row + col * col;
      }
    }
  }

  Grid grid_;
  std::vector<Vector> vectors_;
  std::vector<std::int64_t> costs_;  ///< The second map, or the table.
  Index table_width_ = 0;
  Vector far_{1 << 30};  ///< Its squared length is `unreached`.
  [[no_unique_address]] Counter counter_;
};

}  // namespace distmap::detail
