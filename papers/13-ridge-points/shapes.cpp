#include "shapes.hpp"

#include <algorithm>

#include "kit/figures/drawings.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/skeletons.hpp"

namespace distmap::paper13 {

std::vector<Mask> random_shapes(int count) {
  kit::Random random(13);
  std::vector<Mask> shapes(count);
  for (int shape = 0; shape < count; ++shape)
    shapes[shape] = cleaned(kit::any_shape(shape % 2 == 0 ? 20 : 48, random));
  return shapes;
}

std::vector<Mask> clean_smooth_shapes() {
  std::vector<Mask> shapes = kit::smooth_shapes();
  for (Mask& shape : shapes) shape = cleaned(shape);
  return shapes;
}

Mask failure_in_five_by_five() {
  return kit::with_rim(kit::from_rows({"####.", "#####", "####.", "###.#", ".#.#."}));
}

RidgeStages stages_of(const Mask& picture, const RidgeReading& reading) {
  return ridge_stages(three_scan_map(picture), reading);
}

kit::Drawing draw_labels(std::string title, const Mask& picture, const Mask& strong, const Mask& marked) {
  const Array<std::int64_t> labels = kit::brute_force_squared(picture);
  Array<std::string> words(picture.shape());
  Array<kit::Colour> colours(picture.shape(), kit::colour::white);
  for (Index place = 0; place < picture.size(); ++place) {
    if (picture[place] == 0) continue;
    words[place] = std::to_string(labels[place]);
    colours[place] = marked[place] == 0 ? kit::colour::light_grey : kit::colour::orange;
    if (strong[place] != 0) colours[place] = kit::colour::blue;
  }
  kit::Drawing drawing = kit::draw_words(std::move(title), words, std::move(colours));
  // White lines keep the labels of neighbouring pixels apart, where a grey grid would not show.
  drawing.grid = false;
  const kit::Pen gap{kit::colour::white, 2};
  const kit::Point end = drawing.bottom_right;
  const auto draw_gap = [&](kit::Point from, kit::Point to) {
    drawing.polygons.push_back({{from, to, from}, {}, gap});
  };
  for (Index row = 1; row < picture.shape(0); ++row) {
    const double edge = static_cast<double>(row) - 0.5;
    draw_gap({edge, 0}, {edge, end.col - 0.5});
  }
  for (Index col = 1; col < picture.shape(1); ++col) {
    const double edge = static_cast<double>(col) - 0.5;
    draw_gap({0, edge}, {end.row - 0.5, edge});
  }
  return drawing;
}

kit::Drawing draw_thinned(std::string title, const Mask& picture, const Mask& skeleton) {
  kit::Drawing drawing = draw_labels(std::move(title), picture, skeleton, skeleton);
  std::replace(drawing.pixels.begin(), drawing.pixels.end(), kit::colour::blue, key_of_skeleton().colour);
  return drawing;
}

kit::KeyEntry key_of_strong() { return {"strong ridge point", kit::colour::blue}; }
kit::KeyEntry key_of_weak() { return {"weak ridge point", kit::colour::orange}; }
kit::KeyEntry key_of_skeleton() {
  return {"skeleton", kit::blend(kit::colour::green, kit::colour::ink, 0.2)};
}

}  // namespace distmap::paper13
