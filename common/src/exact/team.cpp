#include "exact/team.hpp"

#include <algorithm>
#include <atomic>
#include <exception>

#include "core/threads.hpp"

namespace distmap::detail::exact {

Team::Team(int threads, Index useful, const std::function<void(double)>& progress)
    : size_(static_cast<int>(std::clamp<Index>(useful, 1, usable_threads(threads)))), progress_(progress) {}

void Team::run(Index tasks, double share, const std::function<void(int, Index)>& work) {
  // The first task is the caller's, so that the progress is reported however the threads are scheduled.
  std::atomic<Index> next = 1;
  const auto take_tasks = [&](int member) {
    for (Index task = member == 0 ? 0 : next++; task < tasks; task = next++) {
      if (member == 0 && progress_)
        progress_(done_ + share * static_cast<double>(task) / static_cast<double>(tasks));
      work(member, task);
    }
  };
  if (size_ == 1 || tasks <= 1) {
    take_tasks(0);
  } else {
    std::atomic<bool> failed = false;
    std::exception_ptr failure;
    work_together(static_cast<int>(std::min<Index>(size_, tasks)), [&](int member) {
      try {
        take_tasks(member);
      } catch (...) {
        next = tasks;
        if (!failed.exchange(true)) failure = std::current_exception();
      }
    });
    if (failure) std::rethrow_exception(failure);
  }
  done_ += share;
}

}  // namespace distmap::detail::exact
