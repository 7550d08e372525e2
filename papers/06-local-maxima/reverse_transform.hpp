#pragma once

#include <distmap/disks.hpp>

#include <cstddef>
#include <distmap/array.hpp>
#include <vector>

namespace distmap::paper06 {

/// What the paper leaves to the programmer.
struct ReverseChoices {
  int fraction_bits = 24;  ///< Of the fixed-point lengths.
  /// Whether a disk is also handed on outside itself, with a negative depth. The listing does not say what
  /// the best candidate starts from: minus infinity gives this, and zero does not. Only zero fits the
  /// size that the paper gives for its table of lengths.
  bool beyond_the_rim = false;
  std::size_t scans = 3;  ///< Fewer show the work half done.
};

struct ReverseMap {
  Array<double> depth;   ///< How far inside its disk each pixel lies; 0 outside all.
  Array<Index> disk;     ///< Which disk that is, as the place of its centre; -1 outside all.
  Index table_side = 0;  ///< How much of the table of lengths the scans used.

  Mask shape() const;
};

/// The paper's REDT: three raster scans in which each pixel takes, from its neighbours, the disk that it
/// lies deepest in. Linear time.
ReverseMap reverse_transform(const std::vector<Disk>& disks, const Shape& shape,
                             const ReverseChoices& choices = {});

/// What the scans are meant to give, by trying every disk at every pixel.
ReverseMap ideal_reverse_map(const std::vector<Disk>& disks, const Shape& shape);

}  // namespace distmap::paper06
