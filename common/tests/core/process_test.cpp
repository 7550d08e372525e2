// The library as part of a larger program, which may fork, and may want long work stopped.

#include <sys/wait.h>
#include <unistd.h>
#include <distmap/distance.hpp>
#include <distmap/geodesic.hpp>
#include <distmap/sequence.hpp>

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <functional>

#include "classic/methods/registry.hpp"
#include "core/checkpoint.hpp"

namespace distmap {
namespace {

using Progress = std::function<void(double)>;
struct Stop {};

Mask with_one_site(const Shape& shape) {
  Mask mask(shape, 1);
  mask[0] = 0;
  return mask;
}

void check_progress(const std::function<void(const Progress&)>& work) {
  std::vector<double> shares;
  work([&](double share) { shares.push_back(share); });
  BOOST_REQUIRE(shares.size() > 3);
  BOOST_TEST((std::is_sorted(shares.begin(), shares.end()) && shares.front() >= 0 && shares.back() == 1));
  BOOST_CHECK_THROW(work([](double share) {
                      if (share > 0) throw Stop();
                    }),
                    Stop);
}

BOOST_AUTO_TEST_CASE(threads_work_on_both_sides_of_a_fork) {
  const Mask mask = with_one_site({901, 1201});
  const auto is_right = [&] {
    Array<float> result(mask.shape());
    distance(mask, result, {.threads = 2});
    return result(900, 1200) == 1500;
  };
  BOOST_TEST(is_right());
  const pid_t child = fork();
  BOOST_REQUIRE(child >= 0);
  if (child == 0) {
    // A child that hangs is ended by the alarm.
    alarm(60);
    _exit(is_right() ? 0 : 1);
  }
  int status = -1;
  waitpid(child, &status, 0);
  BOOST_TEST(status == 0);
  BOOST_TEST(is_right());
}

BOOST_AUTO_TEST_CASE(paths_and_sequences_report_progress_and_can_be_stopped) {
  const Mask free({900, 900}, 1);
  for (const PathMethod method : {PathMethod::exact, PathMethod::blocks}) {
    check_progress([&](const Progress& progress) {
      shortest_path(free, {0, 0}, {899, 899}, {.method = method, .progress = progress});
    });
  }
  const Mask volume = with_one_site({9, 9, 9});
  Array<std::uint32_t> steps(volume.shape());
  for (const Lattice lattice : {Lattice::cartesian, Lattice::fcc}) {
    check_progress([&](const Progress& progress) {
      sequence_distance(volume, steps, NeighbourhoodSequence::parse("1,2"),
                        {.lattice = lattice, .progress = progress});
    });
  }
}

BOOST_AUTO_TEST_CASE(the_engines_pass_checkpoints_between_reading_and_writing) {
  const Mask mask = with_one_site({20, 20});
  for (const char* name : {"8ssed", "csed", "csed-buckets", "yamada"}) {
    int passed = 0;
    const detail::Checkpoints counting([&] { ++passed; });
    detail::method_named(name).costs(mask);
    // Reading the picture twice and writing the costs pass one a row each.
    BOOST_TEST(passed > 3 * 20 + 10, name);
  }
}

}  // namespace
}  // namespace distmap
