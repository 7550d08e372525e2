#pragma once

#include "kit/program/results.hpp"

namespace distmap::paper11 {

void sketches(kit::Results& results);
void worked_example(kit::Results& results);
void exactness(kit::Results& results);
void closest_features(kit::Results& results);
void operations(kit::Results& results);
void table_arithmetic(kit::Results& results);
void counts_2d(kit::Results& results);
void counts_3d(kit::Results& results);
void timing_2d(kit::Results& results);
void timing_3d(kit::Results& results);

void compare_on_image(kit::Results& results, const Mask& picture);

}  // namespace distmap::paper11
