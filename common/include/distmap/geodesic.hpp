#pragma once

#include <distmap/array.hpp>

#include <functional>
#include <memory>
#include <optional>
#include <vector>

/// Shortest Euclidean paths among obstacles in two dimensions.
///
/// Non-zero pixels are free and zero pixels are obstacles. What moves is an upright square of one pixel, in
/// any direction: it may touch an obstacle, fits a gap one pixel wide, and cannot slip between two obstacles
/// that meet at a corner. It stays inside the picture. Shortest paths then turn only at pixel centres.
namespace distmap {

namespace detail::geodesic {
class ChainGrid;
}

/// The centre of a pixel.
struct Vertex {
  Index row = 0;
  Index col = 0;
  bool operator==(const Vertex&) const = default;
};

struct Path {
  double length = 0;
  std::vector<Vertex> vertices;  ///< From start to end, both included, joined by straight lines.
};

enum class PathMethod {
  exact,   ///< The shortest path, up to the rounding of a sum of doubles.
  blocks,  ///< Ragnemalm's pixel blocks. Every path is legal, and a few are slightly too long.
};

struct PathOptions {
  PathMethod method = PathMethod::exact;
  /// The distance between rows, then between columns; at most 100 to 1. Empty means 1 and 1.
  std::vector<double> spacing;
  /// Told an estimate of the share of the work that is done, and may stop it, as in DistanceOptions.
  std::function<void(double)> progress{};
};

/// The constrained distance transform: for every pixel, the shortest path from the nearest source.
/// It holds 16 bytes a pixel, never changes, and is cheap to copy. Sides may be up to 2^20.
/// Asking about a vertex outside the picture throws.
class DISTMAP_API PathMap {
 public:
  /// Throws if a source is on an obstacle or outside the picture.
  PathMap(const MaskView& free, const std::vector<Vertex>& sources, const PathOptions& options = {});

  Shape shape() const;

  /// Infinity on obstacles and wherever no path leads.
  double distance(const Vertex& at) const;
  Array<double> distances() const;

  /// The vertex to head for on the way back to the source. A source gives itself.
  std::optional<Vertex> next(const Vertex& at) const;

  /// From the nearest source to `end`.
  std::optional<Path> path_to(const Vertex& end) const;

 private:
  std::shared_ptr<const detail::geodesic::ChainGrid> grid_;
};

/// One path, or none if obstacles part the two ends. The exact method looks no farther than it must.
/// Throws if an end is on an obstacle or outside the picture.
DISTMAP_API std::optional<Path> shortest_path(const MaskView& free, const Vertex& start, const Vertex& end,
                                              const PathOptions& options = {});

}  // namespace distmap
