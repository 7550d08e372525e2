// Sections 3.3 and 4: Danielsson's transforms, and the bounds on their errors.
#include <algorithm>
#include <cmath>
#include <numbers>

#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "danielsson.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/three_point/three_point_report.hpp"
#include "maps.hpp"

namespace distmap::paper00 {
namespace {

using namespace detail;

// [limit]
/// The deepest that a trap can be when the sites are far away.
double far_limit(const Neighbourhood& neighbours) {
  constexpr int directions = 100'000;
  double deepest = 0;
  for (int number = 0; number <= directions; ++number) {
    const double angle = std::numbers::pi / 4 * number / directions;
    double depth = 1;
    for (const Neighbour& neighbour : neighbours) {
      const auto [down, across] = kit::centre_of(neighbour.offset);
      const double progress = down * std::sin(angle) + across * std::cos(angle);
      depth = std::min(depth, std::hypot(down, across) - progress);
    }
    deepest = std::max(deepest, depth);
  }
  return deepest;
}
// [/limit]

/// Those that need a draw and those that do not, deepest first.
std::vector<kit::Trap> all_traps(const Neighbourhood& steps, Index radius) {
  std::vector<kit::Trap> traps = kit::traps_for(steps, radius, kit::Draws::lost);
  for (kit::Trap& trap : kit::traps_for(steps, radius, kit::Draws::kept)) traps.push_back(std::move(trap));
  std::stable_sort(traps.begin(), traps.end(),
                   [](const kit::Trap& a, const kit::Trap& b) { return a.depth() > b.depth(); });
  return traps;
}

std::vector<kit::Cell> describe(const Convention& convention) {
  constexpr std::array when{"first", "last", "in its own sweep"};
  return {when.at(static_cast<std::size_t>(convention.row_before)),
          convention.second_scan_turned ? "turned round" : "same way", convention.with_signs};
}

/// At every pixel, and on the traps for four neighbours too, which catch a mask that lacks a diagonal.
double largest_error_elsewhere() {
  const std::vector<Mask> pictures = test_pictures(all_traps(city_block(), 12), 100, 48);
  double largest = 0;
  for (const Ties ties : {Ties::replace, Ties::keep}) {
    largest = std::max({largest, largest_error(method_named("8ssed").make(ties), pictures),
                        largest_error(danielsson(Neighbours::eight, {.with_signs = false}, ties), pictures)});
  }
  return largest;
}

void largest_errors(kit::Results& results) {
  const Index radius = results.full() ? 160 : 72;
  results.fact("trap-radius", radius);
  const std::vector<Convention> conventions = Convention::all();
  std::vector<std::vector<kit::Cell>> rows(conventions.size());
  std::transform(conventions.begin(), conventions.end(), rows.begin(), describe);
  kit::Figure figure{.width = 520,
                     .key = {{"the true vector", kit::colour::ink},
                             {"the wrong pixel, and vectors of the length found", kit::colour::red},
                             {"ties", kit::colour::light_grey}}};
  for (const Neighbours neighbours : {Neighbours::eight, Neighbours::four}) {
    const std::string name = neighbours == Neighbours::eight ? "8sed" : "4sed";
    const Neighbourhood steps = neighbours == Neighbours::eight ? chessboard() : city_block();
    const std::vector<kit::Trap> traps = all_traps(steps, radius);
    Fall deepest;
    for (const Ties ties : {Ties::replace, Ties::keep}) {
      for (std::size_t number = 0; number < conventions.size(); ++number) {
        const Fall fall = deepest_fall(danielsson(neighbours, conventions[number], ties), traps);
        rows[number].emplace_back(kit::fixed(fall.error, 3));
        if (fall.error > deepest.error) deepest = fall;
      }
    }
    if (const auto failure = deepest.failure()) figure.panels.emplace_back(kit::draw_failure(name, *failure));
    if (neighbours == Neighbours::eight)
      results.measure("00-error-bounds.8sed.rounded", std::max(deepest.error, largest_error_elsewhere()));
    results.measure("00-error-bounds." + name + ".far", far_limit(steps));
    results.measure("00-error-bounds." + name + ".any", deepest.error);
    results.measure("00-error-bounds." + name + ".ours",
                    deepest_fall(danielsson(neighbours, {}, Ties::replace), traps).error);
  }
  kit::Table table(
      {"row_before", "second_scan", "signs", "8sed,_wins", "8sed,_loses", "4sed,_wins", "4sed,_loses"});
  for (const auto& row : rows) table.add(row);
  results.table("error-bounds", table);
  if (!figure.panels.empty()) results.figure("beyond-the-bounds", figure);
}

/// Tries every pair of sites in a small picture.
void listing(kit::Results& results) {
  constexpr Index side = 8;
  double as_listed = 0;
  double corrected = 0;
  const Transform unsigned_8sed = danielsson(Neighbours::eight, {.with_signs = false}, Ties::replace);
  for (Index first = 0; first < side * side; ++first) {
    for (Index second = 0; second < first; ++second) {
      const Mask picture =
          kit::with_sites({side, side}, {{first / side, first % side}, {second / side, second % side}});
      const auto truth = kit::brute_force_squared(picture);
      as_listed = std::max(as_listed, kit::compare_squared(listed_8sed(picture), truth).largest);
      corrected = std::max(corrected, kit::compare_squared(map_by(unsigned_8sed, picture), truth).largest);
    }
  }
  results.measure("00-error-bounds.listing", as_listed);
  results.fact("listing-corrected", kit::fixed(corrected, 0));
}

/// The first wrong pixel, in the smallest square in which two sites make the listing err.
void smallest_slip_of_the_listing(kit::Results& results) {
  for (Index side = 2; side <= 8; ++side) {
    const auto pixel = [side](Index place) { return Position{place / side, place % side}; };
    const auto name = [side](Index place) {
      return '(' + std::to_string(place / side) + ", " + std::to_string(place % side) + ')';
    };
    for (Index second = 0; second < side * side; ++second) {
      for (Index first = 0; first < second; ++first) {
        const Mask picture = kit::with_sites({side, side}, {pixel(first), pixel(second)});
        const auto found = listed_8sed(picture);
        const auto truth = kit::brute_force_squared(picture);
        const Index wrong = std::mismatch(found.begin(), found.end(), truth.begin()).first - found.begin();
        if (wrong == found.size()) continue;
        results.fact("listing-side", side);
        results.fact("listing-sites", name(first) + " and " + name(second));
        results.fact("listing-pixel", name(wrong));
        results.fact("listing-found", found[wrong]);
        results.fact("listing-truth", truth[wrong]);
        return;
      }
    }
  }
}

}  // namespace

void error_bounds(kit::Results& results) {
  largest_errors(results);
  listing(results);
  smallest_slip_of_the_listing(results);
}

}  // namespace distmap::paper00
