#pragma once

#include "kit/program/results.hpp"

namespace distmap::paper02 {

void moving_front(kit::Results& results);
void directed_masks(kit::Results& results);
void multiple_updates(kit::Results& results);
void threshold(kit::Results& results);
void three_point(kit::Results& results);
void list_orders(kit::Results& results);
void memory_model(kit::Results& results);
void timing(kit::Results& results);

void compare_on_image(kit::Results& results, const Mask& picture);

}  // namespace distmap::paper02
