// One small picture, on which two scans fail and the 3-scan succeeds.
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "algorithms.hpp"
#include "classic/field/vector_field.hpp"
#include "classic/scan/engine.hpp"
#include "classic/scan/separable_plans.hpp"
#include "core/positions.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper01 {
namespace {

using namespace detail;

/// The example after some scans. Pixels that hold the wrong site are framed.
kit::Drawing draw_example(const std::string& title, const ScanPlan& plan, std::size_t scans) {
  const Position site_a{0, 4};
  const Position site_b{3, 5};
  const Mask picture = kit::with_sites({5, 6}, {site_a, site_b});
  const auto truth = kit::brute_force_squared(picture);
  Scanner<VectorField<2>> scanner(plan, paper_ties);
  scanner.start(picture);
  for (std::size_t scan = 0; scan < scans; ++scan) scanner.run_scan(scan);

  Array<std::string> words(picture.shape(), "∞");
  Array<kit::Colour> colours(picture.shape(), kit::colour::white);
  std::vector<kit::Drawing::Polygon> frames;
  for_each_position(picture.shape(), [&](const Position& pixel) {
    const auto held = scanner.field().peek(scanner.field().grid().place_of(pixel));
    if (held.cost >= unreached) return;
    // The engine stores the vector from the site, and the book shows the one to it.
    const Position vector{-held.vector[0], -held.vector[1]};
    const bool holds_a = Position{pixel[0] + vector[0], pixel[1] + vector[1]} == site_a;
    words.at(pixel) = std::to_string(vector[0]) + ',' + std::to_string(vector[1]);
    colours.at(pixel) = kit::tint(holds_a ? kit::colour::blue : kit::colour::orange);
    if (held.cost != truth.at(pixel)) frames.push_back(kit::outline_of(pixel));
    if (held.cost != 0) return;
    words.at(pixel) = holds_a ? "A" : "B";
    colours.at(pixel) = kit::colour::ink;
  });
  kit::Drawing drawing = kit::draw_words(title, words, std::move(colours));
  drawing.polygons = std::move(frames);
  return kit::with_rulers(std::move(drawing));
}

}  // namespace

void worked_example(kit::Results& results) {
  const std::vector<kit::KeyEntry> key{{"points to A", kit::tint(kit::colour::blue)},
                                       {"points to B", kit::tint(kit::colour::orange)},
                                       {"not the nearest site", kit::colour::red}};
  const ScanPlan two = plan_two_scans();
  results.figure("example-two-scans",
                 {.panels = {draw_example("after scan 1", two, 1), draw_example("after scan 2", two, 2)},
                  .columns = 1,
                  .width = 300,
                  .key = key});
  const ScanPlan three = plan_three_scan();
  results.figure("example-three-scans", {.panels = {draw_example("after scan 1, downwards", three, 1),
                                                    draw_example("after scan 2, upwards", three, 2),
                                                    draw_example("after scan 3, leftwards", three, 3)},
                                         .columns = 1,
                                         .width = 300,
                                         .key = key});
}

}  // namespace distmap::paper01
