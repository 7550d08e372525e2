#include "exact/background_tiles.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace distmap::detail::exact {

BackgroundTiles::BackgroundTiles(const Job& job, const Layout& layout, const Bands& bands)
    : layout_(layout),
      bands_(bands),
      across_(blocks_in(layout.last().length)),
      shared_marks_(blocks_in(layout.rows) * across_),
      contents_(shared_marks_.size(), Content::object),
      objects_(blocks_in(layout.rows)) {
  if (job.measure == Measure::to_other_label) labels_.emplace(job, layout);
}

void BackgroundTiles::move_to(Index slab) {
  if (labels_) {
    read_labels(slab);
  } else if (slab / band_height != band_) {
    read_band(slab / band_height);
  }
  const auto next = [bit = std::uint32_t{1} << slab % band_height](std::uint32_t marks, Content before) {
    if ((marks & bit) == 0) return Content::object;
    return before == Content::object ? Content::background : Content::still_background;
  };
  std::transform(shared_marks_.begin(), shared_marks_.end(), contents_.begin(), contents_.begin(), next);

  for (Index top = 0; top < layout_.rows; top += block) {
    const TileContents tiles = of_rows(top);
    Index begin = 0;
    Index end = across_;
    while (end > 0 && tiles[end - 1] != Content::object) --end;
    while (begin < end && tiles[begin] != Content::object) ++begin;
    objects_[top / block] = {begin * block, std::min(end * block, layout_.last().length)};
  }
}

void BackgroundTiles::read_labels(Index slab) {
  const Index length = layout_.last().length;
  std::vector<std::uint8_t> any(across_ * block);
  for (Index top = 0; top < layout_.rows; top += block) {
    std::fill(any.begin(), any.end(), 0);
    for (Index row = top; row < std::min(top + block, layout_.rows); ++row) {
      const std::uint8_t* const object = labels_->object(layout_.start_of(slab, row).picture);
      std::transform(object, object + length, any.begin(), any.begin(), std::bit_or<std::uint8_t>());
    }
    for (Index x = 0; x < length; x += block) {
      const bool is_background = std::accumulate(&any[x], &any[x] + block, 0, std::bit_or()) == 0;
      shared_marks_[top / block * across_ + x / block] = is_background ? ~std::uint32_t{0} : 0;
    }
  }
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
