#pragma once

#include <distmap/distance.hpp>

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "skeleton/label_rows.hpp"
#include "skeleton/pace.hpp"

namespace distmap::detail::thinning {

/// From `begin` up to, and without, `end`.
struct LabelBox {
  Voxel begin{};
  Voxel end{};

  Index size() const { return (end[0] - begin[0]) * (end[1] - begin[1]) * (end[2] - begin[2]); }
};

/// The labels of a picture in groups. The labels of a group do not touch. So a group can be thinned as one
/// mask, and each label fares as it would alone.
struct LabelGroups {
  std::unordered_map<std::uint64_t, Index> group_of;
  /// Each has a rim round its group as far as the picture goes. It begins at even indices, since the thinning
  /// of volumes tells even from odd.
  std::vector<LabelBox> boxes;
};

/// Compact labels are each a group. Where they sprawl through each other's boxes, or are very many, that
/// would cost many times the picture, and they are gathered in few groups.
LabelGroups group_labels(const LabelView& labels, Pace& pace);

}  // namespace distmap::detail::thinning
