#include "cuts/basins.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <deque>
#include <limits>

#include "core/memory.hpp"
#include "exact/team.hpp"

namespace distmap::detail::cuts {
namespace {

/// Where a pixel goes on its way up. The low bits hold a neighbour's number. Background is 0.
using Arrow = std::uint8_t;
constexpr Arrow neighbour_bits = 31;
constexpr Arrow uphill = 32;
constexpr Arrow level = 64;       ///< Across a plateau.
constexpr Arrow undecided = 128;  ///< No neighbour is higher. Its basin holds a bit for each that is as high.
constexpr Arrow summit = 129;

class Ascent {
 public:
  Ascent(const Lattice& lattice, const float* heights, Basin* basins)
      : lattice_(lattice), heights_(heights), basins_(basins), arrows_(lattice.size(), sizeof(Arrow)) {
    for (int number = 0; number < std::ssize(lattice.neighbours()); ++number) {
      steps_[number] = lattice.neighbours()[number].step;
      opposites_[number] = static_cast<Arrow>(lattice.neighbours()[number].opposite);
    }
  }

  /// Points each pixel at its steepest neighbour. Taking the highest would favour the diagonals, and bend
  /// cuts.
  void point_uphill(const Span& span) {
    // A positive float compares like its bits, and the neighbour's number rides in the lowest of those.
    std::array<std::int32_t, Span::longest> steepest;
    std::array<std::uint32_t, Span::longest> as_high;
    std::fill_n(steepest.begin(), span.length, 0);
    std::fill_n(as_high.begin(), span.length, 0);
    const float* const own = heights_ + span.place;
    std::int32_t number = 0;
    for (const Neighbour& neighbour : lattice_.neighbours()) {
      const Lattice::Range range = lattice_.having(neighbour, span);
      const Index step = neighbour.step;
      const float nearness = neighbour.nearness;
      const std::uint32_t bit = 1U << number;
      for (Index at = range.begin; at < range.end; ++at) {
        const auto slope = std::bit_cast<std::int32_t>((own[at + step] - own[at]) * nearness);
        steepest[at] = std::max(steepest[at], (slope & ~std::int32_t{neighbour_bits}) | number);
        as_high[at] |= slope == 0 ? bit : 0;
      }
      ++number;
    }
    Arrow* const __restrict arrows = arrows_.data() + span.place;
    Basin* const __restrict basins = basins_ + span.place;
    for (Index at = 0, length = span.length; at < length; ++at) {
      const std::int32_t if_object = std::bit_cast<std::int32_t>(own[at]) != 0 ? -1 : 0;
      const std::int32_t if_rising = steepest[at] > neighbour_bits ? -1 : 0;
      const std::int32_t arrow =
          (if_rising & (uphill | (steepest[at] & neighbour_bits))) | (~if_rising & undecided);
      arrows[at] = static_cast<Arrow>(if_object & arrow);
      basins[at] = as_high[at] & static_cast<std::uint32_t>(if_object & ~if_rising);
    }
  }

  /// Spreads from all ways up at once, so that a level neck is parted in its middle.
  void cross_plateaus(const Stage& stage) {
    Arrow* const arrows = arrows_.data();
    for_each_undecided(stage.part(0, 0.5), [&](Index place) {
      for (Basin bits = basins_[place]; bits != 0; bits &= bits - 1) {
        const int number = std::countr_zero(bits);
        if ((arrows[place + steps_[number]] & uphill) == 0) continue;
        arrows[place] = static_cast<Arrow>(level | number);
        queue_.push_back(place);
        return;
      }
    });
    spread(0, stage, 0.5, [&](int number) { return static_cast<Arrow>(level | opposites_[number]); });
  }

  /// What is still undecided has no way up.
  std::vector<float> number_summits(const Stage& stage) {
    std::vector<float> peaks{0};
    for_each_undecided(stage, [&](Index place) {
      if (peaks.size() == std::numeric_limits<Basin>::max())
        throw Error("the distance map has more maxima than 32 bits can number");
      if (peaks.size() == peaks.capacity())
        require_memory(2.0 * sizeof(float) * static_cast<double>(peaks.size()), "the list of maxima");
      arrows_.data()[place] = summit;
      queue_.push_back(place);
      spread(static_cast<Basin>(peaks.size()), stage, share_before(place), [](int) { return summit; });
      peaks.push_back(heights_[place]);
    });
    return peaks;
  }

