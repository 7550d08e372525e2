#include "classic/scan/separable_plans.hpp"

#include "classic/scan/any_rank_plans.hpp"

namespace distmap::detail {
namespace {

using namespace plane_axes;

ScanPlan down_and_up(Neighbourhood mask) {
  const Loop down = loop(rows, Way::rising, {sweep(cols, Way::rising, std::move(mask))});
  return {down, turned_half_round(down)};
}

}  // namespace

// [three-scan]
ScanPlan plan_three_scan() {
  return {loop(rows, Way::rising, {sweep(cols, Way::rising, {{{-1, 1}}, {{-1, 0}}, {{-1, -1}}, {{0, -1}}})}),
          loop(rows, Way::falling, {sweep(cols, Way::rising, {{{0, -1}}, {{1, -1}}, {{1, 0}}, {{1, 1}}})}),
          loop(cols, Way::falling, {sweep(rows, Way::rising, {{{1, 1}}, {{0, 1}}, {{-1, 1}}})})};
}
// [/three-scan]

ScanPlan plan_8ssed_simd() { return plan_corner(2, 2); }

ScanPlan plan_4ssed_simd() { return plan_corner(2, 1); }

ScanPlan plan_4h_8ssed_simd() {
  const Loop down = loop(rows, Way::rising, {sweep(cols, Way::rising, {{{-1, -1}}, {{-1, 0}}, {{-1, 1}}})});
  const Loop right = loop(cols, Way::rising, {sweep(rows, Way::rising, {{{-1, -1}}, {{0, -1}}, {{1, -1}}})});
  return {down, turned_half_round(down), right, turned_half_round(right)};
}

ScanPlan plan_quick_and_dirty(Index k) { return down_and_up({{{0, -1}}, {{-1, k}}}); }

ScanPlan plan_less_quick_and_dirty(Index k) { return down_and_up({{{0, -1}}, {{-1, 0}}, {{-1, k}}}); }

}  // namespace distmap::detail
