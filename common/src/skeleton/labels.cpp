#include "skeleton/labels.hpp"

#include <algorithm>
#include <cstdint>
#include <variant>
#include <vector>

#include "core/grid.hpp"
#include "core/memory.hpp"
#include "exact/team.hpp"
#include "skeleton/label_groups.hpp"
#include "skeleton/skeleton.hpp"

namespace distmap::detail::thinning {
namespace {

/// Up to here a box for each thread costs little memory, and is soon done.
constexpr Index small_box = Index{1} << 20;

/// Calls `visit(start, runs, pixels)` for each row of a group's box, with the group's own runs and that row
/// of the box's mask.
template <class Visit>
void for_each_row(const LabelView& labels, const LabelGroups& groups, Index group, std::uint8_t* mask,
                  const Visit& visit) {
  const LabelBox& box = groups.boxes[group];
  std::vector<LabelRun> runs;
  for (Voxel start = box.begin; start[0] < box.end[0]; ++start[0]) {
    for (start[1] = box.begin[1]; start[1] < box.end[1]; ++start[1], mask += box.end[2] - box.begin[2]) {
      read_runs(labels, start, box.end[2], runs);
      std::erase_if(runs, [&](const LabelRun& run) { return groups.group_of.at(run.label) != group; });
      visit(start, runs, mask);
    }
  }
}

void thin_group(const LabelView& labels, const WritableLabelView& result, const LabelGroups& groups,
                Index group, SkeletonOptions options) {
  const LabelBox& box = groups.boxes[group];
  std::vector<Index> sides;
  for (auto axis = 3 - options.axes.size(); axis < 3; ++axis)
    sides.push_back(box.end[axis] - box.begin[axis]);
  const Buffer buffer(box.size(), 1);
  Pace pace(options.progress);
  pace.begin(0.1, box.size());
  for_each_row(labels, groups, group, buffer.data(), [&](const Voxel& start, const auto& runs, auto* pixels) {
    for (const LabelRun& run : runs) std::fill_n(pixels + (run.begin - start[2]), run.end - run.begin, 1);
    pace.advance(sides.back());
  });
  const View<std::uint8_t> mask = buffer.view<std::uint8_t>(sides);
  options.progress = pace.delegate(0.9);
  thin_picture(mask, mask, options);
  pace.begin(1, box.size());
  for_each_row(labels, groups, group, buffer.data(), [&](const Voxel& start, const auto& runs, auto* pixels) {
    write_runs(result, start, runs, pixels);
    pace.advance(sides.back());
  });
}

}  // namespace

void thin_labels(const LabelView& labels, const WritableLabelView& result, const SkeletonOptions& options) {
  const Index pixels = std::visit([](const auto& view) { return view.size(); }, labels);
  Pace pace(options.progress);
  double share = 0.05;
  pace.begin(share, pixels);
  const LabelGroups groups = group_labels(labels, pace);
  std::visit(
      [](const auto& view) {
        Grid(view.shape(), 0).for_each_pixel(view, [](Index, auto& label) { label = 0; });
      },
      result);

  double all_work = 0;
  for (const LabelBox& box : groups.boxes) all_work += static_cast<double>(box.size());
  const double share_a_pixel = (1 - share) / all_work;
  SkeletonOptions own = options;
  std::vector<Index> small;
  for (Index group = 0; group < std::ssize(groups.boxes); ++group) {
    const Index size = groups.boxes[group].size();
    if (size <= small_box) {
      small.push_back(group);
      continue;
    }
    share = std::min(1.0, share + share_a_pixel * static_cast<double>(size));
    own.progress = pace.delegate(share);
    thin_group(labels, result, groups, group, own);
  }

  own.threads = 1;
  own.progress = {};
  const auto progress = pace.delegate(1);
  exact::Team team(options.threads, std::min<Index>(std::ssize(small), pixels >> 15), progress);
  team.run(std::ssize(small), 1,
           [&](int, Index task) { thin_group(labels, result, groups, small[task], own); });
}

}  // namespace distmap::detail::thinning
