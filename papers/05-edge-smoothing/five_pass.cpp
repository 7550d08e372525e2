#include "five_pass.hpp"

#include <algorithm>
#include <cstdlib>

#include "classic/field/costs.hpp"

namespace distmap::paper05 {
namespace {

/// The scan engine cannot serve here: it measures to one set of sites, and this map measures to both sides
/// at once.
class SignedMap {
 public:
  /// Which pixels a distance runs to.
  enum class Target { other_side, certain };

  SignedMap(const Mask& picture, Metric metric) : metric_(metric), cells_(picture.shape()) {}

  struct Cell {
    int down = 0;
    int across = 0;
    bool reached = false;
    bool side =
        false;  ///< The sign: first the pixel's own side, and later that of its nearest certain pixel.
  };

  std::int64_t squared(const Cell& cell) const {
    if (!cell.reached) return detail::unreached;
    const std::int64_t down = std::abs(cell.down);
    const std::int64_t across = std::abs(cell.across);
    if (metric_ == Metric::euclidean) return down * down + across * across;
    return std::max(down, across) * std::max(down, across);
  }

  /// One pass, down the picture if `way` is 1 and up if -1. `enter(cell, place)` sees each cell first.
  template <class Enter>
  void pass(int way, Target target, Enter&& enter) {
    ++passes;
    const Index rows = cells_.shape(0);
    const Index cols = cells_.shape(1);
    const auto nth = [way](Index number, Index count) { return way > 0 ? number : count - 1 - number; };
    for (Index line = 0; line < rows; ++line) {
      const Index row = nth(line, rows);
      for (Index along = 0; along < cols; ++along) {
        const Index col = nth(along, cols);
        // Passes down the picture begin by writing each cell.
        accesses += way > 0 ? 1 : 0;
        enter(cells_(row, col), row * cols + col);
        improve(row, col, {{0, way}, {way, way}, {way, 0}, {way, -way}}, target);
      }
      if (metric_ == Metric::chessboard) continue;
      for (Index along = cols - 1; along >= 0; --along) improve(row, nth(along, cols), {{0, -way}}, target);
    }
  }

  /// A pixel that no certain pixel has reached still has its own side.
  Mask signs() {
    ++passes;
    accesses += cells_.size();
    Mask sides(cells_.shape());
    std::transform(cells_.begin(), cells_.end(), sides.begin(), [](const Cell& cell) { return cell.side; });
    return sides;
  }

  std::int64_t passes = 0;
  std::int64_t accesses = 0;

 private:
  void improve(Index row, Index col, std::initializer_list<std::pair<int, int>> steps, Target target) {
    Cell best = cells_(row, col);
    const std::int64_t before = squared(best);
    ++accesses;
    for (const auto& [down, across] : steps) {
      const Index from_row = row - down;
      const Index from_col = col - across;
      if (from_row < 0 || from_row >= cells_.shape(0) || from_col < 0 || from_col >= cells_.shape(1))
        continue;
      ++accesses;
      Cell offer = cells_(from_row, from_col);
      // A neighbour on the other side is a site itself.
      if (target == Target::other_side && offer.side != best.side) offer = {0, 0, true, best.side};
      offer.down += down;
      offer.across += across;
      if (squared(offer) < squared(best)) best = offer;
    }
    if (squared(best) == before) return;
    ++accesses;
    cells_(row, col) = best;
  }

  Metric metric_;
  Array<Cell> cells_;
};

}  // namespace

FivePassRun five_pass_smoothing(const Mask& picture, std::int64_t limit, Metric metric) {
  using Cell = SignedMap::Cell;
  using Target = SignedMap::Target;
  const auto as_it_is = [](Cell&, Index) {};
  // [five-passes]
  SignedMap map(picture, metric);
  // Each pixel's distance to the other side.
  map.pass(1, Target::other_side, [&](Cell& cell, Index place) { cell.side = picture[place] != 0; });
  map.pass(-1, Target::other_side, as_it_is);
  // Certain pixels become the sites, and the others forget their distance.
  map.pass(1, Target::certain, [&](Cell& cell, Index) {
    cell = {0, 0, map.squared(cell) > limit, cell.side};
  });
  map.pass(-1, Target::certain, as_it_is);
  Mask result = map.signs();
  // [/five-passes]
  return {std::move(result), map.passes, map.accesses};
}

}  // namespace distmap::paper05
