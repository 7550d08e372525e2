// Tables 1 and 2: which formula each counted cost follows, as the picture, the radius and the object grow.
#include <algorithm>
#include <cmath>
#include <map>

#include "chamfer_dilation.hpp"
#include "experiments.hpp"
#include "kit/figures/change_drawing.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "map_free_morphology.hpp"
#include "methods.hpp"
#include "pictures.hpp"

namespace distmap::paper04 {
namespace {

struct Run {
  std::string series;
  Index side = 0;
  int radius = 0;
  std::int64_t area = 0;     ///< The paper's A.
  std::int64_t contour = 0;  ///< Its l_max.
  std::vector<Cost> costs;   ///< One a method, and last that of the map-free method with chamfer 3-4.
};

std::int64_t contour_length(const Mask& mask) {
  const BitPlane plane(mask);
  std::int64_t length = 0;
  plane.for_each_edge_pixel([&](Index row, Index col) { length += plane.get(row, col) ? 1 : 0; });
  return length;
}

/// Disks of radius 4, `across` by `across` of them, evenly spread.
Run run_on_disks(const char* series, Index side, Index across, int radius) {
  std::vector<Position> centres;
  for (Index disk = 0; disk < across * across; ++disk) {
    centres.emplace_back((2 * (disk / across) + 1) * side / (2 * across),
                         (2 * (disk % across) + 1) * side / (2 * across));
  }
  const Mask picture = exact_dilation(dots({side, side}, centres), 16);
  Run run{series, side, radius};
  run.area = kit::count_differences(picture, exact_dilation(picture, radius * radius));
  for (int part = 0; part <= radius; ++part) {
    run.contour = std::max(run.contour, contour_length(exact_dilation(picture, part * part)));
  }
  for (const Method& method : methods()) run.costs.push_back(method.counted(picture, radius).cost);
  run.costs.push_back(
      chamfer_dilation(picture, detail::chamfer_3_4(), 3 * Index{radius}, BucketUse::ring).cost);
  return run;
}

std::vector<Run> all_runs(bool full) {
  const Index side = full ? 1024 : 512;
  std::vector<Run> runs;
  for (Index n = 64; n <= 2 * side; n *= 2) runs.push_back(run_on_disks("side", n, 2, 8));
  for (int radius = 4; radius <= side / 8; radius *= 2)
    runs.push_back(run_on_disks("radius", side, 2, radius));
  for (Index across = 1; across <= side / 32; across *= 2)
    runs.push_back(run_on_disks("area", side, across, 8));
  return runs;
}

// [formulas]
struct Formula {
  const char* name;
  std::int64_t (*of)(const Run&);
};

const std::vector<Formula> formulas{
    {"fixed", [](const Run&) { return std::int64_t{1}; }},
    {"d", [](const Run& run) { return std::int64_t{run.radius}; }},
    {"l_max", [](const Run& run) { return run.contour; }},
    {"A", [](const Run& run) { return run.area; }},
    {"n^2", [](const Run& run) { return run.side * run.side; }},
    {"n^2 d", [](const Run& run) { return run.side * run.side * run.radius; }},
};
// [/formulas]

/// Cost over formula, across all runs. It is constant if the formula is right.
struct Fit {
  std::string formula;
  double least = 0;
  double most = 0;

