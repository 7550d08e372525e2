#pragma once

#include <distmap/array.hpp>

#include "kit/program/results.hpp"

namespace distmap::paper03 {

void metrics(kit::Results& results);
void chessboard(kit::Results& results);
void pixelwise(kit::Results& results);
void intervals(kit::Results& results);
void neighbours(kit::Results& results);
void examples(kit::Results& results);
void accuracy(kit::Results& results);
void large_pictures(kit::Results& results);
void smallest_failures(kit::Results& results);
void theorems(kit::Results& results);
void simplified(kit::Results& results);
void expansion(kit::Results& results);
void cone_figures(kit::Results& results);
void growth(kit::Results& results);

/// Zero pixels are obstacles, and the source is a free pixel near the centre.
void compare_on_image(kit::Results& results, const Mask& terrain);

}  // namespace distmap::paper03
