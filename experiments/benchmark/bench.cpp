#include "bench.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "kit/program/files.hpp"

namespace distmap::bench {
namespace {

std::vector<Suite>& suites() {
  static std::vector<Suite> registered;
  return registered;
}

std::string markdown_of(const kit::Table& table) {
  std::vector<std::size_t> widths(table.header().size(), 3);
  std::vector<kit::Table::Row> rows{table.header()};
  rows.insert(rows.end(), table.rows().begin(), table.rows().end());
  for (const auto& row : rows) {
    for (std::size_t col = 0; col < row.size(); ++col) widths[col] = std::max(widths[col], row[col].size());
  }
  kit::Table::Row rule;
  for (const std::size_t width : widths)
    rule.push_back(std::string(width - 1, '-') + (rule.empty() ? "-" : ":"));
  rows.insert(rows.begin() + 1, rule);

  std::string text;
  for (const auto& row : rows) {
    text += fmt::format("| {:<{}} |", row[0], widths[0]);
    for (std::size_t col = 1; col < row.size(); ++col)
      text += fmt::format(" {:>{}} |", row[col], widths[col]);
    text += '\n';
  }
  return text;
}

}  // namespace

std::filesystem::path Settings::folder(const char* kind) const {
  const bool is_partial = fastest_peer || !pictures.empty();
  return root / kind / "timing" /
         (quick        ? "benchmark-quick"
          : is_partial ? "benchmark-partial"
                       : "benchmark");
}

std::vector<double> Bench::seconds(const std::vector<kit::Contender>& contenders, int rounds) const {
  std::vector<double> fastest;
  for (const kit::Timing& timing : kit::time_side_by_side(contenders, quick() ? 1 : rounds)) {
    fastest.push_back(timing.fastest);
  }
  return fastest;
}

void Bench::record(const std::string& name, const kit::Table& table) const {
  kit::write_file(folder_ / (name + ".csv"), table.csv());
}

void Bench::report(const std::string& name, const std::string& caption, const kit::Table& table) {
  record(name, table);
  const std::string text = fmt::format("{}\n\n{}\n", caption, markdown_of(table));
  markdown_ += text;
  fmt::print("{}", text);
  std::fflush(stdout);
}

void Bench::check(bool correct, const std::string& what) {
  ++checks_;
  if (correct) return;
  ++failed_checks_;
  fmt::print(stderr, "benchmark: check failed: {}\n", what);
}

void Bench::at_least(const std::string& what, double measured, double target) {
  judge(what, measured, fmt::format("at least {:.3g}", target), measured >= target);
}

void Bench::at_most(const std::string& what, double measured, double target) {
  judge(what, measured, fmt::format("at most {:.3g}", target), measured <= target);
}

void Bench::judge(const std::string& what, double measured, const std::string& target, bool met) {
  const std::string value = kit::fixed(measured, measured < 10 ? 2 : 1);
  targets_.push_back({what, value, target, met ? "met" : "missed"});
  if (!met) missed_.push_back(fmt::format("{}: {}, against {}", what, value, target));
}

void Bench::finish_suite(const std::string& suite) {
  if (!targets_.empty()) {
    kit::Table table({"measure", "measured", "target", "verdict"});
    for (const auto& row : targets_) table.add(row);
    report(suite + "-targets", "Targets:", table);
  }
  kit::write_file(folder_ / (suite + ".md"), markdown_);
  targets_.clear();
  markdown_.clear();
}

void Bench::gather_targets() const {
  kit::Table all({"suite", "measure", "measured", "target", "verdict"});
  for (const Suite& suite : suites()) {
    const std::filesystem::path path = folder_ / (suite.name + "-targets.csv");
    if (!std::filesystem::exists(path)) continue;
    const kit::Table table = kit::Table::from_csv(kit::read_file(path));
    for (const auto& row : table.rows()) all.add({suite.name, row.at(0), row.at(1), row.at(2), row.at(3)});
  }
  record("targets", all);
}

Registration::Registration(const char* name, void (*run)(Bench&)) {
  suites().push_back({name, run});
  std::sort(suites().begin(), suites().end(), [](const Suite& a, const Suite& b) { return a.name < b.name; });
}

const std::vector<Suite>& all_suites() { return suites(); }

double geometric_mean(const std::vector<double>& values) {
  double sum = 0;
  for (const double value : values) sum += std::log(value);
  return std::exp(sum / static_cast<double>(values.size()));
}

}  // namespace distmap::bench
