#pragma once

#include "kit/figures/figure.hpp"

namespace distmap::overview {

/// The book's first figure: some sites, and their distance map.
kit::Figure opening_figure();

}  // namespace distmap::overview
