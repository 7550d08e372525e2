#include "skeleton/branches/prune.hpp"

#include <array>
#include <numbers>
#include <optional>
#include <vector>

#include "skeleton/branches/least_first.hpp"

namespace distmap::detail::thinning {
namespace {

/// Walks from a free end, and lists the pixels before the first junction. Returns the length up to the
/// junction, or nothing if there is none within the limit.
std::optional<double> trace(const Lines& lines, Index end, double limit, std::vector<Index>& branch) {
  branch.clear();
  // Steps are counted by kind, so that equal lengths compare equal in whatever order they were walked.
  std::array<double, 3> steps{};
  double length = 0;
  Walk walk(lines, end);
  while (walk.can_go_on()) {
    branch.push_back(walk.place());
    ++steps[walk.go_on().axes - 1];
    length = steps[0] + steps[1] * std::numbers::sqrt2 + steps[2] * std::numbers::sqrt3;
    if (length > limit) return std::nullopt;
  }
  return walk.is_at_junction() ? std::optional(length) : std::nullopt;
}

}  // namespace

void prune_branches(Lines& lines, double length) {
  if (length < 1) return;
  std::vector<Index> branch;
  const auto measure = [&](Index end) { return trace(lines, end, length, branch); };
  const auto cut = [&] {
    for (const Index place : branch) lines.clear(place);
    lines.tidy(branch.back());
    return true;
  };
  // Tidying a junction can, rarely, bare a new end.
  while (cut_least_first(lines.free_ends(), measure, cut)) continue;
}

}  // namespace distmap::detail::thinning
