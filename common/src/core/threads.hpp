#pragma once

#include <functional>

/// OpenMP's settings say how many threads to use, but the threads are the library's own. An OpenMP region
/// ends only when each of its threads has had a turn on a core, which on a busy machine takes milliseconds.
/// Where the compiler has no OpenMP, as with Apple's Clang, all work runs on the calling thread.
namespace distmap::detail {

/// What was asked for, or OpenMP's default if that is 0. It is 1 within work that is already shared.
int usable_threads(int asked);

/// Calls `work(0)`, and meanwhile offers `work(1)` to `work(members - 1)` to other threads. An offer that has
/// not been taken up when `work(0)` returns is withdrawn, and only the others are waited for. `work` must not
/// throw.
void work_together(int members, const std::function<void(int)>& work);

}  // namespace distmap::detail
