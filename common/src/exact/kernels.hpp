#pragma once

#include <distmap/view.hpp>

#include <cstdint>
#include <limits>
#include <vector>

/// The vector code of the exact transform, compiled once a target and chosen at run time.
///
/// Squared distances are of a type T: int32 where they are whole and fit, double otherwise. Unless a kernel
/// says otherwise, it reads and writes whole blocks, past the end of a line.
namespace distmap::detail::exact {

/// Pixels handled together. It is the same on every target, so that all do the same arithmetic.
inline constexpr Index block = 16;

/// Parabolas that are tried together. Those past the end of a range do no harm.
inline constexpr Index batch = 4;

/// Slabs that share one word of marks a column.
inline constexpr Index band_height = 32;

/// The longest axis on which trying every pair of pixels beats an envelope.
inline constexpr Index short_axis = 24;

/// The furthest that the window looks to either side.
inline constexpr Index window_reach = 192;
inline constexpr Index window_margin = window_reach + 64;
/// Lines that the window takes together, where there are enough.
inline constexpr Index window_lines = 4;

/// Stands for a site that does not exist, at plus or minus this position.
inline constexpr std::int32_t far_away = 1 << 30;

template <class T>
inline constexpr T unreached = std::numeric_limits<T>::has_infinity ? std::numeric_limits<T>::infinity()
                                                                    : std::numeric_limits<T>::max();

constexpr Index blocks_in(Index length) { return (length + block - 1) / block; }

/// From one line to the next in the window's scratch, where a margin of 0xffff lies on each side of a line.
constexpr Index narrow_pitch(Index length) { return (length / (2 * block) + 1) * 2 * block + window_margin; }

/// An owner is the position along an axis that a pixel takes its distance from. Usually the pixel there has
/// owners on the earlier axes. One that is itself the site is stored as a negative number; applied again,
/// this function gives the position back.
constexpr std::int32_t final_owner(std::int32_t position) { return -2 - position; }

/// Squared distances along a line, and their owners unless that is null.
template <class T>
struct Line {
  T* values = nullptr;
  std::int32_t* owners = nullptr;
  /// Unless null, a solver writes the roots here in place of the values, and none past the end. The slow
  /// roots and the stores to distant memory then overlap with its own work. It does not go with owners.
  float* roots = nullptr;
  /// What a value of 1 stands for, as a squared distance.
  double unit = 1;

  Line operator+(Index offset) const { return {values + offset, owners ? owners + offset : nullptr}; }
};

/// The cost of steps along an axis: `weight` times their square, or `unreached` for more than `reach` steps.
template <class T>
struct Step {
  T weight;
  std::int32_t reach = far_away / 2;
};

/// What tells two pixels apart. A flag is 1 where the test holds.
enum class Test { is_object, is_background, same_side, same_label };

/// What one band knows of the sites along the first axis, for a row of columns.
struct BandRow {
  std::int32_t* marks;  ///< Bit i is set where slab `first + i` is marked.
  std::int32_t* above;  ///< The position of the last site that the earlier bands mark.
  std::int32_t* below;  ///< The position of the first site that the later bands mark.
  std::int32_t first;
  /// 0 where a marked pixel is a site. 1 where a mark is a border between a pixel and the one above it, each
  /// of which is a site to the other's side.
  std::int32_t lag;

  BandRow operator+(Index x) const { return {marks + x, above + x, below + x, first, lag}; }
};

/// The parabolas `height + weight * (x - position)^2` that may lie lowest somewhere, from left to right.
template <class T>
struct Parabolas {
  T* positions;
  T* heights;
  Index count;
  T weight;

