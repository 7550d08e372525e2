#pragma once

#include <distmap/array.hpp>

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <variant>
#include <vector>

#include "bench.hpp"

/// Races the Python package against the peers that a user could install. main.py does the timing and
/// checking.
namespace distmap::bench {

/// A picture and what to do with it. cases.py says more of each field.
struct Case {
  std::string picture;
  std::string variant;  ///< Tells apart consecutive cases with one picture, which is then drawn once.
  std::function<std::variant<Mask, Array<std::uint16_t>>()> draw;
  std::string task = "distance";  ///< A function of the package.
  std::vector<double> spacing;
  double radius = 0;
  bool fortran = false;
  bool batch = false;
  /// "floor" only allocates and fills a result, "unit" drops the spacing, and the others are instruction
  /// sets.
  std::vector<std::string> extras{"floor", "AVX2"};
  bool slow_peers = false;
  std::string heat;
  bool one_peer = false;  ///< Where only our own time matters, the usual winner runs once, as a check.

  std::string name() const { return variant.empty() ? picture : picture + ", " + variant; }
};

struct Outcome {
  Case entry;
  Index pixels = 0;
  /// By contender. A library that can be called in several ways has the time of its best that was right.
  std::map<std::string, double> seconds;
  std::string fastest_peer;

  double lead(const std::string& contender = "distmap") const;
  double seconds_a_pixel() const { return seconds.at("distmap") / static_cast<double>(pixels); }
};

using Outcomes = std::vector<Outcome>;

/// Runs the cases in one process, and checks their results. It reports the times and leads as NAME, and the
/// peers' errors as NAME-errors. NAME-runs.csv gets every way in which each contender was called.
Outcomes race(Bench& bench, const std::string& name, const std::string& caption, std::vector<Case> cases);

/// The leads that a group of pictures should reach, as a geometric mean and on the worst. 0 sets no target.
struct Goal {
  double mean = 0;
  double lowest = 0;
};

inline constexpr Goal goal_at_unit_spacing{18, 10};
inline constexpr Goal goal_with_spacing{10, 6};
inline constexpr Goal goal_with_labels{6, 0};

/// Adds the goal's targets, and two thirds of each for AVX2 alone if the processor has it.
void judge_leads(Bench& bench, const std::string& group, const Outcomes& outcomes, const Goal& goal);

}  // namespace distmap::bench
