#include "exact/bands.hpp"

#include <algorithm>
#include <cstring>

namespace distmap::detail::exact {
namespace {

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

Bands::Bands(const Job& job, const Layout& layout, int threads)
    : gaps_(job.part != nullptr && job.part->gaps ? &*job.part->gaps : nullptr),
      layout_(layout),
      kernels_(kernels<std::int32_t>()),
      count_((layout.first().length + band_height - 1) / band_height),
      lag_(job.measure == Measure::to_background ? 0 : 1),
      words_(Buffer<std::int32_t>::on_large_pages(count_ * layout.rows * words_a_column * layout.pitch)),
      rows_a_task_(std::clamp<Index>(columns_a_task / layout.pitch, 1, layout.rows)) {
  scratch_.reserve(threads);
  for (int member = 0; member < threads; ++member)
    scratch_.push_back(
        {RowReader(job, layout), Buffer<std::uint8_t>(octets_a_word * rows_a_task_ * layout.pitch)});
}

void Bands::read(Team& team) {
  const Index groups = (layout_.rows + rows_a_task_ - 1) / rows_a_task_;
  team.run(count_ * groups, share_of_work, [this, groups](int member, Index task) {
    mark_sites(task / groups, task % groups * rows_a_task_, scratch_[member]);
  });
  team.run(2 * groups, 0, [this](int member, Index task) {
    const Index first_row = task / 2 * rows_a_task_;
    for (Index at = first_row; at < std::min(first_row + rows_a_task_, layout_.rows); ++at)
      task % 2 == 0 ? carry_down(at) : carry_up(at, scratch_[member].reader);
  });
}

void Bands::mark_sites(Index band, Index first_row, Scratch& scratch) {
  const Axis& axis = layout_.first();
  const Index length = layout_.last().length;
  const Index rows = std::min(rows_a_task_, layout_.rows - first_row);
  const Index slabs = std::min(band_height, axis.length - band * band_height);
  const Index plane = rows * layout_.pitch;
  std::uint8_t* const octets = scratch.octets.data();
  std::memset(octets, 0, octets_a_word * plane);

  // A mask's own pixels are read eight slabs at a time, and rows without a gap between them as one.
  const bool direct = lag_ == 0 && scratch.reader.has_own_flags();
  const Index slabs_at_once = direct ? 8 : 1;
  const Index rows_at_once =
      direct && layout_.rank() == 3 && layout_.axes[1].stride.picture == length ? rows : 1;
  for (Index bit = 0; bit < slabs; bit += slabs_at_once) {
    const Index slab = band * band_height + bit;
    for (Index i = 0; i < rows; i += rows_at_once) {
      const Index origin = layout_.start_of(0, first_row + i).picture;
      const std::uint8_t* flags = lag_ == 0 ? scratch.reader.object(origin + slab * axis.stride.picture)
                                            : scratch.reader.links_across(axis, origin, slab);
      kernels_.mark(flags, axis.stride.picture, std::min(slabs_at_once, slabs - bit), rows_at_once * length,
                    static_cast<int>(bit % 8), octets + bit / 8 * plane + i * length);
    }
  }
  for (Index i = 0; i < rows; ++i)
    kernels_.join_marks(octets + i * length, plane, length, row(band, first_row + i).marks);
}

void Bands::carry_down(Index at) {
  const Index width = layout_.width();
  // Where marks are borders, the one with the outside is already the first mark.
  std::fill_n(row(0, at).above, width, layout_.first().has_edge && lag_ == 0 ? -1 : -far_away);
  if (gaps_ != nullptr) place_sites(gaps_->before, layout_, at, 0, -1, row(0, at).above);
  for (Index band = 0; band + 1 < count_; ++band)
    kernels_.carry_down(row(band, at), width, row(band + 1, at).above);
}

void Bands::carry_up(Index at, RowReader& reader) {
  const Axis& axis = layout_.first();
  const Index width = layout_.width();
  const std::uint8_t* links = reader.links_across(axis, layout_.start_of(0, at).picture, axis.length);
  std::transform(links, links + width, row(count_ - 1, at).below,
                 [end = static_cast<std::int32_t>(axis.length)](std::uint8_t link) {
                   return link == 0 ? end : far_away;
                 });
  if (gaps_ != nullptr) place_sites(gaps_->after, layout_, at, axis.length - 1, 1, row(count_ - 1, at).below);
  for (Index band = count_ - 1; band > 0; --band)
    kernels_.carry_up(row(band, at), width, row(band - 1, at).below);
}

}  // namespace distmap::detail::exact