  /// Follows each arrow to a pixel that knows its basin, and tells the pixels on the way.
  void climb(const Span& span) {
    // Threads may meet on a way, where they write the same number.
    const auto known = [basins = basins_](Index place) {
      return __atomic_load_n(basins + place, __ATOMIC_RELAXED);
    };
    const Arrow* const arrows = arrows_.data();
    const auto next = [&](Index place) { return place + steps_[arrows[place] & neighbour_bits]; };
    for (Index start = span.place, stop = start + span.length; start < stop; ++start) {
      if (arrows[start] == 0 || known(start) != 0) continue;
      Index end = next(start);
      while (known(end) == 0) end = next(end);
      const Basin basin = known(end);
      for (Index place = start; place != end; place = next(place))
        __atomic_store_n(basins_ + place, basin, __ATOMIC_RELAXED);
    }
  }

 private:
  double share_before(Index place) const {
    return static_cast<double>(place) / static_cast<double>(lattice_.size());
  }

  template <class Visit>
  void for_each_undecided(const Stage& stage, const Visit& visit) {
    constexpr Index stretch = Index{1} << 18;
    const Arrow* const arrows = arrows_.data();
    for (Index start = 0; start < lattice_.size(); start += stretch) {
      stage.report(share_before(start));
      const Index end = std::min(start + stretch, lattice_.size());
      for (Index place = start; place < end; ++place) {
        const void* const found =
            std::memchr(arrows + place, undecided, static_cast<std::size_t>(end - place));
        if (found == nullptr) break;
        place = static_cast<const Arrow*>(found) - arrows;
        visit(place);
      }
    }
  }

  /// A breadth-first search from the queue over undecided pixels of equal height, which all get `basin`.
  /// Its length is not known, so it reports the same share throughout.
  template <class ArrowFor>
  void spread(Basin basin, const Stage& stage, double share, const ArrowFor& arrow_for) {
    Arrow* const arrows = arrows_.data();
    for (Index taken = 1; !queue_.empty(); ++taken) {
      if (taken % (Index{1} << 18) == 0) stage.report(share);
      const Index place = queue_.front();
      queue_.pop_front();
      for (Basin bits = basins_[place]; bits != 0; bits &= bits - 1) {
        const int number = std::countr_zero(bits);
        const Index neighbour = place + steps_[number];
        if (arrows[neighbour] != undecided) continue;
        arrows[neighbour] = arrow_for(number);
        queue_.push_back(neighbour);
      }
      basins_[place] = basin;
    }
  }

  const Lattice& lattice_;
  const float* heights_;
  Basin* basins_;
  Buffer arrows_;
  std::array<Index, neighbour_bits + 1> steps_{};
  std::array<Arrow, neighbour_bits + 1> opposites_{};
  std::deque<Index> queue_;
};

}  // namespace

std::vector<float> find_basins(const Lattice& lattice, const float* heights, Basin* basins,
                               const Stage& stage) {
  Ascent ascent(lattice, heights, basins);
  const auto for_each_span = [&](const Stage& part, void (Ascent::*work)(const Span&)) {
    exact::Team(part.threads, lattice.tiles(), part.progress).run(lattice.tiles(), 1, [&](int, Index tile) {
      lattice.for_each_span(tile, heights, [&](const Span& span) { (ascent.*work)(span); });
    });
  };
  // The spans leave out most of the background.
  const Stage clearing = stage.part(0, 0.1);
  constexpr Index stretch = Index{1} << 20;
  const Index stretches = (lattice.size() + stretch - 1) / stretch;
  exact::Team(clearing.threads, stretches, clearing.progress).run(stretches, 1, [&](int, Index task) {
    std::fill(basins + task * stretch, basins + std::min((task + 1) * stretch, lattice.size()), 0);
  });
  for_each_span(stage.part(0.1, 0.5), &Ascent::point_uphill);
  ascent.cross_plateaus(stage.part(0.5, 0.6));
  std::vector<float> peaks = ascent.number_summits(stage.part(0.6, 0.7));
  for_each_span(stage.part(0.7, 1), &Ascent::climb);
  return peaks;
}

}  // namespace distmap::detail::cuts
