#include "classic/scan/classic_plans.hpp"

namespace distmap::detail {
namespace {

using namespace plane_axes;

}  // namespace

ScanPlan plan_8ssed() {
  const Loop down = loop(rows, Way::rising,
                         {sweep(cols, Way::rising, {{{0, -1}}, {{-1, -1}}, {{-1, 0}}, {{-1, 1}}}),
                          sweep(cols, Way::falling, {{{0, 1}}})});
  return {down, turned_half_round(down)};
}

ScanPlan plan_4ssed() {
  const Loop down =
      loop(rows, Way::rising,
           {sweep(cols, Way::rising, {{{0, -1}}, {{-1, 0}}}), sweep(cols, Way::falling, {{{0, 1}}})});
  return {down, turned_half_round(down)};
}

ScanPlan two_scan_plan(const Neighbourhood& symmetric) {
  const int last = symmetric.at(0).offset.rank() - 1;
  Loop forward = sweep(last, Way::rising, earlier_half(symmetric));
  for (int axis = last - 1; axis >= 0; --axis) forward = loop(axis, Way::rising, {forward});
  return {forward, turned_half_round(forward)};
}

}  // namespace distmap::detail
