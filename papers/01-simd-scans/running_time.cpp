#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "algorithms.hpp"
#include "classic/field/costs.hpp"
#include "classic/scan/separable_plans.hpp"
#include "core/positions.hpp"
#include "experiments.hpp"
#include "intervals.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/pictures.hpp"
#include "machines.hpp"

namespace distmap::paper01 {
namespace {

using namespace detail;

// [equations]
std::int64_t horizontal_steps(Index n, Index p) { return n * n / p; }
std::int64_t sloping_steps(Index n, Index p) { return n * (n + p - 1) / p; }

std::int64_t steps_by_formula(const std::string& algorithm, Index n, Index p) {
  if (algorithm == "4h-8ssed-simd") return 4 * horizontal_steps(n, p);
  if (algorithm == "3-scan") return 3 * n * n / p + 2 * n * (p - 1) / p;
  return 4 * sloping_steps(n, p);
}
// [/equations]

kit::Drawing draw_front(const std::string& title, const Loop& scan) {
  const Shape shape{8, 12};
  constexpr std::int64_t now = 14;
  const auto step_of = run_linear({scan}, Mask(shape, 1), {.processors = 4}).step_of;
  Array<std::string> words(shape);
  Array<kit::Colour> colours(shape);
  for_each_position(shape, [&](const Position& pixel) {
    const std::int64_t step = step_of.at(pixel);
    const kit::Colour own = kit::category(pixel[1] / 3 % 2);
    words.at(pixel) = std::to_string(step);
    colours.at(pixel) = step == now ? own : kit::blend(own, kit::colour::white, step < now ? 0.6 : 0.93);
  });
  return kit::draw_words(title, words, colours);
}

void single_scans(kit::Results& results, const Mask& picture) {
  const Index n = picture.shape(0);
  const Loop horizontal = plan_4h_8ssed_simd().front();
  const Loop sloping = plan_8ssed_simd().front();
  kit::Trials equation_3;
  kit::Trials equation_4;
  for (Index p = 1; p <= n; ++p) {
    if (n % p != 0) continue;
    equation_3.record(run_linear({horizontal}, picture, {p}).steps == horizontal_steps(n, p));
    equation_4.record(run_linear({sloping}, picture, {p}).steps == sloping_steps(n, p));
  }
  results.measure("01-running-time.steps.horizontal", equation_3);
  results.measure("01-running-time.steps.sloping", equation_4);
  results.measure("01-running-time.half", static_cast<double>(run_linear({horizontal}, picture, {n}).steps) /
                                              static_cast<double>(run_linear({sloping}, picture, {n}).steps));
  const MachineRun as_printed = run_linear({sloping}, picture, {.processors = 4, .printed_guard = true});
  results.measure("01-running-time.printed-guard", as_printed.visits == picture.size());
  results.fact("rows-with-printed-guard", as_printed.visits / n);
  results.figure(
      "fronts", {.panels = {draw_front("horizontal front", horizontal), draw_front("sloping front", sloping)},
                 .columns = 1,
                 .width = 380});
}

/// The width of the wedge that a lone site reaches, if a mask that reads its own row runs with a horizontal
/// front on stripes of the given width.
double degrees_on_horizontal_front(Index stripe) {
  const Index rows = 40;
  const Index cols = 256;
  const Mask picture = kit::with_sites({rows + 1, cols}, {{0, rows + 3}});
  const LinearArray machine{.processors = cols / stripe, .always_horizontal = true};
  const auto map = run_linear({plan_three_scan().front()}, picture, machine).map;
  const auto ends_of = [&](Index row) {
    std::array<Index, 2> ends{cols, 0};
    for (Index col = 0; col < cols; ++col) {
      if (map(row, col) != infinite_cost) ends = {std::min(ends[0], col), col};
    }
    return ends;
  };
  // Slopes between two far rows leave out the head start that the site gets in its own row.
  const auto halfway = ends_of(rows / 2);
  const auto last = ends_of(rows);
  return angle_of({rows / 2, last[1] - halfway[1]}) - angle_of({rows / 2, last[0] - halfway[0]});
}

/// The first square with two sites that the 3-scan gets wrong when each processor has one column.
void smallest_failure(kit::Results& results) {
  for (Index n = 2; n <= 8; ++n) {
    for (Index pair = 0; pair < n * n * n * n; ++pair) {
      const Mask picture =
          kit::with_sites({n, n}, {{pair / (n * n * n), pair / (n * n) % n}, {pair / n % n, pair % n}});
      const auto found = run_linear(plan_three_scan(), picture, {n}).map;
      const auto expected = map_by(plan_three_scan(), picture);
      if (found == expected) continue;
      kit::Drawing wrong = kit::draw_numbers(fmt::format("{} processors", n), found);
      for_each_position({n, n}, [&](const Position& pixel) {
        if (found.at(pixel) != expected.at(pixel)) wrong.polygons.push_back(kit::outline_of(pixel));
      });
      results.figure("one-column-each",
                     {.panels = {kit::draw_numbers("1 processor", expected), wrong}, .width = 340});
      return;
    }
  }
}

}  // namespace

void running_time(kit::Results& results) {
  const Index n = results.full() ? 240 : 96;
  const Mask picture = kit::random_points({n, n}, 0.003, 1);
  results.fact("array-side", n);
  single_scans(results, picture);
  smallest_failure(results);
  results.measure("01-running-time.own-row", degrees_on_horizontal_front(4));
  results.measure("01-running-time.own-row-one-column", degrees_on_horizontal_front(1));

  std::map<std::string, std::vector<std::int64_t>> steps;
  kit::Trials wide_stripes;
  kit::Plot plot{.x_label = "processors", .y_label = "steps", .log_x = true, .log_y = true};
  for (const Algorithm& algorithm : new_algorithms()) {
    const auto expected = map_by(algorithm.plan, picture);
    kit::Trials equation;
    kit::Trials same_map;
    kit::Series series{.name = algorithm.name};
    for (Index p = 1; p <= n; ++p) {
      const MachineRun run = run_linear(algorithm.plan, picture, {p});
      const bool as_on_one = run.map == expected && run.early_reads == 0;
      same_map.record(as_on_one);
      if (algorithm.name == "3-scan" && p < n) wide_stripes.record(as_on_one);
      steps[algorithm.name].push_back(run.steps);
      if (n % p != 0) continue;
      equation.record(run.steps == steps_by_formula(algorithm.name, n, p));
      series.x.push_back(static_cast<double>(p));
      series.y.push_back(static_cast<double>(run.steps));
    }
    results.measure("01-running-time.maps." + algorithm.name, same_map);
    if (algorithm.name == "4ssed-simd") continue;  // Its schedule is that of 8ssed-simd.
    results.measure("01-running-time.steps." + algorithm.name, equation);
    plot.series.push_back(series);
  }
  results.measure("01-running-time.maps.3-scan-wide-stripes", wide_stripes);
  results.figure("steps", {.panels = {plot}, .width = 460});

  kit::Table table({"processors", "3-scan", "8ssed-simd", "4h-8ssed-simd"});
  Index last_win = 0;
  for (Index p = 1; p <= n; ++p) {
    table.add({p, steps["3-scan"][p - 1], steps["8ssed-simd"][p - 1], steps["4h-8ssed-simd"][p - 1]});
    if (steps["3-scan"][p - 1] < steps["4h-8ssed-simd"][p - 1]) last_win = p;
  }
  results.table("steps", table);
  results.fact("last-win-of-3-scan", last_win);
  results.measure("01-running-time.crossover", last_win >= 1 && last_win < n);
}

}  // namespace distmap::paper01
