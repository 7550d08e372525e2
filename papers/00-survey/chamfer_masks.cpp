// Section 3.2: prime vectors, sparse masks and shell masks.
#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "classic/field/chamfer_field.hpp"
#include "classic/parallel/engine.hpp"
#include "core/positions.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/pictures.hpp"
#include "maps.hpp"
#include "nine_metrics.hpp"

namespace distmap::paper00 {
namespace {

using namespace detail;
using Machine = ParallelMachine<ChamferField<>>;

/// Fine enough that every prime step is lighter than any path of other steps.
constexpr int fine_unit = 1'000'000;

void prime_vectors(kit::Results& results) {
  kit::Range saving{100, 0};
  for (Index reach = 1; reach <= 10; ++reach) {
    const Index side = 2 * reach + 1;
    const Index primes = std::ssize(prime_mask(reach, fine_unit));
    const double share = static_cast<double>(primes + 1) / static_cast<double>(side * side);
    results.measure("00-prime-vectors." + std::to_string(side) + ".count", primes);
    results.measure("00-prime-vectors." + std::to_string(side) + ".share", share);
    if (side >= 5 && side <= 9) widen(saving, 100 - 100 * share);
  }
  results.measure("00-masks.saving", saving);
}

/// Takes each step out of a complete mask in turn. The map should change just when the step is prime.
void needed_members(kit::Results& results) {
  constexpr Index reach = 10;
  Neighbourhood octant;
  for_each_position({reach + 1, reach + 1}, [&](const Position& step) {
    if (step[1] == 0 || step[0] > step[1]) return;
    // A multiple weighs just what its parts do, as the survey assumes.
    const auto parts = static_cast<int>(std::gcd(step[0], step[1]));
    const auto part = static_cast<int>(std::lround(fine_unit * std::sqrt(kit::squared_length(step)) / parts));
    octant.push_back({step, parts * part});
  });
  const Mask picture = kit::with_sites({reach + 1, reach + 1}, {{0, 0}});
  const auto complete = chamfer_costs(symmetric_closure(octant), picture);
  const Neighbourhood primes = prime_mask(reach, fine_unit);
  kit::Trials trials;
  for (const Neighbour& member : octant) {
    const auto is_member = [&](const Neighbour& other) { return other.offset == member.offset; };
    Neighbourhood others = octant;
    std::erase_if(others, is_member);
    const bool is_needed = chamfer_costs(symmetric_closure(others), picture) != complete;
    trials.record(is_needed == std::any_of(primes.begin(), primes.end(), is_member));
  }
  results.measure("00-prime-vectors.needed", trials);
}

void same_maps(kit::Results& results) {
  kit::Random random(2);
  kit::Trials sparse_trials;
  kit::Trials shell_trials;
  for (const Neighbourhood& sparse : {chamfer_5_7_11(), chamfer_7x7(), prime_mask(3, 12),
                                      prime_mask(4, fine_unit), prime_mask(6, fine_unit)}) {
    Machine shell(shell_schedule(sparse));
    for (int trial = 0; trial < 60; ++trial) {
      const Mask picture = kit::any_picture(2, 40, random);
      const auto complete = chamfer_costs(with_multiples(sparse), picture);
      sparse_trials.record(chamfer_costs(sparse, picture) == complete);
      shell_trials.record(costs_of(shell.run(picture)) == complete);
    }
  }
  results.measure("00-masks.sparse", sparse_trials);
  results.measure("00-masks.shell.same-map", shell_trials);
}

/// Leaves out the last iteration, which changes nothing.
std::int64_t iterations_of(const Schedule& schedule, const Mask& picture) {
  Machine machine(schedule);
  machine.run(picture);
  return machine.iterations() - 1;
}

void shell_speed(kit::Results& results) {
  constexpr Index side = 91;
  Mask edge({side, side}, 1);
  std::fill_n(edge.begin(), side, 0);
  const Mask corner = kit::with_sites({side, side}, {{0, 0}});
  struct Case {
    const char* id;
    const char* picture_name;
    const Mask& picture;
    int unit;
  };
  kit::Table table({"picture", "unit_weight", "sparse", "complete", "shell", "gain"});
  for (const Case& each : {Case{"edge", "straight edge", edge, 17}, Case{"corner", "corner site", corner, 17},
                           Case{"tied", "corner site", corner, 12}}) {
    const Neighbourhood mask = prime_mask(3, each.unit);
    const std::int64_t sparse = iterations_of({.masks = {mask}}, each.picture);
    const std::int64_t shell = iterations_of(shell_schedule(mask), each.picture);
    const double gain = static_cast<double>(sparse) / static_cast<double>(shell);
    table.add({each.picture_name, each.unit, sparse,
               iterations_of({.masks = {with_multiples(mask)}}, each.picture), shell, kit::fixed(gain, 2)});
    results.measure(std::string("00-masks.shell.gain.") + each.id, gain);
  }
  results.table("shell", table);
}

/// The survey gives no weights, so this tries many.
void gain_by_unit(kit::Results& results) {
  const Mask corner = kit::with_sites({37, 37}, {{0, 0}});
  const auto gain_of = [&](int unit) {
    const Neighbourhood mask = prime_mask(3, unit);
    return static_cast<double>(iterations_of({.masks = {mask}}, corner)) /
           static_cast<double>(iterations_of(shell_schedule(mask), corner));
  };
  constexpr int least_unit = 10;
  constexpr int greatest_unit = 30;
  std::map<std::string, std::string> units_by_gain;
  for (int unit = least_unit; unit <= greatest_unit; ++unit) {
    std::string& units = units_by_gain[kit::fixed(gain_of(unit), 1)];
    units += (units.empty() ? "" : ", ") + std::to_string(unit);
  }
  units_by_gain[kit::fixed(gain_of(fine_unit), 1)] += " and the true lengths";
  kit::Table table({"gain", "units"});
  for (const auto& [gain, units] : units_by_gain) table.add({gain, units});
  results.table("shell-units", table);
}

kit::Drawing draw_progress(std::string title, const Schedule& schedule) {
  constexpr Index half = 38;
  const Mask picture = kit::with_sites({2 * half + 1, 2 * half + 1}, {{half, half}});
  Machine machine(schedule);
  machine.start(picture);
  while (machine.iterations() < 12) machine.iterate();
  const auto so_far = costs_of(machine.field());
  const auto finished = costs_of(machine.finish());
  kit::Drawing drawing = kit::draw_picture(std::move(title), picture);
  for (Index place = 0; place < picture.size(); ++place) {
    if (so_far[place] == 0 || so_far[place] == infinite_cost) continue;
    drawing.pixels[place] = so_far[place] == finished[place] ? kit::colour::sky : kit::colour::light_grey;
  }
  return drawing;
}

void draw_masks(kit::Results& results) {
  results.figure("chamfer-masks", {.panels = {kit::draw_mask("2-3", prime_mask(1, 2), 2),
                                              kit::draw_mask("3-4", chamfer_3_4(), 2),
                                              kit::draw_mask("5-7-11", chamfer_5_7_11())},
                                   .width = 480});
  results.figure("sparse-masks",
                 {.panels = {kit::draw_mask("complete 5 × 5", with_multiples(chamfer_5_7_11()), 3),
                             kit::draw_mask("sparse 5 × 5", chamfer_5_7_11(), 3),
                             kit::draw_mask("complete 7 × 7", with_multiples(chamfer_7x7())),
                             kit::draw_mask("sparse 7 × 7", chamfer_7x7()),
                             kit::draw_mask("shell 7 × 7", shell_of(chamfer_7x7())),
                             kit::draw_mask("prime vectors", prime_mask(10, 0))},
                  .columns = 2,
                  .width = 420});
  results.figure(
      "shell-front",
      {.panels = {draw_progress("sparse, unit 17", {.masks = {prime_mask(3, 17)}}),
                  draw_progress("shell, unit 17", shell_schedule(prime_mask(3, 17))),
                  draw_progress("shell, unit 12", shell_schedule(prime_mask(3, 12)))},
       .width = 480,
       .key = {{"final value", kit::colour::sky}, {"reached, still too large", kit::colour::light_grey}}});
}

}  // namespace

void chamfer_masks(kit::Results& results) {
  prime_vectors(results);
  needed_members(results);
  same_maps(results);
  shell_speed(results);
  gain_by_unit(results);
  draw_masks(results);
}

}  // namespace distmap::paper00
