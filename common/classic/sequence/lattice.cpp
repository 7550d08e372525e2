#include "classic/sequence/lattice.hpp"

#include <numeric>

namespace distmap::detail {

bool on_lattice(Lattice lattice, const Position& point) {
  if (lattice == Lattice::cartesian) return true;
  if (lattice == Lattice::fcc) return (point[0] + point[1] + point[2]) % 2 == 0;
  return (point[0] - point[1]) % 2 == 0 && (point[1] - point[2]) % 2 == 0;
}

Neighbourhood prime_vectors(Lattice lattice, int rank) {
  if (lattice == Lattice::fcc) return symmetric_closure({{{1, 1, 0}, 1}, {{2, 0, 0}, 2}});
  if (lattice == Lattice::bcc) return symmetric_closure({{{1, 1, 1}, 1}, {{2, 0, 0}, 2}});
  if (rank == 2) return symmetric_closure({{{1, 0}, 1}, {{1, 1}, 2}});
  return symmetric_closure({{{1, 0, 0}, 1}, {{1, 1, 0}, 2}, {{1, 1, 1}, 3}});
}

Index dot(const Position& first, const Position& second) {
  return std::inner_product(first.begin(), first.end(), second.begin(), Index{0});
}

Neighbourhood steps_along(const Position& direction, Lattice lattice) {
  Neighbourhood steps = prime_vectors(lattice, direction.rank());
  std::erase_if(steps, [&](const Neighbour& step) { return dot(step.offset, direction) <= 0; });
  return steps;
}

}  // namespace distmap::detail
