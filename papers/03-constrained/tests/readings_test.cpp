#include <boost/test/unit_test.hpp>

#include "kit/oracles/path_oracle.hpp"
#include "versions.hpp"

namespace distmap::paper03 {
namespace {

bool last_link_is_legal(Version version, const Scene& scene, const FrontWatcher& reading = {}) {
  const Vertex last{scene.rows() - 1, scene.cols() - 1};
  return kit::sees(scene.terrain, last, transform(version, scene, reading).next(last));
}

BOOST_AUTO_TEST_CASE(a_generous_reading_of_figure_40_rescues_only_the_nearer_obstacle) {
  const Scene near = typed({"S.#..", ".....", ".....", "..#.."});
  const Scene farther = typed({"S.#...", "......", "......", "......", "...#.."});
  for (const Version version :
       {Version::as_described, Version::formal, Version::open, Version::open_formal}) {
    BOOST_TEST(!last_link_is_legal(version, near));
    BOOST_TEST(last_link_is_legal(version, near, seek_a_knights_move_away));
    BOOST_TEST(!last_link_is_legal(version, farther));
    BOOST_TEST(!last_link_is_legal(version, farther, seek_a_knights_move_away));
  }
  BOOST_TEST(last_link_is_legal(Version::repaired, farther));
}

}  // namespace
}  // namespace distmap::paper03
