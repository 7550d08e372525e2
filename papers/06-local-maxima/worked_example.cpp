// The figures that a reader follows by hand.
#include <fmt/core.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/pictures/disk_pictures.hpp"
#include "maxima.hpp"
#include "reverse_transform.hpp"

namespace distmap::paper06 {
namespace {

namespace colour = kit::colour;

kit::Figure shape_as_disks() {
  const Mask shape = kit::union_of({{9, 9, 65}, {10, 17, 10}, {12, 23, 26}}, {19, 30});
  const std::vector<Disk> disks = local_disks(squared_map(shape));
  kit::Drawing drawing = kit::draw_centres("", shape, {{disks}});
  for (const Disk& disk : disks) drawing.circles.push_back(kit::circle_of(disk, {colour::blue, 1}));
  return {.panels = {drawing},
          .width = 420,
          .key = {{"object", colour::light_grey}, {"local maximum", colour::blue}}};
}

kit::Figure example_maxima(const Mask& shape) {
  const Array<std::int64_t> squared = squared_map(shape);
  Array<std::string> words(shape.shape());
  for (Index place = 0; place < shape.size(); ++place) {
    if (shape[place] != 0) words[place] = std::to_string(squared[place]);
  }
  const kit::Drawing centres = kit::draw_centres("", shape, {{local_disks(squared)}});
  return {.panels = {kit::with_rulers(kit::draw_words("", words, centres.pixels))},
          .width = 320,
          .key = {{"object", colour::light_grey}, {"local maximum", colour::blue}}};
}

kit::Figure example_scans(const Mask& shape) {
  const std::vector<Disk> disks = local_disks(squared_map(shape));
  kit::Figure figure{.columns = 2,
                     .width = 540,
                     .key = {{"local maximum", colour::blue},
                             {"changed by this scan", colour::yellow},
                             {"unchanged", colour::light_grey}}};
  Array<double> before(shape.shape());
  for (std::size_t scans = 0; scans <= 3; ++scans) {
    const ReverseMap map = reverse_transform(disks, shape.shape(), {.scans = scans});
    Array<std::string> words(shape.shape());
    Array<kit::Colour> colours(shape.shape(), colour::white);
    for (Index place = 0; place < shape.size(); ++place) {
      if (map.disk[place] < 0) continue;
      words[place] = fmt::format("{:.1f}", map.depth[place]);
      colours[place] = map.depth[place] == before[place] ? colour::light_grey : colour::yellow;
      if (map.disk[place] == place) colours[place] = colour::blue;
    }
    const std::string title = scans == 0 ? "at the start" : fmt::format("after scan {}", scans);
    figure.panels.emplace_back(kit::with_rulers(kit::draw_words(title, words, std::move(colours))));
    before = map.depth;
  }
  return figure;
}

}  // namespace

void draw_worked_example(kit::Results& results) {
  const Mask shape = kit::union_of({{3, 3, 8}, {3, 6, 4}}, {7, 9});
  results.figure("shape", shape_as_disks());
  results.figure("example", example_maxima(shape));
  results.figure("example-scans", example_scans(shape));
}

}  // namespace distmap::paper06
