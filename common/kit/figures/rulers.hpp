#pragma once

#include "kit/figures/figure.hpp"

namespace distmap::kit {

/// Numbers the rows and columns of a drawing from `draw_pixels`, so that the text can name its pixels.
Drawing with_rulers(Drawing drawing);

}  // namespace distmap::kit
