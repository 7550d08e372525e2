// Section 4: the outlined repair, carried out.
#include "classic/repair/shooting_stars.hpp"

#include <algorithm>
#include <cmath>

#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/three_point/three_point_report.hpp"
#include "maps.hpp"

namespace distmap::paper00 {
namespace {

using namespace detail;

void draw_a_shot(kit::Results& results) {
  const std::vector<Position> sites{{7, 14}, {3, 15}, {9, 13}};
  const Mask picture = kit::with_sites({11, 17}, sites);
  kit::Drawing before = draw_cells("after 8SSED", owners_by_8ssed(picture, sites), sites);
  ShootingStars stars;
  const kit::Drawing after = draw_cells("after the repair", owners_in(stars.run(picture), sites), sites);
  for (const ShootingStars::Shot& shot : stars.shots()) {
    before.polygons.push_back(
        kit::outline_of({shot.from[0], shot.from[1]}, {.colour = kit::colour::blue, .width = 2}));
    if (shot.repaired == 0) continue;
    before.arrow(kit::centre_of(shot.from[0], shot.from[1]), {shot.corner[0], shot.corner[1]});
  }
  results.figure("shooting-stars", {.panels = {before, after}, .width = 520});
}

/// Sites near a circle have cells that all narrow towards its centre, with many edges each.
Mask ragged_ring(Index side, kit::Random& random) {
  const double row = random.real(0, static_cast<double>(side));
  const double col = random.real(0, static_cast<double>(side));
  const double radius = random.real(0.3, 0.7) * static_cast<double>(side);
  const double density = random.real(0.1, 1);
  Mask picture({side, side}, 1);
  for (Index place = 0; place < picture.size(); ++place) {
    const auto [y, x] = kit::centre_of(place / side, place % side);
    const double beyond = std::sqrt((y - row) * (y - row) + (x - col) * (x - col)) - radius;
    if (beyond > 0 && beyond < 1.5 && random.chance(density)) picture[place] = 0;
  }
  return picture;
}

void repaired_maps(kit::Results& results) {
  std::vector<Mask> pictures =
      test_pictures(kit::traps_for(chessboard(), results.full() ? 100 : 56), 300, 96);
  kit::Random random(4);
  for (int ring = 0; ring < (results.full() ? 600 : 100); ++ring)
    pictures.push_back(ragged_ring(160, random));
  kit::Trials trials;
  std::int64_t repaired = 0;
  for (const Ties ties : {Ties::replace, Ties::keep}) {
    ShootingStars stars(ties);
    for (const Mask& picture : pictures) {
      trials.record(costs_of(stars.run(picture)) == true_map(picture));
      for (const ShootingStars::Shot& shot : stars.shots()) repaired += shot.repaired;
    }
  }
  results.measure("00-shooting-stars.exact", trials);
  results.fact("repairs", repaired);

  const kit::Score score =
      kit::search(kit::paper_family(results.full() ? 32 : 24), {kit::entrant_named("shooting-stars")})
          .front();
  results.measure("00-shooting-stars.three-point", score.wrong_pixels);
}

void false_alarms(kit::Results& results) {
  kit::Table table({"picture", "side", "shots", "that_repair", "line_pixels_a_pixel"});
  kit::Range false_share{100, 0};
  const auto count = [&](const char* name, const Mask& picture) {
    ShootingStars stars;
    stars.run(picture);
    Index useful = 0;
    std::int64_t tested = 0;
    for (const ShootingStars::Shot& shot : stars.shots()) {
      useful += shot.repaired > 0 ? 1 : 0;
      tested += shot.tested;
    }
    const auto shots = std::ssize(stars.shots());
    table.add({name, picture.shape(0), shots, useful,
               kit::fixed(static_cast<double>(tested) / static_cast<double>(picture.size()), 2)});
    const double share = 100 * static_cast<double>(shots - useful) / static_cast<double>(shots);
    widen(false_share, share);
  };
  for (const Index side : {128, 512}) count("1% random sites", kit::random_points({side, side}, 0.01, 5));
  for (const Index side : {128, 512}) count("inscribed disk", kit::inscribed_ball({side, side}));
  for (const Index side : {128, 512}) count("sloping line", kit::sloping_line(side, side, 0.37));
  results.table("shots", table);
  results.measure("00-shooting-stars.false-alarms", false_share);
}

}  // namespace

void shooting_stars(kit::Results& results) {
  draw_a_shot(results);
  repaired_maps(results);
  false_alarms(results);
}

}  // namespace distmap::paper00
