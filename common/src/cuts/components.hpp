#pragma once

#include <distmap/view.hpp>

#include <cstdint>
#include <vector>

#include "cuts/lattice.hpp"
#include "cuts/stage.hpp"

namespace distmap::detail::cuts {

/// The connected components of a picture of two axes, as runs of object pixels.
class Components {
 public:
  struct Run {
    std::int32_t row = 0;
    std::int32_t begin = 0;
    std::int32_t end = 0;
  };

  Components(const MaskView& mask, Contact contact, const Stage& stage);

  Index count() const { return std::ssize(has_hole_); }
  bool has_hole(Index component) const { return has_hole_[component]; }

  /// Calls `visit(run, component)` for each run, in raster order.
  template <class Visit>
  void for_each_run(Visit&& visit) const {
    for (std::size_t at = 0; at < runs_.size(); ++at) visit(runs_[at], components_[at]);
  }

 private:
  std::vector<Run> runs_;
  std::vector<Index> components_;
  std::vector<bool> has_hole_;
};

}  // namespace distmap::detail::cuts
