#pragma once

#include "kit/program/results.hpp"

namespace distmap::paper08 {

void masks(kit::Results& results);
void anchors(kit::Results& results);
void properties(kit::Results& results);
void rotation(kit::Results& results);
void integration(kit::Results& results);
void editing(kit::Results& results);
void draw_worked_example(kit::Results& results);

void compare_on_image(kit::Results& results, const Mask& picture);

}  // namespace distmap::paper08
