// Section 6: the two parallel algorithms are exact.
#include <map>

#include "classic/field/vector_field.hpp"
#include "erosions.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/traps.hpp"
#include "kit/three_point/three_point_report.hpp"
#include "maps.hpp"

namespace distmap::paper10 {
namespace {

using namespace detail;

/// The rows that have values, as the note prints them.
std::string text_of(const Array<std::int64_t>& map) {
  std::string text;
  for (Index row = 0; row < map.shape(0) && map(row, 0) != infinite_cost; ++row) {
    if (row > 0) text += " /";
    for (Index col = 0; col < map.shape(1); ++col)
      text += (text.empty() ? "" : " ") + std::to_string(map(row, col));
  }
  return text;
}

void figures_8_and_9(kit::Results& results) {
  const Mask picture = kit::with_sites({6, 7}, {{0, 0}, {0, 5}, {1, 6}});
  const auto truth = kit::brute_force_squared(picture);
  RowsThenColumns machine;
  machine.start(picture);
  kit::Figure figure{.columns = 2, .width = 440, .key = fault_key()};
  const auto show = [&](const std::string& title) {
    const auto map = costs_of(machine.columns().field());
    figure.panels.emplace_back(draw_against(title, map, truth));
    return text_of(map);
  };
  results.measure("10-parallel.figure-8", show("after the rows"));
  machine.columns().iterate();
  results.measure("10-parallel.figure-9.first", show("iteration 1"));
  machine.columns().iterate();
  results.measure("10-parallel.figure-9.second", show("iteration 2"));
  machine.columns().iterate();
  show("iteration 3");
  machine.columns().finish();
  show("finished");
  const auto in_place = rows_then_columns_in_place(picture);
  results.measure("10-parallel.in-place", in_place != truth);
  figure.panels.emplace_back(draw_against("scanned in place", in_place, truth));
  results.figure("queue", figure);
}

void exactness(kit::Results& results) {
  std::vector<Mask> pictures{figure_5_picture()};
  for (const kit::Trap& trap : kit::traps_for(chessboard(), results.full() ? 56 : 36)) {
    pictures.push_back(trap.picture());
  }
  kit::Random random(11);
  for (int trial = 0; trial < 300; ++trial) pictures.push_back(kit::any_picture(2, 48, random));

  RowsThenColumns by_axes;
  auto erosions = iterated_erosions();
  ParallelMachine<VectorField<2>> yamada(yamada_schedule());
  ParallelMachine<VectorField<2>> ped(ped_schedule());
  std::map<std::string, kit::Trials> trials;
  for (const Mask& picture : pictures) {
    const auto truth = kit::brute_force_squared(picture);
    const auto eroded = costs_of(erosions.run(picture));
    trials["1da.exact"].record(costs_of(by_axes.run(picture)) == truth);
    trials["2diea.exact"].record(eroded == truth);
    trials["same-as-ped"].record(eroded == costs_of(ped.run(picture)));
    yamada.run(picture);
    trials["iterations.2diea"].record(erosions.iterations() == yamada.iterations() &&
                                      erosions.iterations() == ped.iterations());
  }
  for (const auto& [name, outcome] : trials) results.measure("10-parallel." + name, outcome);

  const auto scores = kit::search(kit::paper_family(results.full() ? 24 : 18),
                                  {{"1da", [] { return transform_of(RowsThenColumns()); }},
                                   {"2diea", [] { return transform_of(iterated_erosions()); }},
                                   kit::entrant_named("8ssed")});
  results.table("parallel-three-point", kit::score_table(scores));
  results.measure("10-parallel.three-point", scores[0].wrong_pixels + scores[1].wrong_pixels);
}

}  // namespace

void parallel(kit::Results& results) {
  figures_8_and_9(results);
  exactness(results);
}

}  // namespace distmap::paper10
