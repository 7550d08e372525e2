#pragma once

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "kit/tables/table.hpp"
#include "kit/timing/timing.hpp"

namespace distmap::bench {

struct Settings {
  std::filesystem::path root;  ///< Of tables/ and figures/.
  bool quick = false;
  bool fastest_peer = false;  ///< Whether the races leave out all peers but one.
  std::string pictures;  ///< The races take the pictures in whose names this regular expression is found.

  /// The report shows the tables of a whole run at full size, so those of any other are kept apart.
  std::filesystem::path folder(const char* kind) const;
  std::filesystem::path whole_tables() const { return Settings{root}.folder("tables"); }
};

/// What a suite times with and reports to.
class Bench {
 public:
  explicit Bench(Settings settings) : settings_(std::move(settings)), folder_(settings_.folder("tables")) {}

  const Settings& settings() const { return settings_; }

  /// Whether to use small pictures, to try a suite out. Targets then mean little.
  bool quick() const { return settings_.quick; }

  /// Each contender's fastest time over a few rounds, taken in turns after a warm-up.
  std::vector<double> seconds(const std::vector<kit::Contender>& contenders, int rounds = 3) const;

  /// Prints the table as Markdown, and writes it as NAME.csv.
  void report(const std::string& name, const std::string& caption, const kit::Table& table);

  /// Only writes it.
  void record(const std::string& name, const kit::Table& table) const;

  /// A wrong result makes the run exit with 1.
  void check(bool correct, const std::string& what);

  /// A missed target is reported, and does not fail the run: it depends on the machine.
  void at_least(const std::string& what, double measured, double target);
  void at_most(const std::string& what, double measured, double target);

  /// Reports the targets since the last call, as SUITE-targets.csv, and writes all that the suite printed as
  /// SUITE.md.
  void finish_suite(const std::string& suite);

  /// Gathers the targets of every suite that has been run into this folder, as targets.csv.
  void gather_targets() const;

  int checks() const { return checks_; }
  int failed_checks() const { return failed_checks_; }
  const std::vector<std::string>& missed_targets() const { return missed_; }

 private:
  void judge(const std::string& what, double measured, const std::string& target, bool met);

  Settings settings_;
  std::filesystem::path folder_;
  std::string markdown_;
  std::vector<std::vector<kit::Cell>> targets_;
  std::vector<std::string> missed_;
  int checks_ = 0;
  int failed_checks_ = 0;
};

struct Suite {
  std::string name;
  void (*run)(Bench&);
};

/// A file in suites/ joins the benchmark with `const Registration suite("name", run);`.
struct Registration {
  Registration(const char* name, void (*run)(Bench&));
};

/// In order of name.
const std::vector<Suite>& all_suites();

double geometric_mean(const std::vector<double>& values);

}  // namespace distmap::bench
