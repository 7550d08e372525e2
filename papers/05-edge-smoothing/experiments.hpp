#pragma once

#include "kit/program/results.hpp"

namespace distmap::paper05 {

void worked_example(kit::Results& results);
void bias(kit::Results& results);
void equivalence(kit::Results& results);
void cost(kit::Results& results);

void compare_on_image(kit::Results& results, const Mask& picture);

}  // namespace distmap::paper05
