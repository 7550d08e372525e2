#include "operations.hpp"

#include <distmap/sequence.hpp>

#include <fmt/core.h>
#include <boost/test/unit_test.hpp>

#include <cmath>
#include <numeric>

#include "classic/methods/registry.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::playground {
namespace {

using Numbers = std::vector<double>;
using Lists = std::map<std::string, Numbers>;

constexpr int the_end = 1'000'000;

Lists ask(const std::string& words, const Mask& picture) { return answer({words, picture}).lists; }

Numbers numbers_of(const Array<std::int64_t>& costs) {
  Numbers numbers;
  for (const std::int64_t cost : costs)
    numbers.push_back(cost == kit::no_distance ? HUGE_VAL : static_cast<double>(cost));
  return numbers;
}

std::vector<Mask> pictures(int count, Index longest) {
  kit::Random random(15);
  std::vector<Mask> all{Mask({3, 4}, 1), Mask({3, 4}, 0), Mask({1, 1}, 0)};
  for (int made = 0; made < count; ++made) {
    const Index rows = random.between(1, longest);
    const Index cols = random.between(1, longest);
    all.push_back(kit::random_points({rows, cols}, made % 2 == 0 ? 0.05 : 0.2, made));
  }
  return all;
}

Index place_of(const Mask& picture, double row, double col) {
  return static_cast<Index>(row) * picture.shape(1) + static_cast<Index>(col);
}

void check_vectors_reach_sites(const Mask& picture, Lists& lists, const std::string& costs) {
  for (Index place = 0; place < picture.size(); ++place) {
    if (std::isinf(lists[costs][place])) continue;
    const double down = lists["down"][place];
    const double across = lists["across"][place];
    BOOST_REQUIRE(down * down + across * across == lists[costs][place]);
    BOOST_REQUIRE(picture[place + place_of(picture, down, across)] == 0);
  }
}

BOOST_AUTO_TEST_CASE(the_exact_vectors_run_from_each_pixel_to_a_nearest_site) {
  for (const Mask& picture : pictures(20, 20)) {
    Lists lists = ask("methods method=4ssed", picture);
    BOOST_REQUIRE(lists["squared"] == numbers_of(kit::brute_force_squared(picture)));
    BOOST_REQUIRE(lists["cost"] == numbers_of(detail::method_named("4ssed").costs(picture)));
    check_vectors_reach_sites(picture, lists, "squared");
  }
}

BOOST_AUTO_TEST_CASE(a_scan_takes_the_best_offer_at_each_step_and_ends_as_the_method_does) {
  for (const char* method :
       {"8ssed", "4ssed", "3-scan", "8ssed-simd", "4h-8ssed-simd", "city-block", "chamfer-3-4"}) {
    for (const Mask& picture : pictures(4, 6)) {
      Lists lists = ask(fmt::format("scan method={} step=0", method), picture);
      for (int step = 1; step <= lists["steps"][0]; ++step) {
        Numbers expected = lists["cost"];
        lists = ask(fmt::format("scan method={} step={}", method, step), picture);
        double& centre = expected[place_of(picture, lists["centre"][0], lists["centre"][1])];
        BOOST_REQUIRE(centre == lists["centre"][2]);
        for (std::size_t at = 2; at < lists["offers"].size(); at += 3)
          centre = std::min(centre, lists["offers"][at]);
        BOOST_REQUIRE(lists["cost"] == expected);
        BOOST_REQUIRE(centre == lists["centre"][2] || lists["winner"].size() == 2);
      }
      BOOST_REQUIRE(lists["cost"] == numbers_of(detail::method_named(method).costs(picture)));
      if (lists["unit"][0] == 0) check_vectors_reach_sites(picture, lists, "cost");
    }
  }
}

BOOST_AUTO_TEST_CASE(a_front_changes_only_tested_pixels_and_ends_as_the_method_does) {
  const std::map<std::string, std::string> methods{{"csed", "queue=threshold mask=directed"},
                                                   {"csed-no-threshold", "queue=two-lists mask=directed"},
                                                   {"csed-buckets", "queue=buckets mask=directed"},
                                                   {"csed-full-mask", "queue=threshold mask=full"}};
  for (const auto& method : methods) {
    for (const Mask& picture : pictures(6, 9)) {
      Lists lists = ask(fmt::format("front {} step=0", method.second), picture);
      for (int step = 1; step <= lists["steps"][0]; ++step) {
        Lists before =
            std::exchange(lists, ask(fmt::format("front {} step={}", method.second, step), picture));
        const Numbers& tested = lists["tested"];
        BOOST_REQUIRE(2 * (lists["tests"][0] - before["tests"][0]) == static_cast<double>(tested.size()));
        for (Index place = 0; place < picture.size(); ++place) {
          const bool changed = lists["cost"][place] != before["cost"][place];
          bool was_tested = false;
          for (std::size_t at = 0; at < tested.size(); at += 2)
            was_tested = was_tested || place_of(picture, tested[at], tested[at + 1]) == place;
          BOOST_REQUIRE(lists["writes"][place] - before["writes"][place] == (changed ? 1 : 0));
          BOOST_REQUIRE(!changed || (was_tested && lists["front"][place] == 1));
        }
      }
      BOOST_REQUIRE(std::accumulate(lists["front"].begin(), lists["front"].end(), 0.0) == 0);
      BOOST_REQUIRE(lists["cost"] == numbers_of(detail::method_named(method.first).costs(picture)));
      check_vectors_reach_sites(picture, lists, "cost");
    }
  }
}

BOOST_AUTO_TEST_CASE(the_traps_are_the_places_where_the_moved_site_makes_the_method_fail) {
  const Shape shape{14, 10};
  const Mask picture = kit::with_sites(shape, {{0, 0}, {1, 6}, {5, 5}});
  for (const std::string method : {"4ssed", "8ssed", "csed", "csed-exact"}) {
    const Numbers traps = ask("three-sites moved_row=5 moved_col=5 method=" + method, picture)["traps"];
    for (Index place = 0; place < picture.size(); ++place) {
      const Mask tried = kit::with_sites(shape, {{0, 0}, {1, 6}, {place / shape[1], place % shape[1]}});
      const bool fails = detail::method_named(method).costs(tried) != kit::brute_force_squared(tried);
      BOOST_REQUIRE(traps[place] == (fails ? 1 : 0));
    }
    BOOST_TEST((std::accumulate(traps.begin(), traps.end(), 0.0) == 0) == (method == "csed-exact"));
  }
}

BOOST_AUTO_TEST_CASE(the_stack_moves_by_one_entry_a_step_and_gives_the_true_distances) {
  std::map<StackEvent, int> seen;
  for (const Mask& picture : pictures(60, 15)) {
    Lists lists = ask("stack step=0", picture);
    for (int step = 1; step <= lists["steps"][0]; ++step) {
      Numbers stack = lists["stack"];
      lists = ask(fmt::format("stack step={}", step), picture);
      const Numbers& event = lists["event"];
      const auto kind = static_cast<StackEvent>(static_cast<int>(event[0]));
      ++seen[kind];
      if (kind != StackEvent::fill) BOOST_REQUIRE(event[2] == (stack.empty() ? 0 : stack[stack.size() - 2]));
      if (kind == StackEvent::pop) {
        BOOST_REQUIRE(event[3] <= event[4]);
        stack.resize(stack.size() - 2);
      } else if (kind == StackEvent::push) {
        stack.insert(stack.end(), {event[1], stack.empty() ? -1 : event[3]});
      }
      BOOST_REQUIRE(lists["stack"] == stack);
    }
    const Numbers truth = numbers_of(kit::brute_force_squared(picture));
    const Numbers last_row(truth.end() - picture.shape(1), truth.end());
    BOOST_REQUIRE(lists["squared"] == (std::isinf(truth[0]) ? Numbers() : last_row));
  }
  BOOST_TEST(seen.size() == 4U);
}

BOOST_AUTO_TEST_CASE(the_stream_gives_the_sequence_map_and_each_disk_fits_in_the_object) {
  const Mask picture = kit::blobs({13, 15}, 0.7, 5, 3);
  Array<std::uint32_t> truth(picture.shape());
  sequence_distance(picture, truth, NeighbourhoodSequence::parse("1,2"), {.edge_is_background = true});
  BOOST_REQUIRE(*std::max_element(truth.begin(), truth.end()) >= 3);
  for (const std::string map : {"centred", "translated"}) {
    for (Index place = 0; place < picture.size(); ++place) {
      Lists lists = ask(fmt::format("stream sequence=1,2 map={} step={} probe_row={} probe_col={}", map,
                                    the_end, place / picture.shape(1), place % picture.shape(1)),
                        picture);
      if (map == "centred") BOOST_REQUIRE(lists["written"] == Numbers(truth.begin(), truth.end()));
      const Numbers& disk = lists["disk"];
      BOOST_REQUIRE(disk.empty() == (picture[place] == 0));
      for (std::size_t at = 0; at < disk.size(); at += 2) {
        BOOST_REQUIRE(0 <= disk[at] && disk[at] < 13 && 0 <= disk[at + 1] && disk[at + 1] < 15);
        BOOST_REQUIRE(picture[place_of(picture, disk[at], disk[at + 1])] != 0);
      }
      if (!disk.empty()) BOOST_REQUIRE(disk[disk.size() - 2] - disk[0] == 2 * (lists["written"][place] - 1));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_bad_request_names_its_cause) {
  const std::map<std::string, std::string> causes{
      {"paint", "no operation 'paint'"},
      {"scan method=8ssed", "needs the setting step"},
      {"scan 8ssed", "NAME=VALUE"},
      {"scan method=9ssed step=1", "no method '9ssed'"},
      {"stack step=1.5", "whole number"},
      {"morphology operation=open radius=nan", "radius must be a number"},
      {"three-sites method=8ssed moved_row=3 moved_col=0", "moved_row must be a number from 0 to 2"},
  };
  for (const auto& cause : causes) {
    const auto names_it = [&](const Error& error) {
      return std::string(error.what()).find(cause.second) != std::string::npos;
    };
    BOOST_CHECK_EXCEPTION(ask(cause.first, Mask({3, 3}, 1)), Error, names_it);
  }
  BOOST_CHECK_THROW(ask("list", Mask({1, longest_side + 1})), Error);
}

}  // namespace
}  // namespace distmap::playground
