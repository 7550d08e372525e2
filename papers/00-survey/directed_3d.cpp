// Section 6: ordered propagation with directed masks in three dimensions.
#include <algorithm>
#include <map>

#include "classic/field/vector_field.hpp"
#include "classic/propagation/engine.hpp"
#include "classic/propagation/masks_3d.hpp"
#include "core/positions.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "maps.hpp"

namespace distmap::paper00 {
namespace {

using namespace detail;
using Cones = DirectedMasks3d::Cones;
using Field = VectorField<3, Lengths::multiplied, Counted>;

/// A cube round the site, unfolded into a cross. Grey directions get more than three steps.
kit::Drawing draw_cones(std::string title, Cones cones) {
  constexpr std::int32_t side = 41;
  const DirectedMasks3d rule(cones);
  const auto mask_at = [&](const Field::Vector& vector) {
    std::vector<Position> steps;
    for (const Neighbour& step : rule.masks()[rule.choose(Field::Value{vector})])
      steps.push_back(step.offset);
    return steps;
  };
  Array<kit::Colour> pixels({3 * side, 4 * side}, kit::colour::white);
  for_each_position({side, side}, [&](const Position& pixel) {
    const auto v = static_cast<std::int32_t>(2 * pixel[0] + 1 - side);
    const auto u = static_cast<std::int32_t>(2 * pixel[1] + 1 - side);
    const auto paint = [&](Index face_row, Index face_col, const Field::Vector& vector) {
      const std::vector<Position> steps = mask_at(vector);
      kit::Colour colour = steps.size() == 3 ? kit::tint(kit::colour::sky) : kit::colour::grey;
      if (steps == mask_at({1, 2, 3})) colour = kit::colour::blue;
      pixels(face_row * side + pixel[0], face_col * side + pixel[1]) = colour;
    };
    paint(1, 0, {v, -side, u});
    paint(1, 1, {v, u, side});
    paint(1, 2, {v, side, -u});
    paint(1, 3, {v, -u, -side});
    paint(0, 1, {-side, u, v});
    paint(2, 1, {side, u, -v});
  });
  kit::Drawing drawing = kit::draw_pixels(std::move(title), std::move(pixels));
  drawing.framed = false;
  for (const auto& [row, col] : {std::pair{1, 0}, {1, 1}, {1, 2}, {1, 3}, {0, 1}, {2, 1}}) {
    const double top = row * side - 0.5;
    const double left = col * side - 0.5;
    drawing.polygons.push_back(
        {{{top, left}, {top, left + side}, {top + side, left + side}, {top + side, left}}});
  }
  return drawing;
}

/// Divided by the number of voxels.
struct Counts {
  double tests = 0;
  double visits = 0;
};

template <class Engine>
Counts counts_on(Engine engine, const Mask& picture) {
  const Counted counted = engine.run(picture).counter();
  const auto voxels = static_cast<double>(picture.size());
  return {static_cast<double>(counted.tests) / voxels, static_cast<double>(counted.visits) / voxels};
}

/// The masks must carry a lone site in every direction.
kit::Trials one_site_is_right(const Transform& transform) {
  kit::Trials trials;
  for_each_position({3, 3, 3}, [&](const Position& third) {
    const Mask picture = kit::with_sites({13, 13, 13}, {{6 * third[0], 6 * third[1], 6 * third[2]}});
    trials.record(map_by(transform, picture) == kit::brute_force_squared(picture));
  });
  return trials;
}

}  // namespace

void directed_3d(kit::Results& results) {
  results.figure("cones", {.panels = {draw_cones("6 neighbours", Cones::octants),
                                      draw_cones("26 neighbours", Cones::chambers)},
                           .width = 540});
  const Index side = results.full() ? 201 : 101;
  results.fact("volume-side", side);
  const Mask one_site = kit::with_sites({side, side, side}, {{side / 2, side / 2, side / 2}});
  const Mask many_sites = kit::random_points({48, 48, 48}, 0.001, 6);
  std::vector<Mask> pictures =
      test_pictures(kit::traps_for(chessboard(3), results.full() ? 20 : 15), 100, 24);
  for (const kit::Trap& trap : kit::traps_for(city_block(3), 6)) pictures.push_back(trap.picture());
  results.fact("volumes", pictures.size());
  std::vector<Array<std::int64_t>> truths(pictures.size());
  std::transform(pictures.begin(), pictures.end(), truths.begin(), true_map);

  kit::Table table(
      {"method", "tests,_one_site", "tests,_0.1%_sites", "visits,_0.1%_sites", "wrong_voxels", "max_error"});
  std::map<std::string, double> tests;
  std::map<std::string, double> tests_with_many;
  const auto measure = [&](const std::string& name, auto engine) {
    const Counts many = counts_on(engine, many_sites);
    tests[name] = counts_on(engine, one_site).tests;
    tests_with_many[name] = many.tests;
    const Transform transform = transform_of(engine);
    kit::MapErrors all;
    for (std::size_t number = 0; number < pictures.size(); ++number) {
      const kit::MapErrors errors = kit::compare_squared(map_by(transform, pictures[number]), truths[number]);
      all = {all.wrong_pixels + errors.wrong_pixels, std::max(all.largest, errors.largest)};
    }
    table.add({name, kit::fixed(tests[name], 2), kit::fixed(many.tests, 2), kit::fixed(many.visits, 2),
               all.wrong_pixels, kit::fixed(all.largest, 3)});
    if (name == "csed-3d-exact") results.measure("00-directed-3d.exact", all.wrong_pixels);
    if (name != "csed-3d" && name != "csed-3d-6") return;
    results.measure("00-directed-3d." + name + ".covers", one_site_is_right(transform));
    results.measure("00-directed-3d." + name + ".neighbours", tests[name]);
    results.measure("00-directed-3d." + name + ".visits", many.visits);
    results.measure("00-directed-3d." + name + ".error", all.largest);
  };
  measure("csed-3d-6", Propagator<Field, DirectedMasks3d, Buckets>(DirectedMasks3d(Cones::octants)));
  measure("csed-3d", Propagator<Field, DirectedMasks3d, Buckets>());
  measure("csed-3d-exact", Propagator<Field, DirectedMasks3d, DelayedWrites>());
  measure("all 26 neighbours", Propagator<Field, FullMask, Buckets>(FullMask(chessboard(3))));
  results.table("directed-3d", table);
  kit::Range ratio = empty_range;
  for (const auto* counts : {&tests, &tests_with_many})
    widen(ratio, counts->at("csed-3d") / counts->at("csed-3d-6"));
  results.measure("00-directed-3d.same-cost", ratio);
}

}  // namespace distmap::paper00
