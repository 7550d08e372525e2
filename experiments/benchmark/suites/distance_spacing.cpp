// Scans and touching labels with the spacings that scanners give them.

#include <algorithm>
#include <string>
#include <vector>

#include "race/race.hpp"
#include "scans.hpp"

namespace distmap::bench {
namespace {

struct Steps {
  const char* name;
  std::vector<double> spacing;
  bool fortran = false;
};

void add_spacings(std::vector<Case>& cases, Case entry) {
  // Headers hold float32, and nibabel gives the volume in Fortran's order with the slices last.
  const std::vector<Steps> all{{"steps 2.5 0.76 0.76", {2.5, 0.76, 0.76}},
                               {"steps 1.25 0.7421875 0.7421875", {1.25, 0.7421875, 0.7421875}},
                               {"three unround steps", {1.7999992F, 0.6510417F, 0.7291667F}},
                               {"nearly equal steps", {1, 0.9999998F, 1.0000001F}},
                               {"Fortran order", {2.5, 0.76F, 0.76F}, true}};
  entry.extras.emplace_back("unit");
  for (const Steps& steps : all) {
    entry.variant = steps.name;
    entry.spacing = steps.spacing;
    entry.fortran = steps.fortran;
    cases.push_back(entry);
  }
}

void judge_cost(Bench& bench, const std::string& group, const Outcomes& outcomes) {
  double highest = 0;
  for (const Outcome& outcome : outcomes)
    highest = std::max(highest, outcome.seconds.at("distmap") / outcome.seconds.at("unit"));
  if (!outcomes.empty()) bench.at_most(group + ": highest cost against unit spacing", highest, 1.5);
}

void run(Bench& bench) {
  const Shape shape = scan_shape(bench.quick());
  const std::string caption = size_name(shape) + ". The column 'unit' is distmap without the spacing.";

  std::vector<Case> masks;
  for (const Family& scan : scans()) {
    // The suite distance-3d tries every peer on every scan. They come close only where there is little
    // background.
    const char* heat = scan.name == "round an organ" ? "close" : "clear";
    add_spacings(masks, {.picture = scan.name, .draw = [=] { return scan.draw(shape); }, .heat = heat});
  }
  const Outcomes of_masks = race(bench, "distance-spacing", caption, masks);
  judge_leads(bench, "3-D with a spacing", of_masks, goal_with_spacing);
  judge_cost(bench, "3-D with a spacing", of_masks);

  std::vector<Case> labels;
  add_spacings(labels, {.picture = "600 labels",
                        .draw = [=] { return touching_labels(shape, 600); },
                        .task = "label_distance"});
  const auto labelled_organ = [=] {
    Array<std::uint16_t> cells = touching_labels(shape, 600);
    const Mask organ = scans().front().draw(shape);
    for (Index place = 0; place < cells.size(); ++place) cells[place] = organ[place] != 0 ? cells[place] : 0;
    return cells;
  };
  add_spacings(labels, {.picture = "labels in an organ", .draw = labelled_organ, .task = "label_distance"});
  const Outcomes of_labels = race(bench, "distance-labels", caption, labels);
  judge_leads(bench, "labels with a spacing", of_labels, goal_with_labels);
  judge_cost(bench, "labels with a spacing", of_labels);
}

const Registration suite("distance-spacing", run);

}  // namespace
}  // namespace distmap::bench
