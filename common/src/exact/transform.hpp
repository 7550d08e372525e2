#pragma once

#include <cstdint>
#include <variant>
#include <vector>

#include "exact/bands.hpp"
#include "exact/layout.hpp"
#include "exact/slab_solver.hpp"
#include "exact/team.hpp"
#include "exact/tile_solver.hpp"

namespace distmap::detail::exact {

/// The plan and workspace for a valid job on one picture that has pixels. They also serve other pictures of
/// the same shape and strides.
class Transform {
 public:
  explicit Transform(const Job& job);
  Transform(const Transform&) = delete;
  Transform& operator=(const Transform&) = delete;

  /// Carries out the job on the picture that lies at `origin` from the job's own. Only a transform on one
  /// thread may be run again.
  void run(const Offsets& origin = {});

 private:
  template <class Solver>
  void make_solvers(const Job& job);

  Layout layout_;
  Team team_;
  Bands bands_;
  std::variant<std::vector<TileSolver>, std::vector<SlabSolver<std::int32_t>>,
               std::vector<SlabSolver<double>>>
      solvers_;
};

}  // namespace distmap::detail::exact
