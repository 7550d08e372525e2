#pragma once

#include <vector>

#include "cuts/basins.hpp"

namespace distmap::detail::cuts {

/// Two neighbouring pixels of different basins, at the height of the lower.
struct Saddle {
  Basin first = 0;
  Basin second = 0;
  float height = 0;
};

/// For each tile of the lattice, saddles that include the highest between any two basins.
std::vector<std::vector<Saddle>> find_saddles(const Lattice& lattice, const float* heights,
                                              const Basin* basins, const Stage& stage);

/// All in one list. Those of equal height keep their order.
std::vector<Saddle> highest_first(std::vector<std::vector<Saddle>> by_tile, const Stage& stage);

}  // namespace distmap::detail::cuts
