#pragma once

#include "kit/program/results.hpp"

namespace distmap::paper07 {

void cube_graphs(kit::Results& results);
void worked_example(kit::Results& results);
void fewest_scans(kit::Results& results);
void tubes(kit::Results& results);
void accesses(kit::Results& results);
void errors(kit::Results& results);
void scan_orders(kit::Results& results);

void compare_on_image(kit::Results& results, const Mask& picture);

}  // namespace distmap::paper07
