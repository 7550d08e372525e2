#pragma once

#include "kit/program/results.hpp"

namespace distmap::paper14 {

void try_two_scans(kit::Results& results);
void find_masks(kit::Results& results);
void check_sets(kit::Results& results);
void check_library(kit::Results& results);
void check_paths(kit::Results& results);
void check_exchanges(kit::Results& results);
void check_domains(kit::Results& results);
void compare_directions(kit::Results& results);
void draw_balls(kit::Results& results);
void find_roundest(kit::Results& results);
void draw_worked_example(kit::Results& results);

}  // namespace distmap::paper14
