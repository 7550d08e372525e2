// Section 3: the rule, on one row.
#include <cmath>
#include <cstdint>
#include <string>

#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "propagated.hpp"

namespace distmap::paper05 {
namespace {

/// The object in ink, and the pixels that are not `certain` in purple.
template <class NumberAt>
kit::Drawing draw_row(const std::string& title, const Mask& sides, const Mask& certain, NumberAt number_at) {
  Array<std::string> words(sides.shape());
  Array<kit::Colour> colours(sides.shape());
  for (Index place = 0; place < sides.size(); ++place) {
    words[place] = std::to_string(number_at(place));
    const kit::Colour side = sides[place] != 0 ? kit::colour::ink : kit::colour::white;
    colours[place] = certain[place] != 0 ? side : kit::colour::purple;
  }
  return kit::with_rulers(kit::draw_words(title, words, colours));
}

}  // namespace

void worked_example(kit::Results& results) {
  const Mask row = kit::from_rows({"###.#..##..."});
  const Mask all(row.shape(), 1);
  const PropagatedRun run = propagated_smoothing(row, 1);
  const auto to_background = kit::brute_force_squared(row);
  const auto to_object = kit::brute_force_squared(kit::inverted(row));
  const auto to_certain = kit::brute_force_squared(kit::inverted(run.certain));
  const auto root = [](std::int64_t squared) { return std::lround(std::sqrt(static_cast<double>(squared))); };
  results.figure(
      "row",
      {.panels = {draw_row("the picture", row, all, [&](Index place) { return int{row[place]}; }),
                  draw_row("distance to the other side", row, run.certain,
                           [&](Index place) { return root(to_background[place] + to_object[place]); }),
                  draw_row("distance to a certain pixel", row, run.certain,
                           [&](Index place) { return root(to_certain[place]); }),
                  draw_row("smoothed", run.result, all, [&](Index place) { return int{run.result[place]}; })},
       .columns = 1,
       .width = 400,
       .key = {{"object", kit::colour::ink},
               {"background", kit::colour::white},
               {"uncertain", kit::colour::purple}}});
}

}  // namespace distmap::paper05
