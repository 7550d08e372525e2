#include "exact/gap_finder.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <functional>

#include "exact/team.hpp"

namespace distmap::detail::exact {
namespace {

/// The number of a non-zero octet's highest set bit is its exponent as a float, which vectors can find.
std::int32_t highest_bit_of(std::uint8_t octet) {
  return (std::bit_cast<std::int32_t>(static_cast<float>(octet)) >> 23) - 127;
}

}  // namespace

/// Lines that are searched together.
struct GapFinder::Strip {
  static constexpr Index most_lines = 4096;

  Index first;
  Index lines;
  /// For each line, an octet of pixels that are no sites. A site is a bit that differs from it.
  std::array<std::uint8_t, most_lines> own;
};

GapFinder::GapFinder(const PackedMask& bits, Index block, Measure measure, Outside outside)
    : bits_(bits),
      block_(block),
      measure_(measure),
      outside_(outside),
      before_(static_cast<std::size_t>(bits.planes().lines)),
      after_(before_.size()) {}

void GapFinder::move_to(Index begin, Index end, int threads) {
  constexpr Index strips_a_thread = 8;
  const Index lines = bits_.planes().lines;
  const Index strips = (lines + Strip::most_lines - 1) / Strip::most_lines;
  const std::function<void(double)> no_progress;
  Team(threads, strips / strips_a_thread, no_progress).run(strips, 1, [&](int, Index number) {
    const Index first = number * Strip::most_lines;
    Strip strip{first, std::min(lines - first, Index{Strip::most_lines}), {}};
    look_back(strip, begin);
    look_ahead(strip, end);
  });
  begin_ = begin;
  end_ = end;
}

void GapFinder::find_own_sides(Strip& strip, Index plane) const {
  const std::uint8_t* const octets = bits_.octets_of(block_, plane) + strip.first;
  const auto bit = static_cast<std::uint8_t>(1 << plane % 8);
  // Where only background is a site, every line is searched as if from the object.
  const std::uint8_t forced = measure_ == Measure::to_background ? bit : 0;
  for (Index x = 0, lines = strip.lines; x < lines; ++x)
    strip.own[x] = ((octets[x] | forced) & bit) != 0 ? 0xff : 0;
}

bool GapFinder::outside_is_site(std::uint8_t own_side) const {
  return outside_ == Outside::background && (own_side != 0 || measure_ == Measure::to_other_label);
}

/// A line without a site since the last slab began is still on the same side, and has the site that it had.
void GapFinder::look_back(Strip& strip, Index begin) {
  find_own_sides(strip, begin);
  const Index lines = strip.lines;
  std::int32_t* const gaps = before_.data() + strip.first;
  if (end_ == 0) {
    for (Index x = 0; x < lines; ++x) gaps[x] = outside_is_site(strip.own[x]) ? 1 : 0;
  }
  const auto moved = static_cast<std::int32_t>(begin - begin_);
  for (Index x = 0; x < lines; ++x) gaps[x] += gaps[x] != 0 ? moved : 0;
  for (Index plane = begin_; plane < begin; plane += 8) {
    const std::uint8_t* const octets = bits_.octets_of(block_, plane) + strip.first;
    const auto to_lowest = static_cast<std::int32_t>(begin - plane);
    for (Index x = 0; x < lines; ++x) {
      const std::uint8_t sites = octets[x] ^ strip.own[x];
      const std::int32_t found = -static_cast<std::int32_t>(sites != 0);
      gaps[x] = ((to_lowest - highest_bit_of(sites)) & found) | (gaps[x] & ~found);
    }
  }
}

std::uint8_t GapFinder::bits_inside(Index plane) const {
  return static_cast<std::uint8_t>((1 << std::min<Index>(8, bits_.planes().length - plane)) - 1);
}

/// Most lines still have their site ahead, or meet one in the next octet. The others are listed for a search.
void GapFinder::look_ahead(Strip& strip, Index end) {
  find_own_sides(strip, end - 1);
  const Index lines = strip.lines;
  std::int32_t* const gaps = after_.data() + strip.first;
  // Before the first slab, every line counts as having a site that the slab reaches.
  if (end_ == 0) std::fill_n(gaps, lines, 1);
  const auto moved = static_cast<std::int32_t>(end - end_);
  const std::uint8_t* const octets =
      bits_.octets_of(block_, std::min(end, bits_.planes().length - 1)) + strip.first;
  const std::uint8_t inside = bits_inside(end);
  std::array<std::uint8_t, Strip::most_lines> is_lost;
  for (Index x = 0; x < lines; ++x) {
    const auto sites = static_cast<std::uint8_t>((octets[x] ^ strip.own[x]) & inside);
    const std::int32_t found = -static_cast<std::int32_t>(sites != 0);
    const std::int32_t nearest = 1 + highest_bit_of(static_cast<std::uint8_t>(sites & -sites));
    is_lost[x] = static_cast<std::uint8_t>((sites == 0) & (gaps[x] != 0) & (gaps[x] <= moved));
    gaps[x] = (nearest & found) | (std::max(gaps[x] - moved, 0) & ~found);
  }
  std::array<std::uint16_t, Strip::most_lines> lost;
  Index count = 0;
  for (Index x = 0; x < lines; ++x) {
    lost[count] = static_cast<std::uint16_t>(x);
    count += is_lost[x];
  }
  search_ahead(strip, end, lost.data(), count);
}

/// Follows each listed line until it meets a site, from the second octet after the slab.
void GapFinder::search_ahead(const Strip& strip, Index end, std::uint16_t* listed, Index count) {
  std::int32_t* const gaps = after_.data() + strip.first;
  const Index length = bits_.planes().length;
  for (Index plane = end + 8; plane < length && count > 0; plane += 8) {
    const std::uint8_t* const octets = bits_.octets_of(block_, plane) + strip.first;
    const unsigned inside = bits_inside(plane);
    const auto to_lowest = static_cast<std::int32_t>(plane - (end - 1));
    Index left = 0;
    for (Index at = 0; at < count; ++at) {
      const std::uint16_t x = listed[at];
      const unsigned sites = (octets[x] ^ strip.own[x]) & inside;
      gaps[x] = to_lowest + std::countr_zero(sites | 0x100);
      listed[left] = x;
      left += static_cast<Index>(sites == 0);
    }
    count = left;
  }
  const auto to_outside = static_cast<std::int32_t>(length - (end - 1));
  for (Index at = 0; at < count; ++at)
    gaps[listed[at]] = outside_is_site(strip.own[listed[at]]) ? to_outside : 0;
}

}  // namespace distmap::detail::exact
