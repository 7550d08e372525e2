#pragma once

#include <cstdint>

#include "morphology/geometry.hpp"

namespace distmap::detail::morphology {

/// What a pixel does when its nearest seeds differ: takes the lowest of their values, or first keeps its own
/// if that is the highest.
enum class Tie { lowest_value, keep_own };

/// Where the picture is a slab of a larger one, the nearest seeds beyond one of its ends: for each line along
/// axis 0, the steps from its pixel at that end, or 0 if there is no seed, and the seed's value.
template <class T>
struct SeedsBeyond {
  const std::int32_t* gaps = nullptr;
  const T* values = nullptr;
};

template <class T>
struct Surroundings {
  SeedsBeyond<T> before;
  SeedsBeyond<T> after;
};

/// Gives each pixel that is non-zero in `open` the value of the nearest seed, in place. `seeds` is 0 at the
/// seeds and `saturated` elsewhere, and is used up. The open pixels must be those within the ball of a seed,
/// less the seeds; if that is all the others, `open` may be `seeds`. For the integer types of LabelView.
///
/// This is a separable distance transform that carries values in place of positions. It holds one slice at
/// a time, and visits only the open pixels: a seed hides all that lies behind it, and no seed is near enough
/// to reach across a pixel that is out of range.
template <class T>
void fill_with_nearest_label(T* values, std::uint8_t* seeds, const std::uint8_t* open,
                             const Geometry& geometry, Tie tie, const Surroundings<T>& surroundings = {});

}  // namespace distmap::detail::morphology
