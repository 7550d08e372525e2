#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <vector>

#include "classic/field/costs.hpp"
#include "classic/field/counting.hpp"
#include "classic/field/vector_field.hpp"
#include "request.hpp"

namespace distmap::playground {

inline constexpr Index most_steps = 1'000'000'000;

/// A counter that hands the engines' hooks on to whoever watches.
struct Watcher : detail::Uncounted {
  std::function<void(Index)> visit = [](Index) {};
  std::function<void(Index, Index)> update = [](Index, Index) {};
  std::function<void(Index)> loaded = [](Index) {};
  std::function<void(Index)> compared = [](Index) {};
};

/// A field that also says which places are read, as the counter's own hooks do not.
template <class Field>
struct Watched : Field {
  auto load(Index place) {
    this->counter().loaded(place);
    return Field::load(place);
  }
  std::int64_t cost_at(Index place) {
    this->counter().compared(place);
    return Field::cost_at(place);
  }
};

using WatchedVectors = Watched<detail::VectorField<2, detail::Lengths::multiplied, Watcher>>;

inline double cost_or_infinity(std::int64_t cost) {
  return cost >= detail::unreached ? std::numeric_limits<double>::infinity() : static_cast<double>(cost);
}

/// Calls `visit(place)` for each pixel, row by row.
template <class Visit>
void for_each_place(const detail::Grid& grid, Visit visit) {
  for (Index row = 0; row < grid.shape()[0]; ++row) {
    for (Index col = 0; col < grid.shape()[1]; ++col) visit(grid.origin() + row * grid.stride(0) + col);
  }
}

/// Appends a place's row and column. One in the margin lies outside the picture.
inline void append_pixel(Answer& answer, const std::string& name, const detail::Grid& grid, Index place) {
  answer.append(name, place / grid.stride(0) - grid.margin(), place % grid.stride(0) - grid.margin());
}

/// Adds the field as it stands: `cost`, and `down` and `across` if it holds vectors.
template <class Field>
void add_field(Answer& answer, const Field& field) {
  std::vector<double>& costs = answer.lists["cost"];
  std::vector<double>& down = answer.lists["down"];
  std::vector<double>& across = answer.lists["across"];
  for_each_place(field.grid(), [&](Index place) {
    const auto value = field.peek(place);
    costs.push_back(cost_or_infinity(value.cost));
    if constexpr (requires { value.vector; }) {
      // The engines keep the opposite vector, from the site to the pixel.
      const bool reached = value.cost < detail::unreached;
      down.push_back(reached ? -value.vector[0] : 0);
      across.push_back(reached ? -value.vector[1] : 0);
    }
  });
}

}  // namespace distmap::playground
