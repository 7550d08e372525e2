#pragma once

#include "skeleton/marked_map.hpp"

/// The two scans of a flat thinning that visit every object pixel. Both take whole pieces, so they run on
/// past the `length` that they are given, at worst into the padding of a MarkedMap.
namespace distmap::detail::thinning {

inline constexpr Index kernel_piece = 32;

/// Makes anchors of the object pixels from which the map rises gently, and clears the others. Above the
/// height `blunt_from`, the way into a blunt corner counts as gentle.
void mark_gentle_pixels(MarkedMap& map, Index start, Index length, Height blunt_from);

/// Writes the anchors, and as loose the pixels that the topology would need if nothing but anchors stayed
/// behind the front. Each ring is taken with the bits of `flip` inverted.
void find_suspects(const MarkedMap& map, Index start, Index length, Ring flip, Mark* suspects);

}  // namespace distmap::detail::thinning
