#include "vectors/vector_sets.hpp"

#include <hwy/targets.h>
#include <distmap/error.hpp>

#include <cstdint>

#include "exact/kernels.hpp"

namespace distmap::detail {
namespace {

/// Highway's names for these two are its own.
std::string name_of_target(std::int64_t target) {
  if (target == HWY_AVX3) return "AVX-512";
  if (target == HWY_SCALAR || target == HWY_EMU128) return "plain";
  return hwy::TargetName(target);
}

/// As they were before any was held to.
const std::vector<std::int64_t>& all_targets() {
  static const std::vector<std::int64_t> targets = exact::usable_targets();
  return targets;
}

}  // namespace

std::vector<std::string> vector_sets() {
  std::vector<std::string> names;
  for (const std::int64_t target : all_targets()) names.push_back(name_of_target(target));
  return names;
}

void hold_to_vectors(const std::string& name) {
  std::int64_t chosen = 0;
  for (const std::int64_t target : all_targets()) {
    if (name_of_target(target) == name) chosen = target;
  }
  if (chosen == 0 && !name.empty()) throw Error("this processor or build has no instruction set " + name);
  hwy::SetSupportedTargetsForTest(chosen);
  // Asking the processor is slow in a virtual machine, so the next operation is spared it.
  hwy::GetChosenTarget().Update(hwy::SupportedTargets());
}

}  // namespace distmap::detail
