#pragma once

#include <array>
#include <cstdint>

#include "exact/kernels.hpp"

/// The vector code that solves a bundle: a block of lines side by side. A tile is a block of positions on
/// each of them. Weights must be whole, so that every sum is exact.
namespace distmap::detail::exact {

/// The furthest that a tile's window looks to either side.
inline constexpr Index tile_reach = block - 1;

enum class Content : std::uint8_t {
  object,  ///< Or nothing is known.
  background,
  still_background,  ///< And the slab's workspace holds zeros there already.
};

/// What is known of a bundle's tiles beforehand. By default, nothing.
struct TileContents {
  const Content* first = nullptr;
  Index stride = 0;

  Content operator[](Index tile) const { return first != nullptr ? first[tile * stride] : Content::object; }
};

/// One axis of a bundle, and the scratch for it.
///
/// Only values below `limit` need come out right. Any other may stand for anything at or above the limit.
template <class T>
struct Bundle {
  Index length;
  /// The cost of a number of steps, which may be negative. It goes two blocks past the length either way.
  const T* costs;
  T limit;
  Index reach;  ///< The most steps that cost less than the limit.
  /// The window is tried on tiles whose heights are all at most this.
  T highest_for_window;
  TileContents contents;

  /// The parabolas that may serve a pixel other than their own: a position, and a height on each line.
  std::int32_t* positions;
  T* heights;
  /// For the start of each tile, and the end of the last: how many parabolas lie before it, and the first
  /// and last that are lowest there on some line.
  std::int32_t* before;
  std::int32_t* first;
  std::int32_t* last;
};

/// Where a bundle of rows goes.
template <class T>
struct RowResults {
  /// Each row's roots, in the caller's memory. If the first is null, `values` takes the squares.
  std::array<float*, block> roots{};
  double unit = 1;
  T* values = nullptr;
  Index pitch = 0;

  Line<T> line(Index row) const {
    return {values ? values + row * pitch : nullptr, nullptr, roots[row], unit};
  }
};

/// A bundle of a plane's rows within one band. Any past `last` repeat that one.
template <class T>
struct ListedRows {
  BandRow band;
  Index first;
  Index last;
  Step<T> step;
  /// For each tile, 0 unless a column that is not listed may serve its own pixels.
  const std::uint8_t* needs_own;
};

/// What a kernel returns in place of the highest value, if the lines have too little in common to be
/// solved together in linear time.
inline constexpr int lines_differ = -1;

template <class T>
struct TileKernels {
  /// The squared distances along the first axis, for a block of columns of a slab. The band's
  /// rows lie `pitch` apart. A strip has a block of values for each position.
  void (*strip_from_band)(const BandRow& band, Index pitch, Index slab, Step<T> step, const Bundle<T>& bundle,
                          T* strip);

  /// The same for a block of a plane's rows, from `first` on. Any past `last` repeat that one.
  void (*rows_from_band)(const BandRow& band, Index first, Index last, Index length, Step<T> step, T* rows,
                         Index pitch);

  /// Solves a strip, which has a block of unreached positions before it and up to two after it, into rows
  /// that are `pitch` apart. Only the first `lines` are in use. Returns 0 or `lines_differ`.
  T (*solve_strip)(T* strip, Index lines, const Bundle<T>& bundle, T* result, Index pitch);

  /// Solves rows that are `pitch` apart, each with a block of unreached positions past its last block, and
  /// before its first. Returns the highest value, or `lines_differ`.
  T (*solve_rows)(T* rows, Index pitch, const Bundle<T>& bundle, const RowResults<T>& results);

  /// The same for rows of a plane, whose parabolas the bundle already lists.
  T (*solve_listed)(const ListedRows<T>& rows, const Bundle<T>& bundle, const RowResults<T>& results);
};

template <class T>
const TileKernels<T>& tile_kernels();
template <>
const TileKernels<std::int32_t>& tile_kernels();
template <>
const TileKernels<double>& tile_kernels();

}  // namespace distmap::detail::exact
