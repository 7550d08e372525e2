// Plain distances with each instruction set that this processor has, since many lack the widest.

#include <algorithm>
#include <string>
#include <vector>

#include "families.hpp"
#include "race/race.hpp"
#include "vectors/vector_sets.hpp"

namespace distmap::bench {
namespace {

void run(Bench& bench) {
  const Shape shape = Shape::filled(2, bench.quick() ? 300 : 2000);
  const std::vector<std::string> sets = detail::vector_sets();
  std::vector<Case> cases;
  for (const Family& family : families())
    cases.push_back(
        {.picture = family.name, .draw = [=] { return family.draw(shape); }, .extras = sets, .heat = "all"});
  const Outcomes outcomes = race(bench, "distance-vectors-pictures", size_name(shape) + ".", cases);
  if (outcomes.empty()) return;

  kit::Table table({"instructions", "ns a pixel", "mean lead", "lowest lead"});
  for (const std::string& set : sets) {
    std::vector<double> times;
    std::vector<double> leads;
    for (const Outcome& outcome : outcomes) {
      if (!outcome.seconds.contains(set)) continue;
      times.push_back(outcome.seconds.at(set));
      leads.push_back(outcome.lead(set));
    }
    if (leads.empty()) continue;
    table.add({set, nanoseconds(geometric_mean(times), pixel_count(shape)),
               kit::fixed(geometric_mean(leads), 1),
               kit::fixed(*std::min_element(leads.begin(), leads.end()), 1)});
  }
  bench.report("distance-vectors", "The same by instruction set. Means are geometric.", table);
}

const Registration suite("distance-vectors", run);

}  // namespace
}  // namespace distmap::bench
