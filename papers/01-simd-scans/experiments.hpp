#pragma once

#include "kit/program/results.hpp"

namespace distmap::paper01 {

void city_block(kit::Results& results);
void worked_example(kit::Results& results);
void directions(kit::Results& results);
void gaps(kit::Results& results);
void theorem(kit::Results& results);
void far_errors(kit::Results& results);
void accuracy(kit::Results& results);
void running_time(kit::Results& results);
void architectures(kit::Results& results);
void lanes(kit::Results& results);
void missing_directions(kit::Results& results);
void low_density(kit::Results& results);
void speeds(kit::Results& results);
void diagrams(kit::Results& results);

void compare_on_image(kit::Results& results, const Mask& picture);

}  // namespace distmap::paper01
