#pragma once

#include <distmap/array.hpp>

#include <algorithm>
#include <span>
#include <vector>

/// Two ways to visit the lines along an axis. Both call `process(line, place)`, where `place` is that of the
/// line's first pixel in the map.
namespace distmap::paper11 {

/// A line across the rows, where it lies.
template <class T>
struct Strided {
  T* first;
  Index stride;
  Index length;

  T& operator[](Index at) const { return first[at * stride]; }
  Index size() const { return length; }
};

template <class Line>
int length_of(const Line& line) {
  return static_cast<int>(line.size());
}

inline Index longest_side(const Mask& picture) {
  return *std::max_element(picture.shape().begin(), picture.shape().end());
}

/// One line at a time, where it lies, as every one of the papers has it.
struct InPlace {
  template <class Int, class Process>
  static void for_each_line(Array<Int>& map, int axis, Process&& process) {
    const Index length = map.shape(axis);
    const Index stride = map.strides()[axis];
    for (Index slab = 0; slab < map.size(); slab += length * stride) {
      if (stride == 1) {
        process(std::span(&map[slab], length), slab);
        continue;
      }
      for (Index place = slab; place < slab + stride; ++place)
        process(Strided<Int>{&map[place], stride, length}, place);
    }
  }
};

/// Lines across the rows are copied out and back sixteen at a time, so that the whole of each cache line is
/// used once it is fetched.
struct InBatches {
  template <class Int, class Process>
  static void for_each_line(Array<Int>& map, int axis, Process&& process) {
    constexpr Index batch = 16;
    const Index length = map.shape(axis);
    const Index stride = map.strides()[axis];
    const Index pitch = length + batch;  // Copies a power of two apart would evict each other.
    std::vector<Int> copies(stride == 1 ? 0 : batch * pitch);
    for (Index slab = 0; slab < map.size(); slab += length * stride) {
      if (stride == 1) {
        process(std::span(&map[slab], length), slab);
        continue;
      }
      for (Index first = slab; first < slab + stride; first += batch) {
        const Index count = std::min(batch, slab + stride - first);
        Int* const start = &map[first];
        for (Index at = 0; at < length; ++at) {
          for (Index line = 0; line < count; ++line) copies[line * pitch + at] = start[at * stride + line];
        }
        for (Index line = 0; line < count; ++line)
          process(std::span(&copies[line * pitch], length), first + line);
        for (Index at = 0; at < length; ++at) {
          for (Index line = 0; line < count; ++line) start[at * stride + line] = copies[line * pitch + at];
        }
      }
    }
  }
};

}  // namespace distmap::paper11