  double spread() const { return most / least; }
  /// A cost of another order must not pass for the nearest formula on offer.
  std::string order() const { return spread() <= 2 ? formula : "none of the formulas"; }
};

/// Best first.
std::vector<Fit> fits_of(const std::vector<Run>& runs, std::size_t method, std::int64_t Cost::*part) {
  std::vector<Fit> fits;
  for (const Formula& formula : formulas) {
    Fit fit{formula.name, INFINITY, 0};
    for (const Run& run : runs) {
      const double ratio =
          static_cast<double>(run.costs[method].*part) / static_cast<double>(formula.of(run));
      fit = {formula.name, std::min(fit.least, ratio), std::max(fit.most, ratio)};
    }
    fits.push_back(fit);
  }
  std::stable_sort(fits.begin(), fits.end(),
                   [](const Fit& a, const Fit& b) { return a.spread() < b.spread(); });
  return fits;
}

/// Adds the method's rows to the table, and returns the order of each cost that it has.
std::map<std::string, std::string> orders_of(const std::vector<Run>& runs, std::size_t method,
                                             const std::string& name, kit::Table& table) {
  const std::vector<std::pair<const char*, std::int64_t Cost::*>> parts{{"start", &Cost::start},
                                                                        {"growth", &Cost::growth},
                                                                        {"threshold", &Cost::threshold},
                                                                        {"map", &Cost::map_bytes},
                                                                        {"list", &Cost::list_bytes}};
  std::map<std::string, std::string> orders;
  for (const auto& [part_name, part] : parts) {
    if (runs.front().costs[method].*part == 0) continue;
    const std::vector<Fit> fits = fits_of(runs, method, part);
    const Fit& best = fits.front();
    table.add({name, part_name, best.formula, kit::fixed(best.least, 1), kit::fixed(best.most, 1),
               kit::fixed(best.spread(), 2), kit::fixed(fits[1].spread(), 1)});
    orders[part_name] = best.order();
  }
  return orders;
}

void judge_tables(kit::Results& results, const std::vector<Run>& runs) {
  kit::Table table({"method", "cost", "follows", "least_factor", "greatest_factor", "spread", "next_spread"});
  for (std::size_t method = 0; method < methods().size(); ++method) {
    const std::string& name = methods()[method].name;
    const auto orders = orders_of(runs, method, name, table);
    if (name == "map-free-directed") continue;
    const std::string prefix = "04-complexity." + name + '.';
    for (const auto& [part, order] : orders) results.measure(prefix + part, order);
    if (name == "limited") results.measure(prefix + "memory", orders.at("map") + " + " + orders.at("list"));
    if (name == "parallel") results.measure(prefix + "memory", runs.back().costs[method].bytes());
    // Only the first table counts scans.
    if (name == "limited" || name == "map-free") continue;
    const Fit scans = fits_of(runs, method, &Cost::scans).front();
    const bool is_one_count = name == "contour" && scans.formula == "fixed" && scans.spread() == 1;
    results.measure(prefix + "scans", is_one_count ? kit::fixed(scans.most, 0) : scans.order());
  }
  const auto chamfer = orders_of(runs, methods().size(), "map-free-chamfer", table);
  for (const std::string part : {"growth", "list"})
    results.measure("04-complexity.chamfer." + part, chamfer.at(part));
  results.table("formulas", table);
}

kit::Plot plot_of(const std::vector<Run>& runs, const std::string& series, bool of_memory) {
  const char* const along = series == "side"     ? "side n"
                            : series == "radius" ? "radius d"
                                                 : "area A, in thousands";
  kit::Plot plot{.title = of_memory ? "peak bytes" : "work", .x_label = along, .log_x = true, .log_y = true};
  // The parallel method has no memory to plot, and directed masks would crowd the picture.
  for (std::size_t method = of_memory ? 1 : 0; method + 1 < methods().size(); ++method) {
    kit::Series line{.name = methods()[method].name, .colour = kit::category(static_cast<Index>(method))};
    for (const Run& run : runs) {
      if (run.series != series) continue;
      const Cost& cost = run.costs[method];
      const double thousands = static_cast<double>(run.area) / 1000;
      line.x.push_back(series == "area" ? thousands
                                        : static_cast<double>(series == "side" ? run.side : run.radius));
      line.y.push_back(static_cast<double>(of_memory ? cost.bytes() : cost.growth + cost.threshold));
    }
    plot.series.push_back(line);
  }
  return plot;
}

void draw_shapes(kit::Results& results) {
  const Mask dot = dot_with_room(20);
  const Mask disk = exact_dilation(dot, 400);
  const Mask octagon = methods().front().counted(dot, 20).result;
  const Mask picture = example_picture();
  results.figure("symbols",
                 {.panels = {kit::draw_change("an erosion by 5", picture,
                                              kit::inverted(exact_dilation(kit::inverted(picture), 25))),
                             kit::draw_change("an octagon for a disk of radius 20", disk, octagon)},
                  .width = 480,
                  .key = kit::key_of_changes()});
}

}  // namespace

void complexity(kit::Results& results) {
  const std::vector<Run> runs = all_runs(results.full());
  judge_tables(results, runs);
  results.fact("runs", runs.size());

  kit::Table table({"series", "n", "d", "A", "l_max", "method", "start", "growth", "threshold", "bytes"});
  for (const Run& run : runs) {
    for (std::size_t method = 0; method < methods().size(); ++method) {
      const Cost& cost = run.costs[method];
      table.add({run.series, run.side, run.radius, run.area, run.contour, methods()[method].name, cost.start,
                 cost.growth, cost.threshold, cost.bytes()});
    }
  }
  results.table("costs", table);

  kit::Figure figure{.columns = 2, .width = 540};
  for (const char* series : {"side", "radius", "area"}) {
    for (const bool of_memory : {false, true}) figure.panels.emplace_back(plot_of(runs, series, of_memory));
  }
  results.figure("growth", figure);
  draw_shapes(results);
}

}  // namespace distmap::paper04
