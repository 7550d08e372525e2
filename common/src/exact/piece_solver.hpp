#pragma once

#include <distmap/array.hpp>

#include <cstdint>
#include <optional>
#include <variant>

#include "exact/gap_finder.hpp"
#include "exact/piece_plan.hpp"

namespace distmap::detail::exact {

/// The distances of an array a piece at a time, with the bytes that one call on all of it gives.
class PieceSolver {
 public:
  /// A mask that is packed along the plan's axis, or labels.
  using Pixels = std::variant<PackedMask, Array<std::uint32_t>>;

  /// The options are those of the plan. They have no map of nearest pixels, and their progress is the
  /// piece's.
  PieceSolver(const PiecePlan& plan, Pixels pixels, Measure measure, Form form, DistanceOptions options);
  PieceSolver(const PieceSolver&) = delete;
  PieceSolver& operator=(const PieceSolver&) = delete;

  /// The result has the piece's shape, in C order. Pieces cost least in rising order.
  void solve(const Piece& piece, const SquaredView& result);

 private:
  LabelView pixels_of(const Piece& piece);
  Gaps gaps_of(const Piece& slab);
  void solve_slab(const Job& job, const Gaps& gaps) const;

  PiecePlan plan_;
  Pixels pixels_;
  Measure measure_;
  Form form_;
  DistanceOptions options_;
  detail::Buffer unpacked_;
  std::optional<PackedMask> run_parities_;  ///< What the gaps of labels are found in.
  std::optional<GapFinder> finder_;
};

}  // namespace distmap::detail::exact
