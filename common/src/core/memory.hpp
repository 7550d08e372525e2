#pragma once

#include <distmap/view.hpp>

#include <cstdlib>
#include <memory>
#include <string>

namespace distmap::detail {

/// Lets a caller tell a lack of memory from a wrong argument.
class OutOfMemory : public Error {
 public:
  using Error::Error;
};

/// The bytes that this process may still take: the least that the machine, its control group and its
/// resource limits allow. Outside Linux, the machine's whole memory.
double available_memory();

/// Throws, naming `what` and both amounts, unless that many bytes are available. Linux grants allocations
/// that it cannot honour and kills the process later, so waiting for std::bad_alloc is not enough.
void require_memory(double bytes, const std::string& what);

inline constexpr std::size_t large_page = std::size_t{2} << 20;

/// Asks for large pages, which take a fraction of the time to fault in.
void prefer_large_pages(void* start, std::size_t bytes);

/// Gives back the large pages within memory that is about to be freed. The heap might keep them resident.
void discard_pages(void* start, std::size_t bytes);

/// Zeroed memory whose pages cost nothing until they are first written.
class Buffer {
 public:
  Buffer() = default;
  Buffer(Index count, std::size_t bytes_each);

  std::uint8_t* data() const { return bytes_.get(); }
  template <class T>
  View<T> view(const Shape& shape) const {
    return {reinterpret_cast<T*>(data()), shape};
  }

 private:
  struct Free {
    void operator()(void* bytes) const { std::free(bytes); }
  };
  std::unique_ptr<std::uint8_t, Free> bytes_;
};

}  // namespace distmap::detail
