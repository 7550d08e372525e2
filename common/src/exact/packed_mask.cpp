#include "exact/packed_mask.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

namespace distmap::detail::exact {
namespace {

/// The product moves the lowest bit of each of eight bytes to its own place in the highest byte.
std::uint8_t octet_of_eight(const std::uint8_t* pixels) {
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, pixels, sizeof bytes);
  constexpr std::uint64_t gather =
      std::endian::native == std::endian::little ? 0x0102040810204080 : 0x8040201008040201;
  return static_cast<std::uint8_t>(bytes * gather >> 56);
}

}  // namespace

Planes::Planes(const Shape& shape, int axis) : length(shape[axis]) {
  for (int other = 0; other < shape.rank(); ++other) {
    if (other != axis) (other < axis ? blocks : lines) *= shape[other];
  }
}

Shape PackedMask::octets_shape(Shape shape, int axis) {
  shape[axis] = (shape[axis] + 7) / 8;
  return shape;
}

PackedMask::PackedMask(const Shape& shape, int axis)
    : planes_(shape, axis),
      memory_(pixel_count(octets_shape(shape, axis)), 1),
      octets_(memory_.view<std::uint8_t>(octets_shape(shape, axis))) {}

/// Splits the pixels into runs within a plane, which take one bit from each of several octets. Where a plane
/// is one pixel, whole octets go along the line. Both get the octets, the pixels done, and how many octets.
template <class Across, class Along>
void PackedMask::for_each_run(Index first, Index count, Across across, Along along) const {
  Index line = first % planes_.lines;
  Index plane = first / planes_.lines % planes_.length;
  Index block = first / planes_.lines / planes_.length;
  for (Index done = 0; done < count;) {
    std::uint8_t* const octets = octets_.data() + place_of(block, plane) + line;
    const Index whole =
        planes_.lines == 1 && plane % 8 == 0 ? std::min(count - done, planes_.length - plane) / 8 : 0;
    if (whole > 0) {
      along(octets, done, whole);
      done += 8 * whole;
      plane += 8 * whole;
    } else {
      const Index run = std::min(count - done, planes_.lines - line);
      across(octets, done, run, static_cast<std::uint8_t>(1 << plane % 8));
      done += run;
      line = 0;
      ++plane;
    }
    if (plane == planes_.length) {
      plane = 0;
      ++block;
    }
  }
}

void PackedMask::pack(Index first, Index count, const std::uint8_t* pixels) {
  for_each_run(
      first, count,
      [pixels](std::uint8_t* octets, Index done, Index run, std::uint8_t bit) {
        const std::uint8_t* const from = pixels + done;
        for (Index x = 0; x < run; ++x) octets[x] |= static_cast<std::uint8_t>(-from[x] & bit);
      },
      [pixels](std::uint8_t* octets, Index done, Index run) {
        const std::uint8_t* const from = pixels + done;
        for (Index x = 0; x < run; ++x) octets[x] = octet_of_eight(from + 8 * x);
      });
}

void PackedMask::unpack(Index first, Index count, std::uint8_t* pixels) const {
  for_each_run(
      first, count,
      [pixels](const std::uint8_t* octets, Index done, Index run, std::uint8_t bit) {
        std::uint8_t* const into = pixels + done;
        for (Index x = 0; x < run; ++x) into[x] = (octets[x] & bit) != 0 ? 1 : 0;
      },
      [pixels](const std::uint8_t* octets, Index done, Index run) {
        std::uint8_t* const into = pixels + done;
        for (Index x = 0; x < run; ++x) {
          const std::uint8_t octet = octets[x];
          for (int at = 0; at < 8; ++at) into[8 * x + at] = octet >> at & 1;
        }
      });
}

}  // namespace distmap::detail::exact
