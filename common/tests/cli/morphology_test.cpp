#include <distmap/io.hpp>

#include <algorithm>
#include <boost/test/unit_test.hpp>

#include "files/picture_file.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/program/files.hpp"
#include "support/programs.hpp"

namespace distmap::testing {
namespace {

BOOST_AUTO_TEST_SUITE(morphology_command)

using Words = std::vector<std::string>;

struct Folder {
  std::string path(const std::string& name) const { return scratch / name; }

  Outcome distmap(const std::string& subcommand, const std::string& in, const std::string& out,
                  const Words& flags) const {
    Words words{built_program("distmap"), subcommand, path(in), path(out)};
    words.insert(words.end(), flags.begin(), flags.end());
    return run(words);
  }

  Mask result_of(const std::string& subcommand, const std::string& in, const Words& flags) const {
    const Outcome outcome = distmap(subcommand, in, "out.npy", flags);
    BOOST_TEST_REQUIRE(outcome.status == 0, outcome.errors);
    BOOST_TEST(outcome.errors == "");
    return read_mask(path("out.npy"));
  }

  /// The labels that a subcommand makes of a row of them.
  template <class T>
  std::vector<std::int64_t> grown(std::vector<T> row, const std::string& radius,
                                  const char* subcommand = "dilate") const {
    detail::PictureFile file(path("labels.npy"), detail::Format::npy);
    file.write_numbers(View<T>(row, {row.size()}));
    file.commit();
    BOOST_TEST_REQUIRE(
        distmap(subcommand, "labels.npy", "out.npy", {"--labels", "--radius", radius}).status == 0);
    const detail::Labels labels = detail::InputFile(path("out.npy")).read_labels();
    BOOST_CHECK(labels.type == detail::sample_type_of<T>);
    std::vector<std::int64_t> values;
    for (const std::uint32_t code : labels.codes) {
      const std::uint32_t wide = detail::Labels::first_wide;
      values.push_back(code < wide ? code : labels.wide_values[code - wide]);
    }
    return values;
  }

