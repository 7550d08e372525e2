// Figures 7 to 11: which pixels may be removed, and why a layer is gone through more than once.

#include <fmt/format.h>

#include <bit>

#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/skeletons.hpp"
#include "published_method.hpp"

namespace distmap::paper08 {
namespace {

Array<std::string> cells_of(const RemovalMask& mask) {
  Array<std::string> cells({3, 3});
  cells(1, 1) = "X";
  for (int bit = 0; bit < 8; ++bit) {
    const Ring neighbour = turned(north, bit);
    if (((mask.set | mask.clear) & neighbour) == 0) continue;
    cells(1 + row_step[bit], 1 + col_step[bit]) = (mask.set & neighbour) != 0 ? "1" : "0";
  }
  return cells;
}

/// Each mask's cells in raster order, with the blank ones left out: all that survives in our copy.
std::string as_scanned(const std::vector<RemovalMask>& masks) {
  std::vector<std::string> words;
  words.reserve(masks.size());
  for (const RemovalMask& mask : masks) words.push_back(fmt::format("{}", fmt::join(cells_of(mask), "")));
  return fmt::format("{}", fmt::join(words, " "));
}

/// A small map as published.toml writes it, with a dot for a blank.
std::string as_grid(const Array<std::string>& cells) {
  std::string text;
  for (Index place = 0; place < cells.size(); ++place) {
    if (place > 0) text += place % cells.shape(1) == 0 ? " / " : " ";
    text += cells[place].empty() ? "." : cells[place];
  }
  return text;
}

Array<std::string> side_by_side(const std::vector<RemovalMask>& masks) {
  Array<std::string> all({3, 3 * std::ssize(masks)});
  for (Index mask = 0; mask < std::ssize(masks); ++mask) {
    const Array<std::string> cells = cells_of(masks[mask]);
    for (Index cell = 0; cell < 9; ++cell) all(cell / 3, 3 * mask + cell % 3) = cells[cell];
  }
  return all;
}

kit::Drawing draw_mask(std::string title, const RemovalMask& mask) {
  const Array<std::string> cells = cells_of(mask);
  Array<kit::Colour> colours(cells.shape(), kit::colour::white);
  for (Index place = 0; place < cells.size(); ++place) {
    if (cells[place] == "1") colours[place] = kit::colour::sky;
  }
  colours(1, 1) = kit::colour::grey;
  return kit::draw_words(std::move(title), cells, std::move(colours));
}

void show_masks(kit::Results& results) {
  const std::vector<RemovalMask> masks = topology_masks(Connectivity::eight);
  const std::vector<RemovalMask> stubs = stub_masks();
  kit::Figure figure{.columns = 6,
                     .width = 480,
                     .key = {{"1: object", kit::colour::sky},

                             {"0: background, blank: either", kit::colour::white}}};
  std::vector<std::string> rows;
  for (int row = 0; row < 4; ++row) {
    const std::vector<RemovalMask> five(masks.begin() + 5 * row, masks.begin() + 5 * (row + 1));
    results.measure(fmt::format("08-masks.figure-7.row-{}", row + 1), rows.emplace_back(as_scanned(five)));
    constexpr std::array kinds{"corner", "corner", "side", "end point", "end point", "stub"};
    for (int col = 0; col < 6; ++col) {
      figure.panels.emplace_back(draw_mask(row == 0 ? kinds[col] : "", col < 5 ? five[col] : stubs[row]));
    }
  }
  results.figure("masks", std::move(figure));
  results.measure("08-masks.figure-7.all", fmt::format("{}", fmt::join(rows, " / ")));
  results.measure("08-masks.figure-10", as_grid(side_by_side(stubs)));
}

/// Figure 11: each neighbour's value in the byte, and the first mask as two sums of those values.
void show_bits(kit::Results& results) {
  const RemovalMask first = topology_masks(Connectivity::eight).front();
  Array<std::string> values({3, 3});
  for (int bit = 0; bit < 8; ++bit)
    values(1 + row_step[bit], 1 + col_step[bit]) = std::to_string(turned(north, bit));
  results.measure("08-masks.neighbour-bits", as_grid(values));
  results.measure("08-masks.figure-11", fmt::format("{} {}", first.set | first.clear, first.set));

  const auto draw = [&](std::string title, Ring shaded) {
    Array<kit::Colour> colours({3, 3}, kit::colour::white);
    colours(1, 1) = kit::colour::grey;
    for (int bit = 0; bit < 8; ++bit) {
      if ((shaded & turned(north, bit)) != 0)
        colours(1 + row_step[bit], 1 + col_step[bit]) = kit::colour::yellow;
    }
    return kit::draw_words(std::move(title), values, std::move(colours));
  };
  const auto tested = static_cast<Ring>(first.set | first.clear);
  results.figure("bits", {.panels = {draw("the values", 0), draw_mask("the first mask", first),
                                     draw(fmt::format("tested: {}", tested), tested),
                                     draw(fmt::format("must be set: {}", first.set), first.set)},
                          .width = 480,
                          .key = {{"counted in the sum", kit::colour::yellow}}});
}

void try_all_rings(kit::Results& results, Connectivity connectivity, const std::string& prefix) {
  kit::Trials safe;
  kit::Trials safe_and_sparing;
  kit::Trials complete;
  for (unsigned ring = 0; ring < 256; ++ring) {
    Mask window({3, 3});
    window(1, 1) = 1;
    for (int bit = 0; bit < 8; ++bit) window(1 + row_step[bit], 1 + col_step[bit]) = (ring >> bit) & 1U;
    const bool may_go = kit::is_removable(window, 1, 1, neighbours_of(connectivity));  // By flood fill.
    safe.record(may_go || !topology_rule(connectivity)[ring]);
    safe_and_sparing.record((may_go && std::popcount(ring) > 1) || !unit_width_rule(connectivity)[ring]);
    if (may_go) complete.record(topology_rule(connectivity)[ring]);
  }
  results.measure("08-masks." + prefix + ".safe", safe);
  results.measure("08-masks." + prefix + ".post-processing", safe_and_sparing);
  results.measure("08-masks." + prefix + ".complete", complete);
  results.fact(prefix + "-removable", complete.cases);
}

/// The border of a 5x5 square is one layer, listed up each column from the right.
void false_branch(kit::Results& results) {
  const Mask square = kit::with_rim(Mask({5, 5}, 1));
  Array<std::string> numbers(square.shape());
  kit::Figure figure{.width = 500,
                     .key = {{"still there", kit::colour::light_grey}, {"removed", kit::colour::white}}};
  for (const Passes passes : {Passes::one, Passes::until_stable}) {
    MarkedMap map(square, {});
    map.set_anchors(square);
    std::vector<Index> layer;
    for (Index col = 5; col >= 1; --col) {
      for (Index row = 5; row >= 1; --row) {
        if (map.heights()[map.place_of(row, col)] != 1) continue;
        layer.push_back(map.place_of(row, col));
        numbers(row, col) = std::to_string(layer.size());
      }
    }
    const auto draw = [&](const char* title) {
      return kit::draw_words(title, numbers,
                             kit::draw_skeleton("", map.marked(), Mask(square.shape())).pixels);
    };
    if (passes == Passes::one) figure.panels.emplace_back(draw("the order of the layer"));
    Work work;
    thin_layer(map, layer, topology_rule(Connectivity::four), passes, work);
    figure.panels.emplace_back(draw(passes == Passes::one ? "after one pass" : "after repeating"));

    std::vector<std::string> left;
    left.reserve(layer.size());
    for (const Index place : layer) left.push_back(numbers.at(map.grid().position_of(place)));
    results.measure(passes == Passes::one ? "08-masks.figure-9.one-pass" : "08-masks.figure-9.repeated",
                    left.empty() ? "none" : fmt::format("{}", fmt::join(left, " ")));
  }
  Array<std::string> without_rim({5, 5});
  for (Index cell = 0; cell < 25; ++cell) without_rim[cell] = numbers(1 + cell / 5, 1 + cell % 5);
  results.measure("08-masks.figure-8", as_grid(without_rim));
  results.figure("false-branch", std::move(figure));
}

}  // namespace

void masks(kit::Results& results) {
  show_masks(results);
  show_bits(results);
  try_all_rings(results, Connectivity::eight, "eight");
  try_all_rings(results, Connectivity::four, "four");
  false_branch(results);
}

}  // namespace distmap::paper08
