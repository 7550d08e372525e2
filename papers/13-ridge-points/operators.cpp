// The figures that explain the algorithm.

#include <algorithm>
#include <optional>

#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/oracles/topology.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/skeletons.hpp"
#include "shapes.hpp"

namespace distmap::paper13 {
namespace {

/// A blank is no part of the operator. A slash is a pixel that the paper hatches, whose meaning varies.
kit::Drawing draw_operator(std::string title, const std::vector<std::string>& rows,
                           kit::Colour hatched = kit::colour::white) {
  const Shape shape{rows.size(), rows.front().size()};
  Array<std::string> words(shape);
  Array<kit::Colour> colours(shape, kit::colour::white);
  for (Index place = 0; place < words.size(); ++place) {
    const char letter = rows[place / shape[1]][place % shape[1]];
    if (letter == ' ') continue;
    if (letter != '/') words[place] = {letter};
    colours[place] = letter == 'p' ? kit::colour::light_grey : letter == '/' ? hatched : kit::colour::sky;
  }
  return kit::draw_words(std::move(title), words, std::move(colours));
}

void draw_rebuilt_operators(kit::Results& results) {
  namespace colour = kit::colour;
  results.figure(
      "operators",
      {.panels = {draw_operator("straight", {"    ", "LpL ", "    ", "    "}),
                  draw_operator("diagonal", {"L   ", " p  ", "  L ", "    "}),
                  draw_operator("pair", {"    ", "LpEL", "    ", "    "}),
                  draw_operator("diagonal pair", {"L   ", " p/ ", " /E ", "   L"}, colour::yellow)},
       .width = 460,
       .key = {{"L: lower than p, E: equal", colour::sky}, {"between the pair", colour::yellow}}});
  results.figure("fold-operators", {.panels = {draw_operator("ordinary", {"   ", "LpG", "   "}),
                                               draw_operator("held by a corner", {" LE", " pL", "   "})},
                                    .width = 260,
                                    .key = {{"L: lower, E: equal, G: greater", colour::sky}}});
  results.figure("level-corners",
                 {.panels = {draw_operator("", {"E/E", "/p/", "E/E"}, colour::ink)},
                  .columns = 1,
                  .width = 180,
                  .key = {{"E: equal to p", colour::sky}, {"one is background", colour::ink}}});
  results.figure("thinning-operator",
                 {.panels = {draw_operator("", {"b/ ", "/pr", " r "}, colour::purple)},
                  .width = 180,
                  .key = {{"r: marked, b: not", colour::sky}, {"not both marked", colour::purple}}});
}

kit::Figure island() {
  const Mask wide = cleaned(kit::sampled(kit::scaled(kit::outlines()[1], 0.4), 10));
  Mask shape({40, 40});
  const Index rim = (wide.shape(0) - shape.shape(0)) / 2;
  for (Index row = 0; row < shape.shape(0); ++row)
    std::copy_n(&wide(rim + row, rim), shape.shape(1), &shape(row, 0));
  const Array<double> heights = kit::roots_of(kit::brute_force_squared(shape));
  const double top = *std::max_element(heights.begin(), heights.end());
  Array<kit::Colour> land(shape.shape(), kit::colour::white);
  for (Index place = 0; place < land.size(); ++place) {
    if (shape[place] != 0)
      land[place] = kit::blend(kit::colour::light_grey, kit::colour::ink, heights[place] / top);
  }
  kit::Drawing map = kit::draw_pixels("a distance map", land);
  const RidgeStages stages = stages_of(shape);
  kit::Drawing ridges = kit::draw_skeleton("its skeleton", shape, stages.pruned);
  std::replace(ridges.pixels.begin(), ridges.pixels.end(), kit::colour::blue, key_of_skeleton().colour);
  map.grid = ridges.grid = false;
  return {.panels = {map, ridges},
          .width = 480,
          .key = {{"low", kit::colour::light_grey}, {"high", kit::colour::ink}, key_of_skeleton()}};
}

void figure_6(kit::Results& results) {
  const Mask shape = kit::with_rim(kit::from_rows({
      "....######...........", "..##########.........", ".############........", ".#############.......",
      "#####...######.......", "####.....######......", "####.....#######..###", "#####...#############",
      ".####################", ".###################.", "..################...", "....#############....",
      "......###########....", ".......##########....", ".......##########....", "......######.#####...",
      "......#####...####...", ".....#####.....####..", ".....####.......###..",
  }));
  const Mask clean = cleaned(shape);
  const RidgeStages stages = stages_of(clean);
  results.measure("13-topology.figure-6",
                  kit::keeps_topology(stages.ridge, clean) && kit::keeps_topology(stages.pruned, clean));
  kit::Drawing skeleton = draw_thinned("thinned and pruned", clean, stages.pruned);
  skeleton.labels.clear();
  results.figure("stages",
                 {.panels = {draw_labels("ridge points", clean, stages.strong, stages.ridge), skeleton},
                  .columns = 1,
                  .width = 560,
                  .key = {key_of_strong(), key_of_skeleton()}});
}

void figure_7(kit::Results& results) {
  const RidgeReading without{.left_out = RidgePart::fold_operators};
  const auto falls_apart = [&](const Mask& shape) {
    return cleaned(shape) == shape && kit::topology_of(shape).components == 1 &&
           kit::topology_of(stages_of(shape, without).ridge).components > 1;
  };
  const std::optional<Mask> found = kit::smallest_showing(random_shapes(2000), falls_apart);
  results.measure("13-topology.figure-7", found && kit::keeps_topology(stages_of(*found).ridge, *found));
  if (!found) return;
  const Mask& shape = *found;
  const RidgeStages lacking = stages_of(shape, without);
  const RidgeStages whole = stages_of(shape);
  results.figure(
      "folds", {.panels = {draw_labels("the ordinary operators alone", shape, lacking.strong, lacking.ridge),
                           draw_labels("with those for label 1", shape, whole.strong, whole.ridge)},
                .width = 400,
                .key = {key_of_strong()}});
}

/// The smallest shape that we meet whose strong ridge points fall apart.
void show_path(kit::Results& results) {
  const RidgeReading without{.left_out = RidgePart::paths};
  const std::optional<Mask> found = kit::smallest_showing(random_shapes(2000), [&](const Mask& candidate) {
    return cleaned(candidate) == candidate && kit::topology_of(candidate) == kit::Topology{1, 0} &&
           kit::topology_of(stages_of(candidate, without).ridge).components > 1;
  });
  results.measure("13-topology.needs-paths", found && kit::keeps_topology(stages_of(*found).ridge, *found));
  if (!found) return;
  const Mask& shape = *found;
  const RidgeStages stages = stages_of(shape);
  const Mask strong = stages_of(shape, without).ridge;
  results.figure("path",
                 {.panels = {kit::with_rulers(draw_labels("the operators alone", shape, strong, strong)),
                             kit::with_rulers(draw_labels("with paths", shape, stages.strong, stages.ridge))},
                  .width = 480,
                  .key = {key_of_strong(), key_of_weak()}});
}

}  // namespace

void operators(kit::Results& results) {
  results.figure("island", island());
  draw_rebuilt_operators(results);
  figure_6(results);
  figure_7(results);
  show_path(results);
}

}  // namespace distmap::paper13
