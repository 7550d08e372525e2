#include "skeleton/removal_masks.hpp"

#include <algorithm>
#include <bit>

namespace distmap::detail::thinning {
namespace {

constexpr std::array<RemovalMask, 2> corner_masks{
    {{.set = east | south, .clear = north_west | west}, {.set = east | south, .clear = north_west | north}}};
constexpr RemovalMask side_mask{.set = north | east | south, .clear = west};
constexpr std::array<RemovalMask, 2> end_point_masks{
    {{.set = east, .clear = north | north_west | west | south_west | south},
     {.set = north_east, .clear = north_west | west | south_west | south | south_east}}};

std::vector<RemovalMask> in_four_turns(const std::vector<RemovalMask>& masks) {
  std::vector<RemovalMask> all;
  for (int eighths = 0; eighths < 8; eighths += 2) {
    for (const RemovalMask& mask : masks)
      all.push_back({turned(mask.set, eighths), turned(mask.clear, eighths)});
  }
  return all;
}

Rule rule_of(const std::vector<RemovalMask>& masks, Rule rule = {}) {
  for (int ring = 0; ring < 256; ++ring) {
    for (const RemovalMask& mask : masks) rule[ring] |= mask.matches(static_cast<Ring>(ring));
  }
  return rule;
}

/// Spares the pixels that have only one of the `counted` neighbours.
Rule sparing_ends(Rule rule, Ring counted) {
  for (unsigned ring = 0; ring < 256; ++ring) rule[ring] &= std::popcount(ring & counted) > 1;
  return rule;
}

}  // namespace

std::vector<RemovalMask> topology_masks(Connectivity connectivity) {
  std::vector<RemovalMask> masks =
      in_four_turns({corner_masks[0], corner_masks[1], side_mask, end_point_masks[0], end_point_masks[1]});
  if (connectivity == Connectivity::four) {
    for (RemovalMask& mask : masks) std::swap(mask.set, mask.clear);
  }
  return masks;
}

std::vector<RemovalMask> stub_masks() {
  constexpr Ring line = north_west | north | north_east;
  return in_four_turns({{.set = line, .clear = static_cast<Ring>(~line)}});
}

const Rule& topology_rule(Connectivity connectivity) {
  static const Rule four = rule_of(topology_masks(Connectivity::four));
  static const Rule eight = rule_of(topology_masks(Connectivity::eight));
  return connectivity == Connectivity::four ? four : eight;
}

const Rule& unit_width_rule(Connectivity connectivity) {
  static const Rule four =
      rule_of(stub_masks(), sparing_ends(topology_rule(Connectivity::four), edge_neighbours));
  static const Rule eight =
      rule_of(stub_masks(), rule_of(in_four_turns({corner_masks[0], corner_masks[1], side_mask})));
  return connectivity == Connectivity::four ? four : eight;
}

const Rule& strict_rule() {
  static const Rule rule = sparing_ends(topology_rule(Connectivity::eight), 0xff);
  return rule;
}

}  // namespace distmap::detail::thinning
