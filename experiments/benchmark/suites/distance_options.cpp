// Spacing and labels on the usual families, and nearest sites. One thread against one.

#include <distmap/distance.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "bench.hpp"
#include "core/positions.hpp"
#include "families.hpp"
#include "peers/distance.hpp"
#include "peers/vigra.hpp"
#include "python.hpp"
#include "race/race.hpp"
#include "scans.hpp"

namespace distmap::bench {
namespace {

/// Whether each position is a site, at the distance given.
bool are_nearest(const Mask& mask, const Array<std::int32_t>& nearest, const Array<double>& distances) {
  bool right = true;
  Index place = 0;
  Position site = mask.shape();
  detail::for_each_position(mask.shape(), [&](const Position& at) {
    Index squared = 0;
    for (int axis = 0; axis < mask.rank(); ++axis) {
      site[axis] = nearest[axis * mask.size() + place];
      squared += (site[axis] - at[axis]) * (site[axis] - at[axis]);
    }
    right = right && detail::is_inside(mask.shape(), site) && mask.at(site) == 0 &&
            std::sqrt(static_cast<double>(squared)) == distances[place];
    ++place;
  });
  return right;
}

/// Adds a row, and returns the lead. The fastest peer is VIGRA, which is not on PyPI, so this race is in C++.
/// VIGRA is spared the distances, which the other two also give.
double race_nearest(Bench& bench, const Mask& mask, const std::string& picture, kit::Table& table) {
  std::vector<Index> sides{mask.rank()};
  for (const Index side : mask.shape()) sides.push_back(side);
  Array<std::int32_t> nearest{Shape(sides)};
  Array<float> ours(mask.shape());
  Array<float> offsets({mask.size(), mask.rank()});
  const auto seconds =
      bench.seconds({{"distmap", [&] { distance(mask, ours, {.nearest = nearest, .threads = 1}); }},
                     {"VIGRA", [&] {
                        vigra_offsets(mask.data(), {sides.begin() + 1, sides.end()}, offsets.data());
                      }}});
  const PythonRun scipy = time_python("scipy_distance", "distance_and_nearest", {mask});
  bench.check(is_rounding_of(ours, scipy.result) && are_nearest(mask, nearest, scipy.result),
              "nearest: distmap's sites are at SciPy's distances on " + picture);
  Array<double> lengths(mask.shape());
  for (Index place = 0; place < mask.size(); ++place) {
    for (int axis = 0; axis < mask.rank(); ++axis)
      lengths[place] = std::hypot(lengths[place], offsets(place, axis));
  }
  bench.check(agree(ours, lengths, peer_tolerance), "nearest: distmap agrees with VIGRA on " + picture);
  const double lead = std::min(seconds[1], scipy.seconds) / seconds[0];
  table.add({picture, nanoseconds(seconds[0], mask.size()), nanoseconds(seconds[1], mask.size()),
             nanoseconds(scipy.seconds, mask.size()), kit::fixed(lead, 1)});
  return lead;
}

/// The mask's object, cut into cells that are about 20 pixels wide.
Array<std::uint16_t> cut_into_cells(const Mask& mask) {
  const auto count = static_cast<int>(2 + mask.size() / (mask.rank() == 2 ? 400 : 8000));
  Array<std::uint16_t> labels = touching_labels(mask.shape(), count);
  for (Index place = 0; place < mask.size(); ++place) {
    if (mask[place] == 0) labels[place] = 0;
  }
  return labels;
}

void run(Bench& bench) {
  std::vector<Case> spaced;
  std::vector<Case> labelled;
  kit::Table nearest({"picture", "distmap", "VIGRA", "SciPy", "lead"});
  std::vector<double> leads;
  for (const Shape& shape : bench.quick() ? std::vector<Shape>{{200, 200}, {30, 30, 30}}
                                          : std::vector<Shape>{{1500, 1500}, {130, 130, 130}}) {
    std::vector<double> spacing{2.5, 0.7, 0.9};
    spacing.resize(shape.rank());
    for (const char* family : {"points 1%", "points 50%", "boxes 15%", "ball"}) {
      const auto draw = [=] { return family_named(family).draw(shape); };
      const std::string picture = fmt::format("{}, {}", family, size_name(shape));
      spaced.push_back({.picture = picture,
                        .draw = draw,
                        .spacing = spacing,
                        .extras = {"unit"},
                        .slow_peers = picture.starts_with("ball")});
      labelled.push_back({.picture = picture,
                          .draw = [=] { return cut_into_cells(draw()); },
                          .task = "label_distance",
                          .extras = {}});
      leads.push_back(race_nearest(bench, draw(), picture, nearest));
    }
  }
  judge_leads(bench, "spacing", race(bench, "distance-options-spacing", "Steps of 2.5, 0.7 and 0.9.", spaced),
              {.lowest = 3});
  judge_leads(bench, "labels",
              race(bench, "distance-options-labels", "Small cells, at unit spacing.", labelled),
              {.lowest = 3});
  bench.report("distance-options-nearest",
               "Nearest sites. Nanoseconds a pixel, and the lead over the faster peer.", nearest);
  bench.at_least("nearest: lowest lead", *std::min_element(leads.begin(), leads.end()), 3);
}

const Registration suite("distance-options", run);

}  // namespace
}  // namespace distmap::bench
