#pragma once

#include "kit/program/results.hpp"

namespace distmap::paper00 {

void first_steps(kit::Results& results);
void worked_example(kit::Results& results);
void metrics(kit::Results& results);
void chamfer_masks(kit::Results& results);
void error_bounds(kit::Results& results);
void parallel(kit::Results& results);
void shooting_stars(kit::Results& results);
void cost(kit::Results& results);
void propagation(kit::Results& results);
void hexagonal(kit::Results& results);
void directed_3d(kit::Results& results);
void shapes(kit::Results& results);
void edge_matching(kit::Results& results);
void applications(kit::Results& results);
void curvature(kit::Results& results);

void compare_on_image(kit::Results& results, const Mask& picture);

}  // namespace distmap::paper00
