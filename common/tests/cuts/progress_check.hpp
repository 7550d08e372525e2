#pragma once

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <vector>

namespace distmap::testing {

/// `work(progress)` must report shares that rise to 1, and stop at whichever report throws.
template <class Work>
void check_progress(const Work& work) {
  std::vector<double> shares;
  work([&](double share) { shares.push_back(share); });
  BOOST_TEST_REQUIRE(shares.size() > 8);
  BOOST_TEST(std::is_sorted(shares.begin(), shares.end()));
  BOOST_TEST((shares.front() >= 0 && shares.back() == 1));
  struct Stop {};
  for (std::size_t last = 0; last < shares.size(); last += shares.size() / 8) {
    std::size_t calls = 0;
    BOOST_CHECK_THROW(work([&](double) {
                        if (calls++ == last) throw Stop();
                      }),
                      Stop);
  }
}

}  // namespace distmap::testing