  /// They are tried a batch at a time, so the last is repeated to fill one.
  void pad() const {
    for (Index extra = count; count > 0 && extra < count + batch; ++extra) {
      positions[extra] = positions[count - 1];
      heights[extra] = heights[count - 1];
    }
  }
};

/// The kernels that do not depend on the type of the distances.
struct CommonKernels {
  /// Tests each of `count` pixels of `bytes` each, `stride` pixels apart, against its like in `others`.
  void (*compare)(Test test, int bytes, const void* pixels, const void* others, Index stride, Index count,
                  std::uint8_t* flags);
  /// For each of `rows` rows of flags, `pitch` apart, sets a bit in each octet whose flag is 0. The bits rise
  /// from number `bit`. Reads no flag past the end.
  void (*mark)(const std::uint8_t* flags, Index pitch, Index rows, Index length, int bit,
               std::uint8_t* octets);
  /// Joins four rows of octets, `pitch` apart, into words of marks.
  void (*join_marks)(const std::uint8_t* octets, Index pitch, Index length, std::int32_t* marks);
  /// What `above` is for the next band, and what `below` is for the band before.
  void (*carry_down)(const BandRow& band, Index length, std::int32_t* above);
  void (*carry_up)(const BandRow& band, Index length, std::int32_t* below);
  /// Packs into `listed` the columns that are `chosen`, or hold a site at the side of a run of sites, and
  /// into `positions` where they were. Returns how many. It clears `chosen`, and flags the blocks that hold
  /// any other site.
  Index (*shortlist)(const BandRow& band, Index length, std::int32_t* chosen, const BandRow& listed,
                     std::int32_t* positions, std::uint8_t* needs_own);

  /// The lower envelope at unit weight, if all distances on the line are short. Returns the highest value, or
  /// -1 if they are not. `narrow` is the scratch of a NarrowWindow.
  using Window = std::int32_t (*)(const std::int32_t* heights, Index pitch, Index length,
                                  std::uint16_t* narrow, const Line<std::int32_t>* results);
  Window window;
  /// The same for `window_lines` lines that are `pitch` apart.
  Window window_of_lines;
};

template <class T>
struct Kernels : CommonKernels {
  /// The squared distances along the first axis, in one row of one slab.
  void (*column_distances)(const BandRow& band, Index slab, Index length, Step<T> step, Line<T> result);

  /// Lists the parabolas that can serve any pixel but their own.
  void (*select)(const T* heights, Index length, Parabolas<T>& parabolas);
  /// Flags each block in which a parabola that `select` leaves out may touch the envelope.
  void (*flag_level_blocks)(const T* heights, Index length, T weight, std::uint8_t* flags);
  /// Finds the lowest parabola at every `stride`-th pixel, given that at every `block`-th of those.
  void (*locate)(const Parabolas<T>& parabolas, Index length, Index stride, const std::int32_t* coarse,
                 std::int32_t* fine);
  /// The lower envelope, given the lowest parabola at the start of each block, and after the last.
  void (*fill)(const Parabolas<T>& parabolas, const T* heights, Index length, const std::int32_t* lowest,
               Line<T> result);
  /// The lower envelopes, in place, of a block of adjacent lines on a short axis.
  void (*solve_short)(Line<T> lines, Index stride, Index length, Step<T> step);

  /// Lets the pixels of a run take the sites at `before` and `after`, its two ends, where those are nearer.
  void (*cap_run)(Line<T> line, Index begin, Index end, std::int32_t before, std::int32_t after,
                  Step<T> step);
  /// The same across a row of lines at `position`, for one end. Where a link is 0, a run begins, and the
  /// line's entry in `sites` becomes `neighbour`.
  void (*cap_row)(Line<T> row, Index length, const std::uint8_t* links, std::int32_t* sites,
                  std::int32_t position, std::int32_t neighbour, Step<T> step);

  /// Makes each pixel whose flag is 0 its own site. Reads no flag past the end.
  void (*clear_background)(Line<T> line, const std::uint8_t* object, Index length);

  /// Exchanges rows and columns, of which there must be a block or more. Stays within both arrays.
  void (*transpose)(const T* from, Index from_pitch, Index rows, Index cols, T* to, Index to_pitch);
  /// Makes negative each value whose flag is 0. Stays within both arrays.
  void (*sign_roots)(float* roots, const std::uint8_t* object, Index length);
  /// The highest of `length` values.
  T (*highest)(const T* values, Index length);
  /// Makes the squares the result, each pixel its own owner. Roots are correctly rounded.
  void (*copy_line)(const T* squares, Index length, Line<T> result);
};

/// Those of the best target that this processor has.
template <class T>
const Kernels<T>& kernels();
template <>
const Kernels<std::int32_t>& kernels();
template <>
const Kernels<double>& kernels();

/// The Highway targets that were compiled and that this processor has, best first.
std::vector<std::int64_t> usable_targets();

}  // namespace distmap::detail::exact
