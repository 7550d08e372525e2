#pragma once

#include <distmap/morphology.hpp>

#include "input.hpp"

namespace distmap::cli {

/// The required option --radius R.
class Radius {
 public:
  /// `meaning` begins the option's help.
  Radius(Command& command, const std::string& meaning);

  /// After `Command::parse`. Throws UsageError unless it is a number from 0 up.
  double value() const;

 private:
  const Option& option_;
};

/// Spacing, outside, threads and axes. NIfTI and TIFF store 0.1 as a little more or less, which would decide
/// whether a radius of 0.3 reaches the third pixel. So a stored step is taken as the short decimal that it
/// stands for, if there is one.
MorphologyOptions morphology_options(const Input& input);

/// A file's calibration can make a radius meant in pixels do nothing.
void warn_if_below_one_step(Command& command, const Input& input, double radius);

}  // namespace distmap::cli
