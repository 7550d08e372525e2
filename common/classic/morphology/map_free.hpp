#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "classic/field/counting.hpp"
#include "classic/morphology/bit_plane.hpp"
#include "classic/propagation/masks.hpp"

/// Ordered propagation without a distance map (thesis papers 4 and 5). There is no field for the propagation
/// engine to work on: the vectors travel in the list, and a binary picture says which pixels are done.
/// Not exact, so the public functions do not use it.
namespace distmap::detail {

/// An offer to one pixel.
struct Pointer {
  std::int16_t row = 0;
  std::int16_t col = 0;
  std::array<std::int16_t, 2> vector{};  ///< From the site to the pixel.

  std::int64_t squared() const { return vector[0] * vector[0] + vector[1] * vector[1]; }
};

inline Pointer pointer_to(Index row, Index col, Index down = 0, Index across = 0) {
  const auto narrow = [](Index value) { return static_cast<std::int16_t>(value); };
  return {narrow(row), narrow(col), {narrow(down), narrow(across)}};
}

enum class Neighbours { four, eight, directed };

/// The fewest buckets with which no step from within the squared distance `limit` can lap the ring.
Index buckets_for(std::int64_t limit, const Shape& shape);

/// The steps that a pointer takes, in terms of a small type.
class PointerSteps {
 public:
  using Steps = std::vector<std::array<std::int16_t, 2>>;

  explicit PointerSteps(Neighbours neighbours);

  const Steps& from(const Pointer& pointer) const {
    const bool uses_all = masks_.size() == 1 || pointer.squared() == 0;
    return uses_all ? masks_.front() : masks_[DirectedMasks::choose(pointer)];
  }

 private:
  std::vector<Steps> masks_;
};

/// The counting policies, with a hook for a pass over the whole picture and one for the buckets.
struct UncountedFront : Uncounted {
  void scan(Index) {}
  void file(std::int64_t) {}  ///< A pointer goes this many buckets ahead of the current one.
};

struct CountedFront : Counted {
  std::int64_t scans = 0;
  std::int64_t scanned = 0;
  std::int64_t filed = 0;
  std::int64_t filed_level = 0;
  std::int64_t filed_behind = 0;
  std::int64_t longest_jump = 0;

  void scan(Index pixels) {
    ++scans;
    scanned += pixels;
  }
  void file(std::int64_t ahead) {
    ++filed;
    filed_level += ahead == 0 ? 1 : 0;
    filed_behind += ahead < 0 ? 1 : 0;
    longest_jump = std::max(longest_jump, ahead);
  }
};

/// The contour list: a ring of buckets, one for each squared distance modulo their number.
template <class Counter = UncountedFront>
class Front {
 public:
  Front(Index buckets, Neighbours neighbours) : ring_(buckets), steps_(neighbours) {}

  void list(const Pointer& pointer) {
    counter_.write();
    ring_[static_cast<std::uint32_t>(pointer.squared()) % static_cast<std::uint32_t>(ring_.size())].push_back(
        pointer);
    longest_ = std::max(longest_, ++length_);
  }

  /// Turns the pixels of `plane` to `value`, nearest first, up to the squared distance `last`. A pointer
  /// with no length is a site. `take(pointer, bucket)` hears of each pixel first, and may refuse it.
  template <class Take>
  void spread(BitPlane& plane, bool value, std::int64_t last, Take&& take) {
    for (std::int64_t current = 0; current <= last && length_ > 0; ++current) {
      std::vector<Pointer>& bucket = ring_[current % ring_.size()];
      // The bucket can grow while it is worked off.
      for (std::size_t next = 0; next != bucket.size();) {
        const Pointer pointer = bucket[next++];
        counter_.read();
        // The first pointer to arrive is the shortest, so any later one is stale.
        if (pointer.squared() != 0 && holds(plane, pointer, value)) continue;
        if (!take(pointer, current)) continue;
        plane.set(pointer.row, pointer.col, value);
        counter_.write();
        pass_on(pointer, plane, value, current);
      }
      length_ -= std::ssize(bucket);
      bucket.clear();
    }
  }

  void pass_on(const Pointer& from, const BitPlane& plane, bool value, std::int64_t current) {
    for (const auto& [down, across] : steps_.from(from)) {
      const Pointer to = pointer_to(from.row + down, from.col + across,  //
                                    from.vector[0] + down, from.vector[1] + across);
      counter_.test();
      if (!plane.contains(to.row, to.col) || holds(plane, to, value)) continue;
      counter_.file(to.squared() - current);
      list(to);
    }
  }

  /// Takes out the pointers that are still listed, of squared distances up to `last`.
  std::vector<Pointer> collect(std::int64_t last = INT64_MAX) {
    std::vector<Pointer> collected;
    for (std::vector<Pointer>& bucket : ring_) {
      std::erase_if(bucket, [&](const Pointer& pointer) {
        counter_.read();
        if (pointer.squared() <= last) collected.push_back(pointer);
        return pointer.squared() <= last;
      });
    }
    length_ -= std::ssize(collected);
    return collected;
  }

  bool holds(const BitPlane& plane, const Pointer& pointer, bool value) {
    counter_.read();
    return plane.get(pointer.row, pointer.col) == value;
  }

  Index length() const { return length_; }
  /// The most pointers listed at once, and a word for each bucket. An allocator's slack is not counted.
  Index peak_bytes() const { return longest_ * Index{sizeof(Pointer)} + 8 * std::ssize(ring_); }
  Counter& counter() { return counter_; }

 private:
  std::vector<std::vector<Pointer>> ring_;
  PointerSteps steps_;
  Index length_ = 0;
  Index longest_ = 0;
  [[no_unique_address]] Counter counter_;
};

}  // namespace distmap::detail
