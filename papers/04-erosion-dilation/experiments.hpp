#pragma once

#include "kit/program/results.hpp"

namespace distmap::paper04 {

void worked_example(kit::Results& results);
void complexity(kit::Results& results);
void agreement(kit::Results& results);
void buckets(kit::Results& results);
void equivalence(kit::Results& results);
void opening_in_one_pass(kit::Results& results);
void timing(kit::Results& results);

void compare_on_image(kit::Results& results, const Mask& picture);

}  // namespace distmap::paper04
