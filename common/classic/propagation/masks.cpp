#include "classic/propagation/masks.hpp"

#include <algorithm>

namespace distmap::detail {
namespace {

/// Orders offsets by their angle from the positive column axis, in integers.
bool turns_less(const Neighbour& a, const Neighbour& b) {
  const auto in_second_half = [](const Position& p) { return p[0] < 0 || (p[0] == 0 && p[1] < 0); };
  if (in_second_half(a.offset) != in_second_half(b.offset)) return in_second_half(b.offset);
  return a.offset[1] * b.offset[0] > a.offset[0] * b.offset[1];
}

}  // namespace

Neighbourhood compass() {
  return {{{1, 0}}, {{1, 1}}, {{0, 1}}, {{-1, 1}}, {{-1, 0}}, {{-1, -1}}, {{0, -1}}, {{1, -1}}};
}

DirectedMasks::DirectedMasks(const Variant& variant) : masks_(1 + 4 * sector_count) {
  masks_.front() = variant.round_a_site;
  for (std::size_t number = 0; number < sector_count; ++number) {
    const auto sector = static_cast<Sector>(number);
    for (const Index down : {1, -1}) {
      for (const Index across : {1, -1}) {
        Neighbourhood mask = mask_for(sector, down, across, variant);
        if (!variant.diagonal_step_first) std::reverse(mask.begin(), mask.end());
        masks_[index_of(sector, down < 0, across < 0)] = mask;
      }
    }
  }
}

/// `down` and `across` are the signs of the vector from the site to the pixel.
Neighbourhood DirectedMasks::mask_for(Sector sector, Index down, Index across, const Variant& variant) {
  const Neighbour vertical{{down, 0}};
  const Neighbour horizontal{{0, across}};
  const Neighbour diagonal{{down, across}};
  switch (sector) {
    case Sector::vertical:
      if (variant.wide_along_axes) return {{{down, -1}}, {{down, 1}}, vertical};
      return {vertical};
    case Sector::horizontal:
      if (variant.wide_along_axes) return {{{-1, across}}, {{1, across}}, horizontal};
      return {horizontal};
    case Sector::first_diagonal:
      if (variant.fork_at_first_diagonal) return {diagonal, horizontal, vertical};
      return {diagonal};
    case Sector::diagonal:
      return {diagonal};
    case Sector::steep:
      return {diagonal, vertical};
    case Sector::flat:
      return {diagonal, horizontal};
  }
  return {};
}

DirectedChamferMasks::DirectedChamferMasks(Neighbourhood sparse) {
  const std::size_t rays = sparse.size();
  if (rays == 0 || rays % 8 != 0 || rays > 128 || sparse.front().offset.rank() != 2) {
    throw Error(
        "directed chamfer masks need a symmetric mask on two axes, with diagonals and at most 128 steps");
  }
  std::sort(sparse.begin(), sparse.end(), turns_less);

  struct Move {
    std::size_t ray;
    std::size_t direction;
  };
  const auto add_mask = [&](const std::vector<Move>& moves) {
    masks_.emplace_back();
    directions_.emplace_back();
    for (const Move& move : moves) {
      masks_.back().push_back(sparse[move.ray % rays]);
      directions_.back().push_back(static_cast<std::uint8_t>(move.direction));
    }
  };

  std::vector<Move> from_site;
  for (std::size_t ray = 0; ray < rays; ++ray) from_site.push_back({ray, 2 * ray});
  add_mask(from_site);
  for (std::size_t ray = 0; ray < rays; ++ray) {
    add_mask({{ray, 2 * ray}});
    add_mask({{ray, 2 * ray + 1}, {ray + 1, 2 * ray + 1}});
  }
  // Every second ray opens the intervals on both of its sides, once, at its first pixel.
  first_fork_ = masks_.size();
  for (std::size_t ray = 1; ray < rays; ray += 2) {
    add_mask({{ray, 2 * ray}, {ray - 1, 2 * ray - 1}, {ray + 1, 2 * ray + 1}});
  }
}

}  // namespace distmap::detail
