#pragma once

#include <cstdint>
#include <vector>

#include "thickness/centres.hpp"

namespace distmap::detail::local_thickness {

/// Memory for one list of balls at a time.
template <class T>
class BallStore {
 public:
  /// An empty list with room for so many. It replaces the one before.
  Balls<T> with_room(Index count) {
    // An odd number of cache lines keeps the five arrays out of each other's sets.
    const Index pitch = (((count + slack) / layer_pixels) | 1) * layer_pixels;
    if (std::ssize(fields_) < 5 * pitch) {
      fields_ = std::vector<T>();
      fields_.resize(5 * pitch);
    }
    T* const start = fields_.data();
    return {{start, start + pitch, start + 2 * pitch}, start + 3 * pitch, start + 4 * pitch};
  }

 private:
  std::vector<T> fields_;
};

/// Finds the balls that matter to a tile. Each thread needs its own.
template <class T>
class BallGatherer {
 public:
  BallGatherer(const Volume<T>& volume, const Centres<T>& centres) : volume_(volume), centres_(centres) {}

  /// The balls that hold part of the tile, with their centres counted from its first pixel. Some that are
  /// smaller than one which holds all of it are left out.
  Balls<T> gather(const Box& tile);

 private:
  struct Found {
    std::array<std::int32_t, 3> centre;
    T squared_radius;
  };
  struct Key {
    std::uint32_t bits;  ///< Of the diameter. Positive floats have the order of their bits.
    std::uint32_t found;
  };

  void gather_group(const Group<T>& group, const Triple& corner, const Box& tile);
  void sort_keys();

  const Volume<T>& volume_;
  const Centres<T>& centres_;
  T covering_ = 0;  ///< The largest squared radius so far of a ball that holds the whole tile.
  std::vector<Found> found_;
  std::vector<Key> keys_;
  std::vector<Key> spare_keys_;
  BallStore<T> store_;
};

extern template class BallGatherer<float>;
extern template class BallGatherer<double>;

}  // namespace distmap::detail::local_thickness
