#include <algorithm>

#include "algorithms.hpp"
#include "delay.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/pictures.hpp"
#include "worked_example.hpp"

namespace distmap::paper12 {
namespace {

namespace colour = kit::colour;

const kit::Period octagonal{1, 2};

kit::Drawing draw_map(std::string title, const Map& map) {
  Array<std::string> words(map.shape());
  Array<kit::Colour> background(map.shape(), colour::light_grey);
  for (Index place = 0; place < map.size(); ++place) {
    if (map[place] == 0) continue;
    words[place] = std::to_string(map[place]);
    background[place] = kit::blend(colour::white, colour::sky, std::min(1.0, map[place] / 5.0));
  }
  return kit::draw_words(std::move(title), words, background);
}

/// Each neighbourhood is the disk of radius 1 of its own sequence.
kit::Figure steps() {
  kit::Figure figure{.width = 280};
  for (const int kind : {1, 2}) {
    const Map distances = kit::search_b_paths(kit::with_sites({3, 3}, {{1, 1}}), {kind});
    Array<kit::Colour> pixels(distances.shape(), colour::white);
    for (Index place = 0; place < pixels.size(); ++place) {
      if (distances[place] <= 1) pixels[place] = colour::blue;
    }
    kit::Drawing drawing = kit::draw_pixels("neighbourhood " + std::to_string(kind), pixels);
    drawing.circles.push_back({kit::centre_of(1, 1), 0.18, colour::white});
    figure.panels.emplace_back(drawing);
  }
  return figure;
}

kit::Figure neighbourhoods() {
  kit::Figure figure{.width = 440, .key = key_of_steps()};
  const auto add = [&](const char* title, bool first, bool second) {
    Array<kit::Colour> pixels({3, 4}, colour::white);
    for (const TranslatedStep& step : translated_steps()) {
      if (!(first && step.in_first) && !(second && step.in_second)) continue;
      pixels(step.down, step.right + 1) = colour_of_step(step);
    }
    kit::Drawing drawing = kit::draw_pixels(title, pixels);
    drawing.circles.push_back({kit::centre_of(0, 1), 0.18, colour::ink});
    figure.panels.emplace_back(drawing);
  };
  add("neighbourhood 1", true, false);
  add("neighbourhood 2", false, true);
  add("together", true, true);
  return figure;
}

/// The disks of radius 0 to 4, nested about their centres or hung from their last pixels.
kit::Drawing nested_disks(std::string title, kit::Anchor anchor) {
  constexpr Index largest = 4;
  const Shape shape{2 * largest + 1, 2 * largest + 1};
  const Map distances = kit::search_b_paths(kit::with_sites(shape, {{largest, largest}}), octagonal);
  const PeriodicCounts counts(octagonal);
  Array<std::string> words(shape);
  Array<kit::Colour> background(shape, colour::white);
  for (Index radius = largest; radius >= 0; --radius) {
    const bool hung = anchor == kit::Anchor::last_pixel;
    const Index shift =
        hung ? (largest - radius) * shape[1] + counts.count(2, largest) - counts.count(2, radius) : 0;
    for (Index place = 0; place < distances.size(); ++place) {
      if (distances[place] > radius) continue;
      words[place + shift] = std::to_string(radius);
      background[place + shift] = kit::shade(0.2 + 0.2 * static_cast<double>(radius));
    }
  }
  return kit::draw_words(std::move(title), words, background);
}

void draw_both_maps(kit::Results& results) {
  const Mask picture =
      kit::from_rows({"...............", "...######......", "..########.....", ".##########....",
                      ".##########....", ".###########...", ".#############.", ".#############.",
                      "..############.", "...######.####.", "....####..####.", "..............."});
  const RateCounts counts(1, 2);
  const Map translated = translate(picture, counts).map;
  const Map centred = centre(translated, counts).map;
  results.figure("maps", {.panels = {draw_map("translated", translated), draw_map("centred", centred)},
                          .width = 540,
                          .key = {{"background", colour::light_grey}}});
}

kit::Figure backwards_square() {
  const PeriodicCounts counts(octagonal);
  const Map translated = translate(Mask({3, 3}, 1), counts).map;
  const Map forwards = centre(translated, counts).map;
  const Map backwards = centre(translated, counts, {.backwards = true}).map;
  kit::Drawing wrong = draw_map("centred backwards", backwards);
  for (Index place = 0; place < forwards.size(); ++place) {
    if (forwards[place] != backwards[place])
      wrong.polygons.push_back(kit::outline_of({place / 3, place % 3}));
  }
  return {.panels = {draw_map("translated", translated), draw_map("centred forwards", forwards), wrong},
          .width = 420,
          .key = {{"wrong", colour::red}}};
}

kit::Figure delays() {
  const Mask picture = kit::blobs({30, 120}, 0.4, 9, 4);
  // Shown on its side, so that its rows run the way of the plot.
  Mask upright({120, 30});
  for (Index place = 0; place < picture.size(); ++place) upright(place % 120, place / 120) = picture[place];
  kit::Plot plot{.x_label = "row of the map", .y_label = "delay in rows"};
  const auto add = [&](const char* name, const std::vector<Index>& when, kit::Mark mark) {
    kit::Series series{.name = name, .mark = mark};
    for (Index row = 0; row < std::ssize(when); ++row) {
      series.x.push_back(static_cast<double>(row));
      series.y.push_back(static_cast<double>(when[row] - row));
    }
    plot.series.push_back(series);
  };
  add("centred stream", rows_of_release(upright, octagonal, {.centred = true}), kit::Mark::line);
  add("least possible", rows_of_certainty(upright, octagonal), kit::Mark::dashed_line);
  // White margins put each row of the picture straight above its place in the plot.
  constexpr Index left_margin = 18;
  Array<kit::Colour> pixels({30, left_margin + 120 + 3}, colour::white);
  for (Index place = 0; place < picture.size(); ++place)
    pixels(place / 120, left_margin + place % 120) = picture[place] != 0 ? colour::grey : colour::light_grey;
  kit::Drawing strip = kit::draw_pixels("the picture, with its first row at the left", pixels);
  strip.framed = false;
  return {.panels = {strip, plot}, .columns = 1, .width = 520, .key = {{"object", colour::grey}}};
}

}  // namespace

void draw_figures(kit::Results& results) {
  results.figure("steps", steps());
  results.figure("neighbourhoods", neighbourhoods());
  results.figure("disks", {.panels = {nested_disks("about their centres", kit::Anchor::centre),
                                      nested_disks("moved to end at one pixel", kit::Anchor::last_pixel)},
                           .width = 440});
  draw_worked_example(results);
  draw_both_maps(results);
  results.figure("backwards", backwards_square());
  results.figure("delay", delays());
}

}  // namespace distmap::paper12
