#include "skeleton/branches/kinks.hpp"

#include <bit>

namespace distmap::detail::thinning {
namespace {

/// So much of its radius a pixel may lose. The middle of an even width lies between two pixels.
constexpr double radius_to_spare = 0.25;

}  // namespace

std::optional<Index> straighten(Lines& lines, Index place) {
  const StepSet around = lines.around(place);
  if (!lines.holds(place) || std::popcount(around) != 2) return std::nullopt;
  const Step& one = lines.step(around);
  const Step& other = lines.step(around & (around - 1));
  // Along an axis on which both neighbours lie to one side, the pixel joins them.
  Index better = place;
  for (int axis = 0; axis < lines.grid().rank(); ++axis) {
    if (one.offset[axis] == other.offset[axis]) better += one.offset[axis] * lines.grid().stride(axis);
  }
  // With no neighbours but these three, the line's pixels touch each other as before.
  if (lines.holds(better) || std::popcount(lines.around(better)) != 3) return std::nullopt;
  const double radius = lines.radius(better);
  if (radius == 0 || radius < lines.radius(place) - radius_to_spare) return std::nullopt;
  lines.clear(place);
  lines.insert(better);
  return better;
}

}  // namespace distmap::detail::thinning
