#pragma once

#include <distmap/view.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

/// The inner loops, compiled once for each vector target.
namespace distmap::detail::morphology {

/// Which side of a mask grows.
enum class Side { object, background };

/// The most that a byte can say: a distance too great to matter, or a half chord of at least this.
inline constexpr std::uint8_t saturated = 255;

/// Lowers each distance in a row to one more than its neighbour's in the next row, as far as a byte can say
/// it.
inline void step_from(const std::uint8_t* neighbours, std::uint8_t* row, Index count) {
  for (Index at = 0; at < count; ++at) {
    const auto further = static_cast<std::uint8_t>(std::min<std::uint8_t>(neighbours[at], saturated - 1) + 1);
    row[at] = std::min(row[at], further);
  }
}

/// The kernels that say so run this far past their count, and need buffers with that much room.
inline constexpr Index overrun = 256;

/// A piece of the function from a distance along a row to a half chord, for the rows at one offset either
/// side.
struct Lookup {
  static constexpr int entries = 15;
  std::array<std::uint8_t, entries + 1>
      half_chords{};  ///< The last stays 0, for the distances of later pieces.
  Index offset = 0;
  std::uint8_t first_distance = 0;
};

/// What turns a squared distance within a slice into a half chord along axis 0.
struct HalfChordRule {
  double limit = 0;
  double step = 1;
  Index side = 0;
};

struct Kernels {
  /// 0 for the pixels of the side that grows, and `saturated` for the others.
  void (*mark_sites)(const std::uint8_t* pixels, std::uint8_t* marks, Index count, Side side);

  /// The number of leading pixels that equal the first.
  Index (*run_length)(const std::uint8_t* pixels, Index count);

  /// Distances right below `span` become right below twice that. Overruns, and reads `span` to either side.
  void (*double_span)(const std::uint8_t* from, std::uint8_t* to, Index count, Index span);

  /// The greatest half chord that any piece gives. Overruns.
  void (*look_up)(const std::uint8_t* distances, std::uint8_t* half_chords, Index count,
                  std::span<const Lookup> lookups);

  /// Geometry::half_chord for a whole slice. Floats are exact for whole numbers below 2^22. Both overrun.
  void (*half_chord_of_floats)(const float* squared, std::int32_t* half_chords, Index count,
                               const HalfChordRule& rule);
  void (*half_chord_of_doubles)(const double* squared, std::int32_t* half_chords, Index count,
                                const HalfChordRule& rule);

  /// Cuts half chords to bytes, and keeps in `onward` and `backward` the greatest half chord plus and minus
  /// `slice`.
  void (*narrow)(const std::int32_t* half_chords, std::uint8_t* bytes, Index count, std::int32_t slice,
                 std::int32_t* onward, std::int32_t* backward);

  /// Turns half chords into a mask in place, for `count` lines along axis 0 that lie side by side.
  void (*sweep)(std::uint8_t* half_chords, Index count, Index slices, Index stride, Side side);

  /// Sets a bit for each pixel of the side that grows, the lowest of a byte first. The bytes must be 0.
  void (*pack)(const std::uint8_t* pixels, std::uint8_t* bits, Index count, Side side);
  /// The reverse, to pixels of 0 and 1. It reads up to 8 bytes further.
  void (*unpack)(const std::uint8_t* bits, std::uint8_t* pixels, Index count, Side side);

  /// For `count` bytes, the union of the bits at each offset, and of `longer` widened by one bit either way
  /// unless that is null. Overruns.
  void (*widen_and_add)(const std::uint8_t* longer, const std::uint8_t* bits, std::span<const Index> offsets,
                        std::uint8_t* result, Index count);
};

/// The most lines that one sweep takes.
inline constexpr Index widest_sweep = 4096;

/// For the best target that this processor has.
Kernels kernels();

}  // namespace distmap::detail::morphology
