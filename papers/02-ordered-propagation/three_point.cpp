// Section 5: the table of errors, and how much it owes to conventions.
#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "at_risk.hpp"
#include "experiments.hpp"
#include "kit/three_point/three_point_report.hpp"
#include "ranges.hpp"

namespace distmap::paper02 {
namespace {

constexpr int side = 32;

void printed_table(kit::Results& results) {
  std::vector<kit::Entrant> entrants;
  for (const std::string& name : kit::paper_algorithms()) entrants.push_back(kit::entrant_named(name));
  const std::vector<kit::Score> scores = kit::search(kit::paper_family(side), entrants);
  results.fact("family-side", side);
  results.table("failures", kit::failure_table(scores));
  results.measure("02-three-point.images", scores.front().images);

  std::int64_t nearest = std::numeric_limits<std::int64_t>::max();
  for (const kit::Score& score : scores) {
    // The two inexact propagations depend on an order that the paper leaves out: list_orders.cpp has them.
    if (score.name == "csed" || score.name == "csed-no-threshold") {
      results.measure("02-three-point.worst." + score.name, score.max_error());
      results.fact(score.name + "-errors", score.wrong_pixels);
    } else {
      results.measure("02-three-point." + score.name + ".errors", score.wrong_pixels);
      results.measure("02-three-point." + score.name + ".max-error", score.max_error());
    }
    if (!score.worst) continue;
    if (score.name != "4ssed") nearest = std::min(nearest, score.nearest->truth);
    if (score.name != "8ssed") continue;
    kit::Figure figure = kit::failure_figure(score);
    figure.width = 480;
    results.figure("failures", figure);
    results.measure("02-three-point.largest-error-distance", std::sqrt(score.worst->truth));
  }
  results.measure("02-three-point.first-error", std::sqrt(nearest));
}

/// Turning a picture gives another placement of three sites, so the family in all eight orientations is a
/// part of the search of every placement. It is cheap, and holds that search's worst errors.
void worst_errors(kit::Results& results, const kit::Spread& spread) {
  const auto& rows = spread.table.rows();
  std::map<std::string, double> worst;
  for (std::size_t run = 0; run < rows.size(); ++run) {
    const std::string& tie_rule = rows[run].at(2);
    double& error = worst[spread.scores[run].name + '.' + tie_rule];
    error = std::max(error, spread.scores[run].max_error());
  }
  for (const auto& [name, error] : worst) results.measure("02-three-point.worst." + name, error);
}

void raster_conventions(kit::Results& results) {
  const kit::Spread spread = kit::search_spread(kit::paper_family(side), {"8ssed", "4ssed"});
  std::map<std::string, ScoreRanges> ranges;
  for (const kit::Score& score : spread.scores) ranges[score.name].include(score);
  for (const auto& [name, range] : ranges) {
    results.fact(name + "-fewest", std::lround(range.wrong_pixels.low));
    results.fact(name + "-most", std::lround(range.wrong_pixels.high));
  }
  worst_errors(results, spread);

  // The search lists each algorithm under "replace" and then under "keep", in all orientations.
  const std::vector<kit::Orientation> orientations = kit::Orientation::all();
  kit::Table table({"picture", "8ssed,_replace", "8ssed,_keep", "4ssed,_replace", "4ssed,_keep"});
  for (std::size_t turn = 0; turn < orientations.size(); ++turn) {
    std::vector<kit::Cell> row{orientations[turn].name()};
    for (std::size_t at = turn; at < spread.scores.size(); at += orientations.size()) {
      row.emplace_back(std::to_string(spread.scores[at].wrong_pixels) + " (" +
                       kit::fixed(spread.scores[at].max_error(), 3) + ')');
    }
    table.add(row);
  }
  results.table("raster-conventions", table);
}

void larger_pictures(kit::Results& results) {
  const kit::Family all = kit::paper_family(2 * side);
  const kit::Family at_risk = pictures_at_risk(all);
  const kit::Score exact =
      kit::search(results.full() ? all : at_risk, {kit::entrant_named("csed-exact")}).front();
  results.measure("02-three-point.csed-exact.errors-64", exact.wrong_pixels);
  results.fact("images-run-64", exact.images);
  results.fact("csed-errors-64", kit::search(at_risk, {kit::entrant_named("csed")}).front().wrong_pixels);
}

}  // namespace

void three_point(kit::Results& results) {
  printed_table(results);
  raster_conventions(results);
  larger_pictures(results);
}

}  // namespace distmap::paper02
