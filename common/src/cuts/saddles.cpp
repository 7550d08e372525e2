#include "cuts/saddles.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <numeric>

#include "core/memory.hpp"
#include "exact/team.hpp"

namespace distmap::detail::cuts {
namespace {

/// Keeps the highest saddle of each pair of basins. A pair that has dropped out of the cache is listed again,
/// which costs only a little memory.
class SaddleList {
 public:
  explicit SaddleList(Index pixels)
      : bits_(std::clamp(static_cast<int>(std::bit_width(static_cast<std::uint64_t>(pixels))) - 3, 4, 15)),
        cache_(std::size_t{1} << bits_) {}

  void add(Basin one, Basin other, float height) {
    const Basin first = std::min(one, other);
    const Basin second = std::max(one, other);
    std::uint32_t& slot = cache_[(first * 0x9e3779b1U + second * 0x85ebca6bU) >> (32 - bits_)];
    if (slot < saddles_.size() && saddles_[slot].first == first && saddles_[slot].second == second) {
      saddles_[slot].height = std::max(saddles_[slot].height, height);
      return;
    }
    slot = static_cast<std::uint32_t>(saddles_.size());
    saddles_.push_back({first, second, height});
  }

  const std::vector<Saddle>& saddles() const { return saddles_; }

 private:
  int bits_;
  std::vector<std::uint32_t> cache_;
  std::vector<Saddle> saddles_;
};

void add_saddles(const Span& span, const Lattice& lattice, const float* heights, const Basin* basins,
                 SaddleList& list) {
  // Few pixels lie on a border, so vector code finds them first: a bit for each later neighbour beyond it.
  std::array<std::uint32_t, Span::longest> foreign;
  std::fill_n(foreign.begin(), span.length, 0);
  const Basin* const own = basins + span.place;
  const std::vector<Neighbour>& neighbours = lattice.neighbours();
  for (int number = 0; number < std::ssize(neighbours); ++number) {
    const Index step = neighbours[number].step;
    if (step < 0) continue;
    const Lattice::Range range = lattice.having(neighbours[number], span);
    const std::uint32_t bit = 1U << number;
    for (Index at = range.begin; at < range.end; ++at) {
      const Basin other = own[at + step];
      foreign[at] |= (other != own[at] ? bit : 0) & (other != 0 ? bit : 0) & (own[at] != 0 ? bit : 0);
    }
  }
  for (Index at = 0; at < span.length; ++at) {
    for (std::uint32_t bits = foreign[at]; bits != 0; bits &= bits - 1) {
      const Index place = span.place + at;
      const Index other = place + neighbours[std::countr_zero(bits)].step;
      list.add(basins[place], basins[other], std::min(heights[place], heights[other]));
    }
  }
}

}  // namespace

std::vector<std::vector<Saddle>> find_saddles(const Lattice& lattice, const float* heights,
                                              const Basin* basins, const Stage& stage) {
  std::vector<std::vector<Saddle>> by_tile(lattice.tiles());
  exact::Team(stage.threads, lattice.tiles(), stage.progress).run(lattice.tiles(), 1, [&](int, Index tile) {
    SaddleList list(lattice.size());
    lattice.for_each_span(tile, heights,
                          [&](const Span& span) { add_saddles(span, lattice, heights, basins, list); });
    by_tile[tile] = list.saddles();
  });
  return by_tile;
}

std::vector<Saddle> highest_first(std::vector<std::vector<Saddle>> by_tile, const Stage& stage) {
  Index count = 0;
  for (const std::vector<Saddle>& tile : by_tile) count += std::ssize(tile);
  require_memory(2.0 * sizeof(Saddle) * static_cast<double>(count), "the list of saddles");
  std::vector<Saddle> saddles;
  saddles.reserve(count);
  for (const std::vector<Saddle>& tile : by_tile) saddles.insert(saddles.end(), tile.begin(), tile.end());
  by_tile.clear();

  // A radix sort is stable and linear, and can be stopped on the way. Positive floats compare like their
  // bits.
  std::vector<Saddle> sorted(count);
  for (int byte = 0; byte < 4; ++byte) {
    const auto digit = [byte](const Saddle& saddle) {
      return ~std::bit_cast<std::uint32_t>(saddle.height) >> (8 * byte) & 255U;
    };
    std::array<Index, 257> starts{};
    for (const Saddle& saddle : saddles) ++starts[digit(saddle) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (Index at = 0; at < count; ++at) {
      stage.tick(byte * count + at, 4 * count);
      sorted[starts[digit(saddles[at])]++] = saddles[at];
    }
    saddles.swap(sorted);
  }
  return saddles;
}

}  // namespace distmap::detail::cuts
