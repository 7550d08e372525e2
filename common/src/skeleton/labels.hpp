#pragma once

#include <distmap/skeleton.hpp>

namespace distmap::detail::thinning {

/// `thin_picture` for each label of one picture. The result is of the labels' own type.
void thin_labels(const LabelView& labels, const WritableLabelView& result, const SkeletonOptions& options);

}  // namespace distmap::detail::thinning
