// Section 5: the errors of the two inexact propagations, under every plausible order of work.
#include <algorithm>
#include <map>
#include <tuple>

#include "at_risk.hpp"
#include "classic/field/vector_field.hpp"
#include "classic/propagation/engine.hpp"
#include "experiments.hpp"
#include "ranges.hpp"

namespace distmap::paper02 {
namespace {

using namespace detail;

/// The compass from each of its points, both ways round, and the neighbours in raster order.
std::vector<Neighbourhood> orders_round_a_site() {
  std::vector<Neighbourhood> orders{chessboard()};
  Neighbourhood order = compass();
  for (std::size_t start = 0; start < order.size(); ++start) {
    orders.push_back(order);
    orders.emplace_back(order.rbegin(), order.rend());
    std::rotate(order.begin(), order.begin() + 1, order.end());
  }
  return orders;
}

template <template <class> class Queue>
std::vector<kit::Score> under_every_convention(const kit::Family& family) {
  using Field = VectorField<2>;
  std::vector<kit::Entrant> entrants;
  for (const Neighbourhood& round_a_site : orders_round_a_site()) {
    for (const bool diagonal_first : {true, false}) {
      for (const ListOrder order : {ListOrder::first_in_first_out, ListOrder::last_in_first_out}) {
        const auto make = [=] {
          const DirectedMasks masks({.round_a_site = round_a_site, .diagonal_step_first = diagonal_first});
          return transform_of(Propagator<Field, DirectedMasks, Queue>(masks, Queue<Field>(order)));
        };
        for (const kit::Orientation& orientation : kit::Orientation::all())
          entrants.push_back({"", make, orientation});
      }
    }
  }
  return kit::search(family, entrants);
}

ScoreRanges ranges_of(const std::vector<kit::Score>& scores) {
  ScoreRanges ranges;
  for (const kit::Score& score : scores) ranges.include(score);
  return ranges;
}

/// The whole range of the counts is so wide that it would admit nearly any number.
kit::Range middle_half_of_counts(const std::vector<kit::Score>& scores) {
  std::vector<double> counts;
  counts.reserve(scores.size());
  for (const kit::Score& score : scores) counts.push_back(static_cast<double>(score.wrong_pixels));
  std::sort(counts.begin(), counts.end());
  const std::size_t quarter = counts.size() / 4;
  return {counts[quarter], counts[counts.size() - 1 - quarter]};
}

}  // namespace

void list_orders(kit::Results& results) {
  const kit::Family at_risk = pictures_at_risk(kit::paper_family(32));
  const std::vector<kit::Score> square = under_every_convention<TwoLists>(at_risk);
  const std::vector<kit::Score> round = under_every_convention<Threshold>(at_risk);
  results.fact("images-at-risk", at_risk.parts);
  results.fact("conventions", square.size());
  results.measure("02-three-point.csed-no-threshold.errors", middle_half_of_counts(square));
  results.measure("02-three-point.csed-no-threshold.max-error", ranges_of(square).max_error);
  results.measure("02-three-point.csed.errors", middle_half_of_counts(round));
  results.measure("02-three-point.csed.max-error", ranges_of(round).max_error);
  results.measure("02-three-point.csed-exact.any-order",
                  ranges_of(under_every_convention<DelayedWrites>(at_risk)).wrong_pixels);

  std::map<std::tuple<std::int64_t, std::string, std::int64_t, std::string>, int> outcomes;
  for (std::size_t convention = 0; convention < square.size(); ++convention) {
    const kit::Score& without = square[convention];
    const kit::Score& with = round[convention];
    ++outcomes[{without.wrong_pixels, kit::fixed(without.max_error(), 3), with.wrong_pixels,
                kit::fixed(with.max_error(), 3)}];
  }
  kit::Table table({"errors_without_threshold", "largest_without", "errors_with_threshold", "largest_with",
                    "conventions"});
  for (const auto& [outcome, count] : outcomes) {
    table.add(
        {std::get<0>(outcome), std::get<1>(outcome), std::get<2>(outcome), std::get<3>(outcome), count});
  }
  results.table("list-orders", table);
}

}  // namespace distmap::paper02
