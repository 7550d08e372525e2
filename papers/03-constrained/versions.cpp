#include "versions.hpp"

#include <set>
#include <tuple>

#include "geodesic/cones.hpp"

namespace distmap::paper03 {
namespace {

using detail::geodesic::BlockRules;
using detail::geodesic::spread_blocks;

constexpr BlockRules as_described{.one_pixel_out = false, .lookout = 1, .spare_blocks = true};
constexpr BlockRules single_pixels{.join_pixels = false};
constexpr BlockRules point_obstacles{.square_obstacles = false};
constexpr BlockRules formal_rules{.lookout = 1, .spare_blocks = true};
constexpr BlockRules long_lookout{.one_pixel_out = false, .spare_blocks = true};
constexpr BlockRules open_rules{
    .one_pixel_out = false, .lookout = 1, .closed_intervals = false, .spare_blocks = true};
constexpr BlockRules open_formal_rules{.lookout = 1, .closed_intervals = false, .spare_blocks = true};

struct Observer {
  Chains& chains;
  const FrontWatcher& watcher;

  void tested() { ++chains.tests; }
  void front(std::vector<PixelBlock>& blocks) {
    if (watcher) watcher(chains.grid, blocks);
  }
};

}  // namespace

Array<double> Chains::distances() const {
  Array<double> result(Shape{grid.rows(), grid.cols()});
  for (Index row = 0; row < grid.rows(); ++row) {
    for (Index col = 0; col < grid.cols(); ++col) result(row, col) = distance({row, col});
  }
  return result;
}

Chains transform(Version version, const Scene& scene, const FrontWatcher& watcher) {
  Chains chains{ChainGrid(scene.terrain, scene.sources)};
  Observer observer{chains, watcher};
  switch (version) {
    case Version::exact:
      chains.tests = spread_cones(chains.grid);
      break;
    case Version::repaired:
      spread_blocks(chains.grid, observer);
      break;
    case Version::formal:
      spread_blocks<formal_rules>(chains.grid, observer);
      break;
    case Version::long_lookout:
      spread_blocks<long_lookout>(chains.grid, observer);
      break;
    case Version::open:
      spread_blocks<open_rules>(chains.grid, observer);
      break;
    case Version::open_formal:
      spread_blocks<open_formal_rules>(chains.grid, observer);
      break;
    case Version::as_described:
      spread_blocks<as_described>(chains.grid, observer);
      break;
    case Version::pixelwise:
      spread_blocks<single_pixels>(chains.grid, observer);
      break;
    case Version::point_obstacles:
      spread_blocks<point_obstacles>(chains.grid, observer);
      break;
  }
  return chains;
}

void run_described_uncounted(const Scene& scene) {
  ChainGrid grid(scene.terrain, scene.sources);
  spread_blocks<as_described>(grid);
}

void run_simplified_uncounted(const Scene& scene) {
  ChainGrid grid(scene.terrain, scene.sources);
  spread_blocks<point_obstacles>(grid);
}

void seek_a_knights_move_away(const ChainGrid& grid, std::vector<PixelBlock>& front) {
  for (PixelBlock& block : front) {
    if (block.column != 1) continue;
    // The first test also keeps the second within the grid's frame.
    const Index diagonal = block.origin + block.octant.offset(1, 1);
    if (grid[diagonal].is_obstacle() || grid[diagonal + block.octant.minor].is_obstacle())
      block.high.lower_to({1, 2});
  }
}

void drop_duplicates(const ChainGrid& /*grid*/, std::vector<PixelBlock>& front) {
  const auto key = [](const PixelBlock& block) {
    return std::tie(block.origin, block.octant.major, block.octant.minor, block.column, block.first,
                    block.last, block.low, block.high);
  };
  const auto before = [&](const PixelBlock& a, const PixelBlock& b) { return key(a) < key(b); };
  std::set<PixelBlock, decltype(before)> seen(before);
  std::erase_if(front, [&](const PixelBlock& block) { return !seen.insert(block).second; });
}

}  // namespace distmap::paper03
