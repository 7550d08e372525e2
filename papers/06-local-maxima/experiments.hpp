#pragma once

#include "kit/program/results.hpp"

namespace distmap::paper06 {

void lookup(kit::Results& results);
void extra_maxima(kit::Results& results);
void reconstruction(kit::Results& results);
void exactness(kit::Results& results);
void table_sizes(kit::Results& results);
void draw_worked_example(kit::Results& results);

void compare_on_image(kit::Results& results, const Mask& picture);

}  // namespace distmap::paper06
