#include "race/race.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <regex>
#include <utility>

#include "families.hpp"
#include "kit/program/files.hpp"
#include "python.hpp"

namespace distmap::bench {
namespace {

/// A row of what main.py writes.
struct Run {
  std::string picture;
  std::string contender;
  bool is_peer = false;
  double seconds = 0;
  std::string verdict;
  long long steps = 0;
  double largest_error = 0;

  /// "edt (booleans)" is a way to call the library "edt".
  std::string library() const { return contender.substr(0, contender.find(" (")); }
};

std::vector<Run> runs_in(const kit::Table& table) {
  std::vector<Run> runs;
  for (const kit::Table::Row& row : table.rows()) {
    runs.push_back(
        {row[0], row[1], row[2] == "peer", std::stod(row[4]), row[5], std::stoll(row[6]), std::stod(row[8])});
  }
  return runs;
}

/// Null if no peer was right.
const Run* fastest_right_peer(const std::vector<Run>& runs, const std::string& picture) {
  const Run* fastest = nullptr;
  for (const Run& run : runs) {
    if (run.picture != picture || !run.is_peer || run.verdict != "right") continue;
    if (fastest == nullptr || run.seconds < fastest->seconds) fastest = &run;
  }
  return fastest;
}

/// Draws the pictures into the folder, and lists the cases as cases.py reads them.
kit::Table prepare(const Bench& bench, const std::string& name, Outcomes& outcomes,
                   const kit::ScratchFolder& folder) {
  const std::filesystem::path earlier = bench.settings().whole_tables() / (name + "-runs.csv");
  std::vector<Run> earlier_runs;
  if (bench.settings().fastest_peer && std::filesystem::exists(earlier))
    earlier_runs = runs_in(kit::Table::from_csv(kit::read_file(earlier)));

  kit::Table table({"name", "task", "pixels", "spacing", "radius", "fortran", "batch", "extras", "slow peers",
                    "heat", "only peer"});
  std::string argument;
  for (std::size_t at = 0; at < outcomes.size(); ++at) {
    const Case& entry = outcomes[at].entry;
    if (at > 0 && outcomes[at - 1].entry.picture == entry.picture) {
      outcomes[at].pixels = outcomes[at - 1].pixels;
    } else {
      const auto save = [&](const auto& pixels) {
        outcomes[at].pixels = pixels.size();
        argument = Argument(pixels).passed_through(folder / std::to_string(at));
      };
      std::visit(save, entry.draw());
    }
    std::string only_peer = entry.one_peer ? "any" : "";
    if (bench.settings().fastest_peer) {
      const Run* const winner = fastest_right_peer(earlier_runs, entry.name());
      only_peer = winner != nullptr ? winner->contender : "any";
    }
    table.add({entry.name(), entry.task, argument, fmt::format("{}", fmt::join(entry.spacing, " ")),
               fmt::format("{}", entry.radius), entry.fortran, entry.batch,
               fmt::format("{}", fmt::join(entry.extras, " ")), entry.slow_peers, entry.heat, only_peer});
  }
  return table;
}

void score(Bench& bench, const std::vector<Run>& runs, Outcome& outcome) {
  const std::string name = outcome.entry.name();
  for (const Run& run : runs) {
    if (run.picture != name) continue;
    if (run.contender != "distmap" && run.contender != "floor" && run.contender != "unit")
      bench.check(run.verdict != "failed", fmt::format("distmap agrees with {} on {}", run.contender, name));
    if (run.verdict != "right") continue;
    double& best = outcome.seconds.try_emplace(run.library(), run.seconds).first->second;
    best = std::min(best, run.seconds);
  }
  const Run* const fastest = fastest_right_peer(runs, name);
  bench.check(fastest != nullptr, "some peer gives distmap's result on " + name);
  if (fastest != nullptr) outcome.fastest_peer = fastest->library();
}

kit::Table times_of(const Outcomes& outcomes, const std::vector<Run>& runs) {
  std::vector<std::string> columns;
  if (std::any_of(runs.begin(), runs.end(), [](const Run& run) { return run.contender == "floor"; }))
    columns.emplace_back("floor");
  for (const bool peers : {false, true}) {
    for (const Run& run : runs) {
      if (run.is_peer == peers && std::find(columns.begin(), columns.end(), run.library()) == columns.end())
        columns.push_back(run.library());
    }
  }
  std::vector<kit::Cell> header{"picture"};
  header.insert(header.end(), columns.begin(), columns.end());
  header.insert(header.end(), {"fastest peer", "lead"});
  kit::Table table(header);
  for (const Outcome& outcome : outcomes) {
    std::vector<kit::Cell> row{outcome.entry.name()};
    for (const std::string& column : columns) {
      const auto found = outcome.seconds.find(column);
      row.emplace_back(found != outcome.seconds.end() ? nanoseconds(found->second, outcome.pixels) : "");
    }
    row.insert(row.end(), {outcome.fastest_peer, kit::fixed(outcome.lead(), 1)});
    table.add(row);
  }
  return table;
}

kit::Table errors_of(const std::vector<Run>& runs) {
  kit::Table table({"peer", "pictures", "not counted", "largest error", "on", "most steps where counted"});
  std::map<std::string, std::vector<Run>> by_peer;
  for (const Run& run : runs) {
    if (run.is_peer) by_peer[run.contender].push_back(run);
  }
  for (const auto& [peer, own] : by_peer) {
    long long steps = 0;
    int wrong = 0;
    const Run* worst = &own.front();
    for (const Run& run : own) {
      if (run.verdict == "right") steps = std::max(steps, run.steps);
      wrong += run.verdict == "right" ? 0 : 1;
      if (run.largest_error > worst->largest_error) worst = &run;
    }
    if (worst->largest_error > 0)
      table.add({peer, own.size(), wrong, fmt::format("{:g}", worst->largest_error), worst->picture, steps});
  }
  return table;
}

}  // namespace

double Outcome::lead(const std::string& contender) const {
  return seconds.at(fastest_peer) / seconds.at(contender);
}

Outcomes race(Bench& bench, const std::string& name, const std::string& caption, std::vector<Case> cases) {
  const std::regex wanted(bench.settings().pictures);
  Outcomes outcomes;
  for (Case& entry : cases) {
    if (std::regex_search(entry.name(), wanted)) outcomes.push_back({std::move(entry)});
  }
  if (outcomes.empty()) return outcomes;

  const kit::ScratchFolder folder;
  kit::write_file(folder / "cases.csv", prepare(bench, name, outcomes, folder).csv());
  run_script("race/main.py", {folder / "cases.csv", folder / "runs.csv", bench.quick() ? "2" : "40"});
  const kit::Table all_runs = kit::Table::from_csv(kit::read_file(folder / "runs.csv"));
  bench.record(name + "-runs", all_runs);

  const std::vector<Run> runs = runs_in(all_runs);
  for (Outcome& outcome : outcomes) score(bench, runs, outcome);
  std::erase_if(outcomes, [](const Outcome& outcome) { return outcome.fastest_peer.empty(); });
  bench.report(name, caption + " Nanoseconds a pixel, and the lead over the fastest peer that is right.",
               times_of(outcomes, runs));
  const kit::Table errors = errors_of(runs);
  if (errors.rows().empty()) {
    bench.record(name + "-errors", errors);
  } else {
    bench.report(name + "-errors",
                 "The peers that differ from distmap. A step is from one float32 to the next.", errors);
  }
  return outcomes;
}

void judge_leads(Bench& bench, const std::string& group, const Outcomes& outcomes, const Goal& goal) {
  for (const bool held : {false, true}) {
    const std::string contender = held ? "AVX2" : "distmap";
    std::vector<double> leads;
    for (const Outcome& outcome : outcomes) {
      if (outcome.seconds.contains(contender)) leads.push_back(outcome.lead(contender));
    }
    if (leads.empty()) continue;
    const std::string what = held ? group + ", AVX2 alone" : group;
    const double share = held ? 2.0 / 3 : 1;
    if (goal.mean > 0) bench.at_least(what + ": mean lead", geometric_mean(leads), share * goal.mean);
    if (goal.lowest > 0)
      bench.at_least(what + ": lowest lead", *std::min_element(leads.begin(), leads.end()),
                     share * goal.lowest);
  }
}

}  // namespace distmap::bench
