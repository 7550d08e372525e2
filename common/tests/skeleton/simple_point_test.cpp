#include "skeleton/volume/simple_point.hpp"

#include <boost/test/unit_test.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

// The oracle is Kong's definition, which looks at no neighbour's neighbours. A voxel is simple if the part of
// its surface that it shares with the object is contractible: connected, and of Euler number 1. The 26 cells
// of that surface, which are faces, edges and vertices, are numbered like the neighbours that lie behind
// them.
namespace distmap::testing {
namespace {

using Cells = std::uint32_t;

std::array<int, 3> direction_of(int cell) {
  const int in_cube = cell < 13 ? cell : cell + 1;
  return {in_cube / 9 - 1, in_cube / 3 % 3 - 1, in_cube % 3 - 1};
}

bool has_cell(Cells cells, int cell) { return (cells >> cell & 1U) != 0; }

/// Whether `part` is `cell` or on its boundary.
bool bounds(int part, int cell) {
  for (int axis = 0; axis < 3; ++axis) {
    const int side = direction_of(cell)[axis];
    if (side != 0 && direction_of(part)[axis] != side) return false;
  }
  return true;
}

/// The cells that each set of 13 neighbours touches.
std::vector<Cells> touched_by_half(int first) {
  std::vector<Cells> touched{0};
  for (int cell = first; cell < first + 13; ++cell) {
    Cells closure = 0;
    for (int part = 0; part < 26; ++part) closure |= (bounds(part, cell) ? 1U : 0U) << part;
    for (std::size_t set = 0, sets = touched.size(); set < sets; ++set)
      touched.push_back(touched[set] | closure);
  }
  return touched;
}

bool is_contractible(Cells cells, const std::array<Cells, 26>& closures) {
  int euler_number = 0;
  for (int cell = 0; cell < 26; ++cell) {
    const std::array<int, 3> direction = direction_of(cell);
    const bool is_edge = (direction[0] + direction[1] + direction[2]) % 2 == 0;
    if (has_cell(cells, cell)) euler_number += is_edge ? -1 : 1;
  }
  Cells piece = cells & -cells;
  for (Cells before = 0; piece != before;) {
    before = piece;
    for (int cell = 0; cell < 26; ++cell) {
      if (has_cell(cells, cell) && (closures[cell] & piece) != 0) piece |= closures[cell];
    }
  }
  return euler_number == 1 && piece == cells;
}

BOOST_AUTO_TEST_CASE(the_simple_point_rule_holds_on_every_neighbourhood) {
  using namespace detail::thinning;
  const std::vector<Cells> low = touched_by_half(0);
  const std::vector<Cells> high = touched_by_half(13);
  std::array<Cells, 26> closures{};
  for (int cell = 0; cell < 13; ++cell) {
    closures[cell] = low[1U << cell];
    closures[cell + 13] = high[1U << cell];
  }
  // Only some thousands of different sets of cells occur, so each verdict is kept.
  enum Verdict : std::uint8_t { unknown, simple, needed };
  std::vector<std::uint8_t> verdicts(Cells{1} << 26);
  std::int64_t simple_ones = 0;
  std::int64_t wrong_ones = 0;
  for (Cube upper = 0; upper < 1U << 13; ++upper) {
    for (Cube lower = 0; lower < 1U << 13; ++lower) {
      const Cells shared = low[lower] | high[upper];
      std::uint8_t& verdict = verdicts[shared];
      if (verdict == unknown) verdict = is_contractible(shared, closures) ? simple : needed;
      const bool is_simple = verdict == simple;
      simple_ones += is_simple ? 1 : 0;
      wrong_ones += (kind_of_voxel(upper << 14 | lower) == VoxelKind::simple) != is_simple ? 1 : 0;
    }
  }
  BOOST_TEST(wrong_ones == 0);
  BOOST_TEST((simple_ones > 1 << 24 && simple_ones < 1 << 25));
}

}  // namespace
}  // namespace distmap::testing
