// Section 6: memory accesses a pixel, by the paper's formulas and counted in the running engines.
#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "classic/field/chamfer_field.hpp"
#include "classic/field/vector_field.hpp"
#include "classic/propagation/engine.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "classic/scan/separable_plans.hpp"
#include "experiments.hpp"
#include "pictures.hpp"

namespace distmap::paper02 {
namespace {

using namespace detail;
using Incremental = VectorField<2, Lengths::incremental, Counted>;
using LookedUp = VectorField<2, Lengths::looked_up, Counted>;
using Chamfer = ChamferField<Directions::dropped, Counted>;
using DirectedChamfer = ChamferField<Directions::kept, Counted>;

// [model]
/// The paper's formulas, a M + b for a mask of M pixels with its centre.
struct Formula {
  int a;
  int b;
  int operator()(const Neighbourhood& mask) const { return a * (static_cast<int>(mask.size()) + 1) + b; }
};
constexpr Formula raster_euclidean{2, 1};
constexpr Formula raster_chamfer{1, 1};
constexpr Formula propagated_incremental{1, 5};
constexpr Formula propagated_looked_up{2, 3};
constexpr Formula propagated_chamfer{1, 3};
constexpr Formula propagated_directed_chamfer{1, 5};
// [/model]

/// A formula applied to the mask of each sweep. A propagation has one.
struct Estimate {
  Formula formula;
  std::vector<Neighbourhood> masks;

  int total() const {
    int sum = 0;
    for (const Neighbourhood& mask : masks) sum += formula(mask);
    return sum;
  }

  /// The values of M, largest first. Like the paper, it gives those of a repeated scan once.
  std::string sizes() const {
    std::vector<std::size_t> all;
    for (const Neighbourhood& mask : masks) all.push_back(mask.size() + 1);
    for (auto half = std::ssize(all) / 2;
         std::equal(all.begin(), all.begin() + half, all.begin() + half, all.end()); half /= 2) {
      all.resize(half);
    }
    std::sort(all.begin(), all.end(), std::greater<>());
    return fmt::format("{}", fmt::join(all, ", "));
  }
};

class Ledger {
 public:
  explicit Ledger(kit::Results& results) : results_(results) {}

  /// Counts an engine's accesses. The claim is judged on the picture with one site, which is the case that
  /// the formulas describe: every pixel is reached from elsewhere.
  template <class Engine>
  void enter(const std::string& name, const Estimate& estimate, const Engine& engine, bool printed = true) {
    const int formula = estimate.total();
    const Counted on_one_site = Engine(engine).run(one_site_).counter();
    const Counted on_blood = Engine(engine).run(blood_).counter();
    table_.add({name, formula, kit::fixed(a_pixel(on_one_site.reads), 2),
                kit::fixed(a_pixel(on_one_site.writes), 2), kit::fixed(a_pixel(on_one_site.accesses()), 2),
                kit::fixed(a_pixel(on_blood.accesses()), 2)});
    if (!printed) return;
    results_.measure("02-memory-model.mask." + name, estimate.sizes());
    results_.measure("02-memory-model.formula." + name, formula);
    results_.measure("02-memory-model.counted." + name, a_pixel(on_one_site.accesses()));
    bars_.categories.push_back(name);
    bars_.series[0].y.push_back(formula);
    bars_.series[1].y.push_back(a_pixel(on_one_site.accesses()));
  }

  void hand_in() {
    results_.table("accesses", table_);
    results_.figure("accesses", {.panels = {bars_}, .width = 480});
  }

 private:
  double a_pixel(std::int64_t count) const {
    return static_cast<double>(count) / static_cast<double>(one_site_.size());
  }

  kit::Results& results_;
  Mask one_site_ = centre_site();
  Mask blood_ = blood_stand_in();
  kit::Table table_{{"algorithm", "formula", "reads", "writes", "total", "total_on_blood"}};
  kit::Bars bars_{.value_label = "memory accesses a pixel",
                  .series = {{.name = "the paper's formula", .colour = kit::colour::orange},
                             {.name = "counted, one site", .colour = kit::colour::blue}}};
};

void raster_scans(Ledger& ledger) {
  for (const auto& [name, plan] : {std::pair<std::string, ScanPlan>{"4ssed", plan_4ssed()},
                                   {"8ssed", plan_8ssed()},
                                   {"4ssed-simd", plan_4ssed_simd()},
                                   {"8ssed-simd", plan_8ssed_simd()},
                                   {"three-scan", plan_three_scan()}}) {
    const Estimate estimate{raster_euclidean, masks_of(plan)};
    ledger.enter(name, estimate, Scanner<LookedUp>(plan, Ties::keep));
    ledger.enter(name + "-incremental", estimate, Scanner<Incremental>(plan, Ties::keep), false);
  }
  for (const auto& [name, mask] : {std::pair<std::string, Neighbourhood>{"city-block", city_block()},
                                   {"3x3", chamfer_3_4()},
                                   {"5x5", chamfer_5_7_11()},
                                   {"7x7", chamfer_7x7()}}) {
    const ScanPlan plan = two_scan_plan(mask);
    ledger.enter("raster-" + name, {raster_chamfer, masks_of(plan)}, Scanner<Chamfer>(plan, Ties::keep));
  }
}

void chamfer_propagation(Ledger& ledger) {
  const auto enter_full = [&](const std::string& name, const Neighbourhood& mask, bool printed) {
    ledger.enter(name, {propagated_chamfer, {mask}}, Propagator<Chamfer, FullMask, Buckets>(FullMask(mask)),
                 printed);
  };
  enter_full("full-city-block", city_block(), true);
  enter_full("full-3x3", chamfer_3_4(), true);
  enter_full("full-5x5", with_multiples(chamfer_5_7_11()), true);
  enter_full("full-7x7", with_multiples(chamfer_7x7()), true);
  enter_full("sparse-5x5", chamfer_5_7_11(), false);
  enter_full("sparse-7x7", chamfer_7x7(), false);
  for (const auto& [name, mask] : {std::pair<std::string, Neighbourhood>{"3x3", chamfer_3_4()},
                                   {"5x5", chamfer_5_7_11()},
                                   {"7x7", chamfer_7x7()}}) {
    const DirectedChamferMasks rule(mask);
    const Neighbourhood& between_rays = rule.masks()[rule.choose(DirectedChamfer::Value{.direction = 1})];
    ledger.enter("directed-" + name, {propagated_directed_chamfer, {between_rays}},
                 Propagator<DirectedChamfer, DirectedChamferMasks, Buckets>(rule));
  }
}

void euclidean_propagation(Ledger& ledger) {
  const Neighbourhood between_rays =
      DirectedMasks().masks()[DirectedMasks::choose(Incremental::Value{{1, 2}})];
  const Estimate incremental{propagated_incremental, {between_rays}};
  ledger.enter("csed-incremental", incremental, Csed<Incremental>());
  ledger.enter("csed-look-up", {propagated_looked_up, {between_rays}}, Csed<LookedUp>());
  ledger.enter("csed-no-threshold", incremental, CsedWithoutThreshold<Incremental>(), false);
  ledger.enter("csed-exact", incremental, ExactCsed<Incremental>(), false);
}

}  // namespace

void memory_model(kit::Results& results) {
  Ledger ledger(results);
  raster_scans(ledger);
  chamfer_propagation(ledger);
  euclidean_propagation(ledger);
  ledger.hand_in();
}

}  // namespace distmap::paper02
