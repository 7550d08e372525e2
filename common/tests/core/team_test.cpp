// Sharing tasks among threads.

#include <algorithm>
#include <atomic>
#include <boost/test/unit_test.hpp>
#include <chrono>
#include <functional>
#include <thread>
#include <vector>

#include "core/threads.hpp"
#include "exact/team.hpp"

#ifdef _OPENMP
#include <omp.h>
#include <pthread.h>

#include <csignal>
#endif

namespace distmap::detail {
namespace {

using exact::Team;

const std::function<void(double)> unreported;

/// Whether each task of many short runs was done once, and no two threads were the same member at a time.
bool shares_out_soundly(int threads) {
  Team team(threads, threads, unreported);
  std::atomic<bool> sound = true;
  for (Index run = 0; run < 300; ++run) {
    std::vector<int> done(run % 40);
    std::vector<std::atomic<int>> present(team.size());
    team.run(std::ssize(done), 0, [&](int member, Index task) {
      if (++present.at(member) != 1) sound = false;
      ++done[task];
      if (run % 16 == 0) std::this_thread::sleep_for(std::chrono::microseconds(20));
      --present[member];
    });
    if (std::count(done.begin(), done.end(), 1) != std::ssize(done)) sound = false;
  }
  return sound;
}

BOOST_AUTO_TEST_CASE(each_task_is_done_once_even_with_several_callers) {
  for (const int threads : {1, 2, 7}) BOOST_TEST(shares_out_soundly(threads));
  std::atomic<int> sound = 0;
  std::vector<std::thread> callers(4);
  for (std::thread& caller : callers) caller = std::thread([&] { sound += shares_out_soundly(3) ? 1 : 0; });
  for (std::thread& caller : callers) caller.join();
  BOOST_TEST(sound == 4);
}

BOOST_AUTO_TEST_CASE(the_caller_reports_progress_on_every_run) {
  const std::thread::id caller = std::this_thread::get_id();
  std::vector<double> shares;
  std::atomic<bool> elsewhere = false;
  const std::function<void(double)> progress = [&](double share) {
    if (std::this_thread::get_id() != caller) elsewhere = true;
    shares.push_back(share);
  };
  Team team(4, 4, progress);
  for (int run = 0; run < 256; ++run) team.run(4, 1.0 / 256, [](int, Index) {});
  BOOST_TEST((!elsewhere && shares.size() >= 256 && std::is_sorted(shares.begin(), shares.end())));
}

#ifdef _OPENMP

/// Gives up after a minute.
bool comes_true(const std::function<bool()>& condition) {
  for (int tries = 0; tries < 60000 && !condition(); ++tries)
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  return condition();
}

/// Has each member of a team do `work` while all the others are there.
bool all_meet(int threads, const std::function<void(int)>& work) {
  std::atomic<int> arrived = 0;
  std::atomic<bool> met = true;
  Team(threads, threads, unreported).run(threads, 1, [&](int member, Index) {
    ++arrived;
    if (!comes_true([&] { return arrived == threads; })) met = false;
    work(member);
  });
  return met;
}

BOOST_AUTO_TEST_CASE(all_members_join_and_an_exception_of_any_reaches_the_caller) {
  struct Fault {};
  for (int thrower = 0; thrower < 3; ++thrower) {
    const auto work = [&](int member) {
      if (member == thrower) throw Fault();
    };
    BOOST_CHECK_THROW(all_meet(3, work), Fault);
    BOOST_TEST(all_meet(3, [](int) {}));
  }
}

std::atomic<bool> worker_is_held = false;

BOOST_AUTO_TEST_CASE(the_caller_does_not_wait_for_a_thread_that_gets_no_core) {
  pthread_t worker{};
  BOOST_REQUIRE(all_meet(2, [&](int member) {
    if (member == 1) worker = pthread_self();
  }));
  // Once it has gone to sleep, a signal keeps it from its work as a busy machine would.
  std::this_thread::sleep_for(std::chrono::milliseconds(200));
  const auto previous = std::signal(SIGUSR1, [](int) {
    worker_is_held = true;
    comes_true([] { return !worker_is_held; });
    worker_is_held = false;
  });
  pthread_kill(worker, SIGUSR1);
  BOOST_REQUIRE(comes_true([] { return worker_is_held.load(); }));
  std::vector<int> members(10, -1);
  Team(2, 2, unreported).run(10, 1, [&](int member, Index task) { members[task] = member; });
  BOOST_TEST(worker_is_held.exchange(false));
  BOOST_TEST(members == std::vector<int>(10, 0));
  BOOST_TEST(all_meet(2, [](int) {}));
  std::signal(SIGUSR1, previous);
}

BOOST_AUTO_TEST_CASE(openmp_sets_the_default_and_shared_work_is_not_shared_again) {
  const int usual = omp_get_max_threads();
  omp_set_num_threads(5);
  BOOST_TEST(Team(0, 100, unreported).size() == 5);
  omp_set_num_threads(usual);

  std::atomic<int> nested = 0;
  BOOST_TEST(all_meet(2, [&](int) { nested += usable_threads(3); }));
  BOOST_TEST(nested == 2);
  const int levels = omp_get_max_active_levels();
  omp_set_max_active_levels(1);
#pragma omp parallel num_threads(2)
  nested += usable_threads(3);
  omp_set_max_active_levels(levels);
  BOOST_TEST(nested == 4);
  BOOST_TEST(usable_threads(3) == 3);
}

#endif

}  // namespace
}  // namespace distmap::detail
