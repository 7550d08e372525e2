#include "radius.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace distmap::cli {
namespace {

bool fits_a_float(double value) { return std::abs(static_cast<float>(value) - value) <= value * 0x1p-51; }

/// NIfTI keeps a step as a float. TIFF keeps its reciprocal, which ImageJ cuts to six decimals.
double as_meant(double step) {
  if (!fits_a_float(step) && !fits_a_float(1 / step)) return step;
  const double decimal = std::stod(fmt::format("{:.4g}", step));
  return std::abs(decimal - step) <= step * 1e-6 ? decimal : step;
}

}  // namespace

Radius::Radius(Command& command, const std::string& meaning)
    : option_(command.option("radius", "R",
                             meaning + ": any number from 0 up, in the units of the spacing, or else pixels",
                             Need::required)) {}

double Radius::value() const {
  const double radius = option_.number();
  if (radius < 0) option_.reject("must not be negative");
  return radius;
}

MorphologyOptions morphology_options(const Input& input) {
  MorphologyOptions options{input.spacing(), input.outside(), input.threads(), input.axes()};
  for (double& step : options.spacing) step = as_meant(step);
  return options;
}

void warn_if_below_one_step(Command& command, const Input& input, double radius) {
  const std::vector<double> steps = morphology_options(input).spacing;
  if (radius == 0 || steps.empty() || radius >= *std::min_element(steps.begin(), steps.end())) return;
  command.warn(
      fmt::format("{}: its spacing is {:g}, so radius {:g} reaches no other pixel; --pixels "
                  "measures in pixels",
                  input.name(), fmt::join(steps, ","), radius));
}

}  // namespace distmap::cli
