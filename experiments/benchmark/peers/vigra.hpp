#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

/// VIGRA on C-ordered pictures with two or three axes. VIGRA 1.11 does not compile as C++20, so
/// this header uses nothing of the library's.
namespace distmap::bench {

using Sides = std::vector<std::ptrdiff_t>;

/// `separableVectorDistance`: the offset to the nearest zero, in shape (sides..., rank), last axis first.
void vigra_offsets(const std::uint8_t* mask, const Sides& sides, float* offsets);

}  // namespace distmap::bench
