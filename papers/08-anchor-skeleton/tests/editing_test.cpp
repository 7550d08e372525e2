#include <distmap/skeleton.hpp>

#include <boost/test/unit_test.hpp>

#include "kit/oracles/topology.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/skeletons.hpp"
#include "published_editing.hpp"

using namespace distmap;

BOOST_AUTO_TEST_CASE(joining_fills_a_hole_of_two_by_two) {
  const Mask ring = kit::with_rim(kit::from_rows({"####", "#..#", "#..#", "####"}), 2);
  const Mask solid = kit::with_rim(Mask({4, 4}, 1), 2);
  Mask joined(ring.shape());
  join(ring, joined, 1);
  BOOST_TEST((joined == solid));
  BOOST_TEST((kit::with_false_loops_filled(ring, joined) == solid));
}

BOOST_AUTO_TEST_CASE(splitting_wipes_out_an_object_of_two_by_two_and_spares_a_larger_one) {
  const Mask both = kit::with_rim(kit::from_rows({"##.###", "##.###", "...###"}));
  const Mask larger = kit::with_rim(kit::from_rows({"...###", "...###", "...###"}));
  Mask parted(both.shape());
  split(both, parted, 1);
  BOOST_TEST((parted == larger));
  BOOST_TEST((kit::without_lost_components(both, parted) == larger));
}

BOOST_AUTO_TEST_CASE(
    published_joining_holds_the_repaired_one_and_published_splitting_has_the_erosions_topology) {
  for (const Mask& shape : paper08::random_shapes(60)) {
    const Mask picture = kit::with_rim(shape, 3);
    const Mask joined = paper08::joined_without_dead_links(picture, 2);
    BOOST_REQUIRE(kit::is_inside(joined, paper08::joined_as_published(picture, 2)));
    BOOST_REQUIRE(kit::keeps_topology(paper08::eroded(picture, 2), paper08::split_as_published(picture, 2)));
  }
}
