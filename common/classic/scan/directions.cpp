#include "classic/scan/directions.hpp"

#include <algorithm>
#include <numeric>

namespace distmap::detail {
namespace {

Index dot(const Position& a, const Position& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), Index{0});
}

Position in_lowest_terms(Position vector) {
  Index divisor = 0;
  for (const Index component : vector) divisor = std::gcd(divisor, component);
  for (Index& component : vector) component /= divisor;
  return vector;
}

/// From a basis of a space, one of the part at right angles to `vector`. Empty if that is all of it.
std::vector<Position> at_right_angles(const std::vector<Position>& basis, const Position& vector) {
  const auto pivot =
      std::find_if(basis.begin(), basis.end(), [&](const Position& base) { return dot(base, vector) != 0; });
  if (pivot == basis.end()) return {};
  std::vector<Position> rest;
  for (const Position& base : basis) {
    if (&base == &*pivot) continue;
    Position mixed = base;
    for (int axis = 0; axis < base.rank(); ++axis) {
      mixed[axis] = base[axis] * dot(*pivot, vector) - (*pivot)[axis] * dot(base, vector);
    }
    rest.push_back(in_lowest_terms(mixed));
  }
  return rest;
}

/// Adds the normal of each plane that n - 1 of the vectors span, choosing among those from `first` on.
void add_normals(const std::vector<Position>& basis, const std::vector<Position>& vectors, std::size_t first,
                 std::vector<Position>& normals) {
  if (basis.size() == 1) normals.push_back(basis[0]);
  if (basis.size() <= 1) return;
  for (std::size_t next = first; next < vectors.size(); ++next) {
    add_normals(at_right_angles(basis, vectors[next]), vectors, next + 1, normals);
  }
}

}  // namespace

Cone::Cone(const Loop& scan) {
  int rank = 1;
  for (const Loop* level = &scan; !level->inner.empty(); level = &level->inner.front()) ++rank;
  validate({scan}, rank);

  std::vector<Position> axes(rank, Position::filled(rank, 0));
  for (int axis = 0; axis < rank; ++axis) axes[axis][axis] = 1;
  std::vector<Position> steps;
  for (const Neighbourhood& mask : masks_of({scan})) {
    for (const Neighbour& step : turned_half_round(mask)) steps.push_back(step.offset);
  }

  // The axes help to span the walls of a flat cone, such as that of a mask with one neighbour.
  std::vector<Position> vectors = steps;
  vectors.insert(vectors.end(), axes.begin(), axes.end());
  std::vector<Position> normals;
  add_normals(axes, vectors, 0, normals);

  // A plane is a wall if no step leads through it.
  for (Position& normal : normals) {
    for (int side = 0; side < 2; ++side) {
      for (Index& component : normal) component = -component;
      const auto stays = [&](const Position& step) { return dot(normal, step) >= 0; };
      if (std::all_of(steps.begin(), steps.end(), stays) &&
          std::find(walls_.begin(), walls_.end(), normal) == walls_.end()) {
        walls_.push_back(normal);
      }
    }
  }
}

bool Cone::contains(const Position& direction) const {
  return std::all_of(walls_.begin(), walls_.end(),
                     [&](const Position& wall) { return dot(wall, direction) >= 0; });
}

std::vector<Cone> cones_of(const ScanPlan& plan) { return std::vector<Cone>(plan.begin(), plan.end()); }

bool any_contains(const std::vector<Cone>& cones, const Position& direction) {
  return std::any_of(cones.begin(), cones.end(), [&](const Cone& cone) { return cone.contains(direction); });
}

}  // namespace distmap::detail
