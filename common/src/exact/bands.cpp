#include "exact/bands.hpp"

#include <cstring>

#include "exact/row_reader.hpp"

namespace distmap::detail::exact {
namespace {

constexpr Index words_a_column = 3;
constexpr Index octets_a_word = band_height / 8;

/// The columns of one task: enough to read memory in long stretches, and few enough to stay in the cache.
constexpr Index columns_a_task = 8192;

/// Sets a row's sites from its gaps, which are counted from the slab `from` in the direction `way`.
void place_sites(const View<const std::int32_t>& gaps, const Layout& layout, Index row, Index from, int way,
                 std::int32_t* sites) {
  const std::int32_t* line = gaps.data();
  for (int middle = 1; middle < layout.rank() - 1; ++middle)
    line += Layout::position_of(row, layout.axes[middle]) * gaps.stride(layout.axes[middle].number);
  const Axis& along = layout.last();
  const Index stride = along.number == Axis::added ? 0 : gaps.stride(along.number);
  for (Index x = 0; x < along.length; ++x) {
    const std::int32_t gap = line[x * stride];
    sites[x] = gap == 0 ? way * far_away : static_cast<std::int32_t>(from) + way * gap;
  }
}

}  // namespace

Bands::Bands(const Job& job, const Layout& layout, Team& team)
    : layout_(layout),
      kernels_(kernels<std::int32_t>()),
      count_((layout.first().length + band_height - 1) / band_height),
      lag_(job.measure == Measure::to_background ? 0 : 1),
      words_(Buffer<std::int32_t>::on_large_pages(count_ * layout.rows * words_a_column * layout.pitch)) {
  mark_sites(job, team);
  carry_sites(job, team);
}

BandRow Bands::row(Index band, Index row) const {
  const Index pitch = layout_.pitch;
  std::int32_t* words = words_.data() + (band * layout_.rows + row) * words_a_column * pitch;
  return {words, words + pitch, words + 2 * pitch, static_cast<std::int32_t>(band * band_height), lag_};
}

void Bands::mark_sites(const Job& job, Team& team) {
  const Axis& axis = layout_.first();
  const Index pitch = layout_.pitch;
  const Index row_octets = octets_a_word * pitch;
  const Index group = std::clamp<Index>(columns_a_task / pitch, 1, layout_.rows);
  const Index groups = (layout_.rows + group - 1) / group;
  std::vector<std::pair<RowReader, Buffer<std::uint8_t>>> scratch;
  scratch.reserve(team.size());
  for (int member = 0; member < team.size(); ++member)
    scratch.emplace_back(RowReader(job, layout_), group * row_octets);

  team.run(count_ * groups, share_of_work, [&](int member, Index task) {
    RowReader& reader = scratch[member].first;
    std::uint8_t* octets = scratch[member].second.data();
    const Index band = task / groups;
    const Index first_row = task % groups * group;
    const Index rows = std::min(group, layout_.rows - first_row);
    std::memset(octets, 0, rows * row_octets);
    for (Index bit = 0, slab = band * band_height; bit < band_height && slab < axis.length; ++bit, ++slab) {
      for (Index i = 0; i < rows; ++i) {
        const Index origin = layout_.start_of(0, first_row + i).picture;
        const std::uint8_t* flags = lag_ == 0 ? reader.object(origin + slab * axis.stride.picture)
                                              : reader.links_across(axis, origin, slab);
        kernels_.mark(flags, layout_.last().length, static_cast<std::uint8_t>(1 << bit % 8),
                      octets + i * row_octets + bit / 8 * pitch);
      }
    }
    for (Index i = 0; i < rows; ++i)
      kernels_.join_marks(octets + i * row_octets, pitch, row(band, first_row + i).marks);
  });
}

void Bands::carry_sites(const Job& job, Team& team) {
  const Axis& axis = layout_.first();
  const Index pitch = layout_.pitch;
  std::vector<RowReader> readers;
  readers.reserve(team.size());
  for (int member = 0; member < team.size(); ++member) readers.emplace_back(job, layout_);

  const Gaps* const gaps = job.part != nullptr && job.part->gaps ? &*job.part->gaps : nullptr;

  // Each row has one task that carries sites down, and one that carries them up.
  team.run(2 * layout_.rows, 0, [&](int member, Index task) {
    const Index at = task % layout_.rows;
    if (task < layout_.rows) {
      // Where marks are borders, the one with the outside is already the first mark.
      std::fill_n(row(0, at).above, pitch, axis.has_edge && lag_ == 0 ? -1 : -far_away);
      if (gaps != nullptr) place_sites(gaps->before, layout_, at, 0, -1, row(0, at).above);
      for (Index band = 0; band + 1 < count_; ++band)
        kernels_.carry_down(row(band, at), pitch, row(band + 1, at).above);
    } else {
      const std::uint8_t* links =
          readers[member].links_across(axis, layout_.start_of(0, at).picture, axis.length);
      std::transform(links, links + pitch, row(count_ - 1, at).below,
                     [end = static_cast<std::int32_t>(axis.length)](std::uint8_t link) {
                       return link == 0 ? end : far_away;
                     });
      if (gaps != nullptr)
        place_sites(gaps->after, layout_, at, axis.length - 1, 1, row(count_ - 1, at).below);
      for (Index band = count_ - 1; band > 0; --band)
        kernels_.carry_up(row(band, at), pitch, row(band - 1, at).below);
    }
  });
}

}  // namespace distmap::detail::exact
