#include "skeleton/label_groups.hpp"

#include <algorithm>
#include <utility>
#include <variant>

namespace distmap::detail::thinning {
namespace {

/// Setting up one thinning takes about as long as this many pixels.
constexpr double cost_of_a_box = 1000;

void widen(LabelBox& box, const LabelBox& other) {
  for (int axis = 0; axis < 3; ++axis) {
    box.begin[axis] = std::min(box.begin[axis], other.begin[axis]);
    box.end[axis] = std::max(box.end[axis], other.end[axis]);
  }
}

LabelGroups one_group_a_label(const LabelView& labels, const Voxel& sides, Pace& pace) {
  LabelGroups groups;
  std::vector<LabelRun> runs;
  for (Index slice = 0; slice < sides[0]; ++slice) {
    for (Index row = 0; row < sides[1]; ++row) {
      read_runs(labels, {slice, row, 0}, sides[2], runs);
      for (const LabelRun& run : runs) {
        const LabelBox box{{slice, row, run.begin}, {slice + 1, row + 1, run.end}};
        const auto [entry, is_new] = groups.group_of.try_emplace(run.label, std::ssize(groups.boxes));
        if (is_new) groups.boxes.push_back(box);
        widen(groups.boxes[entry->second], box);
      }
      pace.advance(sides[2]);
    }
  }
  for (LabelBox& box : groups.boxes) {
    for (int axis = 0; axis < 3; ++axis) {
      box.begin[axis] = std::max<Index>(box.begin[axis] - 1, 0) / 2 * 2;
      box.end[axis] = std::min(box.end[axis] + 1, sides[axis]);
    }
  }
  return groups;
}

/// For each group, the earlier ones that it touches, if only at a corner.
class Contacts {
 public:
  explicit Contacts(const LabelGroups& groups) : groups_(groups), earlier_(groups.boxes.size()) {}

  const std::vector<Index>& before(Index group) const { return earlier_[group]; }

  /// Between the runs of two rows that are neighbours, or the same.
  void add(const std::vector<LabelRun>& runs, const std::vector<LabelRun>& others) {
    auto first = others.begin();
    for (const LabelRun& run : runs) {
      while (first != others.end() && first->end < run.begin) ++first;
      for (auto other = first; other != others.end() && other->begin <= run.end; ++other) {
        if (other->label != run.label) add(groups_.group_of.at(run.label), groups_.group_of.at(other->label));
      }
    }
  }

 private:
  void add(Index one, Index other) {
    std::vector<Index>& known = earlier_[std::max(one, other)];
    const Index earlier = std::min(one, other);
    const auto place = std::lower_bound(known.begin(), known.end(), earlier);
    if (place == known.end() || *place != earlier) known.insert(place, earlier);
  }

  const LabelGroups& groups_;
  std::vector<std::vector<Index>> earlier_;
};

Contacts contacts_of(const LabelView& labels, const LabelGroups& groups, const Voxel& sides, Pace& pace) {
  Contacts contacts(groups);
  std::vector<LabelRun> runs;
  std::vector<LabelRun> others;
  for (Index slice = 0; slice < sides[0]; ++slice) {
    for (Index row = 0; row < sides[1]; ++row) {
      read_runs(labels, {slice, row, 0}, sides[2], runs);
      contacts.add(runs, runs);
      for (const Voxel& other : {Voxel{slice, row - 1, 0}, Voxel{slice - 1, row - 1, 0},
                                 Voxel{slice - 1, row, 0}, Voxel{slice - 1, row + 1, 0}}) {
        if (runs.empty() || other[0] < 0 || other[1] < 0 || other[1] == sides[1]) continue;
        read_runs(labels, other, sides[2], others);
        contacts.add(runs, others);
      }
      pace.advance(sides[2]);
    }
  }
  return contacts;
}

/// Greedy colouring: each group joins the first larger one that holds none of its neighbours.
void gather(LabelGroups& groups, const Contacts& contacts) {
  std::vector<Index> colours(groups.boxes.size());
  std::vector<LabelBox> boxes;
  std::vector<Index> barred_for;
  for (Index group = 0; group < std::ssize(colours); ++group) {
    for (const Index neighbour : contacts.before(group)) barred_for[colours[neighbour]] = group;
    Index& colour = colours[group];
    while (colour < std::ssize(boxes) && barred_for[colour] == group) ++colour;
    if (colour == std::ssize(boxes)) {
      boxes.push_back(groups.boxes[group]);
      barred_for.push_back(-1);
    }
    widen(boxes[colour], groups.boxes[group]);
  }
  for (auto& entry : groups.group_of) entry.second = colours[entry.second];
  groups.boxes = std::move(boxes);
}

}  // namespace

LabelGroups group_labels(const LabelView& labels, Pace& pace) {
  const Shape shape = std::visit([](const auto& view) { return view.shape(); }, labels);
  const Voxel sides = shape.rank() == 2 ? Voxel{1, shape[0], shape[1]} : Voxel{shape[0], shape[1], shape[2]};
  LabelGroups groups = one_group_a_label(labels, sides, pace);
  double cost = 0;
  for (const LabelBox& box : groups.boxes) cost += static_cast<double>(box.size()) + cost_of_a_box;
  // About as many groups as a picture full of labels needs.
  const double usual_groups = shape.rank() == 2 ? 6 : 14;
  if (cost > usual_groups * static_cast<double>(pixel_count(shape)))
    gather(groups, contacts_of(labels, groups, sides, pace));
  return groups;
}

}  // namespace distmap::detail::thinning
