#include "kit/program/paper.hpp"

#include <distmap/io.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <exception>
#include <map>

#include "kit/claims/comparison.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/program/command_line.hpp"
#include "kit/program/output.hpp"
#include "kit/timing/stopwatch.hpp"

namespace distmap::kit {
namespace {

struct Request {
  std::string out;
  std::string published;
  std::string only;  ///< Empty for every experiment.
  bool full = false;
};

/// Returns a line for each experiment that threw. The others still run, so that the claims can say what
/// broke.
std::vector<std::string> run_experiments(const Paper& paper, const Request& request, Results& results) {
  std::vector<std::string> failures;
  for (std::size_t number = 0; number < paper.experiments.size(); ++number) {
    const Experiment& experiment = paper.experiments[number];
    if (!request.only.empty() && experiment.name != request.only) continue;
    const Stopwatch watch;
    try {
      experiment.run(results);
    } catch (const std::exception& error) {
      failures.push_back(fmt::format("experiment {} stopped: {}", experiment.name, error.what()));
    }
    fmt::print("  [{}/{}] {} ({:.1f} s)\n", number + 1, paper.experiments.size(), experiment.name,
               watch.seconds());
    std::fflush(stdout);
  }
  return failures;
}

std::string tally(const Verdicts& verdicts) {
  std::map<std::string_view, int> tests;
  std::map<std::string_view, int> kinds;
  for (const Table::Row& row : verdicts.computed.rows()) {
    const std::string& kind = verdicts.computed.at(row[0], "kind");
    ++kinds[kind];
    if (kind == "test") ++tests[verdicts.computed.at(row[0], "verdict")];
  }
  return fmt::format(
      "tests: {} reproduced, {} consistent, {} differs, {} not-testable\n"
      "  other claims: {} arithmetic, {} calibration, {} ours, {} on wall-clock time",
      tests["reproduced"], tests["consistent"], tests["differs"], tests["not-testable"], kinds["arithmetic"],
      kinds["calibration"], kinds["ours"], verdicts.wall_clock.rows().size());
}

Table source_lines(const Results& results) {
  Table lines({"claim", "line"});
  for (const auto& [claim, measured] : results.measurements()) lines.add({claim, measured.source_line});
  return lines;
}

int reproduce(const Paper& paper, const Request& request) {
  const Published published = read_published(request.published);
  ChapterOutput output(request.out, paper.folder, request.full);
  fmt::print("{}: {}\n", paper.folder, paper.title);
  std::fflush(stdout);

  Results results(request.full);
  const std::vector<std::string> failures = run_experiments(paper, request, results);
  Verdicts verdicts = judge_all(published.claims, results);
  const bool is_whole = request.only.empty();
  if (is_whole) {
    for (const std::string& id : verdicts.unmeasured)
      verdicts.surprises.push_back("claim " + id + ": no measurement");
  }
  // Said before anything is drawn, since a broken algorithm may also give a figure that cannot be.
  fmt::print("  {}\n", tally(verdicts));
  std::fflush(stdout);
  for (const auto& lines : {failures, verdicts.surprises}) {
    for (const std::string& line : lines) fmt::print(stderr, "paper-{}: {}\n", paper.folder, line);
  }
  if (!failures.empty()) return 1;

  if (is_whole) {
    compare_printed_tables(published, verdicts, results);
    output.add_table("verdicts", verdicts.computed, Basis::computed);
    output.add_table("verdicts", verdicts.wall_clock, Basis::wall_clock);
    // Lines move with every edit, so they go with the tables that are not committed.
    output.add_table("source-lines", source_lines(results), Basis::wall_clock);
  }
  output.add(results);
  output.write();
  if (is_whole) {
    output.remove_stale_files();
    output.gather_claims();
  }
  return verdicts.surprises.empty() ? 0 : 1;
}

int compare_on_image(const Paper& paper, const std::string& file, bool invert, const Request& request) {
  const Mask picture = invert ? inverted(read_mask(file)) : read_mask(file);
  const auto sites = std::count(picture.begin(), picture.end(), 0);
  if (sites == 0 || sites == picture.size()) {
    throw Error(file + ": the picture needs both black pixels and others, and has only one kind");
  }
  ChapterOutput output(request.out, paper.folder, false);
  fmt::print("{}: shape {}, {} sites\n", file, to_string(picture.shape()), sites);
  Results results(request.full);
  try {
    paper.on_image(results, picture);
  } catch (const Error& error) {
    throw Error(file + ": " + error.what());
  }
  output.add(results, "image-");
  output.write();
  for (const Basis basis : {Basis::computed, Basis::wall_clock}) {
    for (const auto& [name, table] : results.tables(basis)) {
      fmt::print("\n{}/image-{}.csv\n{}", output.folder("tables", basis).string(), name, table.aligned());
    }
  }
  return 0;
}

}  // namespace

int run_paper(const Paper& paper, int argc, char** argv) {
  const std::string description = paper.title + ". Reruns the paper's experiments and judges its claims.";
  return run_program("paper-" + paper.folder, description, [&](TCLAP::CmdLine& line) {
    using Text = TCLAP::ValueArg<std::string>;
    std::vector<std::string> names;
    for (const Experiment& experiment : paper.experiments) names.push_back(experiment.name);
    TCLAP::ValuesConstraint<std::string> known_names(names);
    TCLAP::SwitchArg invert("", "invert", "With --image: measure to the pixels that are not black.");
    Text image(
        "", "image",
        "Compare the paper's methods on this picture instead, measuring to its black pixels. Needs --out.",
        false, "", "FILE");
    if (paper.on_image != nullptr) {
      line.add(invert);
      line.add(image);
    }
    Text only("", "only", "Run one experiment, and record no verdicts. Needs --out.", false, "", &known_names,
              line);
    TCLAP::SwitchArg full("", "full", "Use the paper's largest sizes, and write under tables/full/.", line);
    Text published("", "published", "The claims, in place of the paper's published.toml.", false,
                   "papers/" + paper.folder + "/published.toml", "FILE", line);
    Text out("", "out", "Where tables/ and figures/ go. The default is the current folder.", false, ".",
             "DIR", line);
    line.parse(argc, argv);

    const Request request{out.getValue(), published.getValue(), only.getValue(), full.getValue()};
    if ((image.isSet() || only.isSet()) && !out.isSet()) {
      throw TCLAP::CmdLineParseException(
          "--image and --only need --out DIR, to keep the published tables whole");
    }
    if (invert.isSet() && !image.isSet()) throw TCLAP::CmdLineParseException("--invert needs --image");
    if (image.isSet() && only.isSet())
      throw TCLAP::CmdLineParseException("--image and --only exclude each other");
    return image.isSet() ? compare_on_image(paper, image.getValue(), invert.getValue(), request)
                         : reproduce(paper, request);
  });
}

}  // namespace distmap::kit
