#include "exact/tile_kernels.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <type_traits>

// SSSE3 would gain little over plain code. The scalable targets cannot hold arrays of vectors.
#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#endif

// Highway includes this file again for each target, and with it the files in vector/.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "exact/tile_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace distmap::detail::exact::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

#include "exact/vector/lanes.hpp"

#include "exact/vector/roots.hpp"

#include "exact/vector/marks.hpp"
#include "exact/vector/transpose.hpp"

#include "exact/vector/patches.hpp"
#include "exact/vector/tile_ranges.hpp"
#include "exact/vector/tiles.hpp"

#include "exact/vector/bundles.hpp"

template <class T>
constexpr TileKernels<T> table{strip_from_band<T>, rows_from_band<T>, solve_strip<T>, solve_rows<T>,
                               solve_listed<T>};

const TileKernels<std::int32_t>* whole_tile_kernels() { return &table<std::int32_t>; }
const TileKernels<double>* real_tile_kernels() { return &table<double>; }

}  // namespace
}  // namespace distmap::detail::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace distmap::detail::exact {

HWY_EXPORT(whole_tile_kernels);
HWY_EXPORT(real_tile_kernels);

template <>
const TileKernels<std::int32_t>& tile_kernels() {
  return *HWY_DYNAMIC_DISPATCH(whole_tile_kernels)();
}

template <>
const TileKernels<double>& tile_kernels() {
  return *HWY_DYNAMIC_DISPATCH(real_tile_kernels)();
}

}  // namespace distmap::detail::exact
#endif
