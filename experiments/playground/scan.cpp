#include "classic/field/chamfer_field.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "classic/scan/separable_plans.hpp"
#include "operations.hpp"
#include "watched_field.hpp"

namespace distmap::playground {
namespace {

/// What the neighbour at `place` offers to the centre, for the sweep's own mask.
template <class Field>
double offer_of(const Field& field, Index place, Index centre, const detail::Neighbourhood& weights) {
  const auto value = field.peek(place);
  if (value.cost >= detail::unreached) return cost_or_infinity(value.cost);
  for (const detail::Neighbour& neighbour : weights) {
    const auto step = field.step_to(neighbour);
    if (place + step.delta == centre) return cost_or_infinity(Field::extended(value, step).cost);
  }
  throw Error("a scan read a pixel that is not a neighbour");
}

/// `weights` holds every step that the plan's masks take, with its weight in a chamfer metric.
template <class Field>
Answer watch_scan(const Request& request, const detail::ScanPlan& plan, detail::Ties ties,
                  const detail::Neighbourhood& weights) {
  const Index wanted = request.whole("step", 0, most_steps);
  detail::Scanner<Field> scanner(plan, ties);
  Field& field = scanner.field();
  Answer answer{.lists = {{"centre", {}}, {"scan", {}}, {"offers", {}}, {"winner", {}}}};
  Index steps = 0;
  Index centre = 0;
  std::size_t scan = 0;
  field.counter().visit = [&](Index place) {
    if (steps == wanted) add_field(answer, field);
    if (++steps != wanted) return;
    centre = place;
    append_pixel(answer, "centre", field.grid(), place);
    answer.append("centre", cost_or_infinity(field.peek(place).cost));
    answer.append("scan", scan + 1, plan.size());
  };
  field.counter().loaded = [&](Index place) {
    if (steps != wanted) return;
    append_pixel(answer, "offers", field.grid(), place);
    answer.append("offers", offer_of(field, place, centre, weights));
  };
  field.counter().update = [&](Index from, Index) {
    if (steps == wanted) append_pixel(answer, "winner", field.grid(), from);
  };
  scanner.start(request.picture());
  for (; scan < plan.size(); ++scan) scanner.run_scan(scan);
  if (wanted >= steps) add_field(answer, field);
  answer.append("steps", steps);
  return answer;
}

}  // namespace

Answer scan_step(const Request& request) {
  const std::string& method = request.text("method");
  if (method == "city-block" || method == "chamfer-3-4") {
    using Field = Watched<detail::ChamferField<detail::Directions::dropped, Watcher>>;
    const detail::Neighbourhood mask = method == "city-block" ? detail::city_block() : detail::chamfer_3_4();
    Answer answer = watch_scan<Field>(request, detail::two_scan_plan(mask), detail::Ties::keep, mask);
    answer.append("unit", detail::unit_of(mask));
    return answer;
  }
  const auto plan =
      request.choice<detail::ScanPlan (*)()>("method", {{"8ssed", detail::plan_8ssed},
                                                        {"4ssed", detail::plan_4ssed},
                                                        {"3-scan", detail::plan_three_scan},
                                                        {"8ssed-simd", detail::plan_8ssed_simd},
                                                        {"4h-8ssed-simd", detail::plan_4h_8ssed_simd}});
  Answer answer = watch_scan<WatchedVectors>(request, plan(), detail::Ties::replace, detail::chessboard());
  answer.append("unit", 0);
  return answer;
}

}  // namespace distmap::playground
