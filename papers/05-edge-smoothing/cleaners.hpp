#pragma once

#include <string>
#include <vector>

#include "five_pass.hpp"
#include "pictures.hpp"
#include "propagated.hpp"

namespace distmap::paper05 {

/// A way to clean a picture.
struct Cleaner {
  std::string name;
  Mask (*run)(const Mask&, int radius);
};

inline const std::vector<Cleaner> cleaners{
    {"closing of opening", [](const Mask& a, int d) { return exactly(closing, exactly(opening, a, d), d); }},
    {"opening of closing", [](const Mask& a, int d) { return exactly(opening, exactly(closing, a, d), d); }},
    {"five passes",
     [](const Mask& a, int d) { return five_pass_smoothing(a, d * d, Metric::chessboard).result; }},
    {"propagation as described",
     [](const Mask& a, int d) {
       return propagated_smoothing(a, d * d, Neighbours::eight, as_described).result;
     }},
    {"propagation mended", [](const Mask& a, int d) { return propagated_smoothing(a, d * d).result; }},
};

}  // namespace distmap::paper05
