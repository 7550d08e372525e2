#include "mask_search.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <map>
#include <tuple>

namespace distmap::paper14 {
namespace {

using Key = std::vector<Index>;

Key key_of(const Position& point) { return {point.begin(), point.end()}; }

/// A raster order names a symmetry too: the one that takes the plain order to it.
Position image_of(const Position& step, const Position& order) {
  Position image = step;
  for (int axis = 0; axis < step.rank(); ++axis) {
    const auto source = std::count_if(order.begin(), order.end(),
                                      [&](Index other) { return std::abs(other) > std::abs(order[axis]); });
    image[axis] = order[axis] > 0 ? step[static_cast<int>(source)] : -step[static_cast<int>(source)];
  }
  return image;
}

/// Some mask must hold the first thing that is still missing, so only those are tried.
void complete(const std::vector<Coverage>& masks, Coverage missing, std::size_t spare,
              std::vector<std::size_t>& chosen, std::set<std::set<std::size_t>>& covers) {
  if (missing == 0) covers.emplace(chosen.begin(), chosen.end());
  if (missing == 0 || spare == 0) return;
  const Coverage first_missing = Coverage{1} << std::countr_zero(missing);
  for (std::size_t mask = 0; mask < masks.size(); ++mask) {
    if ((masks[mask] & first_missing) == 0) continue;
    chosen.push_back(mask);
    complete(masks, missing & ~masks[mask], spare - 1, chosen, covers);
    chosen.pop_back();
  }
}

void extend(const std::vector<Coverage>& masks, Coverage covered, std::size_t count,
            std::vector<std::size_t>& chosen, PartialCover& best) {
  if (chosen.size() == count) {
    if (std::popcount(covered) > best.covered) best = {chosen, std::popcount(covered)};
    return;
  }
  for (std::size_t mask = chosen.empty() ? 0 : chosen.back() + 1; mask < masks.size(); ++mask) {
    chosen.push_back(mask);
    extend(masks, covered | masks[mask], count, chosen, best);
    chosen.pop_back();
  }
}

}  // namespace

std::vector<Position> raster_orders(int rank) {
  std::vector<Position> orders;
  for (const detail::Neighbour& order :
       detail::symmetric_closure({{rank == 2 ? Position{3, 1} : Position{9, 3, 1}}})) {
    orders.push_back(order.offset);
  }
  std::reverse(orders.begin(), orders.end());
  return orders;
}

bool is_rotation(const Position& order) {
  int reflections = 0;
  for (int axis = 0; axis < order.rank(); ++axis) {
    reflections += order[axis] < 0 ? 1 : 0;
    for (int earlier = 0; earlier < axis; ++earlier)
      reflections += std::abs(order[earlier]) < std::abs(order[axis]) ? 1 : 0;
  }
  return reflections % 2 == 0;
}

std::vector<Steps> symmetric_sets(const std::vector<Steps>& sets) {
  std::set<std::set<Key>> distinct;
  for (const Steps& set : sets) {
    for (const Position& order : raster_orders(set.front().rank())) {
      std::set<Key> image;
      for (const Position& step : set) image.insert(key_of(image_of(step, order)));
      distinct.insert(image);
    }
  }
  std::vector<Steps> images;
  images.reserve(distinct.size());
  for (const std::set<Key>& image : distinct) images.emplace_back(image.begin(), image.end());
  return images;
}

std::vector<detail::Neighbourhood> largest_masks(const GridKind& grid) {
  // Steps support an order when no sum of them is zero, that is, when all lead forward along some
  // direction. These directions reach every such half-space; the tests count them by Euler's formula.
  constexpr Index reach = 5;
  const detail::Neighbourhood primes = detail::prime_vectors(grid.lattice, grid.rank);
  std::map<std::vector<bool>, detail::Neighbourhood> distinct;
  detail::for_each_position(Shape::filled(grid.rank, 2 * reach + 1), [&](const Position& corner) {
    const detail::Neighbourhood mask =
        detail::steps_along(corner - Position::filled(grid.rank, reach), grid.lattice);
    if (2 * mask.size() != primes.size()) return;
    std::vector<bool> members;
    for (const detail::Neighbour& step : primes) members.push_back(holds_step(mask, step.offset));
    distinct[members] = mask;
  });
  std::vector<detail::Neighbourhood> masks;
  masks.reserve(distinct.size());
  for (const auto& entry : distinct) masks.push_back(entry.second);
  return masks;
}

Coverage sets_within(const detail::Neighbourhood& mask, const std::vector<Steps>& sets) {
  Coverage coverage = 0;
  for (std::size_t set = 0; set < sets.size(); ++set) {
    const auto held = [&](const Position& step) { return holds_step(mask, step); };
    if (std::all_of(sets[set].begin(), sets[set].end(), held)) coverage |= Coverage{1} << set;
  }
  return coverage;
}

std::set<std::set<std::size_t>> smallest_covers(const std::vector<Coverage>& masks, std::size_t things) {
  std::set<std::set<std::size_t>> covers;
  std::vector<std::size_t> chosen;
  for (std::size_t count = 1; covers.empty(); ++count) {
    if (count > masks.size()) throw Error("the masks do not cover everything");
    complete(masks, ~Coverage{0} >> (64 - things), count, chosen, covers);
  }
  return covers;
}

PartialCover best_partial_cover(const std::vector<Coverage>& masks, std::size_t count) {
  PartialCover best;
  std::vector<std::size_t> chosen;
  extend(masks, 0, count, chosen, best);
  return best;
}

Scans search_scans(const GridKind& grid, const std::vector<Steps>& sets) {
  const Scans all = detail::scans_in_orders(raster_orders(grid.rank), grid.lattice);
  std::vector<Coverage> coverages;
  for (const detail::SequenceScan& scan : all) coverages.push_back(sets_within(scan.mask, sets));
  const auto demerits = [&](const std::set<std::size_t>& cover) {
    Index last_axis = 0;
    Index first_axis = 0;
    std::set<bool> hands;
    for (const std::size_t scan : cover) {
      last_axis += std::abs(all[scan].order[grid.rank - 1]);
      first_axis += std::abs(all[scan].order[0]);
      hands.insert(is_rotation(all[scan].order));
    }
    return std::tuple(last_axis, hands.size(), -first_axis);
  };
  const auto covers = smallest_covers(coverages, sets.size());
  const auto best = std::min_element(covers.begin(), covers.end(), [&](const auto& one, const auto& other) {
    return demerits(one) < demerits(other);
  });
  Scans scans;
  for (const std::size_t scan : *best) scans.push_back(all[scan]);
  return scans;
}

}  // namespace distmap::paper14
