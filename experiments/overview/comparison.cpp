#include "comparison.hpp"

#include <distmap/sequence.hpp>

#include <algorithm>
#include <cmath>

#include "chart.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/timing/timing.hpp"

namespace distmap::overview {
namespace {

detail::Transform octagonal(detail::Ties /*ties*/) {
  return [](const MaskView& picture, const View<std::int64_t>& costs) {
    Array<std::uint32_t> steps(picture.shape());
    sequence_distance(picture, steps.view(), NeighbourhoodSequence::from_period({1, 2}));
    std::copy(steps.begin(), steps.end(), costs.data());
  };
}

std::vector<std::pair<std::string, Mask>> test_pictures(Index side) {
  const Shape shape{side, side};
  return {{"few points", kit::random_points(shape, 0.001, 1)},
          {"many points", kit::random_points(shape, 0.02, 1)},
          {"squares", kit::rotated_boxes(shape, 0.15, 30, 1)},
          {"blobs", kit::blobs(shape, 0.6, static_cast<double>(side) / 8, 1)},
          {"disk", kit::inscribed_ball(shape)},
          {"sloping line", kit::sloping_line(side, side, 0.4)}};
}

Kind kind_of(const detail::Method& method) {
  if (!method.is_euclidean()) return Kind::other_distance;
  return method.exact ? Kind::exact : Kind::approximate;
}

std::vector<kit::Timing> time_all(const std::vector<detail::Method>& methods,
                                  const std::vector<std::pair<std::string, Mask>>& pictures) {
  Array<std::int64_t> costs(pictures.front().second.shape());
  std::vector<kit::Contender> contenders;
  contenders.reserve(methods.size());
  for (const detail::Method& method : methods) {
    contenders.push_back({method.name, [&, transform = method.make(detail::Ties::replace)] {
                            for (const auto& picture : pictures) transform(picture.second, costs);
                          }});
  }
  return kit::time_side_by_side(contenders, 3);
}

}  // namespace

std::vector<detail::Method> planar_methods() {
  std::vector<detail::Method> methods;
  for (const detail::Method& method : detail::all_methods()) {
    if (method.takes_rank(2)) methods.push_back(method);
  }
  methods.push_back({.name = "sequence 1,2", .chamfer_unit = 1, .make = octagonal});
  return methods;
}

Accuracy accuracy_of(const detail::Method& method, const Mask& picture, const Array<std::int64_t>& truth) {
  const Array<std::int64_t> costs = method.costs(picture);
  Accuracy accuracy;
  const std::int64_t unit = method.chamfer_unit;
  for (Index place = 0; place < costs.size(); ++place) {
    const std::int64_t cost = costs[place];
    if (method.is_euclidean() ? cost == truth[place] : cost * cost == truth[place] * unit * unit) continue;
    const double found =
        method.is_euclidean() ? std::sqrt(cost) : static_cast<double>(cost) / static_cast<double>(unit);
    ++accuracy.wrong_pixels;
    accuracy.largest_error = std::max(accuracy.largest_error, std::abs(found - std::sqrt(truth[place])));
  }
  return accuracy;
}

void compare_all(kit::Results& results) {
  const Index side = results.full() ? 500 : 300;
  const auto pictures = test_pictures(side);
  const auto pixels = static_cast<double>(side * side * std::ssize(pictures));
  const std::vector<detail::Method> methods = planar_methods();
  std::vector<Accuracy> accuracies(methods.size());
  kit::Figure shown{.columns = 3, .width = 520};
  for (const auto& [name, picture] : pictures) {
    shown.panels.emplace_back(kit::draw_picture(name, picture));
    const Array<std::int64_t> truth = kit::brute_force_squared(picture);
    for (std::size_t entry = 0; entry < methods.size(); ++entry) {
      const Accuracy here = accuracy_of(methods[entry], picture, truth);
      accuracies[entry].wrong_pixels += here.wrong_pixels;
      accuracies[entry].largest_error = std::max(accuracies[entry].largest_error, here.largest_error);
    }
  }

  const std::vector<kit::Timing> timings = time_all(methods, pictures);
  kit::Table errors({"method", "wrong_per_cent", "largest_error"});
  std::vector<Entry> entries;
  for (std::size_t entry = 0; entry < methods.size(); ++entry) {
    const Accuracy& accuracy = accuracies[entry];
    errors.add({methods[entry].name, kit::fixed(100 * static_cast<double>(accuracy.wrong_pixels) / pixels, 3),
                kit::fixed(accuracy.largest_error, 3)});
    entries.push_back({methods[entry].name, kind_of(methods[entry]), accuracy.largest_error,
                       1e9 * timings[entry].fastest / pixels});
  }
  std::stable_sort(entries.begin(), entries.end(),
                   [](const Entry& a, const Entry& b) { return a.nanoseconds < b.nanoseconds; });
  kit::Table times({"method", "nanoseconds_a_pixel", "wrong_per_cent", "largest_error"});
  for (const Entry& entry : entries) {
    times.add({entry.name, kit::fixed(entry.nanoseconds, 1), errors.at(entry.name, "wrong_per_cent"),
               errors.at(entry.name, "largest_error")});
  }
  results.fact("side", side);
  results.figure("pictures", shown);
  results.table("errors", errors);
  results.table("times", times, kit::Basis::wall_clock);
  results.figure("error-against-time", chart_of(entries), kit::Basis::wall_clock);
}

}  // namespace distmap::overview
