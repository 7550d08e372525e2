#ifdef _OPENMP
#include "core/worker.hpp"

#include <omp.h>
#ifdef __linux__
#include <pthread.h>
#include <sched.h>
#endif

#include <chrono>
#include <vector>

namespace distmap::detail {
namespace {

/// About what it costs to sleep and be woken. It bridges the gaps between the steps of one operation.
constexpr std::chrono::microseconds patience{50};

#ifdef __linux__

/// Those of the calling thread. With OMP_PROC_BIND that has only one, and OpenMP's places say which there
/// are.
cpu_set_t usable_cores() {
  cpu_set_t cores;
  CPU_ZERO(&cores);
  for (int place = 0; omp_get_proc_bind() != omp_proc_bind_false && place < omp_get_num_places(); ++place) {
    std::vector<int> numbers(omp_get_place_num_procs(place));
    omp_get_place_proc_ids(place, numbers.data());
    for (const int number : numbers) CPU_SET(number, &cores);
  }
  if (CPU_COUNT(&cores) == 0) sched_getaffinity(0, sizeof cores, &cores);
  return cores;
}

#endif

}  // namespace

/// Linux likes to wake a thread on the core that woke it, above all in a virtual machine. There it would take
/// turns with the caller while other cores stood idle.
void Worker::keep_off_callers_core() {
#ifdef __linux__
  const int core = sched_getcpu();
  cpu_set_t cores = usable_cores();
  shares_core_ = CPU_COUNT(&cores) == 1;
  if (core >= 0 && !shares_core_) CPU_CLR(core, &cores);
  if (CPU_COUNT(&cores) == 0 || CPU_EQUAL(&cores, &cores_)) return;
  pthread_setaffinity_np(thread_.native_handle(), sizeof cores, &cores);
  cores_ = cores;
#endif
}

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
  keep_off_callers_core();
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
  while (state_ != State::dismissed) {
    wait_on(called_, [](State state) { return state != State::idle; });
    State expected = State::offered;
    if (!state_.compare_exchange_strong(expected, State::working)) continue;
    (*work_)(member_);
    announce(State::idle, finished_);
  }
}

}  // namespace distmap::detail
#endif
