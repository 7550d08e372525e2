#include <fmt/core.h>

#include <algorithm>
#include <cstdio>

#include "bench.hpp"
#include "kit/program/command_line.hpp"
#include "kit/program/files.hpp"
#include "race/chart.hpp"

namespace distmap::bench {
namespace {

int run_suites(const std::vector<std::string>& names, const Settings& settings) {
  const std::filesystem::path folder = settings.folder("tables");
  kit::require_writable_folder(folder);
  Bench bench(settings);
  for (const Suite& suite : all_suites()) {
    if (std::find(names.begin(), names.end(), suite.name) == names.end()) continue;
    fmt::print("### {}\n\n", suite.name);
    std::fflush(stdout);
    suite.run(bench);
    bench.finish_suite(suite.name);
  }
  bench.gather_targets();
  draw_leads(folder, settings.folder("figures"));
  for (const std::string& target : bench.missed_targets()) fmt::print("Missed: {}\n", target);
  fmt::print("{} of {} checks of results passed. The tables are in {}\n",
             bench.checks() - bench.failed_checks(), bench.checks(), folder.string());
  return bench.failed_checks() == 0 ? 0 : 1;
}

int run(TCLAP::CmdLine& command_line, int argc, char** argv) {
  std::vector<std::string> names;
  for (const Suite& suite : all_suites()) names.push_back(suite.name);
  TCLAP::ValuesConstraint<std::string> known(names);
  TCLAP::MultiArg<std::string> only("", "suite", "Run only this suite.", false, &known, command_line);
  TCLAP::SwitchArg quick("", "quick", "Use small pictures, to try the suites out.", command_line);
  TCLAP::SwitchArg fastest_peer("", "fastest-peer",
                                "In the races, time one peer once: the winner of the last whole run, or "
                                "else the usual winner.",
                                command_line);
  TCLAP::ValueArg<std::string> pictures("", "pictures", "In the races, take only pictures whose names match.",
                                        false, "", "REGEX", command_line);
  TCLAP::ValueArg<std::string> out("", "out", "Write tables/timing/ and figures/timing/ under this folder.",
                                   false, ".", "DIR", command_line);
  command_line.parse(argc, argv);
  return run_suites(only.isSet() ? only.getValue() : names,
                    {out.getValue(), quick.getValue(), fastest_peer.getValue(), pictures.getValue()});
}

}  // namespace
}  // namespace distmap::bench

int main(int argc, char** argv) {
  return distmap::kit::run_program(
      "benchmark", "Times the library beside other tools on the same pictures, and checks the results.",
      [&](TCLAP::CmdLine& command_line) { return distmap::bench::run(command_line, argc, argv); });
}
