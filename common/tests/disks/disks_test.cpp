#include <distmap/disks.hpp>

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <functional>

#include "classic/disks/cover_table.hpp"
#include "classic/disks/local_maxima.hpp"
#include "core/positions.hpp"
#include "disks/uncovered_centres.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "support/programs.hpp"

namespace distmap {
namespace {

using detail::for_each_position;
using testing::contains;
using testing::error_of;

bool holds(const Disk& disk, Index row, Index col) {
  return (row - disk.row) * (row - disk.row) + (col - disk.col) * (col - disk.col) < disk.squared_radius;
}

Array<int> cover_counts(const std::vector<Disk>& disks, const Shape& shape) {
  Array<int> counts(shape);
  for (const Disk& disk : disks) {
    for (Index place = 0; place < counts.size(); ++place)
      counts[place] += holds(disk, place / shape[1], place % shape[1]);
  }
  return counts;
}

Mask painted(const std::vector<Disk>& disks, const Shape& shape) {
  Mask mask(shape, 7);
  reconstruct(disks, mask);
  return mask;
}

/// By every pixel of the inner disk, also those beyond the picture.
bool lies_within(const Disk& inner, const Disk& outer) {
  for (Index row = 0; row * row < inner.squared_radius; ++row) {
    for (Index col = 0; row * row + col * col < inner.squared_radius; ++col) {
      const Index down = std::abs(outer.row - inner.row) + row;
      const Index across = std::abs(outer.col - inner.col) + col;
      if (down * down + across * across >= outer.squared_radius) return false;
    }
  }
  return true;
}

Mask maxima_by_definition(const Array<std::int64_t>& squared, Index reach) {
  Mask maxima(squared.shape());
  const auto disk_at = [&](Index row, Index col) {
    return Disk{static_cast<std::int32_t>(row), static_cast<std::int32_t>(col), squared(row, col)};
  };
  for_each_position(squared.shape(), [&](const Position& p) {
    bool is_maximal = squared.at(p) > 0;
    for (Index row = std::max<Index>(p[0] - reach, 0); row < std::min(p[0] + reach + 1, squared.shape(0));
         ++row) {
      for (Index col = std::max<Index>(p[1] - reach, 0); col < std::min(p[1] + reach + 1, squared.shape(1));
           ++col) {
        if (is_maximal && squared(row, col) > squared.at(p))
          is_maximal = !lies_within(disk_at(p[0], p[1]), disk_at(row, col));
      }
    }
    maxima.at(p) = is_maximal ? 1 : 0;
  });
  return maxima;
}

BOOST_AUTO_TEST_CASE(local_and_true_maxima_meet_their_definitions) {
  kit::Random random(1);
  int pictures_with_extras = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const auto squared = kit::brute_force_squared(kit::any_picture(2, 30, random));
    const Mask local = detail::local_maxima(squared);
    const Mask true_ones = detail::true_maxima(squared);
    BOOST_TEST((local == maxima_by_definition(squared, 1)));
    BOOST_TEST((true_ones == maxima_by_definition(squared, 30)));
    pictures_with_extras += local == true_ones ? 0 : 1;
  }
  BOOST_TEST(pictures_with_extras > 0);
}

BOOST_AUTO_TEST_CASE(beyond_its_table_the_cover_test_gives_the_same_answers) {
  const detail::CoverTable table(200000);
  const detail::CoverTable none(0);
  int wrong = 0;
  for (std::int64_t radius = 1; radius <= table.largest(); radius += 1 + radius / 3000) {
    const std::int64_t beside = table[radius].from_beside;
    const std::int64_t diagonal = table[radius].from_diagonal;
    wrong += none.is_covered(radius, beside, diagonal) || !none.is_covered(radius, beside + 1, 0) ||
             !none.is_covered(radius, 0, diagonal + 1);
  }
  BOOST_TEST(wrong == 0);
}

BOOST_AUTO_TEST_CASE(any_disks_are_painted_exactly) {
  kit::Random random(2);
  for (int trial = 0; trial < 400; ++trial) {
    const Shape shape{random.between(1, 30), random.between(1, trial % 2 == 0 ? 3 : 30)};
    std::vector<Disk> disks(random.below(25));
    const Index largest = random.between(1, 12);
    for (Disk& disk : disks) {
      disk = {static_cast<std::int32_t>(random.below(shape[0])),
              static_cast<std::int32_t>(random.below(shape[1])), random.below(largest * largest)};
    }
    const Array<int> counts = cover_counts(disks, shape);
    const Mask mask = painted(disks, shape);
    BOOST_TEST(std::equal(mask.begin(), mask.end(), counts.begin(),
                          [](int pixel, int count) { return pixel == (count > 0); }));
  }
  BOOST_TEST((painted({{0, 0, INT64_MAX}, {2, 0, INT64_MAX}}, {3, 4}) == Mask({3, 4}, 1)));
}

BOOST_AUTO_TEST_CASE(the_disks_give_every_pixel_back) {
  kit::Random random(3);
  for (int trial = 0; trial < 300; ++trial) {
    const Mask picture = kit::any_picture(2, 90, random);
    const Mask mask = trial % 3 == 0 ? kit::inverted(picture) : picture;
    const DiskOptions options{.optimize = trial % 2 == 0,
                              .outside = trial % 5 == 0 ? Outside::background : Outside::nothing};
    BOOST_TEST((painted(covering_disks(mask, options), mask.shape()) == mask));
  }
}

BOOST_AUTO_TEST_CASE(an_optimized_cover_has_no_disk_to_spare) {
  kit::Random random(4);
  for (int trial = 0; trial < 100; ++trial) {
    const Mask mask = kit::any_picture(2, 40, random);
    const std::vector<Disk> disks = covering_disks(mask, {.optimize = true});
    const Array<int> counts = cover_counts(disks, mask.shape());
    BOOST_TEST(std::all_of(disks.begin(), disks.end(), [&](const Disk& disk) {
      for (Index place = 0; place < counts.size(); ++place) {
        if (counts[place] == 1 && holds(disk, place / mask.shape(1), place % mask.shape(1))) return true;
      }
      return false;
    }));
  }
}

/// True within 0.45 of the side of the centre, and up to three pixels more at random.
Mask ragged_disk(Index side, kit::Random& random) {
  Mask mask({side, side});
  for_each_position(mask.shape(), [&](const Position& p) {
    const double radius = 0.45 * static_cast<double>(side) + 3 * random.unit();
    mask.at(p) = std::hypot(p[0] - side / 2, p[1] - side / 2) < radius ? 1 : 0;
  });
  return mask;
}

/// Paper 9's method, on all the local maxima.
std::vector<Disk> reduced_by_counting(std::vector<Disk> disks, const Shape& shape) {
  Array<int> counts = cover_counts(disks, shape);
  std::vector<Disk> by_size = disks;
  std::stable_sort(by_size.begin(), by_size.end(),
                   [](const Disk& a, const Disk& b) { return a.squared_radius < b.squared_radius; });
  for (const Disk& disk : by_size) {
    const Array<int> own = cover_counts({disk}, shape);
    if (!std::equal(own.begin(), own.end(), counts.begin(),
                    [](int one, int all) { return one == 0 || all > 1; }))
      continue;
    for (Index place = 0; place < own.size(); ++place) counts[place] -= own[place];
    std::erase(disks, disk);
  }
  return disks;
}

BOOST_AUTO_TEST_CASE(optimizing_keeps_the_disks_of_the_papers_method) {
  kit::Random random(5);
  for (int trial = 0; trial < 100; ++trial) {
    const Mask mask = trial % 20 == 0 ? ragged_disk(70, random) : kit::any_picture(2, 45, random);
    const Outside outside = trial % 3 == 0 ? Outside::background : Outside::nothing;
    BOOST_TEST((covering_disks(mask, {.optimize = true, .outside = outside}) ==
                reduced_by_counting(covering_disks(mask, {.outside = outside}), mask.shape())));
  }
}

BOOST_AUTO_TEST_CASE(the_share_of_pixels_that_are_candidates_halves_on_a_larger_ragged_disk) {
  kit::Random random(6);
  const auto candidates = [&](Index side) {
    Array<std::uint32_t> squared({side, side});
    squared_distance(ragged_disk(side, random), squared.view());
    const Mask centres = detail::uncovered_centres<std::uint32_t>(squared.view());
    return std::count(centres.begin(), centres.end(), 1);
  };
  const Index few = candidates(200);
  BOOST_TEST(candidates(800) < 8 * few);
}

BOOST_AUTO_TEST_CASE(progress_rises_to_one_and_can_stop_the_work) {
  Mask mask = kit::blobs({600, 600}, 0.5, 20, 1);
  const std::vector<Disk> disks = covering_disks(mask);
  for (const int function : {0, 1, 2}) {
    const auto call = [&](const std::function<void(double)>& progress) {
      if (function == 2) return reconstruct(disks, mask, {.progress = progress});
      covering_disks(mask, {.optimize = function == 1, .progress = progress});
    };
    std::vector<double> shares;
    call([&](double share) { shares.push_back(share); });
    BOOST_TEST(shares.size() > 5U);
    BOOST_TEST(std::is_sorted(shares.begin(), shares.end()));
    BOOST_TEST(shares.back() == 1);
    const auto stop = [](double share) {
      if (share > 0.5) throw Error("stopped");
    };
    BOOST_TEST(error_of([&] { call(stop); }) == "stopped");
  }
}

BOOST_AUTO_TEST_CASE(full_empty_long_and_strided_pictures_come_back) {
  for (const Mask& mask : {Mask({4, 7}, 1), Mask({1, 1}, 1), Mask({4, 7}, 0), Mask({0, 3}),
                           kit::with_sites({2, 70000}, {{0, 0}})}) {
    for (const bool optimize : {false, true}) {
      BOOST_TEST((painted(covering_disks(mask, {.optimize = optimize}), mask.shape()) == mask));
    }
  }
  const Mask mask = kit::blobs({20, 31}, 0.5, 6, 1);
  Mask result(mask.shape());
  reconstruct(covering_disks(mask.view().transposed(), {.optimize = true}), result.view().transposed());
  BOOST_TEST((result == mask));
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_named) {
  BOOST_TEST(contains(error_of([] { covering_disks(Mask({2, 2, 2})); }), "two axes"));
  BOOST_TEST(contains(error_of([] { painted({{2, 0, 1}}, {2, 2}); }), "(2, 0) is centred outside"));
  BOOST_TEST(contains(error_of([] { painted({{0, 0, -1}}, {2, 2}); }), "negative"));
}

}  // namespace
}  // namespace distmap
