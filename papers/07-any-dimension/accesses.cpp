#include <fmt/core.h>

#include <map>
#include <utility>

#include "algorithms.hpp"
#include "classic/field/vector_field.hpp"
#include "classic/scan/engine.hpp"
#include "experiments.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper07 {
namespace {

using namespace detail;

struct Cost {
  std::int64_t masks = 0;
  std::int64_t accesses = 0;
  bool operator==(const Cost&) const = default;
};

/// The masks applied and the pixels read, in the running engine.
Cost total_cost(const ScanPlan& plan, const Mask& picture) {
  const Counted counts = Scanner<VectorField<5, Lengths::multiplied, Counted>>(plan).run(picture).counter();
  return {counts.visits, counts.reads};
}

std::int64_t power(std::int64_t base, int exponent) {
  return exponent == 0 ? 1 : base * power(base, exponent - 1);
}

std::map<std::string, Cost> costs_by_formula(int n) {
  const std::int64_t masks = power(2, n);
  return {{"non-separable", {masks, 3 * masks - 2}},
          {"non-separable-full", {masks, 2 * power(3, n) - masks}},
          {"corner", {masks, masks * (n + 1)}},
          {"corner-full", {masks, power(4, n)}}};
}

}  // namespace

void accesses(kit::Results& results) {
  std::map<std::string, std::map<int, Cost>> costs;
  kit::Trials linear;
  for (int rank = 2; rank <= 5; ++rank) {
    Shape shape = Shape::filled(rank, 4);
    const Mask small = kit::random_points(shape, 0.05, 1);
    shape[0] *= 10;
    const Mask large = kit::random_points(shape, 0.05, 2);
    for (const Algorithm& algorithm : algorithms_for(rank)) {
      const Cost cost = total_cost(algorithm.plan, small);
      linear.record(total_cost(algorithm.plan, large) == Cost{10 * cost.masks, 10 * cost.accesses});
      costs[algorithm.name][rank] = {cost.masks / small.size(), cost.accesses / small.size()};
    }
  }
  results.measure("07-accesses.linear", linear);

  kit::Table table({"algorithm", "2_axes", "3_axes", "4_axes", "5_axes"});
  for (const char* name : {"non-separable-full", "corner-full", "fewest-scans"}) {
    std::vector<kit::Cell> row{name, "", "", "", ""};
    for (const auto& [rank, cost] : costs[name])
      row[rank - 1] = fmt::format("{} in {}", cost.accesses, cost.masks);
    table.add(row);
  }
  results.table("accesses", table);
  results.fact("fewest-3d-accesses", costs["fewest-scans"][3].accesses);

  const auto measure_row = [&](int rank, const std::string& name) {
    results.measure(fmt::format("07-accesses.{}d.{}.scans", rank, name), costs[name][rank].masks);
    results.measure(fmt::format("07-accesses.{}d.{}.accesses", rank, name), costs[name][rank].accesses);
  };
  for (const char* name : {"non-separable-full", "3-scan"}) measure_row(2, name);
  for (const char* name : {"non-separable", "non-separable-full", "corner", "corner-full", "4-scan"})
    measure_row(3, name);

  std::map<std::string, kit::Trials> formulas;
  kit::Trials advantage;
  kit::Trials our_formula;
  for (int rank = 2; rank <= 5; ++rank) {
    for (const auto& [name, cost] : costs_by_formula(rank)) {
      formulas[name + ".scans"].record(costs[name][rank].masks == cost.masks);
      formulas[name + ".accesses"].record(costs[name][rank].accesses == cost.accesses);
    }
    our_formula.record(costs["fewest-scans"][rank].accesses ==
                       power(2, rank) + rank * (power(3, rank - 1) + power(2, rank - 1)));
    advantage.record(costs["non-separable"][rank].accesses < costs["corner"][rank].accesses);
    advantage.record(costs["non-separable-full"][rank].accesses < costs["corner-full"][rank].accesses);
  }
  for (const auto& [name, trials] : formulas) results.measure("07-accesses.formula." + name, trials);
  results.measure("07-accesses.advantage", advantage);
  results.measure("07-accesses.fewest-scans", our_formula);
  kit::Trials cheaper;
  for (const auto& [name, rank] : {std::pair{"3-scan", 2}, std::pair{"4-scan", 3}}) {
    const Cost corner = costs["corner-full"][rank];
    cheaper.record(costs[name][rank].masks < corner.masks && costs[name][rank].accesses < corner.accesses);
  }
  results.measure("07-accesses.few-scans-win", cheaper);
}

}  // namespace distmap::paper07
