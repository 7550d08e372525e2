#pragma once

#ifdef __linux__
#include <sched.h>
#endif

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <functional>
#include <mutex>
#include <thread>

namespace distmap::detail {

/// A thread that serves one caller at a time. Only builds with OpenMP have it.
class Worker {
 public:
  Worker() : thread_([this] { serve(); }) {}
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  /// It must be idle.
  ~Worker();

  /// An idle worker will call `work(member)`, which must last until it is idle again.
  void offer(const std::function<void(int)>& work, int member);
  /// Makes it idle at once, unless it has begun.
  void withdraw();
  void wait_until_idle();

 private:
  enum class State : std::uint8_t { idle, offered, working, dismissed };

  void serve();
  void keep_off_callers_core();
  void announce(State state, std::condition_variable& to);
  template <class Condition>
  void wait_on(std::condition_variable& signal, const Condition& holds);

  std::atomic<State> state_ = State::idle;
  const std::function<void(int)>* work_ = nullptr;
  int member_ = 0;
#ifdef __linux__
  cpu_set_t cores_{};  ///< Those that it was last allowed.
#endif
  std::atomic<bool> shares_core_ = false;  ///< With the caller, since there is no other.
  std::mutex mutex_;
  std::condition_variable called_;
  std::condition_variable finished_;
  std::thread thread_;  ///< Last, since it reads the others as soon as it starts.
};

}  // namespace distmap::detail
