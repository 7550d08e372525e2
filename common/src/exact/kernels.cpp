#include "exact/kernels.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <type_traits>

// SSSE3 would gain little over plain code. The scalable targets cannot hold arrays of vectors.
#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#endif

// Highway includes this file again for each target, and with it the files in vector/.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "exact/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace distmap::detail::exact::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

#include "exact/vector/lanes.hpp"

#include "exact/vector/roots.hpp"

#include "exact/vector/borders.hpp"
#include "exact/vector/marks.hpp"

#include "exact/vector/columns.hpp"
#include "exact/vector/envelope.hpp"
#include "exact/vector/flags.hpp"
#include "exact/vector/transpose.hpp"
#include "exact/vector/window.hpp"

template <class T>
constexpr Kernels<T> table{
    {compare, mark, join_marks, carry_down, carry_up, shortlist, window<1>, window<window_lines>},
    column_distances<T>,
    select<T>,
    flag_level_blocks<T>,
    locate<T>,
    fill<T>,
    solve_short<T>,
    cap_run<T>,
    cap_row<T>,
    clear_background<T>,
    transpose<T>,
    sign_roots,
    highest<T>,
    copy_line<T>};

const Kernels<std::int32_t>* whole_kernels() { return &table<std::int32_t>; }
const Kernels<double>* real_kernels() { return &table<double>; }

}  // namespace
}  // namespace distmap::detail::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace distmap::detail::exact {

HWY_EXPORT(whole_kernels);
HWY_EXPORT(real_kernels);

template <>
const Kernels<std::int32_t>& kernels() {
  return *HWY_DYNAMIC_DISPATCH(whole_kernels)();
}

template <>
const Kernels<double>& kernels() {
  return *HWY_DYNAMIC_DISPATCH(real_kernels)();
}

std::vector<std::int64_t> usable_targets() { return hwy::SupportedAndGeneratedTargets(); }

}  // namespace distmap::detail::exact
#endif
