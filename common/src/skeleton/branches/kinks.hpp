#pragma once

#include <optional>

#include "skeleton/branches/lines.hpp"

namespace distmap::detail::thinning {

/// A branch pulls its stem a pixel aside, and leaves a kink when it goes. If `place` is such a pixel, this
/// moves it into line, and returns where to.
std::optional<Index> straighten(Lines& lines, Index place);

}  // namespace distmap::detail::thinning
