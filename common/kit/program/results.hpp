#pragma once

#include <map>
#include <string>

#include "kit/claims/measurement.hpp"
#include "kit/figures/figure.hpp"
#include "kit/tables/table.hpp"

namespace distmap::kit {

/// Wall-clock results change from run to run, so they go to timing/ folders, which git ignores.
enum class Basis { computed, wall_clock };

/// What an experiment hands in. Nothing reaches the disk before every experiment has finished, and nothing
/// here knows what the paper printed.
class Results {
 public:
  struct Measured {
    Measurement measurement;
    std::string source_file;
    int source_line = 0;
  };

  explicit Results(bool full = false) : full_(full) {}

  /// Whether to use the paper's own largest sizes and run the long searches.
  bool full() const { return full_; }

  /// Records the measurement for a claim of published.toml, and which line made it.
  void measure(const std::string& claim, const Measurement& measurement,
               const char* source_file = __builtin_FILE(), int source_line = __builtin_LINE());

  /// A single value for the chapter's prose that is neither a claim nor a table's cell.
  void fact(const std::string& name, const Cell& value, Basis basis = Basis::computed);

  void table(const std::string& name, const Table& table, Basis basis = Basis::computed);

  /// Only the description is kept: the figure is drawn when the results are written.
  void figure(const std::string& name, Figure figure, Basis basis = Basis::computed);

  const std::map<std::string, Measured>& measurements() const { return measurements_; }
  const std::map<std::string, Table>& tables(Basis basis) const { return part(basis).tables; }
  const std::map<std::string, Figure>& figures(Basis basis) const { return part(basis).figures; }

 private:
  struct Part {
    std::map<std::string, Table> tables;
    std::map<std::string, Figure> figures;
  };
  Part& part(Basis basis) { return basis == Basis::computed ? computed_ : wall_clock_; }
  const Part& part(Basis basis) const { return basis == Basis::computed ? computed_ : wall_clock_; }

  bool full_;
  std::map<std::string, Measured> measurements_;
  Part computed_;
  Part wall_clock_;
};

}  // namespace distmap::kit
