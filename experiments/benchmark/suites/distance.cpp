// Plain distances at unit spacing, in planes and in volumes.

#include <fmt/core.h>

#include <cstdint>
#include <string>
#include <vector>

#include "families.hpp"
#include "kit/pictures/pictures.hpp"
#include "race/race.hpp"
#include "scans.hpp"

namespace distmap::bench {
namespace {

std::vector<Case> cases_of(const std::vector<Family>& kinds, const Shape& shape, bool with_size = false) {
  std::vector<Case> cases;
  cases.reserve(kinds.size());
  for (const Family& family : kinds) {
    cases.push_back({.picture = with_size ? family.name + ", " + size_name(shape) : family.name,
                     .draw = [=] { return family.draw(shape); },
                     .slow_peers = family.name == "ball"});
  }
  return cases;
}

/// Random points at each density, and then the other families. Three of the families are such points.
std::vector<Family> with_densities(const std::vector<double>& percentages) {
  std::vector<Family> others = families();
  std::vector<Family> all;
  for (const double percent : percentages) {
    const std::uint64_t seed = 10 + all.size();
    all.push_back({fmt::format("points {:g}%", percent),
                   [=](const Shape& shape) { return kit::random_points(shape, percent / 100, seed); }});
    if (std::erase_if(others, [&](const Family& family) { return family.name == all.back().name; }) > 0)
      all.back() = family_named(all.back().name);
  }
  all.insert(all.end(), others.begin(), others.end());
  return all;
}

/// A workspace on small pages costs a fault every 4 KB, and which pages it gets can depend on the heap's
/// past. So the cases that ran last run again in a process that has done nothing else.
void judge_history(Bench& bench, const Outcomes& late, std::vector<Case> cases) {
  for (Case& entry : cases) entry.one_peer = true;
  std::vector<double> ratios;
  for (const Outcome& early : race(bench, "distance-planes-alone",
                                   "The last again, in a fresh process, beside one peer only.", cases)) {
    for (const Outcome& outcome : late) {
      if (outcome.entry.name() == early.entry.name())
        ratios.push_back(outcome.seconds_a_pixel() / early.seconds_a_pixel());
    }
  }
  if (!ratios.empty())
    bench.at_most("2-D: mean time after other work against a fresh process", geometric_mean(ratios), 1.25);
}

void run_2d(Bench& bench) {
  const Shape round = Shape::filled(2, bench.quick() ? 300 : 3000);
  // A side that is a power of two slows the peers' passes along columns.
  const Shape power = Shape::filled(2, bench.quick() ? 256 : 2048);
  std::vector<Case> cases =
      cases_of(with_densities({1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 50}), round, true);
  const std::vector<Case> last = cases_of(families(), power, true);
  cases.insert(cases.end(), last.begin(), last.end());
  const Outcomes outcomes = race(bench, "distance-planes", "Planes.", cases);
  judge_leads(bench, "2-D", outcomes, goal_at_unit_spacing);
  if (!bench.settings().fastest_peer) judge_history(bench, outcomes, last);
}

void run_3d(Bench& bench) {
  const Shape cube = Shape::filled(3, bench.quick() ? 40 : 250);
  const Shape scan = scan_shape(bench.quick());
  std::vector<Case> cases = cases_of(with_densities({1e-4, 1e-3, 0.01, 0.1, 1, 10, 50}), cube);
  for (Case& entry : cases_of(scans(), scan)) {
    entry.picture = "scan: " + entry.picture;
    cases.push_back(entry);
  }
  const std::string caption =
      fmt::format("{}, and scans of {}, at unit spacing.", size_name(cube), size_name(scan));
  judge_leads(bench, "3-D", race(bench, "distance-volumes", caption, cases), goal_at_unit_spacing);
}

const Registration suite_2d("distance-2d", run_2d);
const Registration suite_3d("distance-3d", run_3d);

}  // namespace
}  // namespace distmap::bench
