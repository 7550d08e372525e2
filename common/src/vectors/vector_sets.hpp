#pragma once

#include <string>
#include <vector>

namespace distmap::detail {

/// The instruction sets that the kernels are compiled for and this processor has, the widest first.
std::vector<std::string> vector_sets();

/// Makes every thread's kernels use that set from here on, or the widest again if the name is empty. It is
/// for timing and testing, and no operation may be running.
void hold_to_vectors(const std::string& name);

}  // namespace distmap::detail
