// Section 4: does the propagation give what section 3 defines, and does the listing as printed?
#include <cmath>

#include "experiments.hpp"
#include "five_pass.hpp"
#include "kit/figures/change_drawing.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "pictures.hpp"
#include "propagated.hpp"

namespace distmap::paper05 {
namespace {

struct Case {
  Mask picture;
  std::int64_t limit = 0;
  kit::Smoothing truth;
};

/// Ragged blobs, noisy edges and speckled blobs, with whole radii from 1 to 5.
std::vector<Case> cases(int count) {
  std::vector<Case> all;
  for (int seed = 0; seed < count; ++seed) {
    Mask picture = seed % 3 == 0 ? ragged_blobs(64, 24, seed) : NoisyEdge::drawn(0.5, seed);
    if (seed % 3 == 2) {
      picture = kit::blobs({64, 64}, 0.5, 30, seed);
      const Mask specks = kit::random_points(picture.shape(), 0.03, seed);
      for (Index place = 0; place < picture.size(); ++place) picture[place] = picture[place] == specks[place];
    }
    const std::int64_t radius = 1 + seed % 5;
    all.push_back({picture, radius * radius, kit::brute_force_smoothing(picture, {radius * radius})});
  }
  return all;
}

/// The differences between two results, at ties and elsewhere.
struct Disagreement {
  kit::Trials pictures;
  std::int64_t at_ties = 0;
  std::int64_t elsewhere = 0;

