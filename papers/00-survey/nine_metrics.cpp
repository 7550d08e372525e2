#include "nine_metrics.hpp"

#include <distmap/sequence.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "classic/field/chamfer_field.hpp"
#include "classic/methods/registry.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "kit/figures/drawings.hpp"

namespace distmap::paper00 {
namespace {

using namespace detail;

template <class T>
Array<double> divided(const Array<T>& costs, double unit) {
  Array<double> distances(costs.shape());
  std::transform(costs.begin(), costs.end(), distances.begin(),
                 [unit](T cost) { return static_cast<double>(cost) / unit; });
  return distances;
}

Metric chamfer(const char* name, const Neighbourhood& mask) {
  return {name, [mask](const Mask& picture) { return chamfer_distances(mask, picture); }};
}

Metric octagonal(const char* name, const std::vector<int>& period) {
  return {name, [sequence = NeighbourhoodSequence::from_period(period)](const Mask& picture) {
            Array<std::uint32_t> steps(picture.shape());
            sequence_distance(picture, steps, sequence);
            return divided(steps, 1);
          }};
}

}  // namespace

const std::vector<Metric>& nine_metrics() {
  static const std::vector<Metric> all{
      chamfer("city block", city_block()),
      chamfer("chessboard", chessboard()),
      octagonal("octagonal 1:1", {1, 2}),
      octagonal("octagonal 2:1", {1, 1, 2}),
      chamfer("chamfer 2-3", prime_mask(1, 2)),
      chamfer("chamfer 3-4", chamfer_3_4()),
      chamfer("chamfer 1-√2", prime_mask(1, 1'000'000)),
      chamfer("chamfer 5-7-11", chamfer_5_7_11()),
      {"8ssed", [](const Mask& picture) { return kit::roots_of(method_named("8ssed").costs(picture)); }},
  };
  return all;
}

const Metric& metric_named(const std::string& name) {
  for (const Metric& metric : nine_metrics()) {
    if (metric.name == name) return metric;
  }
  throw Error("there is no metric '" + name + "'");
}

Array<std::int64_t> chamfer_costs(const Neighbourhood& mask, const Mask& picture) {
  return costs_of(Scanner<ChamferField<>>(two_scan_plan(mask), Ties::keep).run(picture));
}

Array<double> chamfer_distances(const Neighbourhood& mask, const Mask& picture) {
  return divided(chamfer_costs(mask, picture), unit_of(mask));
}

// [prime]
Neighbourhood prime_mask(Index reach, int unit) {
  Neighbourhood mask;
  for (Index row = -reach; row <= reach; ++row) {
    for (Index col = -reach; col <= reach; ++col) {
      if (std::gcd(row, col) != 1) continue;
      mask.push_back({{row, col}, static_cast<int>(std::lround(unit * std::sqrt(row * row + col * col)))});
    }
  }
  return mask;
}
// [/prime]

}  // namespace distmap::paper00
