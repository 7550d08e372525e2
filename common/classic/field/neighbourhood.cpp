#include "classic/field/neighbourhood.hpp"

#include <algorithm>
#include <cstdlib>

#include "core/positions.hpp"

namespace distmap::detail {
namespace {

Position sorted_magnitudes(Position offset) {
  for (Index& component : offset) component = std::abs(component);
  std::sort(offset.begin(), offset.end());
  return offset;
}

}  // namespace

Index reach_of(const Neighbourhood& neighbourhood) {
  Index reach = 0;
  for (const Neighbour& neighbour : neighbourhood) {
    for (const Index component : neighbour.offset) reach = std::max(reach, std::abs(component));
  }
  return reach;
}

Neighbourhood symmetric_closure(const Neighbourhood& generators) {
  const Index reach = reach_of(generators);
  Neighbourhood closure;
  for_each_position(Shape::filled(generators.at(0).offset.rank(), 2 * reach + 1), [&](Position offset) {
    for (Index& component : offset) component -= reach;
    const Position kind = sorted_magnitudes(offset);
    for (const Neighbour& generator : generators) {
      if (sorted_magnitudes(generator.offset) == kind) closure.push_back({offset, generator.weight});
    }
  });
  return closure;
}

Neighbourhood with_multiples(const Neighbourhood& sparse) {
  const Index reach = reach_of(sparse);
  Neighbourhood complete;
  for (const Neighbour& neighbour : sparse) {
    for (int factor = 1; factor * reach_of({neighbour}) <= reach; ++factor) {
      Neighbour multiple{neighbour.offset, factor * neighbour.weight};
      for (Index& component : multiple.offset) component *= factor;
      complete.push_back(multiple);
    }
  }
  return complete;
}

Neighbourhood earlier_half(const Neighbourhood& neighbourhood) {
  Neighbourhood half;
  for (const Neighbour& neighbour : neighbourhood) {
    const auto leading = std::find_if(neighbour.offset.begin(), neighbour.offset.end(),
                                      [](Index component) { return component != 0; });
    if (leading != neighbour.offset.end() && *leading < 0) half.push_back(neighbour);
  }
  return half;
}

Neighbourhood turned_half_round(Neighbourhood neighbourhood) {
  for (Neighbour& neighbour : neighbourhood) {
    for (Index& component : neighbour.offset) component = -component;
  }
  return neighbourhood;
}

Neighbourhood city_block(int rank) {
  Position step = Position::filled(rank, 0);
  step[0] = 1;
  return symmetric_closure({{step, 1}});
}

Neighbourhood chessboard(int rank) {
  Neighbourhood generators;
  Position step = Position::filled(rank, 0);
  for (int axis = 0; axis < rank; ++axis) {
    step[axis] = 1;
    generators.push_back({step, 1});
  }
  return symmetric_closure(generators);
}

Neighbourhood chamfer_3_4() { return symmetric_closure({{{0, 1}, 3}, {{1, 1}, 4}}); }

Neighbourhood chamfer_5_7_11() { return symmetric_closure({{{0, 1}, 5}, {{1, 1}, 7}, {{1, 2}, 11}}); }

/// Each weight is 17 times the step's length, rounded.
Neighbourhood chamfer_7x7() {
  return symmetric_closure({{{0, 1}, 17}, {{1, 1}, 24}, {{1, 2}, 38}, {{1, 3}, 54}, {{2, 3}, 61}});
}

int unit_of(const Neighbourhood& neighbourhood) {
  const auto lighter = [](const Neighbour& a, const Neighbour& b) { return a.weight < b.weight; };
  return std::min_element(neighbourhood.begin(), neighbourhood.end(), lighter)->weight;
}

}  // namespace distmap::detail