  void add(const Mask& a, const Mask& b, const Mask& undecided) {
    const std::int64_t before = elsewhere;
    for (Index place = 0; place < a.size(); ++place) {
      if (a[place] != b[place]) ++(undecided[place] != 0 ? at_ties : elsewhere);
    }
    pictures.record(elsewhere == before);
  }
};

template <class Smooth>
Disagreement against_the_definition(const std::vector<Case>& all, Smooth smooth) {
  Disagreement found;
  for (const Case& one : all) found.add(smooth(one), one.truth.result, one.truth.undecided);
  return found;
}

void compare_versions(kit::Results& results, const std::vector<Case>& all) {
  kit::Table table({"version", "wrong_pictures", "wrong_pixels", "ties_changed"});
  const auto report = [&](const char* name, auto smooth) {
    const Disagreement found = against_the_definition(all, smooth);
    table.add({name, found.pictures.failures, found.elsewhere, found.at_ties});
    return found.pictures;
  };
  const auto five_passes = [](Metric metric) {
    return [metric](const Case& one) { return five_pass_smoothing(one.picture, one.limit, metric).result; };
  };
  const auto propagation = [](Neighbours neighbours) {
    return [neighbours](const Case& one) {
      return propagated_smoothing(one.picture, one.limit, neighbours).result;
    };
  };
  report("five passes with chessboard distance", five_passes(Metric::chessboard));
  results.measure("05-equivalence.section-3",
                  report("five passes with vectors", five_passes(Metric::euclidean)));
  results.measure("05-equivalence.definition", report("propagation mended", propagation(Neighbours::eight)));
  results.measure("05-equivalence.directed",
                  report("the same with directed masks", propagation(Neighbours::directed)));
  report("distmap smooth",
         [](const Case& one) { return exactly(smooth, one.picture, std::sqrt(one.limit)); });
  results.table("versions", table);

  Disagreement between;
  for (const Case& one : all) {
    between.add(propagation(Neighbours::eight)(one), five_passes(Metric::euclidean)(one),
                one.truth.undecided);
  }
  results.measure("05-equivalence.five-passes", between.pictures);
}

void check_the_first_half(kit::Results& results, const std::vector<Case>& all) {
  kit::Trials trials;
  for (const Case& one : all) {
    const double radius = std::sqrt(one.limit);
    Mask certain = exactly(erode, one.picture, radius);
    const Mask background = exactly(erode, kit::inverted(one.picture), radius);
    for (Index place = 0; place < certain.size(); ++place) certain[place] |= background[place];
    trials.record(propagated_smoothing(one.picture, one.limit, Neighbours::eight, as_described).certain ==
                  certain);
  }
  results.measure("05-equivalence.first-half", trials);
}

/// The first picture of up to 12 pixels that the slip spoils with radius 1, row by row. Empty if there is
/// none.
std::string smallest_failure(Slip slip) {
  for (Index pixels = 1; pixels <= 12; ++pixels) {
    for (Index rows = 1; rows <= pixels; ++rows) {
      if (pixels % rows != 0) continue;
      Mask picture({rows, pixels / rows});
      for (unsigned bits = 0; bits < 1U << pixels; ++bits) {
        std::string text;
        for (Index place = 0; place < pixels; ++place) {
          picture[place] = (bits >> place) & 1U;
          if (place > 0) text += place % picture.shape(1) == 0 ? " / " : " ";
          text += picture[place] != 0 ? '1' : '0';
        }
        const kit::Smoothing truth = kit::brute_force_smoothing(picture, {1});
        Disagreement found;
        found.add(propagated_smoothing(picture, 1, Neighbours::eight, slip).result, truth.result,
                  truth.undecided);
        if (found.elsewhere > 0) return text;
      }
    }
  }
  return "";
}

void put_slips_back(kit::Results& results, const std::vector<Case>& all) {
  kit::Table table({"slip", "wrong_pictures", "wrong_pixels", "of_them_from_radius_3", "smallest_case"});
  std::vector<Case> wide = all;
  std::erase_if(wide, [](const Case& one) { return one.limit < 9; });
  for (const auto& entry : {std::pair{"same-side", Slip::same_side},
                            {"sign", Slip::sign},
                            {"no-sites", Slip::no_sites},
                            {"stale-sites", Slip::stale_sites},
                            {"only-stale", Slip::only_stale},
                            {"short-collect", Slip::short_collect}}) {
    const auto with_slip = [&](const Case& one) {
      return propagated_smoothing(one.picture, one.limit, Neighbours::eight, entry.second).result;
    };
    const Disagreement found = against_the_definition(all, with_slip);
    table.add({entry.first, found.pictures.failures, found.elsewhere,
               against_the_definition(wide, with_slip).elsewhere, smallest_failure(entry.second)});
    results.measure(std::string("05-equivalence.listing.") + entry.first, found.pictures);
  }
  results.table("slips", table);

  // The first whole radius at which the printed range misses a pointer, round a single pixel.
  const Mask dot = kit::inverted(kit::with_sites({41, 41}, {{20, 20}}));
  std::int64_t radius = 1;
  const auto left_behind = [&] {
    return propagated_smoothing(dot, radius * radius, Neighbours::eight, Slip::short_collect).left_behind;
  };
  while (radius < 15 && left_behind() == 0) ++radius;
  results.fact("range-fails-from", radius);
  results.measure("05-equivalence.range", left_behind());

  // Arcelli and Sanniti di Baja's method takes distances below d as uncertain, and the new one those up to d.
  const Mask speck = kit::inverted(kit::with_sites({7, 7}, {{3, 3}}));
  results.measure("05-equivalence.threshold",
                  five_pass_smoothing(speck, 1 - 1, Metric::euclidean).result == speck &&
                      kit::count_object(propagated_smoothing(speck, 1).result) == 0);
}

/// In a chequerboard nothing is certain at radius 1 but the centres of the crosses drawn on it. They are
/// placed as the sites at which a propagation first errs.
void miss_a_thin_cell(kit::Results& results) {
  Mask picture({11, 17});
  for (Index place = 0; place < picture.size(); ++place) picture[place] = place % 2 == 0 ? 1 : 0;
  const auto cross = [&](Index row, Index col, std::uint8_t side) {
    for (const Index step : {-1, 0, 1}) picture(row + step, col) = picture(row, col + step) = side;
  };
  cross(2, 14, 0);
  cross(6, 13, 1);
  cross(8, 12, 0);
  const kit::Smoothing truth = kit::brute_force_smoothing(picture, {1});
  const PropagatedRun run = propagated_smoothing(picture, 1);
  kit::Drawing input = kit::draw_change("the picture", picture, picture);
  kit::Drawing output = kit::draw_change("smoothed by propagation", run.result, run.result);
  std::int64_t wrong = 0;
  for (Index place = 0; place < picture.size(); ++place) {
    const Position pixel{place / picture.shape(1), place % picture.shape(1)};
    if (run.certain[place] != 0) input.polygons.push_back(kit::outline_of(pixel, {kit::colour::sky, 2.5}));
    if (truth.undecided[place] != 0 || truth.result[place] == run.result[place]) continue;
    ++wrong;
    output.polygons.push_back(kit::outline_of(pixel));
  }
  results.measure("05-equivalence.thin-cell", wrong);
  results.figure("thin-cell", {.panels = {input, output},
                               .width = 500,
                               .key = {{"certain", kit::colour::sky}, {"wrong", kit::colour::red}}});
}

}  // namespace

void equivalence(kit::Results& results) {
  const std::vector<Case> all = cases(results.full() ? 3000 : 210);
  results.fact("cases", all.size());
  compare_versions(results, all);
  check_the_first_half(results, all);
  put_slips_back(results, all);
  miss_a_thin_cell(results);
}

}  // namespace distmap::paper05