  kit::ScratchFolder scratch;
};

BOOST_FIXTURE_TEST_CASE(each_subcommand_does_what_its_name_says, Folder) {
  const Mask mask = kit::blobs({40, 50}, 0.4, 7, 1);
  write_mask(path("in.png"), mask);
  const kit::Ball ball{6};
  const Words radius{"--radius", "2.5"};
  const Mask dilated = kit::brute_force_dilation(mask, ball);
  const Mask eroded = kit::brute_force_erosion(mask, ball);
  BOOST_CHECK(result_of("dilate", "in.png", radius) == dilated);
  BOOST_CHECK(result_of("erode", "in.png", radius) == eroded);
  BOOST_CHECK(result_of("open", "in.png", radius) == kit::brute_force_dilation(eroded, ball));
  BOOST_CHECK(result_of("close", "in.png", radius) == kit::brute_force_erosion(dilated, ball));
  BOOST_CHECK(result_of("smooth", "in.png", radius) == kit::brute_force_smoothing(mask, ball).result);
  BOOST_CHECK(result_of("dilate", "in.png", {"--radius", "2.5", "--invert"}) == kit::inverted(eroded));
  BOOST_CHECK(result_of("dilate", "in.png", {"--radius", "6", "--spacing", "3,1"}) ==
              kit::brute_force_dilation(mask, {36, {3, 1}}));
  BOOST_CHECK(result_of("open", "in.png", {"--radius", "0"}) == mask);
  BOOST_CHECK(result_of("dilate", "in.png", {"--radius", "1e30"}) == Mask(mask.shape(), 1));
}

BOOST_FIXTURE_TEST_CASE(the_edge_erodes_only_when_asked, Folder) {
  write_mask(path("in.png"), Mask({3, 3}, 1));
  BOOST_TEST(kit::count_object(result_of("close", "in.png", {"--radius", "1"})) == 9);
  BOOST_TEST(kit::count_object(result_of("erode", "in.png", {"--radius", "1"})) == 9);
  BOOST_TEST(kit::count_object(result_of("erode", "in.png", {"--radius", "1", "--edge-is-background"})) == 1);
}

BOOST_FIXTURE_TEST_CASE(a_step_stored_in_single_precision_acts_as_its_decimal, Folder) {
  const Mask dot = kit::inverted(kit::with_sites({9, 9, 9}, {{4, 4, 4}}));
  const Mask expected = kit::brute_force_dilation(dot, {9});
  for (const char* name : {"in.nii", "in.tif"}) {
    for (const double step : {0.1, 0.3, 0.65, 1.1}) {
      write_mask(path(name), dot, {.spacing = {step, step, step}, .unit = "mm"});
      BOOST_CHECK(result_of("dilate", name, {"--radius", std::to_string(3 * step)}) == expected);
    }
  }
  BOOST_CHECK(result_of("dilate", "in.nii", {"--radius", "0.3", "--spacing", "0.1"}) == expected);
}

BOOST_FIXTURE_TEST_CASE(the_spacing_is_kept_and_a_radius_below_it_is_pointed_out, Folder) {
  write_mask(path("in.nii"), Mask({4, 5, 6}, 1), {.spacing = {2, 3, 4}});
  const Outcome outcome = distmap("erode", "in.nii", "out.nii", {"--radius", "1"});
  BOOST_TEST(outcome.status == 0);
  BOOST_TEST(contains(outcome.errors, "reaches no other pixel"));
  FileInfo info;
  read_mask(path("out.nii"), {}, &info);
  BOOST_CHECK(info.geometry.spacing == std::vector<double>({2, 3, 4}));
}

BOOST_FIXTURE_TEST_CASE(labels_keep_their_type_and_ties_go_to_the_lowest_value, Folder) {
  using Values = std::vector<std::int64_t>;
  BOOST_CHECK(grown<std::uint16_t>({900, 0, 7, 0, 0}, "1") == Values({900, 7, 7, 7, 0}));
  constexpr std::int64_t big = std::int64_t{1} << 40;
  BOOST_CHECK(grown<std::int64_t>({big + 1, 0, big, 0, 5, 0, -3}, "1") ==
              Values({big + 1, big, big, 5, 5, -3, -3}));
}

BOOST_FIXTURE_TEST_CASE(every_operation_takes_labels, Folder) {
  using Values = std::vector<std::int64_t>;
  const std::vector<std::int16_t> row{-4, -4, -4, 0, -4, 9, 9, 9, 9, 0, 3, 0, 0, 0, 0};
  BOOST_CHECK(grown(row, "1", "erode") == Values({-4, -4, 0, 0, 0, 0, 9, 9, 0, 0, 0, 0, 0, 0, 0}));
  BOOST_CHECK(grown(row, "1", "open") == Values({-4, -4, -4, 0, 0, 9, 9, 9, 9, 0, 0, 0, 0, 0, 0}));
  BOOST_CHECK(grown(row, "1", "close") == Values({-4, -4, -4, -4, -4, 9, 9, 9, 9, 0, 3, 0, 0, 0, 0}));
  BOOST_CHECK(grown(row, "1", "smooth") == Values({-4, -4, -4, -4, 9, 9, 9, 9, 9, 9, 0, 0, 0, 0, 0}));
}

BOOST_FIXTURE_TEST_CASE(a_padded_closing_leaves_a_square_near_the_frame_as_it_is, Folder) {
  Mask square({60, 60});
  for (Index row = 5; row < 30; ++row) std::fill_n(&square(row, 5), 25, 1);
  write_mask(path("in.png"), square);
  BOOST_CHECK(result_of("close", "in.png", {"--radius", "10", "--pad"}) == square);
  const Outcome huge = distmap("close", "in.png", "out.png", {"--radius", "1e7", "--pad"});
  BOOST_TEST((huge.status == 1 && contains(huge.errors, "margin")));
}

BOOST_FIXTURE_TEST_CASE(a_padded_closing_of_one_slice_names_the_axes_that_make_it_flat, Folder) {
  write_mask(path("in.npy"), kit::with_sites({7, 7, 1}, {{3, 3, 0}}));
  const Outcome outcome = distmap("close", "in.npy", "out.npy", {"--radius", "2", "--pad"});
  BOOST_TEST((outcome.status == 0 && contains(outcome.errors, "--axes 0,1")), outcome.errors);
  BOOST_TEST(kit::count_object(result_of("close", "in.npy", {"--radius", "2", "--pad", "--axes", "0,1"})) ==
             49);
}

BOOST_FIXTURE_TEST_CASE(a_bad_radius_is_a_usage_error, Folder) {
  write_mask(path("in.png"), Mask({3, 3}, 1));
  for (const char* subcommand : {"erode", "dilate", "open", "close", "smooth"}) {
    for (const Words& flags :
         {Words{}, Words{"--radius", "-1"}, Words{"--radius", "nan"}, Words{"--radius", "3px"}}) {
      const Outcome outcome = distmap(subcommand, "in.png", "out.png", flags);
      BOOST_TEST(outcome.status == 2);
      BOOST_TEST(contains(outcome.errors, "radius"));
    }
  }
  BOOST_TEST(distmap("erode", "in.png", "out.png", {"--radius", "1", "--pad"}).status == 2);
  BOOST_TEST(!std::filesystem::exists(path("out.png")));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace distmap::testing
