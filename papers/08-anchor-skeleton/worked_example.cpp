// The figures that a reader follows by hand.
#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "experiments.hpp"
#include "keys.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/skeletons.hpp"
#include "published_method.hpp"

namespace distmap::paper08 {
namespace {

kit::Figure four_verdicts() {
  kit::Figure figure{.width = 440, .key = {{"object", kit::colour::sky}}};
  for (const Mask& window : {kit::from_rows({"...", ".##", "###"}), kit::from_rows({"#..", ".##", "..#"}),
                             kit::from_rows({".#.", "###", "###"}), kit::from_rows({"...", ".#.", "..."})}) {
    unsigned ring = 0;
    for (unsigned bit = 0; bit < 8; ++bit)
      ring |= window(1 + row_step[bit], 1 + col_step[bit]) != 0 ? 1U << bit : 0U;
    const bool may_go = topology_rule(Connectivity::eight)[ring];
    kit::Drawing drawing =
        kit::draw_skeleton(may_go ? "X may go" : "X must stay", window, Mask(window.shape()));
    std::replace(drawing.pixels.begin(), drawing.pixels.end(), kit::colour::light_grey, kit::colour::sky);
    drawing.labels.push_back({{1, 1}, "X"});
    figure.panels.emplace_back(std::move(drawing));
  }
  return figure;
}

/// The basic algorithm, stopped after each layer.
kit::Figure peeling() {
  const Mask shape =
      kit::with_rim(kit::from_rows({".###......", "#####.....", "#####..###", "##########", ".###...###"}));
  const Array<std::int64_t> squared = kit::brute_force_squared(shape);
  MarkedMap map = anchored(shape, Anchors::maxima);
  const Mask anchors = map.marked();
  std::set<Height> heights;
  for (Index place = 0; place < map.grid().size(); ++place) {
    if (map.heights()[place] == 0 || map.marks()[place] == anchor) continue;
    map.marks()[place] = loose;
    heights.insert(map.heights()[place]);
  }

  kit::Figure figure{
      .columns = 2,
      .width = 520,
      .key = {keys::anchor(), keys::link(), {"waiting for its turn", kit::colour::light_grey}}};
  const auto draw = [&](std::string title, Height done) {
    const Mask left = map.marked();
    Mask links(shape.shape());
    Array<std::string> words(shape.shape());
    for (Index place = 0; place < left.size(); ++place) {
      if (left[place] == 0) continue;
      words[place] = std::to_string(squared[place]);
      links[place] = squared[place] <= done ? 1 : 0;
    }
    figure.panels.emplace_back(kit::with_rulers(
        kit::draw_words(std::move(title), words, kit::draw_skeleton("", left, links, anchors).pixels)));
  };
  draw("at the start", 0);
  for (const Height height : heights) {
    std::vector<Index> layer;
    for (Index place = 0; place < map.grid().size(); ++place) {
      if (map.heights()[place] == height && map.marks()[place] == loose) layer.push_back(place);
    }
    Work work;
    thin_layer(map, layer, topology_rule(Connectivity::eight), Passes::until_stable, work);
    draw(fmt::format("after layer {}", height), height);
  }
  return figure;
}

}  // namespace

void draw_worked_example(kit::Results& results) {
  results.figure("may-go", four_verdicts());
  results.figure("peeling", peeling());
}

}  // namespace distmap::paper08
