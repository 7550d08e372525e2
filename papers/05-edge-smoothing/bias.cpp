// Figures 1 to 3: what each way of cleaning does to a noisy edge and to damaged shapes. Also runs --image.
#include <algorithm>
#include <cmath>
#include <map>

#include "cleaners.hpp"
#include "experiments.hpp"
#include "kit/figures/change_drawing.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "pictures.hpp"
#include "propagated.hpp"

namespace distmap::paper05 {
namespace {

using kit::fixed;

constexpr int edge_radius = 3;

kit::Drawing draw_object(std::string title, const Mask& picture) {
  kit::Drawing drawing = kit::draw_change(std::move(title), picture, picture);
  drawing.grid = false;
  return drawing;
}

kit::Drawing draw_certain(const Mask& picture, int radius) {
  const Mask certain = propagated_smoothing(picture, radius * radius).certain;
  kit::Drawing drawing = draw_object("uncertain pixels", picture);
  for (Index place = 0; place < picture.size(); ++place) {
    if (certain[place] == 0) drawing.pixels[place] = kit::colour::purple;
  }
  return drawing;
}

kit::Figure draw_all(const std::string& title, const Mask& picture, int radius) {
  kit::Figure figure{.panels = {draw_object(title, picture), draw_certain(picture, radius)},
                     .columns = 3,
                     .width = 500,
                     .key = {{"object", kit::colour::ink}, {"uncertain", kit::colour::purple}}};
  for (const std::size_t number : {4, 0, 1, 2}) {
    figure.panels.emplace_back(draw_object(cleaners[number].name, cleaners[number].run(picture, radius)));
  }
  return figure;
}

struct Scores {
  double mean = 0;
  kit::Range range{100, 0};
};

Mask transposed(const Mask& picture) {
  Mask result({picture.shape(1), picture.shape(0)});
  for (Index row = 0; row < picture.shape(0); ++row) {
    for (Index col = 0; col < picture.shape(1); ++col) result(col, row) = picture(row, col);
  }
  return result;
}

/// Each edge is cleaned upright and lying down, since a raster scan can be fair one way and not the other.
Scores scores_on_edges(const Cleaner& cleaner, double share_set, int seeds, double (*score)(const Mask&)) {
  Scores scores;
  for (int seed = 0; seed < seeds; ++seed) {
    const Mask edge = NoisyEdge::drawn(share_set, seed);
    for (const double one : {score(cleaner.run(edge, edge_radius)),
                             score(transposed(cleaner.run(transposed(edge), edge_radius)))}) {
      scores.mean += one;
      scores.range = {std::min(scores.range.low, one), std::max(scores.range.high, one)};
    }
  }
  scores.mean /= 2 * seeds;
  return scores;
}

void share_out_the_band(kit::Results& results) {
  const int seeds = results.full() ? 400 : 40;
  kit::Table table({"method", "set", "on_the_side_of_its_half", "on_the_worst_edge"});
  kit::Plot plot{.x_label = "per cent of the band set before", .y_label = "per cent set after"};
  std::map<std::string, Scores> set;
  std::map<std::string, Scores> halved;
  for (const Cleaner& cleaner : cleaners) {
    const std::string& name = cleaner.name;
    kit::Series series{.name = name};
    for (int before = 10; before <= 90; before += 10) {
      const Scores after = scores_on_edges(cleaner, before / 100.0, seeds, NoisyEdge::per_cent_set);
      series.x.push_back(before);
      series.y.push_back(after.mean);
      if (before == 50) set[name] = after;
    }
    plot.series.push_back(series);
    halved[name] = scores_on_edges(cleaner, 0.5, seeds, NoisyEdge::per_cent_halved);
    table.add({name, fixed(set[name].mean, 1) + '%', fixed(halved[name].mean, 1) + '%',
               fixed(halved[name].range.low, 1) + '%'});
  }
  results.measure("05-bias.closing-of-opening", set.at("closing of opening").range);
  results.measure("05-bias.opening-of-closing", set.at("opening of closing").range);
  results.measure("05-bias.five-passes", halved.at("five passes").range);
  results.measure("05-bias.as-described", halved.at("propagation as described").range);
  results.measure("05-bias.propagation", halved.at("propagation mended").range);
  results.fact("edges", seeds);
  results.table("band", table);
  results.figure("response", {.panels = {plot}, .width = 480});
  results.figure("edge", draw_all("a noisy edge", NoisyEdge::drawn(0.5, 0), edge_radius));
}

void mend_the_shapes(kit::Results& results) {
  constexpr int radius = 4;
  const Damaged damaged = damaged_shapes();
  std::vector<kit::Cell> header{"method"};
  for (const Damaged::Damage& damage : damaged.damage) header.emplace_back(damage.name);
  header.emplace_back("sound_pixels_spoilt");
  kit::Table table(header);
  for (const Cleaner& cleaner : cleaners) {
    const Mask result = cleaner.run(damaged.picture, radius);
    std::vector<kit::Cell> row{cleaner.name};
    kit::Range mended{100, 0};
    for (const Damaged::Damage& damage : damaged.damage) {
      double undone = 0;
      for (Index place = 0; place < result.size(); ++place) {
        undone += damage.pixels[place] != 0 && result[place] == damaged.clean[place] ? 100 : 0;
      }
      undone /= static_cast<double>(kit::count_object(damage.pixels));
      row.emplace_back(fixed(undone, 0) + '%');
      mended = {std::min(mended.low, undone), std::max(mended.high, undone)};
    }
    std::int64_t spoilt = 0;
    for (Index place = 0; place < result.size(); ++place) {
      spoilt +=
          damaged.picture[place] == damaged.clean[place] && result[place] != damaged.clean[place] ? 1 : 0;
    }
    row.emplace_back(spoilt);
    table.add(row);
    if (cleaner.name == "five passes") results.measure("05-bias.figure-3", mended);
    if (cleaner.name == "propagation mended") results.measure("05-bias.figure-3-mended", mended);
  }
  results.table("mended", table);
  results.figure("damaged", draw_all("damaged shapes", damaged.picture, radius));
}

void compare_areas(kit::Results& results) {
  std::map<std::string, double> most_change;
  for (int seed = 0; seed < 20; ++seed) {
    const Mask picture = ragged_blobs(256, 40, seed);
    const auto before = static_cast<double>(kit::count_object(picture));
    for (const Cleaner& cleaner : cleaners) {
      const auto after = static_cast<double>(kit::count_object(cleaner.run(picture, 2)));
      most_change[cleaner.name] = std::max(most_change[cleaner.name], 100 * std::abs(after / before - 1));
    }
  }
  kit::Table table({"method", "greatest_change_of_area"});
  for (const Cleaner& cleaner : cleaners)
    table.add({cleaner.name, fixed(most_change.at(cleaner.name), 1) + '%'});
  results.table("areas", table);
  const double rival = std::min(most_change.at("closing of opening"), most_change.at("opening of closing"));
  results.measure("05-bias.area", most_change.at("five passes") / rival);
  results.measure("05-bias.area-mended", most_change.at("propagation mended") / rival);
}

void draw_the_restart(kit::Results& results) {
  const Mask edge = NoisyEdge::drawn(0.5, 0);
  const auto draw = [&](const char* title, Slip slip) {
    return draw_object(title,
                       propagated_smoothing(edge, edge_radius * edge_radius, Neighbours::eight, slip).result);
  };
  results.figure("restart", {.panels = {draw("from all left-over pointers", as_described),
                                        draw("from the stale ones", Slip::only_stale),
                                        draw("from the others", Slip::none)},
                             .width = 480});
}

}  // namespace

void bias(kit::Results& results) {
  share_out_the_band(results);
  mend_the_shapes(results);
  compare_areas(results);
  draw_the_restart(results);
}

void compare_on_image(kit::Results& results, const Mask& picture) {
  // The sites, which are black, are the object.
  const Mask object = detail::BitPlane(kit::inverted(picture)).to_mask();
  kit::Table table({"radius", "method", "added", "removed", "unlike_distmap_smooth"});
  for (const int radius : {2, 5}) {
    const Mask exact = exactly(smooth, object, radius);
    for (const Cleaner& cleaner : cleaners) {
      const Mask result = cleaner.run(object, radius);
      const std::int64_t changed = kit::count_differences(result, object);
      const std::int64_t gained = kit::count_object(result) - kit::count_object(object);
      table.add({radius, cleaner.name, (changed + gained) / 2, (changed - gained) / 2,
                 kit::count_differences(result, exact)});
    }
    results.figure("radius-" + std::to_string(radius), draw_all("your picture", object, radius));
  }
  results.table("changes", table);
}

}  // namespace distmap::paper05
