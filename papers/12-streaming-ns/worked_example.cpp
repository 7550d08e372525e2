// The figures that a reader follows by hand.
#include "worked_example.hpp"

#include <fmt/core.h>

#include <string>
#include <utility>
#include <vector>

#include "core/positions.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper12 {
namespace {

namespace colour = kit::colour;

constexpr kit::Pen in_hand{colour::ink, 3};

/// The values up to a place in reading order, on white.
kit::Drawing draw_values(std::string title, const Map& map, Index end) {
  Array<std::string> words(map.shape());
  Array<kit::Colour> background(map.shape(), colour::white);
  for (Index place = 0; place < map.size(); ++place) {
    if (place < end) words[place] = std::to_string(map[place]);
    if (map[place] == 0) background[place] = colour::light_grey;
  }
  return kit::draw_words(std::move(title), words, background);
}

/// Each earlier pixel from which a step leads to this one, with its value and the arrival that it offers.
kit::Drawing draw_offers(const Map& translated, const Counts& counts, Index row, Index col) {
  const Index cols = translated.shape(1);
  kit::Drawing drawing = draw_values(fmt::format("pixel ({}, {}) gets {}", row, col, translated(row, col)),
                                     translated, row * cols + col + 1);
  for (const TranslatedStep& step : translated_steps()) {
    if (step.down == 0 && step.right == 0) continue;
    const Index from = (row - step.down) * cols + col - step.right;
    const Index so_far = translated[from];
    const bool shared = step.in_first && step.in_second;
    drawing.labels[from].text +=
        fmt::format("→{}", shared ? so_far + 1 : counts.next(step.in_first ? 1 : 2, so_far));
    drawing.pixels[from] = colour_of_step(step);
  }
  drawing.polygons.push_back(kit::outline_of({row, col}, in_hand));
  return kit::with_rulers(std::move(drawing));
}

/// The centred values that come from one translated pixel, by the paper's equation 13.
kit::Figure centring(const Map& translated, const Counts& counts, const Position& source) {
  const Map centred = centre(translated, counts).map;
  kit::Drawing before = draw_values("translated map", translated, translated.size());
  before.polygons.push_back(kit::outline_of(source, in_hand));
  kit::Drawing after = draw_values("centred map", centred, centred.size());
  detail::for_each_position(centred.shape(), [&](const Position& pixel) {
    const Index radius = Index{centred.at(pixel)} - 1;
    if (radius >= 0 && Position{pixel[0] + radius, pixel[1] + counts.count(2, radius)} == source)
      after.pixels.at(pixel) = colour::yellow;
  });
  return {.panels = {kit::with_rulers(before), kit::with_rulers(after)},
          .width = 440,
          .key = {{"background", colour::light_grey}, {"written by the outlined pixel", colour::yellow}}};
}

/// A picture that has been read as far as one pixel, and a disk of radius 2 placed in the two ways.
kit::Figure unread_rows(const Counts& counts) {
  const Mask picture = kit::from_rows({"..#####..", ".#######.", "#########", "#########", "#########",
                                       "#########", "#########", "#########"});
  const Position pixel{5, 5};
  constexpr Index radius = 2;
  kit::Figure figure{.width = 440,
                     .key = {{"background", colour::light_grey},
                             {"object", colour::white},
                             {"not read yet", colour::grey},
                             {"the disk", colour::blue}}};
  for (const bool moved : {false, true}) {
    const Position middle = moved ? Position{pixel[0] - radius, pixel[1] - counts.count(2, radius)} : pixel;
    const Map distances = kit::search_b_paths(kit::with_sites(picture.shape(), {middle}), {1, 2});
    kit::Drawing drawing =
        kit::draw_pixels(moved ? "a disk that ends at the pixel" : "a disk round the pixel",
                         Array<kit::Colour>(picture.shape(), colour::white));
    detail::for_each_position(picture.shape(), [&](const Position& place) {
      if (picture.at(place) == 0) drawing.pixels.at(place) = colour::light_grey;
      if (std::pair{place[0], place[1]} > std::pair{pixel[0], pixel[1]})
        drawing.pixels.at(place) = colour::grey;
      if (distances.at(place) <= radius)
        drawing.circles.push_back({kit::centre_of(place), 0.3, colour::blue, {colour::white, 1}});
    });
    drawing.polygons.push_back(kit::outline_of(pixel, in_hand));
    figure.panels.emplace_back(std::move(drawing));
  }
  return figure;
}

}  // namespace

kit::Colour colour_of_step(const TranslatedStep& step) {
  if (!step.in_second) return colour::sky;
  return step.in_first ? kit::blend(colour::green, colour::white, 0.5) : colour::orange;
}

std::vector<kit::KeyEntry> key_of_steps() {
  return {{"step only in 1", colour_of_step({.in_first = true})},
          {"only in 2", colour_of_step({.in_second = true})},
          {"in both", colour_of_step({.in_first = true, .in_second = true})}};
}

void draw_worked_example(kit::Results& results) {
  const PeriodicCounts counts({1, 2});
  const Map translated =
      translate(kit::from_rows({".####.", "######", "######", "######", ".###.."}), counts).map;
  results.figure("unread", unread_rows(counts));
  kit::Figure offers{.panels = {draw_offers(translated, counts, 4, 2), draw_offers(translated, counts, 4, 3)},
                     .columns = 1,
                     .width = 320,
                     .key = key_of_steps()};
  offers.key.push_back({"background", colour::light_grey});
  results.figure("offers", offers);
  results.figure("centring", centring(translated, counts, {4, 3}));
}

}  // namespace distmap::paper12
