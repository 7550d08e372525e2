// Section 4 says that the greedy set is usually the smallest. Here the smallest is computed.
#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "experiments.hpp"
#include "greedy.hpp"
#include "kit/pictures/disk_pictures.hpp"
#include "set_cover.hpp"
#include "stand_ins.hpp"

namespace distmap::paper09 {
namespace {

struct Outcome {
  Mask shape;
  std::vector<Disk> standard;
  std::vector<Disk> greedy;
  std::vector<Disk> smallest;

  Index gap() const { return std::ssize(greedy) - std::ssize(smallest); }
};

Outcome solve(const Mask& shape) {
  const std::vector<Disk> standard = covering_disks(shape, {.outside = Outside::background, .threads = 1});
  return {shape, standard, optimized_set(standard, shape.shape()), smallest_cover(standard, shape.shape())};
}

void add_panels(kit::Figure& figure, const Outcome& outcome) {
  for (const auto& [name, disks] :
       {std::pair{"greedy", outcome.greedy}, std::pair{"smallest", outcome.smallest}}) {
    figure.panels.emplace_back(kit::draw_centres(fmt::format("{}: {}", name, disks.size()), outcome.shape,
                                                 {{disks, kit::colour::ink}}));
  }
}

/// The smallest disks beyond one pixel are a plus and a 3x3 block, so a few of those make
/// the small cases. This tries every union of up to four in a 6x7 window, and keeps the least in pixels.
Outcome small_failure() {
  const Shape window{6, 7};
  std::vector<Disk> candidates;
  for (std::int32_t row = 1; row < window[0] - 1; ++row) {
    for (std::int32_t col = 1; col < window[1] - 1; ++col)
      candidates.insert(candidates.end(), {{row, col, 2}, {row, col, 4}});
  }
  Outcome best{Mask(window)};
  Index fewest_pixels = pixel_count(window);
  std::vector<Disk> chosen;
  const std::function<void(std::size_t)> extend = [&](std::size_t first) {
    const Mask shape = kit::union_of(chosen, window);
    const Index pixels = std::count(shape.begin(), shape.end(), 1);
    if (pixels >= fewest_pixels) return;
    // If greedy needs more disks than built the shape, it has failed. That spares the solver.
    if (covering_disks(shape, {.optimize = true, .outside = Outside::background, .threads = 1}).size() >
        chosen.size()) {
      best = solve(shape);
      fewest_pixels = pixels;
    }
    for (std::size_t next = first; next < candidates.size() && chosen.size() < 4; ++next) {
      chosen.push_back(candidates[next]);
      extend(next + 1);
      chosen.pop_back();
    }
  };
  extend(0);
  return best;
}

/// Sums over the shapes of one size.
struct Tally {
  Index shapes = 0;
  Index minimal = 0;
  Index minimal_when_shuffled = 0;
  Index standard = 0;
  Index greedy = 0;
  Index smallest = 0;
  Index worst_gap = 0;
};

double per_cent(Index part, Index whole) {
  return 100 * static_cast<double>(part) / static_cast<double>(whole);
}

/// Single triangles and squares in turn, as in the paper's experiments.
Tally solve_polygons(Index side, Index shapes, Outcome& worst, kit::Trials& solver_is_sound) {
  kit::Random random(side);
  Tally tally{shapes};
  for (int number = 0; number < shapes; ++number) {
    const Outcome outcome = solve(random_polygons(1, 3 + number % 2, static_cast<double>(side), random));
    const Shape& shape = outcome.shape.shape();
    const std::size_t when_shuffled = optimized_set(shuffled(outcome.standard, random), shape).size();
    solver_is_sound.record(kit::union_of(outcome.smallest, shape) == outcome.shape &&
                           outcome.smallest.size() <= std::min(outcome.greedy.size(), when_shuffled));
    tally.minimal += outcome.gap() == 0 ? 1 : 0;
    tally.minimal_when_shuffled += when_shuffled == outcome.smallest.size() ? 1 : 0;
    tally.standard += std::ssize(outcome.standard);
    tally.greedy += std::ssize(outcome.greedy);
    tally.smallest += std::ssize(outcome.smallest);
    tally.worst_gap = std::max(tally.worst_gap, outcome.gap());
    if (worst.standard.empty() || outcome.gap() > worst.gap()) worst = outcome;
  }
  return tally;
}

}  // namespace

void minimum(kit::Results& results) {
  kit::Table table({"side", "shapes", "standard_disks_a_shape", "greedy_is_minimal", "in_random_order",
                    "excess", "worst_gap"});
  Outcome worst;
  kit::Trials solver_is_sound;
  double worst_excess = 0;
  // The solver's time grows fast with the side, so fewer of the large shapes are tried.
  for (const auto& [side, shapes] : {std::pair{12, 120}, {20, 120}, {32, 60}, {48, 20}}) {
    const Tally tally = solve_polygons(side, results.full() ? 8 * shapes : shapes, worst, solver_is_sound);
    const double excess = per_cent(tally.greedy - tally.smallest, tally.smallest);
    table.add({side, tally.shapes, (tally.standard + tally.shapes / 2) / tally.shapes,
               kit::fixed(per_cent(tally.minimal, tally.shapes), 0) + '%',
               kit::fixed(per_cent(tally.minimal_when_shuffled, tally.shapes), 0) + '%',
               kit::fixed(excess, 1) + '%', tally.worst_gap});
    results.measure(fmt::format("09-minimum.usually.side-{}", side), per_cent(tally.minimal, tally.shapes));
    worst_excess = std::max(worst_excess, excess);
  }
  results.measure("09-minimum.close", worst_excess);
  results.measure("09-minimum.solver", solver_is_sound);
  results.table("minimum", table);
  results.fact("worst-gap", worst.gap());

  const Outcome small = small_failure();
  results.fact("small-failure-pixels", std::count(small.shape.begin(), small.shape.end(), 1));
  kit::Figure figure{.columns = 2, .width = 440};
  add_panels(figure, small);
  add_panels(figure, worst);
  results.figure("gaps", figure);
}

}  // namespace distmap::paper09
