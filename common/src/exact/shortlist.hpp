#pragma once

#include <vector>

#include "exact/bands.hpp"
#include "exact/line_solver.hpp"

namespace distmap::detail::exact {

/// The columns of a plane whose sites can matter to one band of rows.
///
/// The pixels nearest to a site form a convex cell round it. So a site serves a pixel of a band only if it
/// lies in the band, or its cell crosses one of the two rows at the band's ends. Where distances are long,
/// few do.
template <class T>
class Shortlist {
 public:
  /// Whether the job has one set of sites in a plane, of a size that repays the list.
  static bool suits(const Job& job, const Layout& layout);

  Shortlist(const Layout& layout, const Bands& bands);

  /// The listed columns' parabolas on a row, or null if the list is too long to help. The rows of a band, and
  /// neighbouring bands, are cheapest in order.
  const Parabolas<T>* parabolas(Index row);

  /// Lists a band's columns. No point of it, or of the row after it, may be further from its site than
  /// `reach` rows are.
  void draw_up(Index band, std::int32_t reach);

  /// Of the list that was last drawn up.
  Index count() const { return parabolas_.count; }
  const std::int32_t* columns() const { return columns_.data(); }
  /// For each block, 0 unless a column that is not listed may serve its own pixels.
  const std::uint8_t* needs_own() const { return needs_own_.data(); }
  const BandRow& sites() const { return listed_; }

  /// Must be called when the bands change.
  void forget() { band_ = -2; }

 private:
  void find_envelope(Index row, std::int32_t reach);

  const Layout& layout_;
  const Bands& bands_;
  const Kernels<T>& kernels_ = kernels<T>();
  Step<T> across_ = step_on<T>(layout_.first());
  LineSolver<T> solver_;

  Index band_ = -2;
  std::vector<std::int32_t> envelope_;  ///< The columns on it, at the band's lower end.
  std::vector<std::uint8_t> level_;     ///< The blocks in which it leaves out level columns.
  std::vector<std::uint8_t> needs_own_;
  Buffer<std::int32_t> chosen_;
  Buffer<std::int32_t> columns_;
  Buffer<std::int32_t> marks_;
  Buffer<std::int32_t> above_;
  Buffer<std::int32_t> below_;
  BandRow listed_;
  Buffer<T> positions_;
  Buffer<T> heights_;
  Parabolas<T> parabolas_;
};

extern template class Shortlist<std::int32_t>;
extern template class Shortlist<double>;

}  // namespace distmap::detail::exact
