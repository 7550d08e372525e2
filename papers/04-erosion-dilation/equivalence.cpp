// Section 4: is a dilation without a map the same as a threshold on the true map?
#include <fmt/core.h>
#include <distmap/distance.hpp>

#include <cmath>
#include <set>

#include "experiments.hpp"
#include "kit/figures/change_drawing.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "misses.hpp"
#include "pictures.hpp"

namespace distmap::paper04 {
namespace {

constexpr std::int64_t largest_radius = 60;
constexpr Neighbours all_neighbours[] = {Neighbours::four, Neighbours::eight, Neighbours::directed};

/// A pixel is late if it is set after the bucket of its true distance. Any radius in between misses it.
struct Lateness {
  std::int64_t pixels = 0;
  std::int64_t late = 0;
  std::int64_t early = 0;
  std::int64_t nearest_late = 0;
  double longest_delay = 0;
  kit::Trials whole_radii;

  /// One propagation answers for every radius, as a smaller one only stops sooner.
  void add(const Mask& picture, const Array<std::int64_t>& truth, Neighbours neighbours) {
    const std::int64_t limit = (largest_radius + 1) * (largest_radius + 1);
    BitPlane plane(picture);
    Front<> front(detail::buckets_for(limit, plane.shape()), neighbours);
    std::set<std::int64_t> wrong_radii;
    list_edges(plane, true, front);
    front.spread(plane, true, limit, [&](const Pointer& pointer, std::int64_t bucket) {
      const std::int64_t due = truth(pointer.row, pointer.col);
      if (due == 0 || due > largest_radius * largest_radius) return true;
      ++pixels;
      early += bucket < due ? 1 : 0;
      if (bucket <= due) return true;
      nearest_late = late++ == 0 ? due : std::min(nearest_late, due);
      longest_delay = std::max(longest_delay, std::sqrt(bucket) - std::sqrt(due));
      const auto radius = static_cast<std::int64_t>(std::ceil(std::sqrt(due)));
      if (radius * radius < bucket) wrong_radii.insert(radius);
      return true;
    });
    for (Index place = 0; place < truth.size(); ++place) {
      const bool is_due = truth[place] <= largest_radius * largest_radius;
      if (!is_due || plane.get(place / truth.shape(1), place % truth.shape(1))) continue;
      // It was never reached, so it is at least this late.
      longest_delay = std::max(longest_delay, std::sqrt(limit) - std::sqrt(truth[place]));
    }
    for (std::int64_t radius = 1; radius <= largest_radius; ++radius)
      whole_radii.record(!wrong_radii.contains(radius));
  }
};

void count_misses(kit::Results& results) {
  kit::Table table(
      {"picture", "neighbours", "late_a_million", "from_radius", "longest_delay", "wrong_dilations"});
  std::int64_t early = 0;
  double longest_delay = 0;
  const int pictures = results.full() ? 600 : 60;
  for (const std::string family : {"points", "blobs"}) {
    Lateness found[3];
    for (int seed = 0; seed < pictures; ++seed) {
      const Mask picture = family == "points" ? kit::inverted(kit::random_points({400, 400}, 0.0005, seed))
                                              : kit::blobs({400, 400}, 0.1, 24, seed);
      Array<std::int64_t> truth(picture.shape());
      squared_distance(kit::inverted(picture), truth.view(), {.threads = 1});
      for (int kind = 0; kind < 3; ++kind) found[kind].add(picture, truth, all_neighbours[kind]);
    }
    for (int kind = 0; kind < 3; ++kind) {
      const Lateness& one = found[kind];
      const auto share = [](std::int64_t part, std::int64_t whole) {
        return static_cast<double>(part) / static_cast<double>(whole);
      };
      table.add({family, name_of(all_neighbours[kind]), kit::fixed(1e6 * share(one.late, one.pixels), 1),
                 one.late > 0 ? kit::fixed(std::sqrt(one.nearest_late), 2) : "",
                 kit::fixed(one.longest_delay, 3),
                 kit::fixed(100 * share(one.whole_radii.failures, one.whole_radii.cases), 1) + '%'});
      early += one.early;
    }
    longest_delay = std::max(longest_delay, found[1].longest_delay);
  }
  results.table("misses", table);
  results.measure("04-equivalence.whole-radii", longest_delay);
  results.fact("pictures", pictures);
  results.measure("04-equivalence.never-beyond", early);
}

kit::Drawing draw_miss(const Miss& miss, Neighbours neighbours) {
  // Each pixel in the tint of the site that took it.
  Array<kit::Colour> colours(miss.shape, kit::colour::white);
  BitPlane plane(dots(miss.shape, miss.sites));
  Front<> front(detail::buckets_for(miss.limit, miss.shape), neighbours);
  list_edges(plane, true, front);
  front.spread(plane, true, miss.limit, [&](const Pointer& pointer, std::int64_t bucket) {
    const Position site{pointer.row - pointer.vector[0], pointer.col - pointer.vector[1]};
    const kit::Colour own =
        kit::category(std::find(miss.sites.begin(), miss.sites.end(), site) - miss.sites.begin());
    colours(pointer.row, pointer.col) = bucket == 0 ? own : kit::tint(own);
    return true;
  });
  kit::Drawing drawing = kit::draw_pixels(
      fmt::format("{} neighbours, squared radius {}", name_of(neighbours), miss.limit), colours);
  drawing.polygons.push_back(kit::outline_of(miss.pixel));
  drawing.arrow(kit::centre_of(miss.pixel), kit::centre_of(miss.sites.front()), {.dashed = true});
  return drawing;
}

void find_first_misses(kit::Results& results) {
  kit::Table table({"neighbours", "first_at_risk", "first_miss", "radius", "sites", "pixel"});
  kit::Figure figure{.width = 500};
  for (const Neighbours neighbours : {Neighbours::four, Neighbours::eight}) {
    const FirstMiss first = first_miss(neighbours, 20);
    if (first.miss) {
      const Miss& miss = *first.miss;
      std::string sites;
      for (const Position& site : miss.sites) sites += (sites.empty() ? "" : " ") + to_string(site);
      table.add({name_of(neighbours), first.first_at_risk, miss.limit, kit::fixed(std::sqrt(miss.limit), 2),
                 sites, to_string(miss.pixel)});
      figure.panels.emplace_back(draw_miss(miss, neighbours));
    }
    if (neighbours != Neighbours::eight) continue;

    results.measure("04-equivalence.smallest", first.miss && first.miss->limit == first.first_at_risk);
    kit::Trials below;
    kit::Random random(2);
    for (int trial = 0; trial < 1500; ++trial) {
      const Mask any = kit::inverted(kit::any_picture(2, 50, random));
      const std::int64_t limit = random.below(first.first_at_risk);
      below.record(map_free_dilation(any, limit, neighbours) == kit::brute_force_dilation(any, {limit}));
    }
    results.measure("04-equivalence.small-radii", below);
  }
  results.table("first-misses", table);
  if (!figure.panels.empty()) results.figure("first-misses", figure);
}

/// The listing's loop runs while the bucket's number is below d, over the four neighbours that it names.
void read_the_listing_literally(kit::Results& results) {
  const Mask dot = dot_with_room(5);
  const Mask disk = kit::brute_force_dilation(dot, {25});
  results.measure("04-equivalence.printed-loop",
                  kit::count_differences(map_free_dilation(dot, 5 - 1, Neighbours::four), disk));
  const auto lost_with_four = [](const Mask& picture, std::int64_t limit) {
    return kit::count_differences(map_free_dilation(picture, limit, Neighbours::four),
                                  map_free_dilation(picture, limit, Neighbours::eight));
  };
  const std::optional<Miss> miss = first_miss(Neighbours::four, 20).miss;
  results.measure("04-equivalence.printed-neighbours",
                  miss ? lost_with_four(dots(miss->shape, miss->sites), miss->limit) : 0);
  results.fact("lost-with-four", lost_with_four(example_picture(), 25));
}

void redraw_figures(kit::Results& results) {
  const Mask picture = example_picture();
  const kit::Ball disk{25};
  const Mask eroded = map_free_growth(picture, false, disk.limit, Neighbours::eight);
  const Mask dilated = map_free_growth(picture, true, disk.limit, Neighbours::eight);
  const Mask opened = map_free_growth(eroded, true, disk.limit, Neighbours::eight);
  const Mask closed = map_free_growth(dilated, false, disk.limit, Neighbours::eight);
  const Mask true_erosion = kit::brute_force_erosion(picture, disk);
  const Mask true_dilation = kit::brute_force_dilation(picture, disk);
  results.measure("04-equivalence.figure-4", eroded == true_erosion && dilated == true_dilation);
  results.measure("04-equivalence.figure-5", opened == kit::brute_force_dilation(true_erosion, disk) &&
                                                 closed == kit::brute_force_erosion(true_dilation, disk));
  results.measure("04-equivalence.duality",
                  true_erosion == kit::inverted(map_free_dilation(kit::inverted(picture), disk.limit,
                                                                  Neighbours::eight)));
  results.figure(
      "operations",
      {.panels = {kit::draw_change("the picture", picture, picture),
                  kit::draw_change("eroded", picture, eroded), kit::draw_change("dilated", picture, dilated),
                  kit::draw_change("opened", picture, opened), kit::draw_change("closed", picture, closed)},
       .columns = 3,
       .width = 520,
       .key = kit::key_of_changes()});
}

}  // namespace

void equivalence(kit::Results& results) {
  redraw_figures(results);
  read_the_listing_literally(results);
  find_first_misses(results);
  count_misses(results);
}

}  // namespace distmap::paper04
