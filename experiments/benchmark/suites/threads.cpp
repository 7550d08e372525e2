// Two threads against one, on an idle machine and while other threads keep every core busy.

#include <distmap/distance.hpp>
#include <distmap/morphology.hpp>
#include <distmap/thickness.hpp>

#include <sched.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdint>
#include <functional>
#include <string>
#include <thread>
#include <vector>

#include "bench.hpp"
#include "families.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/timing/stopwatch.hpp"

namespace distmap::bench {
namespace {

/// While it lives, each core that this process may use has a thread that never rests.
class Load {
 public:
  Load() {
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) throw Error("the cores cannot be listed");
    for (int core = 0; core < CPU_SETSIZE; ++core) {
      if (CPU_ISSET(core, &allowed)) threads_.emplace_back([this, core] { occupy(core); });
    }
  }
  Load(const Load&) = delete;
  Load& operator=(const Load&) = delete;
  ~Load() {
    ended_ = true;
    for (std::thread& thread : threads_) thread.join();
  }

 private:
  void occupy(int core) const {
    cpu_set_t own;
    CPU_ZERO(&own);
    CPU_SET(core, &own);
    sched_setaffinity(0, sizeof own, &own);
    while (!ended_) continue;
  }

  std::atomic<bool> ended_ = false;
  std::vector<std::thread> threads_;
};

/// The mean seconds of a call with one thread and with two. The fastest would hide the waits that matter
/// here, and each turn spans many of the scheduler's time slices.
std::array<double, 2> mean_seconds(const Bench& bench, const std::function<void(int)>& call) {
  std::array<double, 2> seconds{};
  std::array<int, 2> calls{};
  for (int turn = 0; turn < (bench.quick() ? 2 : 12); ++turn) {
    const kit::Stopwatch watch;
    for (; watch.seconds() < 0.05; ++calls[turn % 2]) call(1 + turn % 2);
    seconds[turn % 2] += watch.seconds();
  }
  return {seconds[0] / calls[0], seconds[1] / calls[1]};
}

/// Adds a row, and returns the time of two threads on the busy machine as a multiple of one's.
template <class Pixel, class Operation>
double compare(Bench& bench, kit::Table& table, const std::string& name, const Shape& shape,
               const Operation& operation) {
  const Mask mask = kit::blobs(shape, 0.4, 12, 1);
  std::array results{Array<Pixel>(shape), Array<Pixel>(shape)};
  const auto call = [&](int threads) { operation(mask, results[threads - 1], threads); };
  const std::array<double, 2> idle = mean_seconds(bench, call);
  const Load load;
  const std::array<double, 2> busy = mean_seconds(bench, call);
  const std::string work = name + ", " + size_name(shape);
  bench.check(results[0] == results[1], "two threads give the bytes of one for " + work);
  table.add({work, kit::fixed(1e3 * idle[0], 2), kit::fixed(idle[1] / idle[0], 2),
             kit::fixed(1e3 * busy[0], 2), kit::fixed(busy[1] / busy[0], 2)});
  return busy[1] / busy[0];
}

void run(Bench& bench) {
  const auto distances = [](const Mask& mask, Array<float>& result, int threads) {
    distance(mask, result, {.threads = threads});
  };
  const auto closed = [](const Mask& mask, Mask& result, int threads) {
    closing(mask, result, 50, {.threads = threads});
  };
  const auto thicknesses = [](const Mask& mask, Array<float>& result, int threads) {
    thickness(mask, result, {.threads = threads});
  };
  kit::Table table({"work", "idle, ms", "idle, two threads", "busy, ms", "busy, two threads"});
  double highest = 0;
  // The smallest is barely worth a second thread, so that waiting costs it most.
  for (const Shape& shape : bench.quick() ? std::vector<Shape>{{600, 600}}
                                          : std::vector<Shape>{{600, 600}, {2048, 2048}, {128, 128, 128}}) {
    highest = std::max({highest, compare<float>(bench, table, "distance", shape, distances),
                        compare<std::uint8_t>(bench, table, "closing by 50", shape, closed),
                        compare<float>(bench, table, "thickness", shape, thicknesses)});
  }
  bench.report("threads", "The mean time of one thread, and that of two as a multiple of it.", table);
  bench.at_most("busy machine: highest time of two threads against one", highest, 1.25);
}

const Registration suite("threads", run);

}  // namespace
}  // namespace distmap::bench
