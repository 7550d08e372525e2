#pragma once

#include <vector>

#include "exact/buffer.hpp"
#include "exact/kernels.hpp"
#include "exact/layout.hpp"
#include "exact/row_reader.hpp"
#include "exact/team.hpp"

namespace distmap::detail::exact {

/// The sites along the first axis, in three words a column for each band of slabs. With these, any slab's
/// distances along that axis can be had on their own. So the slabs are independent, and the result is written
/// once and never read.
class Bands {
 public:
  Bands(const Job& job, const Layout& layout, int threads);

  /// Finds the sites of the picture that the layout points to.
  void read(Team& team);

  /// The share of a transform's time that making the bands takes, roughly.
  static constexpr double share_of_work = 0.125;

  BandRow row(Index band, Index row) const {
    const Index pitch = layout_.pitch;
    std::int32_t* words = words_.data() + (band * layout_.rows + row) * words_a_column * pitch;
    return {words, words + pitch, words + 2 * pitch, static_cast<std::int32_t>(band * band_height), lag_};
  }

  /// A band's rows lie this many times the layout's pitch apart.
  static constexpr Index words_a_column = 3;

 private:
  /// What one thread needs.
  struct Scratch {
    RowReader reader;
    Buffer<std::uint8_t> octets;
  };

  void mark_sites(Index band, Index first_row, Scratch& scratch);
  void carry_down(Index at);
  void carry_up(Index at, RowReader& reader);

  const Gaps* gaps_;
  const Layout& layout_;
  const CommonKernels& kernels_;
  Index count_;
  std::int32_t lag_;
  Buffer<std::int32_t> words_;
  Index rows_a_task_;
  std::vector<Scratch> scratch_;
};

}  // namespace distmap::detail::exact
