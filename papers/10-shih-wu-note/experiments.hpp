#pragma once

#include "kit/program/results.hpp"

namespace distmap::paper10 {

void counterexamples(kit::Results& results);
void worked_example(kit::Results& results);
void equations(kit::Results& results);
void repairs(kit::Results& results);
void parallel(kit::Results& results);
void speed(kit::Results& results);

void compare_on_image(kit::Results& results, const Mask& picture);

}  // namespace distmap::paper10
