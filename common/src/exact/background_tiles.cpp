#include "exact/background_tiles.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace distmap::detail::exact {

BackgroundTiles::BackgroundTiles(const Layout& layout, const Bands& bands)
    : layout_(layout),
      bands_(bands),
      across_(blocks_in(layout.last().length)),
      shared_marks_(blocks_in(layout.rows) * across_),
      contents_(shared_marks_.size(), Content::object) {}

void BackgroundTiles::move_to(Index slab) {
  if (slab / band_height != band_) read_band(slab / band_height);
  const auto next = [bit = std::uint32_t{1} << slab % band_height](std::uint32_t marks, Content before) {
    if ((marks & bit) == 0) return Content::object;
    return before == Content::object ? Content::background : Content::still_background;
  };
  std::transform(shared_marks_.begin(), shared_marks_.end(), contents_.begin(), contents_.begin(), next);
}

void BackgroundTiles::read_band(Index band) {
  const Index length = layout_.last().length;
  std::vector<std::int32_t> shared(length);
  for (Index top = 0; top < layout_.rows; top += block) {
    std::fill(shared.begin(), shared.end(), -1);
    for (Index row = top; row < std::min(top + block, layout_.rows); ++row)
      std::transform(shared.begin(), shared.end(), bands_.row(band, row).marks, shared.begin(),
                     std::bit_and());
    for (Index x = 0; x < length; x += block) {
      shared_marks_[top / block * across_ + x / block] = static_cast<std::uint32_t>(std::accumulate(
          shared.begin() + x, shared.begin() + std::min(x + block, length), -1, std::bit_and()));
    }
  }
  band_ = band;
}

}  // namespace distmap::detail::exact
