#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "kit/program/results.hpp"
#include "race.hpp"

namespace distmap::paper11 {

/// The same in every figure. PBEDT is in ink.
kit::Colour colour_of_algorithm(const std::string& name);

/// Hands in races under names that tell the gauge: a table NAME-operations or NAME-times, and a claim
/// GROUP.counts.NAME or GROUP.clock.NAME.
class RaceReport {
 public:
  RaceReport(kit::Results& results, Gauge gauge, std::string group);

  void measure(const std::string& name, const kit::Measurement& measurement,
               const char* source_file = __builtin_FILE(), int source_line = __builtin_LINE());
  void fact(const std::string& name, const kit::Cell& value);
  void table(const std::string& name, const kit::Table& table);

  /// A table of all the sweeps' points and a figure, for the algorithms as described. The figure has the
  /// sweeps that `drawn` numbers, or else all. Each gets two panels, so that none has more than four lines.
  void sweeps(const std::string& name, const std::vector<Sweep>& all,
              const std::vector<std::size_t>& drawn = {});

  /// A row an algorithm as described and a column a picture, as ratios to PBEDT.
  void pictures(const std::string& name, const std::vector<std::pair<std::string, Race>>& races);

  /// A row an algorithm, with its cost and its ratio to PBEDT in each form.
  void forms(const std::string& name, const Race& race);

 private:
  kit::Basis basis() const { return timed_ ? kit::Basis::wall_clock : kit::Basis::computed; }
  std::string named(const std::string& name) const { return name + (timed_ ? "-times" : "-operations"); }

  kit::Results& results_;
  bool timed_;
  std::string group_;
};

}  // namespace distmap::paper11
