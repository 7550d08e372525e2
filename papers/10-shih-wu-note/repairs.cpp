// Section 7: what each repair of the sequential algorithm is worth. Also runs --image.
#include <distmap/distance.hpp>

#include <algorithm>
#include <cmath>

#include "core/positions.hpp"
#include "dta.hpp"
#include "experiments.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/traps.hpp"
#include "kit/three_point/three_point.hpp"
#include "maps.hpp"

namespace distmap::paper10 {
namespace {

/// What the survey expects from sampling alone. A larger error is significant.
constexpr double sampling_error = 0.5;

/// Returns the largest error of 8SSED.
double three_point_search(kit::Results& results) {
  constexpr int side = 32;
  std::vector<kit::Entrant> entrants;
  for (const Variant& variant : variants()) {
    entrants.push_back({variant.name, [&variant] { return variant.make(detail::Ties::replace); }});
  }
  entrants.push_back(*std::find_if(entrants.begin(), entrants.end(),
                                   [](const kit::Entrant& each) { return each.name == "vectors-2-scans"; }));
  entrants.back().name += " mirrored";
  entrants.back().orientation.cols_flipped = true;
  kit::Table table({"variant", "wrong_pixels", "share", "max_error", "nearest_error_at"});
  kit::Trials cut_paths;
  double error_of_8ssed = 0;
  for (const kit::Score& score : kit::search(kit::paper_family(side), entrants)) {
    const double share =
        static_cast<double>(score.wrong_pixels) / static_cast<double>(score.images * side * side);
    const bool unreached = score.worst && score.worst->found == kit::no_distance;
    table.add({score.name, score.wrong_pixels, kit::fixed(100 * share, 4) + '%',
               unreached ? "not reached" : kit::fixed(score.max_error(), 3),
               score.nearest ? kit::fixed(std::sqrt(score.nearest->truth), 1) : "none"});
    if (score.name.starts_with("carried-")) cut_paths.record(score.max_error() > sampling_error);
    if (score.name != "8ssed") continue;
    results.fact("images", score.images);
    error_of_8ssed = score.max_error();
  }
  results.table("three-point", table);
  results.measure("10-counterexamples.cut-paths", cut_paths);
  return error_of_8ssed;
}

/// The note's analysis implies it: a carried L is never below a component of the vector.
void never_too_small(kit::Results& results) {
  kit::Random random(10);
  kit::Trials trials;
  for (int trial = 0; trial < 300; ++trial) {
    const Mask picture = kit::any_picture(2, 40, random);
    const Faults faults =
        faults_of(variant_named("carried").costs(picture), kit::brute_force_squared(picture));
    trials.record(faults.too_small == 0 && faults.unreached == 0);
  }
  results.measure("10-counterexamples.never-too-small", trials);
}

/// Scans have a direction, so the picture is shown to them in all eight ways.
double largest_error_when_turned(const Variant& variant, const Mask& picture,
                                 detail::Ties ties = detail::Ties::replace) {
  double largest = 0;
  MaskView view = picture.view();
  for (int turn = 0; turn < 8; ++turn) {
    view = turn % 2 == 0 ? view.transposed() : view.flipped(0);
    const Mask turned = detail::copy_of(view);
    largest =
        std::max(largest, faults_of(variant.costs(turned, ties), kit::brute_force_squared(turned)).largest);
  }
  return largest;
}

/// With all three repairs the algorithm is 8SSED, whose worst error depends on a rule that the note leaves
/// open.
void all_repairs(kit::Results& results, double in_the_search) {
  const auto deepest = [](detail::Ties ties) {
    double largest = 0;
    for (const kit::Draws draws : {kit::Draws::lost, kit::Draws::kept}) {
      for (const kit::Trap& trap : kit::traps_for(detail::chessboard(), 40, draws))
        largest = std::max(largest, largest_error_when_turned(variant_named("8ssed"), trap.picture(), ties));
    }
    return largest;
  };
  const double if_it_wins = std::max(in_the_search, deepest(detail::Ties::replace));
  const double if_it_loses = deepest(detail::Ties::keep);
  results.fact("error-if-an-equal-offer-wins", kit::fixed(if_it_wins, 3));
  results.fact("error-if-an-equal-offer-loses", kit::fixed(if_it_loses, 3));
  results.measure("10-counterexamples.all-repairs", std::max(if_it_wins, if_it_loses));
}

void growth(kit::Results& results) {
  const std::vector<Index> scales = {2, 4, 8, 16, 32, 64, 128};
  kit::Plot plot{
      .x_label = "width of the picture", .y_label = "largest error (pixels)", .log_x = true, .log_y = true};
  for (const char* name : {"dta", "carried", "carried-4-sweeps", "vectors-2-scans", "8ssed"}) {
    kit::Series series{.name = name};
    for (const Index scale : scales) {
      const Mask picture = figure_5_picture(scale);
      series.x.push_back(static_cast<double>(picture.shape(1)));
      series.y.push_back(largest_error_when_turned(variant_named(name), picture));
    }
    results.fact(series.name + "-largest", kit::fixed(series.y.back(), 1));
    if (series.name == "dta" || series.name == "carried-4-sweeps") {
      // Small pictures add a constant part, so only the last doubling counts.
      results.measure(std::string("10-counterexamples.unbounded.") + name,
                      std::log2(series.y.back() / series.y.rbegin()[1]));
    }
    if (series.y.front() > 0) plot.series.push_back(std::move(series));
  }
  results.fact("widest", figure_5_picture(scales.back()).shape(1));
  results.figure("growth", {.panels = {plot}, .width = 460});
}

}  // namespace

void compare_on_image(kit::Results& results, const Mask& picture) {
  if (picture.rank() != 2) {
    throw Error("this paper's methods take flat pictures, not shape " + to_string(picture.shape()));
  }
  Array<std::int64_t> truth(picture.shape());
  squared_distance(picture.view(), truth.view());
  kit::Table table({"variant", "too_small", "too_large", "not_reached", "max_error"});
  kit::Figure figure{.columns = 2, .width = 440, .key = fault_key()};
  for (const Variant& variant : variants()) {
    const auto found = variant.costs(picture);
    const Faults faults = faults_of(found, truth);
    table.add(
        {variant.name, faults.too_small, faults.too_large, faults.unreached, kit::fixed(faults.largest, 3)});
    if (variant.name != "carried-3-scans")
      figure.panels.emplace_back(draw_against(variant.name, found, truth));
  }
  results.table("faults", table);
  results.figure("faults", figure);
}

void repairs(kit::Results& results) {
  all_repairs(results, three_point_search(results));
  never_too_small(results);
  growth(results);
  compare_on_image(results, kit::random_points({128, 128}, 0.004, 10));
}

}  // namespace distmap::paper10
