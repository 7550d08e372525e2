#ifdef _OPENMP
#include "core/worker.hpp"

#include <omp.h>
#ifdef __linux__
#include <sched.h>
#endif

#include <chrono>
#include <vector>

namespace distmap::detail {
namespace {

/// About what it costs to sleep and be woken. It bridges the gaps between the steps of one operation.
constexpr std::chrono::microseconds patience{50};

/// With OMP_PROC_BIND, OpenMP ties the first thread to one core, and those that it starts would inherit that.
void use_all_places() {
#ifdef __linux__
  cpu_set_t cores;
  CPU_ZERO(&cores);
  if (omp_get_proc_bind() == omp_proc_bind_false) return;
  for (int place = 0; place < omp_get_num_places(); ++place) {
    std::vector<int> numbers(omp_get_place_num_procs(place));
    omp_get_place_proc_ids(place, numbers.data());
    for (const int number : numbers) CPU_SET(number, &cores);
  }
  if (CPU_COUNT(&cores) > 0) sched_setaffinity(0, sizeof cores, &cores);
#endif
}

/// -1 where the system does not say.
int current_core() {
#ifdef __linux__
  return sched_getcpu();
#else
  return -1;
#endif
}

}  // namespace

template <class Condition>
void Worker::wait_on(std::condition_variable& signal, const Condition& holds) {
  using Clock = std::chrono::steady_clock;
  // On a shared core, watching for the other thread would only keep it from running.
  for (const auto end = Clock::now() + patience; !shares_core_ && Clock::now() < end;) {
    if (holds(state_.load())) return;
  }
  std::unique_lock lock(mutex_);
  signal.wait(lock, [&] { return holds(state_.load()); });
}

void Worker::announce(State state, std::condition_variable& to) {
  {
    const std::lock_guard lock(mutex_);
    state_ = state;
  }
  to.notify_one();
}

Worker::~Worker() {
  announce(State::dismissed, called_);
  thread_.join();
}

void Worker::offer(const std::function<void(int)>& work, int member) {
  work_ = &work;
  member_ = member;
  callers_core_ = current_core();
  announce(State::offered, called_);
}

void Worker::withdraw() {
  State expected = State::offered;
  state_.compare_exchange_strong(expected, State::idle);
}

void Worker::wait_until_idle() {
  wait_on(finished_, [](State state) { return state == State::idle; });
}

void Worker::serve() {
  use_all_places();
  while (state_ != State::dismissed) {
    wait_on(called_, [](State state) { return state != State::idle; });
    shares_core_ = callers_core_ >= 0 && callers_core_ == current_core();
    State expected = State::offered;
    if (!state_.compare_exchange_strong(expected, State::working)) continue;
    (*work_)(member_);
    announce(State::idle, finished_);
  }
}

}  // namespace distmap::detail
#endif
