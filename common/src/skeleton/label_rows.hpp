#pragma once

#include <distmap/morphology.hpp>

#include <array>
#include <cstdint>
#include <variant>
#include <vector>

namespace distmap::detail::thinning {

/// A position on three axes. A flat picture is slice 0.
using Voxel = std::array<Index, 3>;

/// Pixels of one label that follow each other in a row.
struct LabelRun {
  std::uint64_t label = 0;
  Index begin = 0;
  Index end = 0;
};

template <class T>
T* row_of(const View<T>& view, Index slice, Index row) {
  return view.rank() == 2 ? &view(row, 0) : &view(slice, row, 0);
}

/// The runs of non-zero labels from `start` up to column `end`.
inline void read_runs(const LabelView& labels, const Voxel& start, Index end, std::vector<LabelRun>& runs) {
  runs.clear();
  std::visit(
      [&](const auto& view) {
        const auto* const row = row_of(view, start[0], start[1]);
        const Index step = view.stride(view.rank() - 1);
        for (Index col = start[2]; col < end;) {
          const Index begin = col;
          const auto label = row[col * step];
          while (col < end && row[col * step] == label) ++col;
          if (label != 0) runs.push_back({static_cast<std::uint64_t>(label), begin, col});
        }
      },
      labels);
}

/// Gives each pixel of a row's runs its label where `kept` is set, and 0 elsewhere. `kept` begins at `start`.
inline void write_runs(const WritableLabelView& result, const Voxel& start, const std::vector<LabelRun>& runs,
                       const std::uint8_t* kept) {
  std::visit(
      [&]<class T>(const View<T>& view) {
        T* const row = row_of(view, start[0], start[1]);
        const Index step = view.stride(view.rank() - 1);
        for (const LabelRun& run : runs) {
          for (Index col = run.begin; col < run.end; ++col)
            row[col * step] = static_cast<T>(kept[col - start[2]] != 0 ? run.label : 0);
        }
      },
      result);
}

}  // namespace distmap::detail::thinning
