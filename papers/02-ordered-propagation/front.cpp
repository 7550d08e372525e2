// Section 2: the front on its way, drawn from the chapter's listing between its iterations.
#include <fmt/core.h>

#include <string>
#include <vector>

#include "core/positions.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/pictures/pictures.hpp"
#include "listing.hpp"

namespace distmap::paper02 {
namespace {

constexpr listing::Pair not_reached{30000, 30000};

enum class Pace { with_threshold, without_threshold };

struct Moment {
  listing::Map map;
  listing::Pairs front;
};

Moment after_iteration(int last, const Mask& picture, Pace pace) {
  Moment moment{listing::Map(picture.shape(0), listing::Pairs(picture.shape(1), not_reached))};
  detail::for_each_position(picture.shape(), [&](const Position& pixel) {
    if (picture.at(pixel) != 0) return;
    moment.map[pixel[0]][pixel[1]] = {0, 0};
    moment.front.push_back({static_cast<int>(pixel[0]), static_cast<int>(pixel[1])});
  });
  for (int iteration = 0; iteration <= last; ++iteration) {
    moment.front = listing::advance(moment.map, moment.front,
                                    pace == Pace::with_threshold ? iteration : not_reached.row);
  }
  return moment;
}

std::vector<kit::KeyEntry> front_key() {
  return {{"site", kit::colour::ink},
          {"front", kit::colour::sky},
          {"behind the front", kit::colour::light_grey},
          {"not reached", kit::colour::white}};
}

enum class Show { colours, vectors };

kit::Drawing draw_moment(const std::string& title, const Mask& picture, const Moment& moment, Show show) {
  Array<std::string> words(picture.shape());
  Array<kit::Colour> colours(picture.shape(), kit::colour::white);
  detail::for_each_position(picture.shape(), [&](const Position& pixel) {
    const listing::Pair vector = moment.map[pixel[0]][pixel[1]];
    if (vector.row == not_reached.row) return;
    colours.at(pixel) = picture.at(pixel) == 0 ? kit::colour::ink : kit::colour::light_grey;
    if (show == Show::vectors) words.at(pixel) = fmt::format("{},{}", vector.row, vector.col);
  });
  for (const listing::Pair& pixel : moment.front) colours(pixel.row, pixel.col) = kit::colour::sky;
  const kit::Drawing drawing = kit::draw_words(title, words, colours);
  return show == Show::vectors ? kit::with_rulers(drawing) : drawing;
}

kit::Figure moments(const Mask& picture, const std::vector<int>& iterations, Show show) {
  kit::Figure figure{.columns = 2, .width = 500, .key = front_key()};
  for (const int last : iterations) {
    figure.panels.emplace_back(draw_moment(fmt::format("after iteration {}", last), picture,
                                           after_iteration(last, picture, Pace::with_threshold), show));
  }
  return figure;
}

}  // namespace

void moving_front(kit::Results& results) {
  results.figure("front", moments(kit::with_sites({42, 56}, {{12, 13}, {29, 24}, {16, 42}}), {3, 7, 11, 16},
                                  Show::colours));
  results.figure("iterations",
                 moments(kit::with_sites({4, 6}, {{0, 0}, {3, 5}}), {0, 1, 2, 3}, Show::vectors));

  const Mask one = kit::with_sites({25, 25}, {{12, 12}});
  const auto panel = [&](const char* title, Pace pace) {
    return draw_moment(title, one, after_iteration(9, one, pace), Show::colours);
  };
  results.figure("front-shapes", {.panels = {panel("without the threshold", Pace::without_threshold),
                                             panel("with it", Pace::with_threshold)},
                                  .width = 440,
                                  .key = front_key()});
}

}  // namespace distmap::paper02
