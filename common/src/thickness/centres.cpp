#include "thickness/centres.hpp"

#include <algorithm>

#include "exact/row_reader.hpp"
#include "thickness/rim_search.hpp"

namespace distmap::detail::local_thickness {
namespace {

/// A ball of fewer steps than this in radius is painted sooner than searched.
constexpr int least_radius_to_search = 12;

/// One thread's workspace.
template <class T>
class Sifter {
 public:
  Sifter(const Volume<T>& volume, std::vector<Group<T>>& groups)
      : volume_(volume),
        groups_(groups),
        search_(volume.shape(),
                {volume.metric().weights[0], volume.metric().weights[1], volume.metric().weights[2]},
                volume.metric().tolerance),
        length_(std::min(volume.shape()[2], groups_a_task * volume.tiling().groups.side(2))),
        padded_(length_ + 1 + slack),
        columns_(length_) {}

  /// Very long rows are taken in pieces, which bounds the workspace and the time between reports.
  static constexpr Index groups_a_task = 64;

  /// Fills a run of groups along the last axis.
  void sift_groups(Index first_group, Index count) {
    const Partition& partition = volume_.tiling().groups;
    const Box box{partition.box(first_group).first, partition.box(first_group + count - 1).last};
    Group<T>* const groups = &groups_[first_group];
    const T least_to_search =
        volume_.least_squared_radius() * least_radius_to_search * least_radius_to_search;
    for (Index layer = box.first[0]; layer <= box.last[0]; ++layer) {
      for (Index row = box.first[1]; row <= box.last[1]; ++row) {
        const Index found = sift_row({layer, row, box.first[2]}, box.last[2] - box.first[2] + 1);
        const Index row_place =
            ((layer - box.first[0]) * partition.side(1) + row - box.first[1]) * partition.side(2);
        for (Index at = 0; at < found; ++at) {
          const Index col = columns_[at];
          const Triple centre{layer, row, box.first[2] + col};
          const T* const squared_radius = volume_.squared_radius(centre);
          if (*squared_radius >= least_to_search && search_.is_covered(squared_radius, centre)) continue;
          Group<T>& group = groups[col >> partition.shifts[2]];
          group.places.push_back(static_cast<std::uint16_t>(row_place + (col & (partition.side(2) - 1))));
          group.largest = std::max(group.largest, *squared_radius);
        }
      }
    }
    for (Index group = 0; group < count; ++group) groups[group].places.shrink_to_fit();
  }

 private:
  Index sift_row(const Triple& start, Index length) {
    const T* const here = volume_.squared_radius(start);
    const float least = volume_.diameter_of(volume_.least_squared_radius());
    float* const result = volume_.result(start);
    exact::with_stride(volume_.result_stride(2), [&](auto stride) {
      for (Index col = 0; col < length; ++col) result[col * stride] = here[col] != 0 ? least : 0;
    });

    // A neighbour that is taken for 0 can only keep a ball, so the pieces of a row need not see each other.
    std::copy_n(here, length, padded_.begin() + 1);
    std::fill_n(padded_.begin() + 1 + length, slack, T{0});
    RowAndNeighbours<T> row{.here = padded_.data() + 1};
    for (int axis = 0; axis < 2; ++axis) {
      const Index apart = volume_.shape()[2] * (axis == 0 ? volume_.shape()[1] : 1);
      row.before[axis] = start[axis] > 0 ? here - apart : here;
      row.after[axis] = start[axis] + 1 < volume_.shape()[axis] ? here + apart : here;
    }
    return kernels_.sift(row, length, volume_.metric(), volume_.least_squared_radius(), columns_.data());
  }

  const Volume<T>& volume_;
  std::vector<Group<T>>& groups_;
  RimSearch search_;
  Kernels<T> kernels_ = kernels<T>();
  Index length_;
  std::vector<T> padded_;
  std::vector<std::int32_t> columns_;
};

}  // namespace

template <class T>
Centres<T> find_centres(const Volume<T>& volume, exact::Team& team, double share_of_work) {
  const Partition& partition = volume.tiling().groups;
  Centres<T> centres{std::vector<Group<T>>(partition.count())};
  std::vector<Sifter<T>> sifters(team.size(), Sifter<T>(volume, centres.groups));
  const Index along = partition.count(2);
  constexpr Index run = Sifter<T>::groups_a_task;
  const Index runs = (along + run - 1) / run;
  team.run(partition.count() / along * runs, share_of_work, [&](int member, Index task) {
    const Index first = task % runs * run;
    sifters[member].sift_groups(task / runs * along + first, std::min(run, along - first));
  });
  for (const Group<T>& group : centres.groups) centres.largest = std::max(centres.largest, group.largest);
  return centres;
}

template Centres<float> find_centres(const Volume<float>&, exact::Team&, double);
template Centres<double> find_centres(const Volume<double>&, exact::Team&, double);

}  // namespace distmap::detail::local_thickness
