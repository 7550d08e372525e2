#pragma once

#include <hwy/aligned_allocator.h>
#include <distmap/view.hpp>

#include <algorithm>
#include <memory>
#include <new>

#include "core/memory.hpp"

namespace distmap::detail::exact {

/// Aligned scratch memory. Only the margins are initialised, which let vectors run over either end.
template <class T>
class Buffer {
 public:
  static constexpr Index margin = 64;

  Buffer() = default;
  explicit Buffer(Index size) { settle(allocate(size + 2 * margin), size); }

  /// On whole large pages, if it fills half of one. Faulting in small pages costs four times as much.
  static Buffer on_large_pages(Index size) {
    const std::size_t needed = (size + 2 * margin) * sizeof(T);
    if (needed < large_page / 2) return Buffer(size);
    const std::size_t bytes = (needed + large_page - 1) / large_page * large_page;
    std::size_t room = bytes + large_page;
    Buffer buffer;
    void* start = buffer.allocate(room / sizeof(T));
    prefer_large_pages(std::align(large_page, bytes, start, room), bytes);
    buffer.settle(static_cast<T*>(start), size);
    return buffer;
  }

  /// Null if it was made without a size.
  T* data() const { return data_; }
  T& operator[](Index place) const { return data_[place]; }

 private:
  T* allocate(std::size_t count) {
    memory_ = hwy::AllocateAligned<T>(count);
    if (!memory_) throw std::bad_alloc();
    return memory_.get();
  }

  void settle(T* start, Index size) {
    data_ = start + margin;
    std::fill_n(start, margin, T{});
    std::fill_n(data_ + size, margin, T{});
  }

  hwy::AlignedFreeUniquePtr<T[]> memory_;
  T* data_ = nullptr;
};

}  // namespace distmap::detail::exact
