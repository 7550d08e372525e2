#pragma once

#include <string>
#include <vector>

#include "kit/figures/drawings.hpp"
#include "versions.hpp"

namespace distmap::paper03 {

inline constexpr kit::Colour obstacle_colour = 0x5a5a5a;

inline kit::Point point_of(const Vertex& at) { return kit::centre_of(at.row, at.col); }

/// Obstacles in grey and a dot on each source, over `floor` if one is given.
kit::Drawing draw_scene(std::string title, const Scene& scene, Array<kit::Colour> floor = {});

/// Shades the 2x2 square round each obstacle, which a path may touch but not enter.
void add_forbidden_squares(kit::Drawing& drawing, const Scene& scene);

/// An arrow for each link, from the path's end back to its source.
void add_chain(kit::Drawing& drawing, const Path& path, kit::Pen pen);

/// The pixels that share a next vertex share a colour.
kit::Drawing draw_regions(std::string title, const Scene& scene, const Chains& chains);

/// The chapter's worked example: a source at the top left, and one obstacle.
inline constexpr Vertex lone_obstacle{3, 6};
Scene one_obstacle();

/// Colours each pixel of that example by the origin that it points to, as `origin_key` explains.
kit::Drawing draw_origins(std::string title, const Scene& scene, const ChainGrid& grid);
kit::Colour colour_of_origin(const Vertex& origin);
std::vector<kit::KeyEntry> origin_key();

}  // namespace distmap::paper03
