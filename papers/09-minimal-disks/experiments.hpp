#pragma once

#include "kit/program/results.hpp"

namespace distmap::paper09 {

void rectangle(kit::Results& results);
void strips(kit::Results& results);
void wide_strips(kit::Results& results);
void shapes(kit::Results& results);
void minimum(kit::Results& results);
void reconstruction(kit::Results& results);
void thickness_of_a_shape(kit::Results& results);

void compare_on_image(kit::Results& results, const Mask& picture);

}  // namespace distmap::paper09
