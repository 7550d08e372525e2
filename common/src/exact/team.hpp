#pragma once

#include <distmap/view.hpp>

#include <functional>

namespace distmap::detail::exact {

/// Shares tasks among threads, and reports progress from the calling one.
class Team {
 public:
  /// Takes at most `threads`, or OpenMP's default if that is 0, and at most `useful`.
  Team(int threads, Index useful, const std::function<void(double)>& progress);

  int size() const { return size_; }

  /// Calls `work(member, task)` for every task, which together advance the progress by `share`. After an
  /// exception, from either, no further task begins and the exception is thrown again here. The caller
  /// is member 0. The others join if a core is free in time, so no task may wait for a later one.
  void run(Index tasks, double share, const std::function<void(int, Index)>& work);

 private:
  int size_;
  const std::function<void(double)>& progress_;
  double done_ = 0;
};

}  // namespace distmap::detail::exact
