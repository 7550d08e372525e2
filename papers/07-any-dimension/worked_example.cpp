// A volume of 3 x 3 x 3 voxels, taken through the scans of the Corner EDT.
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "classic/field/vector_field.hpp"
#include "classic/scan/any_rank_plans.hpp"
#include "classic/scan/engine.hpp"
#include "core/positions.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper07 {
namespace {

using namespace detail;

constexpr Index example_side = 3;

Mask example_volume() { return kit::with_sites(Shape::filled(3, example_side), {{0, 1, 1}, {2, 2, 0}}); }

struct ExampleVoxel {
  std::string word = "∞";
  kit::Colour colour = kit::colour::white;
  bool is_wrong = false;
};

Array<ExampleVoxel> example_after(std::size_t scans) {
  const Mask volume = example_volume();
  const auto truth = kit::brute_force_squared(volume);
  Scanner<VectorField<3>> scanner(plan_corner(3, 1), Ties::keep);
  scanner.start(volume);
  for (std::size_t scan = 0; scan < scans; ++scan) scanner.run_scan(scan);
  Array<ExampleVoxel> voxels(volume.shape());
  for_each_position(volume.shape(), [&](const Position& voxel) {
    const auto held = scanner.field().peek(scanner.field().grid().place_of(voxel));
    if (held.cost >= unreached) return;
    const bool holds_a = voxel[0] == held.vector[0];  // A is the site in slice 0.
    voxels.at(voxel) = held.cost == 0
                           ? ExampleVoxel{holds_a ? "A" : "B", kit::colour::ink}
                           : ExampleVoxel{std::to_string(held.cost),
                                          kit::tint(holds_a ? kit::colour::blue : kit::colour::orange),
                                          held.cost != truth.at(voxel)};
  });
  return voxels;
}

/// The slices one below the other, seen at a slant.
kit::Drawing draw_example_stack(const Array<ExampleVoxel>& voxels) {
  const auto seen = [](Index slice, kit::Point point) {
    return kit::Point{2.3 * static_cast<double>(slice) + 0.62 * point.row,
                      1.3 * point.col - 0.55 * point.row};
  };
  kit::Drawing drawing{.top_left = {-1.1, -3.4}, .bottom_right = {6.3, 4.9}, .framed = false};
  for_each_position(voxels.shape(), [&](const Position& voxel) {
    const ExampleVoxel& shown = voxels.at(voxel);
    kit::Drawing::Polygon square = kit::outline_of({voxel[1], voxel[2]}, {.colour = kit::colour::grey});
    for (kit::Point& corner : square.corners) corner = seen(voxel[0], corner);
    square.fill = shown.colour;
    drawing.polygons.push_back(std::move(square));
    drawing.labels.push_back({seen(voxel[0], kit::centre_of(voxel[1], voxel[2])), shown.word,
                              shown.colour == kit::colour::ink ? kit::colour::white : kit::colour::ink});
  });
  for (Index index = 0; index < example_side; ++index) {
    const auto at = static_cast<double>(index);
    const std::string number = std::to_string(index);
    drawing.labels.push_back({seen(index, {1, -1.5}), "slice z = " + number});
    drawing.labels.push_back({seen(0, {-1, at}), "x = " + number});
    drawing.labels.push_back({seen(0, {at, 3.05}), "y = " + number});
  }
  return drawing;
}

kit::Drawing draw_example_slice(const std::string& title, const Array<ExampleVoxel>& voxels, Index slice) {
  const Shape shape{example_side, example_side};
  Array<std::string> words(shape);
  Array<kit::Colour> colours(shape);
  std::vector<kit::Drawing::Polygon> frames;
  for_each_position(shape, [&](const Position& pixel) {
    const ExampleVoxel& shown = voxels(slice, pixel[0], pixel[1]);
    words.at(pixel) = shown.word;
    colours.at(pixel) = shown.colour;
    if (shown.is_wrong) frames.push_back(kit::outline_of(pixel));
  });
  kit::Drawing drawing = kit::draw_words(title, words, std::move(colours));
  drawing.polygons = std::move(frames);
  return kit::with_rulers(std::move(drawing));
}

}  // namespace

void worked_example(kit::Results& results) {
  std::vector<kit::KeyEntry> key{{"points to A", kit::tint(kit::colour::blue)},
                                 {"points to B", kit::tint(kit::colour::orange)}};
  results.figure("volume", {.panels = {draw_example_stack(example_after(8))}, .width = 380, .key = key});
  key.push_back({"not the nearest site", kit::colour::red});
  kit::Figure figure{.columns = 3, .width = 400, .key = key};
  for (const std::size_t scans : {1, 2, 4, 8}) {
    const Array<ExampleVoxel> voxels = example_after(scans);
    for (Index slice = 0; slice < example_side; ++slice) {
      figure.panels.emplace_back(draw_example_slice(
          "scan " + std::to_string(scans) + ", z = " + std::to_string(slice), voxels, slice));
    }
  }
  results.figure("example", figure);
}

}  // namespace distmap::paper07
