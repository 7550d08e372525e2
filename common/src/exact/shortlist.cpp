#include "exact/shortlist.hpp"

#include <algorithm>
#include <functional>

namespace distmap::detail::exact {
namespace {

/// Shorter rows are solved whole in less time than a shortlist saves.
constexpr Index shortest_row = 128;

}  // namespace

template <class T>
bool Shortlist<T>::suits(const Job& job, const Layout& layout) {
  return layout.rank() == 2 && job.measure == Measure::to_background &&
         layout.first().length >= band_height && layout.last().length >= shortest_row &&
         layout.last().length <= longest_sampled_line;
}

template <class T>
Shortlist<T>::Shortlist(const Layout& layout, const Bands& bands)
    : layout_(layout),
      bands_(bands),
      solver_(layout.last().length, layout.last().weight),
      chosen_(layout.pitch),
      columns_(layout.pitch),
      marks_(layout.pitch),
      above_(layout.pitch),
      below_(layout.pitch),
      listed_{marks_.data(), above_.data(), below_.data(), 0, 0},
      positions_(layout.pitch),
      heights_(layout.pitch),
      parabolas_{positions_.data(), heights_.data(), 0, static_cast<T>(layout.last().weight)} {
  std::fill_n(chosen_.data(), layout.pitch, 0);
}

template <class T>
const Parabolas<T>* Shortlist<T>::parabolas(Index row) {
  if (row / band_height != band_) draw_up(row / band_height, across_.reach);
  if (2 * count() > layout_.last().length) return nullptr;
  kernels_.column_distances(listed_, row, count(), across_, {heights_.data()});
  parabolas_.pad();
  return &parabolas_;
}

// [shortlist]
template <class T>
void Shortlist<T>::draw_up(Index band, std::int32_t reach) {
  if (band != band_ + 1) find_envelope(band * band_height, reach);
  for (const std::int32_t column : envelope_) chosen_[column] = 1;
  needs_own_ = level_;
  find_envelope(std::min((band + 1) * band_height, layout_.first().length - 1), reach);
  for (const std::int32_t column : envelope_) chosen_[column] = 1;
  std::transform(level_.begin(), level_.end(), needs_own_.begin(), needs_own_.begin(),
                 std::bit_or<std::uint8_t>());

  const BandRow whole = bands_.row(band, 0);
  parabolas_.count = kernels_.shortlist(whole, layout_.last().length, chosen_.data(), listed_,
                                        columns_.data(), needs_own_.data());
  std::copy_n(columns_.data(), count(), positions_.data());
  listed_.first = whole.first;
  band_ = band;
}
// [/shortlist]

template <class T>
void Shortlist<T>::find_envelope(Index row, std::int32_t reach) {
  kernels_.column_distances(bands_.row(row / band_height, 0), row, layout_.width(), {across_.weight, reach},
                            {heights_.data()});
  level_.assign(blocks_in(layout_.last().length), 0);
  kernels_.flag_level_blocks(heights_.data(), layout_.last().length, parabolas_.weight, level_.data());
  solver_.list_envelope(heights_.data(), envelope_);
}

template class Shortlist<std::int32_t>;
template class Shortlist<double>;

}  // namespace distmap::detail::exact
