#include <distmap/io.hpp>

#include <boost/test/unit_test.hpp>

#include "kit/pictures/pictures.hpp"
#include "kit/program/files.hpp"
#include "support/programs.hpp"

namespace distmap {
namespace {

BOOST_AUTO_TEST_SUITE(thickness_command)

using testing::contains;
using testing::run;

const std::string program = testing::built_program("distmap");

/// Plates of one and three pixels, which touch and have different labels, and another of one pixel.
const std::string plates = "P2 8 1 9  0 7 9 9 9 0 7 0";

BOOST_AUTO_TEST_CASE(it_prints_the_mean_the_deviation_and_the_maximum) {
  const kit::ScratchFolder scratch;
  const testing::Outcome outcome =
      run({program, "thickness", "-", scratch / "out.npy", "--threshold", "0"}, plates);
  BOOST_TEST(outcome.output == "mean 3.6 pixels\ndeviation 0.8 pixels\nmaximum 4 pixels\n");
  BOOST_TEST(outcome.errors == "");
}

BOOST_AUTO_TEST_CASE(labels_are_measured_apart_and_a_piped_map_stays_clean) {
  const kit::ScratchFolder scratch;
  const testing::Outcome piped = run({program, "thickness", "-", "-", "--labels", "--format", "pgm"}, plates);
  BOOST_TEST(contains(piped.errors, "mean 3.2 pixels\n"));
  BOOST_TEST(piped.output.ends_with(std::string("\0\0\0\2\0\4\0\4\0\4\0\0\0\2\0\0", 16)));
}

BOOST_AUTO_TEST_CASE(lengths_are_in_the_unit_of_the_file) {
  const kit::ScratchFolder scratch;
  write_mask(scratch / "in.nii", kit::inscribed_ball({9, 9, 9}), {.spacing = {0.5, 0.5, 0.5}, .unit = "mm"});
  const auto printed = [&](const std::vector<std::string>& flags) {
    std::vector<std::string> words{program, "thickness", scratch / "in.nii", scratch / "out.nii"};
    words.insert(words.end(), flags.begin(), flags.end());
    return run(words).output;
  };
  const std::string in_mm = printed({"--preview", scratch / "preview.png"});
  const std::string in_pixels = printed({"--pixels"});
  const auto maximum = [](const std::string& text) {
    return std::stod(text.substr(text.find("maximum") + 7));
  };
  BOOST_TEST(in_mm.ends_with(" mm\n"));
  BOOST_TEST(in_pixels.ends_with(" pixels\n"));
  BOOST_TEST(2 * maximum(in_mm) == maximum(in_pixels), boost::test_tools::tolerance(1e-6));
  BOOST_TEST((read_mask(scratch / "preview.png").shape() == Shape{9, 9}));
}

BOOST_AUTO_TEST_CASE(pictures_without_a_thickness_are_explained) {
  const kit::ScratchFolder scratch;
  const std::string out = scratch / "out.npy";
  const testing::Outcome full = run({program, "thickness", "-", out}, "P2 2 1 1  1 1");
  BOOST_TEST(contains(full.errors, "no background"));
  BOOST_TEST(contains(full.output, "mean inf pixels\ndeviation inf"));
  const testing::Outcome empty = run({program, "thickness", "-", out}, "P2 2 1 1  0 0");
  BOOST_TEST(contains(empty.errors, "no object"));
  BOOST_TEST(contains(empty.output, "mean 0 pixels"));

  write_mask(scratch / "four.npy", Mask({2, 2, 2, 2}));
  const testing::Outcome refused = run({program, "thickness", scratch / "four.npy", out});
  BOOST_TEST(refused.status == 1);
  BOOST_TEST(contains(refused.errors, "--axes"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace distmap
