#include "listing.hpp"

#include <algorithm>
#include <array>
#include <boost/test/unit_test.hpp>
#include <iterator>
#include <vector>

#include "kit/pictures/pictures.hpp"
#include "versions.hpp"

namespace distmap::paper03 {
namespace {

using BlockNumbers = std::array<Index, 7>;

listing::Pair plain_pair(const Vertex& at) { return {static_cast<int>(at.row), static_cast<int>(at.col)}; }

listing::Slope plain_slope(const detail::geodesic::Fraction& slope) {
  return {static_cast<int>(slope.rise), static_cast<int>(slope.run)};
}

listing::Block plain_block(const ChainGrid& grid, const PixelBlock& block) {
  return {plain_pair(grid.vertex_at(block.origin)),
          static_cast<int>(block.column),
          static_cast<int>(block.first),
          static_cast<int>(block.last),
          plain_slope(block.low),
          plain_slope(block.high)};
}

listing::Map plain_map(const ChainGrid& grid) {
  listing::Map map(grid.rows());
  for (Index row = 0; row < grid.rows(); ++row) {
    for (Index col = 0; col < grid.cols(); ++col) {
      const ChainGrid::Link& link = grid[grid.place_of({row, col})];
      const Vertex next = link.next < 0 ? Vertex{row, col} : grid.vertex_at(link.next);
      map[row].push_back({link.distance, plain_pair({next.row - row, next.col - col})});
    }
  }
  return map;
}

BlockNumbers numbers_of(const listing::Block& block) {
  return {block.k, block.first, block.last, block.low.rise, block.low.run, block.high.rise, block.high.run};
}

/// Stops the engine before an iteration, lets it move one block alone, and compares the listing's move.
/// Returns how many blocks that gave, or -1 if there was none to move.
Index compare_one_step(const Scene& scene, Index iteration, kit::Random& random) {
  listing::Map map;
  std::vector<BlockNumbers> expected;
  std::vector<BlockNumbers> found;
  std::vector<PixelBlock> candidates;
  PixelBlock chosen;
  transform(Version::as_described, scene, [&](const ChainGrid& grid, std::vector<PixelBlock>& front) {
    if (--iteration > 0) return;
    if (iteration == 0) {
      std::copy_if(front.begin(), front.end(), std::back_inserter(candidates), heads_right_and_down);
      front.clear();
      if (candidates.empty()) return;
      chosen = candidates[random.below(std::ssize(candidates))];
      front.push_back(chosen);
      map = plain_map(grid);
      for (const listing::Block& block : listing::step_forward(map, plain_block(grid, chosen)))
        expected.push_back(numbers_of(block));
      return;
    }
    for (const PixelBlock& block : front) {
      if (block.origin != chosen.origin) continue;
      found.push_back(numbers_of(plain_block(grid, block)));
      for (Index row = block.first; row <= block.last; ++row) {
        const Index place = block.origin + block.octant.offset(block.column, row);
        const Vertex at = grid.vertex_at(place);
        // The side step that follows may have given the pixel something better.
        if (grid[place].next != block.origin) continue;
        BOOST_TEST(map[at.row][at.col].distance == grid[place].distance);
      }
    }
    front.clear();
  });
  BOOST_TEST((found == expected));
  return candidates.empty() ? -1 : std::ssize(found);
}

BOOST_AUTO_TEST_CASE(the_listing_moves_a_block_as_the_engine_does) {
  kit::Random random(15);
  int splits = 0;
  int deaths = 0;
  for (int trial = 0; trial < 2000; ++trial) {
    Scene scene{kit::random_points({16, 16}, 0.04, random.next())};
    for (int source = 0; source <= trial % 3; ++source) {
      const Index place = source == 0 ? 0 : random.below(scene.terrain.size());
      scene.terrain[place] = 1;
      scene.sources.push_back(scene.vertex(place));
    }
    const Index iteration = random.between(1, 12);
    const Index blocks = compare_one_step(scene, iteration, random);
    splits += blocks > 1 ? 1 : 0;
    deaths += blocks == 0 ? 1 : 0;
  }
  BOOST_TEST(splits > 10);
  BOOST_TEST(deaths > 10);
}

}  // namespace
}  // namespace distmap::paper03
