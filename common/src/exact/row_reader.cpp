#include "exact/row_reader.hpp"

#include <cstring>

namespace distmap::detail::exact {
RowReader::RowReader(const Job& job, const Layout& layout)
    : job_(job), along_(layout.last()), flags_(layout.pitch) {
  std::visit(
      [this](const auto& view) {
        pixels_ = reinterpret_cast<const std::uint8_t*>(view.data());
        bytes_ = sizeof(*view.data());
      },
      job.picture);
  std::memset(flags_.data(), 1, layout.pitch);
}

const std::uint8_t* RowReader::object(Index row) {
  if (has_own_flags()) return pixels_ + row;
  compare(Test::is_object, row, row, along_.length, flags_.data());
  return flags_.data();
}

const std::uint8_t* RowReader::links_across(const Axis& axis, Index origin, Index position) {
  const Index row = origin + std::min(position, axis.length - 1) * axis.stride.picture;
  if (position == 0 || position == axis.length) {
    link_to_outside(axis, row, along_.length, flags_.data());
  } else {
    link(row, row - axis.stride.picture, along_.length, flags_.data());
  }
  return flags_.data();
}

const std::uint8_t* RowReader::links_along(Index row) {
  const Index inner = along_.length - 1;
  link_to_outside(along_, row, 1, flags_.data());
  if (inner > 0) link(row + along_.stride.picture, row, inner, flags_.data() + 1);
  link_to_outside(along_, row + inner * along_.stride.picture, 1, flags_.data() + along_.length);
  return flags_.data();
}

void RowReader::link_to_outside(const Axis& axis, Index pixels, Index count, std::uint8_t* flags) const {
  if (!axis.has_edge || job_.measure != Measure::to_other_side) {
    std::memset(flags, axis.has_edge ? 0 : 1, count);
    return;
  }
  compare(Test::is_background, pixels, pixels, count, flags);
}

void RowReader::link(Index pixels, Index others, Index count, std::uint8_t* flags) const {
  if (job_.measure == Measure::to_background) {  // Its sites are pixels, and need no borders.
    std::memset(flags, 1, count);
    return;
  }
  compare(job_.measure == Measure::to_other_side ? Test::same_side : Test::same_label, pixels, others, count,
          flags);
}

void RowReader::compare(Test test, Index pixels, Index others, Index count, std::uint8_t* flags) const {
  kernels_.compare(test, bytes_, pixels_ + pixels * bytes_, pixels_ + others * bytes_, along_.stride.picture,
                   count, flags);
}

}  // namespace distmap::detail::exact
