// What DTA does to a map, and the picture of the note's Figure 5 taken through the iterations of 2DIEA.
#include <string>

#include "dta.hpp"
#include "erosions.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "maps.hpp"

namespace distmap::paper10 {

void worked_example(kit::Results& results) {
  const Mask scattered = kit::with_sites({72, 96}, {{4, 90}, {18, 40}, {34, 18}, {44, 70}, {68, 3}, {0, 0}});
  const auto true_squares = kit::brute_force_squared(scattered);
  const auto by_dta = variant_named("dta").costs(scattered);
  results.figure("problem", {.panels = {kit::draw_distances("the true map", kit::roots_of(true_squares)),
                                        kit::draw_distances("the map from DTA", kit::roots_of(by_dta))},
                             .width = 520});

  const Mask picture = figure_5_picture();
  const auto truth = kit::brute_force_squared(picture);
  auto machine = iterated_erosions();
  machine.start(picture);
  kit::Figure figure{.columns = 2, .width = 460, .key = fault_key()};
  figure.key.erase(figure.key.begin() + 1);  // No value is too small.
  for (int iteration = 1; iteration <= 4; ++iteration) {
    machine.iterate();
    figure.panels.emplace_back(kit::with_rulers(draw_against(
        "after iteration L = " + std::to_string(iteration), detail::costs_of(machine.field()), truth)));
  }
  results.figure("example", figure);
}

}  // namespace distmap::paper10
