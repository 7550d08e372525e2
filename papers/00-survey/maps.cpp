#include "maps.hpp"

#include <distmap/distance.hpp>

#include <algorithm>
#include <cmath>

#include "classic/field/vector_field.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "core/positions.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper00 {

void widen(kit::Range& range, double value) {
  range = {std::min(range.low, value), std::max(range.high, value)};
}

double per_cent_held(const kit::Trials& trials) {
  return 100 * static_cast<double>(trials.cases - trials.failures) / static_cast<double>(trials.cases);
}

std::vector<Position> sites_of(const Mask& picture) {
  std::vector<Position> sites;
  detail::for_each_position(picture.shape(), [&](const Position& pixel) {
    if (picture.at(pixel) == 0) sites.push_back(pixel);
  });
  return sites;
}

Array<std::int64_t> true_map(const Mask& picture) {
  Array<std::int64_t> squared(picture.shape());
  squared_distance(picture.view(), squared.view(), {.threads = 1});
  return squared;
}

Array<std::int64_t> map_by(const detail::Transform& transform, const Mask& picture) {
  Array<std::int64_t> costs(picture.shape());
  transform(picture, costs);
  return costs;
}

std::optional<kit::Failure> Fall::failure() const {
  if (trap == nullptr || trap->sites.size() != 3) return std::nullopt;
  const auto pixel = [](const Position& at) {
    return kit::Pixel{static_cast<int>(at[0]), static_cast<int>(at[1])};
  };
  return kit::Failure{{pixel(trap->sites[0]), pixel(trap->sites[1]), pixel(trap->sites[2])},
                      pixel(trap->victim),
                      trap->truth,
                      found};
}

Fall deepest_fall(const detail::Transform& transform, const std::vector<kit::Trap>& traps, Index radius) {
  Fall deepest;
  for (const kit::Trap& trap : traps) {
    if (trap.depth() <= deepest.error) break;
    if (radius != 0 && trap.truth > radius * radius) continue;
    const std::int64_t found = map_by(transform, trap.picture()).at(trap.victim);
    const double error = std::abs(std::sqrt(found) - std::sqrt(trap.truth));
    if (error > deepest.error) deepest = {&trap, found, error};
  }
  return deepest;
}

double largest_error(const detail::Transform& transform, const std::vector<Mask>& pictures) {
  double largest = 0;
  for (const Mask& picture : pictures)
    largest = std::max(largest, kit::compare_squared(map_by(transform, picture), true_map(picture)).largest);
  return largest;
}

std::vector<Mask> test_pictures(const std::vector<kit::Trap>& traps, int random_count, Index longest_side) {
  std::vector<Mask> pictures;
  pictures.reserve(traps.size() + random_count);
  for (const kit::Trap& trap : traps) pictures.push_back(trap.picture());
  kit::Random random(1);
  for (int count = 0; count < random_count; ++count) {
    pictures.push_back(kit::any_picture(traps.at(0).shape.rank(), longest_side, random));
  }
  return pictures;
}

Array<int> owners_by_8ssed(const Mask& picture, const std::vector<Position>& sites) {
  return owners_in(detail::Scanner<detail::VectorField<2>>(detail::plan_8ssed()).run(picture), sites);
}

kit::Drawing draw_vector_mask(std::string title, detail::Neighbourhood mask) {
  for (detail::Neighbour& neighbour : mask) neighbour.weight = 0;
  kit::Drawing drawing = kit::draw_mask(std::move(title), mask);
  for (const detail::Neighbour& neighbour : mask) {
    const Position& offset = neighbour.offset;
    drawing.labels.push_back({kit::centre_of(offset[0] + 1, offset[1] + 1),
                              std::to_string(offset[0]) + ',' + std::to_string(offset[1]), kit::colour::ink,
                              0.9});
  }
  return drawing;
}

kit::Colour cell_colour(int owner) {
  return owner < 0 ? kit::colour::white : kit::blend(kit::category(owner), kit::colour::white, 0.55);
}

kit::Drawing draw_cells(std::string title, const Array<int>& owners, const std::vector<Position>& sites) {
  Array<kit::Colour> pixels(owners.shape());
  std::transform(owners.begin(), owners.end(), pixels.begin(), cell_colour);
  for (const Position& site : sites) pixels.at(site) = kit::colour::ink;
  return kit::draw_pixels(std::move(title), std::move(pixels));
}

}  // namespace distmap::paper00
