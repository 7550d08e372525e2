#include "classic/parallel/schedule.hpp"

namespace distmap::detail {

Schedule yamada_schedule(int rank) { return {.masks = {chessboard(rank)}}; }

Schedule ped_schedule(int rank) {
  Schedule schedule;
  for (const Neighbour& neighbour : city_block(rank)) schedule.masks.push_back({neighbour});
  return schedule;
}

// [shell]
Neighbourhood shell_of(const Neighbourhood& sparse) {
  const Index reach = reach_of(sparse);
  Neighbourhood shell = sparse;
  for (Neighbour& neighbour : shell) {
    const auto factor = static_cast<int>(reach / reach_of({neighbour}));
    for (Index& component : neighbour.offset) component *= factor;
    neighbour.weight *= factor;
  }
  return shell;
}

Schedule shell_schedule(const Neighbourhood& sparse) {
  return {.masks = {shell_of(sparse)}, .opening = with_multiples(sparse)};
}
// [/shell]

}  // namespace distmap::detail
