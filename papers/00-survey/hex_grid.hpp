#pragma once

#include "classic/field/vector_field.hpp"
#include "classic/scan/plan.hpp"
#include "kit/figures/figure.hpp"

/// The hexagonal grid, stored as a slanted array: the column is the survey's x, and the row is its w, whose
/// axis is 60 degrees from x.
namespace distmap::paper00 {

inline std::int64_t hex_squared_length(Index w, Index x) { return x * x + x * w + w * w; }

/// Only the length of a vector differs from the square grid, so both engines run on it unchanged.
class HexField : public detail::VectorField<2, detail::Lengths::incremental> {
 public:
  static Value extended(const Value& value, const Step& step) {
    const Vector vector{value.vector[0] + step.offset[0], value.vector[1] + step.offset[1]};
    return {vector, hex_squared_length(vector[0], vector[1])};
  }
};

/// The six neighbours, each of weight 1: the mask of the honeycomb distance.
detail::Neighbourhood honeycomb();

/// Danielsson's four sweeps with those neighbours.
detail::ScanPlan hex_plan();

/// Where a pixel's centre lies in the plane.
kit::Point hex_centre(const Position& pixel);

/// The true squared distances, measured between those centres without the formula.
Array<std::int64_t> hex_brute_force(const Mask& picture);

}  // namespace distmap::paper00
