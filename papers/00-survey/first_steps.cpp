// Sections 1 to 3.1: the simple metrics, and that two scans give what the parallel method does.
#include "classic/field/chamfer_field.hpp"
#include "classic/parallel/engine.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/pictures.hpp"
#include "nine_metrics.hpp"

namespace distmap::paper00 {
namespace {

using namespace detail;

void draw_expansions(kit::Results& results) {
  constexpr double radius = 6;
  std::vector<Position> sites{{9, 9}};
  for (Index along = 0; along <= 14; ++along) {
    sites.insert(sites.end(), {{9 + along, 38 - along}, {38, 26 + along}, {26 + along, 9}});
  }
  const Mask picture = kit::with_sites({49, 49}, sites);
  kit::Figure figure{.width = 480};
  for (const char* name : {"city block", "chessboard", "8ssed"}) {
    const Array<double> distances = metric_named(name).distances(picture);
    kit::Drawing drawing = kit::draw_picture(figure.panels.size() < 2 ? name : "Euclidean", picture);
    for (Index place = 0; place < picture.size(); ++place) {
      if (distances[place] > 0 && distances[place] <= radius) drawing.pixels[place] = kit::colour::sky;
    }
    figure.panels.emplace_back(std::move(drawing));
  }
  results.figure("expansions", figure);
}

void draw_simple_metrics(kit::Results& results) {
  const Mask board = kit::with_sites({8, 8}, {{7, 0}});
  results.figure("board", {.panels = {kit::draw_numbers("city block", chamfer_costs(city_block(), board)),
                                      kit::draw_numbers("chessboard", chamfer_costs(chessboard(), board))},
                           .width = 440});

  kit::Figure figure{.columns = 3, .width = 380};
  const auto add = [&](const char* name, const Neighbourhood& mask, const char* diagonal) {
    const std::vector<Neighbourhood> halves = masks_of(two_scan_plan(mask));
    for (kit::Drawing drawing : {kit::draw_mask(name, mask), kit::draw_mask("scan 1", halves[0]),
                                 kit::draw_mask("scan 2", halves[1])}) {
      for (kit::Drawing::Label& label : drawing.labels) {
        if (label.centre.row != 1 && label.centre.col != 1) label.text = diagonal;
      }
      figure.panels.emplace_back(std::move(drawing));
    }
  };
  add("city block", city_block(), "");
  add("chessboard", chessboard(), "1");
  add("weighted", chessboard(), "√2");
  results.figure("simple-masks", figure);
}

void two_scans_suffice(kit::Results& results) {
  kit::Random random(1);
  kit::Trials trials;
  for (const Neighbourhood& mask : {city_block(), chessboard(), chamfer_3_4(), chamfer_5_7_11()}) {
    ParallelMachine<ChamferField<>> machine({.masks = {mask}});
    for (int trial = 0; trial < 100; ++trial) {
      const Mask picture = kit::any_picture(2, 32, random);
      trials.record(costs_of(machine.run(picture)) == chamfer_costs(mask, picture));
    }
  }
  results.measure("00-metrics.two-scans", trials);
}

}  // namespace

void first_steps(kit::Results& results) {
  const Mask blobs = kit::blobs({120, 160}, 0.5, 30, 3);
  results.figure("map",
                 {.panels = {kit::draw_picture("sites in black", blobs),
                             kit::draw_distances("the distance map", metric_named("8ssed").distances(blobs))},
                  .width = 540});
  draw_expansions(results);
  draw_simple_metrics(results);
  two_scans_suffice(results);
}

}  // namespace distmap::paper00
