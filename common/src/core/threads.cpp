#include "core/threads.hpp"

#ifdef _OPENMP
#include <omp.h>
#include <pthread.h>

#include <algorithm>
#include <exception>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

#include "core/worker.hpp"
#endif

namespace distmap::detail {

#ifdef _OPENMP

namespace {

using Workers = std::vector<std::unique_ptr<Worker>>;

/// The workers that no caller has borrowed. Callers that run at once each get their own.
class IdleWorkers {
 public:
  static IdleWorkers& instance() {
    // Never destroyed, since another thread may still be calling while the program exits.
    static IdleWorkers* const idle = new IdleWorkers;
    return *idle;
  }

  /// Fewer if the system will start no more threads.
  Workers borrow(int count) {
    Workers borrowed;
    borrowed.reserve(count);
    const std::lock_guard lock(mutex_);
    try {
      for (; count > 0 && !closed_; --count) {
        if (workers_.empty()) workers_.push_back(std::make_unique<Worker>());
        borrowed.push_back(std::move(workers_.back()));
        workers_.pop_back();
      }
    } catch (const std::exception&) {
      return borrowed;
    }
    return borrowed;
  }

  /// In reverse, so that the next call has the same threads as the same members.
  void take_back(Workers borrowed) {
    const std::lock_guard lock(mutex_);
    for (; !borrowed.empty() && !closed_; borrowed.pop_back()) workers_.push_back(std::move(borrowed.back()));
  }

 private:
  /// Ends the workers before the library is unloaded, which takes their code away.
  struct Closer {
    ~Closer() {
      IdleWorkers& idle = instance();
      const std::lock_guard lock(idle.mutex_);
      idle.closed_ = true;
      idle.workers_ = Workers();
    }
  };

  /// A forked process has none of the threads. So they are ended first, and either side starts others.
  IdleWorkers() {
    const auto before = [] {
      instance().mutex_.lock();
      instance().workers_.clear();
    };
    const auto after = [] { instance().mutex_.unlock(); };
    pthread_atfork(before, after, after);
    static const Closer closer;
  }

  std::mutex mutex_;
  Workers workers_;
  bool closed_ = false;
};

thread_local bool is_sharing_work = false;

}  // namespace

int usable_threads(int asked) {
  if (is_sharing_work || omp_get_active_level() >= omp_get_max_active_levels()) return 1;
  return std::min(asked > 0 ? asked : omp_get_max_threads(), omp_get_thread_limit());
}

void work_together(int members, const std::function<void(int)>& work) {
  const std::function<void(int)> share = [&](int member) {
    const bool outer = std::exchange(is_sharing_work, true);
    work(member);
    is_sharing_work = outer;
  };
  Workers workers = IdleWorkers::instance().borrow(members - 1);
  int member = 0;
  for (const auto& worker : workers) worker->offer(share, ++member);
  share(0);
  for (const auto& worker : workers) worker->withdraw();
  for (const auto& worker : workers) worker->wait_until_idle();
  IdleWorkers::instance().take_back(std::move(workers));
}

#else

int usable_threads(int /*asked*/) { return 1; }

void work_together(int /*members*/, const std::function<void(int)>& work) { work(0); }

#endif

}  // namespace distmap::detail
