#include "cuts/components.hpp"

#include <algorithm>
#include <numeric>

#include "core/memory.hpp"
#include "cuts/forest.hpp"

namespace distmap::detail::cuts {
namespace {

std::vector<Components::Run> runs_of(const MaskView& mask, const Stage& stage) {
  const Index rows = mask.shape(0);
  const Index cols = mask.shape(1);
  const Index step = mask.stride(1);
  Index count = 0;
  for (Index row = 0; row < rows; ++row) {
    if (row % 64 == 0) stage.report(0);
    const std::uint8_t* const pixels = &mask(row, 0);
    count += pixels[0] != 0 ? 1 : 0;
    for (Index col = 1; col < cols; ++col)
      count += (pixels[col * step] != 0 ? 1 : 0) & (pixels[(col - 1) * step] == 0 ? 1 : 0);
  }
  require_memory(static_cast<double>(count) * (sizeof(Components::Run) + sizeof(Index)),
                 "the list of objects");
  std::vector<Components::Run> runs;
  runs.reserve(count);
  for (std::int32_t row = 0; row < rows; ++row) {
    if (row % 64 == 0) stage.report(static_cast<double>(row) / static_cast<double>(rows));
    const std::uint8_t* const pixels = &mask(row, 0);
    for (std::int32_t col = 0; col < cols; ++col) {
      if (pixels[col * step] == 0) continue;
      const std::int32_t begin = col;
      while (col < cols && pixels[col * step] != 0) ++col;
      runs.push_back({row, begin, col});
    }
  }
  return runs;
}

}  // namespace

Components::Components(const MaskView& mask, Contact contact, const Stage& stage)
    : runs_(runs_of(mask, stage.part(0, 0.7))), components_(runs_.size()) {
  const Index count = std::ssize(runs_);
  const int reach = contact == Contact::corner ? 1 : 0;
  std::vector<Index>& parents = components_;
  std::iota(parents.begin(), parents.end(), Index{0});
  std::vector<bool> closes_loop(count);
  const Stage linking = stage.part(0.7, 1);
  for (Index at = 0, first_above = 0; at < count; ++at) {
    linking.tick(at, count);
    const Run& run = runs_[at];
    const auto is_passed = [&](const Run& other) {
      return other.row < run.row - 1 || (other.row < run.row && other.end + reach <= run.begin);
    };
    while (is_passed(runs_[first_above])) ++first_above;
    for (Index above = first_above; runs_[above].row < run.row && runs_[above].begin < run.end + reach;
         ++above) {
      const Index one = root_of(parents, above);
      const Index other = root_of(parents, at);
      if (one == other) closes_loop[at] = true;
      parents[std::max(one, other)] = std::min(one, other);
    }
  }
  // A parent comes before its children, so it has its component's number by the time that they ask.
  for (Index at = 0; at < count; ++at) {
    if (parents[at] == at) {
      components_[at] = std::ssize(has_hole_);
      has_hole_.push_back(false);
    } else {
      components_[at] = components_[parents[at]];
    }
    if (closes_loop[at]) has_hole_[components_[at]] = true;
  }
}

}  // namespace distmap::detail::cuts
