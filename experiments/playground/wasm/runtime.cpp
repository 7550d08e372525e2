// What the libraries would supply, if Debian had them for WebAssembly.

#include <hwy/aligned_allocator.h>

#include <cstdlib>
#include <exception>

#include "page.hpp"

// Debian's C++ library for WebAssembly cannot unwind. So a throw ends the call, and its message goes to the
// reader. Everything that the project throws derives from std::exception alone.
extern "C" {

void* __cxa_allocate_exception(std::size_t bytes) noexcept {
  void* const room = std::malloc(bytes);
  if (room == nullptr) fail("there is not enough memory");
  return room;
}

void __cxa_throw(void* thrown, void*, void (*)(void*)) { fail(static_cast<std::exception*>(thrown)->what()); }
}

namespace hwy {

void* AllocateAlignedBytes(std::size_t bytes, AllocPtr, void*) {
  constexpr std::size_t alignment = HWY_ALIGNMENT;
  return std::aligned_alloc(alignment, (bytes / alignment + 1) * alignment);
}

void FreeAlignedBytes(const void* bytes, FreePtr, void*) { std::free(const_cast<void*>(bytes)); }

}  // namespace hwy
