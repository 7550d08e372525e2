#pragma once

#include <vector>

#include "algorithms.hpp"
#include "kit/program/results.hpp"

namespace distmap::paper12 {

/// Tells which neighbourhoods hold the step.
kit::Colour colour_of_step(const TranslatedStep& step);
std::vector<kit::KeyEntry> key_of_steps();

void draw_worked_example(kit::Results& results);

}  // namespace distmap::paper12
