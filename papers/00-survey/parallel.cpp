// Sections 3.3 and 4: the parallel vector transforms make no errors.
#include "classic/field/vector_field.hpp"
#include "classic/parallel/engine.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "maps.hpp"

namespace distmap::paper00 {
namespace {

using namespace detail;
using VectorMachine = ParallelMachine<VectorField<2>>;

void draw_ped_masks(kit::Results& results) {
  kit::Figure figure{.width = 440};
  for (const Neighbourhood& mask : ped_schedule().masks)
    figure.panels.emplace_back(draw_vector_mask("mask " + std::to_string(figure.panels.size() + 1), mask));
  results.figure("ped-masks", figure);
}

void draw_queue(kit::Results& results) {
  const std::vector<Position> sites{{5, 12}, {1, 13}, {7, 11}};
  VectorMachine machine(yamada_schedule());
  machine.start(kit::with_sites({8, 14}, sites));
  kit::Figure figure{.width = 500};
  for (const std::int64_t iteration : {11, 12}) {
    while (machine.iterations() < iteration) machine.iterate();
    kit::Drawing drawing =
        draw_cells("iteration " + std::to_string(iteration), owners_in(machine.field(), sites), sites);
    drawing.polygons.push_back(kit::outline_of({0, 0}));
    figure.panels.emplace_back(std::move(drawing));
  }
  results.figure("queue", figure);
}

void exactness(kit::Results& results) {
  const std::vector<Mask> pictures =
      test_pictures(kit::traps_for(chessboard(), results.full() ? 64 : 40), 300, 48);
  std::vector<Array<std::int64_t>> truths;
  truths.reserve(pictures.size());
  for (const Mask& picture : pictures) truths.push_back(kit::brute_force_squared(picture));

  kit::Table table({"algorithm", "pictures", "with_errors"});
  const auto try_out = [&](const char* name, const Transform& transform) {
    kit::Trials trials;
    for (std::size_t number = 0; number < pictures.size(); ++number) {
      trials.record(map_by(transform, pictures[number]) == truths[number]);
    }
    table.add({name, trials.cases, trials.failures});
    return trials;
  };
  results.measure("00-parallel.yamada", try_out("yamada", transform_of(VectorMachine(yamada_schedule()))));
  results.measure("00-parallel.ped", try_out("ped", transform_of(VectorMachine(ped_schedule()))));
  try_out("four neighbours at once", transform_of(VectorMachine({.masks = {city_block()}})));
  try_out("8ssed", method_named("8ssed").make(Ties::replace));
  results.table("parallel", table);
}

/// The survey says that one round of PED's four masks is one step with the whole 3x3 mask.
void ped_keeps_pace(kit::Results& results) {
  kit::Random random(3);
  VectorMachine yamada(yamada_schedule());
  VectorMachine ped(ped_schedule());
  kit::Trials trials;
  for (int trial = 0; trial < 200; ++trial) {
    const Mask picture = kit::any_picture(2, 32, random);
    yamada.start(picture);
    ped.start(picture);
    bool same = true;
    for (bool changed = true; changed && same;) {
      changed = yamada.iterate();
      same = ped.iterate() == changed && costs_of(ped.field()) == costs_of(yamada.field());
    }
    trials.record(same);
  }
  results.measure("00-parallel.ped-step", trials);
}

void exact_in_volumes(kit::Results& results) {
  const std::vector<Mask> pictures = test_pictures(kit::traps_for(chessboard(3), 8), 40, 12);
  kit::Trials trials;
  for (const char* name : {"yamada", "ped"}) {
    const Transform transform = method_named(name).make(Ties::keep);
    for (const Mask& picture : pictures) trials.record(map_by(transform, picture) == true_map(picture));
  }
  results.measure("00-parallel.volumes", trials);
}

}  // namespace

void parallel(kit::Results& results) {
  draw_ped_masks(results);
  draw_queue(results);
  exactness(results);
  ped_keeps_pace(results);
  exact_in_volumes(results);
}

}  // namespace distmap::paper00
