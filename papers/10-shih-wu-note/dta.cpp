#include "dta.hpp"

#include <algorithm>
#include <cmath>

#include "classic/field/vector_field.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "classic/scan/separable_plans.hpp"
#include "fields.hpp"

namespace distmap::paper10 {
namespace {

using namespace detail;

ScanPlan two_scans() { return two_scan_plan(chessboard()); }

/// The note says that each scan has a step map of its own. The other reading gives both the finished one.
enum class StepMaps { one_a_scan, whole };

class Dta {
 public:
  Dta(StepMaps maps, Ties ties) : maps_(maps), steps_(two_scans()), squares_(two_scans(), ties) {}

  MappedSteps& run(const MaskView& picture) {
    squares_.start(picture);
    squares_.field().use(steps_.field());
    if (maps_ == StepMaps::whole) steps_.run(picture);
    for (const std::size_t scan : {0, 1}) {
      if (maps_ == StepMaps::one_a_scan) {
        steps_.start(picture);
        steps_.run_scan(scan);
      }
      squares_.run_scan(scan);
    }
    return squares_.field();
  }

 private:
  StepMaps maps_;
  Scanner<MappedSteps::StepMap> steps_;
  Scanner<MappedSteps> squares_;
};

template <class Field>
Variant scanned(const char* name, ScanPlan (*plan)()) {
  return {name, [plan](Ties ties) { return transform_of(Scanner<Field>(plan(), ties)); }};
}

}  // namespace

const std::vector<Variant>& variants() {
  static const std::vector<Variant> all{
      {"dta", [](Ties ties) { return transform_of(Dta(StepMaps::one_a_scan, ties)); }},
      {"dta-whole-map", [](Ties ties) { return transform_of(Dta(StepMaps::whole, ties)); }},
      scanned<CarriedSteps>("carried", two_scans),
      scanned<CarriedSteps>("carried-3-scans", plan_three_scan),
      scanned<CarriedSteps>("carried-4-sweeps", plan_8ssed),
      scanned<VectorField<2>>("vectors-2-scans", two_scans),
      scanned<VectorField<2>>("8ssed", plan_8ssed),
  };
  return all;
}

const Variant& variant_named(const std::string& name) {
  for (const Variant& variant : variants()) {
    if (variant.name == name) return variant;
  }
  throw Error("there is no variant '" + name + "'");
}

Array<std::int64_t> Variant::costs(const Mask& picture, Ties ties) const {
  Array<std::int64_t> result(picture.shape());
  make(ties)(picture, result);
  return result;
}

Faults faults_of(const Array<std::int64_t>& found, const Array<std::int64_t>& truth) {
  Faults faults;
  for (Index place = 0; place < found.size(); ++place) {
    if (found[place] == truth[place]) continue;
    if (found[place] == infinite_cost) {
      ++faults.unreached;
      continue;
    }
    ++(found[place] < truth[place] ? faults.too_small : faults.too_large);
    faults.largest = std::max(faults.largest, std::abs(std::sqrt(found[place]) - std::sqrt(truth[place])));
  }
  return faults;
}

}  // namespace distmap::paper10
