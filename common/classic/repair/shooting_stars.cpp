#include "classic/repair/shooting_stars.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "classic/scan/classic_plans.hpp"

namespace distmap::detail {
namespace {

using Field = ShootingStars::Field;
using Shot = ShootingStars::Shot;
using Pixel = std::array<Index, 2>;
using Point = std::array<double, 2>;

Index place_of(const Grid& grid, const Pixel& pixel) {
  return grid.origin() + pixel[0] * grid.stride(0) + pixel[1];
}

/// Nothing in the margin, or if the picture has no site.
std::optional<Pixel> site_of(const Field& field, const Pixel& pixel) {
  const Field::Value value = field.peek(place_of(field.grid(), pixel));
  if (value.cost >= unreached) return std::nullopt;
  return Pixel{pixel[0] - value.vector[0], pixel[1] - value.vector[1]};
}

Point difference(const Pixel& to, const Pixel& from) {
  return {static_cast<double>(to[0] - from[0]), static_cast<double>(to[1] - from[1])};
}

/// The point equally far from three sites. There is none if they lie on a line, or two are the same.
std::optional<Point> corner_of(const Pixel& site, const Pixel& first, const Pixel& second) {
  const Point a = difference(first, site);
  const Point b = difference(second, site);
  const double divisor = 2 * (a[0] * b[1] - a[1] * b[0]);
  if (divisor == 0) return std::nullopt;
  const double a_squared = a[0] * a[0] + a[1] * a[1];
  const double b_squared = b[0] * b[0] + b[1] * b[1];
  return Point{static_cast<double>(site[0]) + (a_squared * b[1] - b_squared * a[1]) / divisor,
               static_cast<double>(site[1]) + (b_squared * a[0] - a_squared * b[0]) / divisor};
}

// [detect]
/// Finds out whether the pixel and its two neighbours along an axis belong to three different sites.
std::optional<Shot> detect(const Field& field, const Pixel& pixel, const Pixel& along) {
  const auto site = site_of(field, pixel);
  const auto before = site_of(field, {pixel[0] - along[0], pixel[1] - along[1]});
  const auto after = site_of(field, {pixel[0] + along[0], pixel[1] + along[1]});
  if (!site || !before || !after) return std::nullopt;
  const auto corner = corner_of(*site, *before, *after);
  if (!corner) return std::nullopt;
  return Shot{.from = pixel, .site = *site, .corner = *corner};
}
// [/detect]

/// Returns whether the site is nearer than the one that the pixel had.
bool offer(Field& field, const Pixel& site, const Pixel& pixel) {
  const Index down = pixel[0] - site[0];
  const Index across = pixel[1] - site[1];
  const Field::Value value{{static_cast<std::int32_t>(down), static_cast<std::int32_t>(across)},
                           down * down + across * across};
  const Index place = place_of(field.grid(), pixel);
  if (value.cost >= field.cost_at(place)) return false;
  field.store(place, value);
  return true;
}

Point point_at(const Pixel& pixel) { return difference(pixel, {0, 0}); }

// [shoot]
/// Offers the site to each pixel of the digital line to the corner, as far as the picture goes.
void shoot(Field& field, Shot& shot) {
  const Shape& shape = field.grid().shape();
  const Point from = point_at(shot.from);
  const Point way{shot.corner[0] - from[0], shot.corner[1] - from[1]};
  const double length = std::max(std::abs(way[0]), std::abs(way[1]));
  for (Index step = 1; static_cast<double>(step) <= length + 0.5; ++step) {
    const double share = static_cast<double>(step) / length;
    const Pixel pixel{shot.from[0] + std::lround(share * way[0]), shot.from[1] + std::lround(share * way[1])};
    if (pixel[0] < 0 || pixel[0] >= shape[0] || pixel[1] < 0 || pixel[1] >= shape[1]) return;
    ++shot.tested;
    if (offer(field, shot.site, pixel)) ++shot.repaired;
  }
}
// [/shoot]

}  // namespace

ShootingStars::ShootingStars(Ties ties) : scanner_(plan_8ssed(), ties) {}

Field& ShootingStars::run(const MaskView& picture) {
  Field& field = scanner_.run(picture);
  shots_.clear();
  for (Index row = 0; row < picture.shape(0); ++row) {
    checkpoint();
    for (Index col = 0; col < picture.shape(1); ++col) {
      for (const Pixel& along : {Pixel{0, 1}, Pixel{1, 0}}) {
        if (const auto shot = detect(field, {row, col}, along)) shots_.push_back(*shot);
      }
    }
  }
  for (Shot& shot : shots_) {
    checkpoint();
    shoot(field, shot);
  }
  return field;
}

}  // namespace distmap::detail
