#pragma once

#include <distmap/view.hpp>

#include <cstdint>

#include "core/memory.hpp"

namespace distmap::detail::exact {

/// A C-ordered array as blocks of planes across one axis. A line runs along that axis.
struct Planes {
  Planes(const Shape& shape, int axis);

  Index blocks = 1;  ///< The product of the sides before the axis.
  Index length = 1;
  Index lines = 1;  ///< In a block: the product of the sides after the axis.
};

/// A mask in a bit a pixel. An octet holds eight neighbours along one axis, the first in its lowest bit.
/// So whole planes are packed and unpacked by plain loops over bytes, and a line is searched eight pixels a
/// step.
class PackedMask {
 public:
  /// All background.
  PackedMask(const Shape& shape, int axis);

  /// The shape of the octets for a mask.
  static Shape octets_shape(Shape shape, int axis);

  /// Fills in pixels of 0 and 1, from the place `first` in C order on. Each pixel is given once.
  void pack(Index first, Index count, const std::uint8_t* pixels);
  void unpack(Index first, Index count, std::uint8_t* pixels) const;

  const Planes& planes() const { return planes_; }
  const View<std::uint8_t>& octets() const { return octets_; }
  /// The octets, one for each line, that hold a plane of a block.
  const std::uint8_t* octets_of(Index block, Index plane) const {
    return octets_.data() + place_of(block, plane);
  }

 private:
  Index place_of(Index block, Index plane) const {
    return (block * ((planes_.length + 7) / 8) + plane / 8) * planes_.lines;
  }
  template <class Across, class Along>
  void for_each_run(Index first, Index count, Across across, Along along) const;

  Planes planes_;
  detail::Buffer memory_;
  View<std::uint8_t> octets_;
};

}  // namespace distmap::detail::exact
