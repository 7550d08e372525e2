#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <iostream>
#include <iterator>

#include "classic/methods/registry.hpp"
#include "files/picture_file.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/program/files.hpp"
#include "support/programs.hpp"

using namespace distmap;
using namespace distmap::testing;
using namespace std::string_literals;
namespace fs = std::filesystem;

BOOST_AUTO_TEST_SUITE(distance_command)

namespace {

using Words = std::vector<std::string>;
using Values = std::vector<double>;

const std::string corner = "P1 3 2  1 0 0  0 0 0";
const double root_2 = std::sqrt(2.0F);

Outcome run_distance(Words words, const std::string& input = corner) {
  words.insert(words.begin(), {built_program("distmap"), "distance"});
  return run(words, input);
}

/// The numbers in a file, in the file's order.
Values values_in(const std::string& bytes) {
  detail::Source source = detail::Source::from_bytes(bytes);
  const std::unique_ptr<detail::Reader> reader = detail::open_reader(source);
  Values values;
  while (std::ssize(values) < pixel_count(reader->layout().shape)) {
    const detail::Run run = reader->next();
    std::vector<detail::Pixel> pixels(run.pixels);
    detail::decode_pixels(reader->layout(), run, 0, run.pixels, pixels.data());
    for (const detail::Pixel& pixel : pixels) values.push_back(pixel.grey);
  }
  return values;
}

/// Checks the values that a run through pipes gives, and its warning if it should have one.
void expect(const std::string& input, Words flags, const Values& expected, const std::string& warning = {}) {
  flags.insert(flags.begin(), {"-", "-"});
  const Outcome outcome = run_distance(flags, input);
  BOOST_TEST_REQUIRE(outcome.status == 0, outcome.errors);
  BOOST_TEST(values_in(outcome.output) == expected, boost::test_tools::per_element());
  BOOST_TEST(std::count(outcome.errors.begin(), outcome.errors.end(), '\n') == (warning.empty() ? 0 : 1));
  BOOST_TEST(contains(outcome.errors, warning));
}

void expect_failure(const Outcome& outcome, int status, const std::string& cause) {
  const bool one_line = outcome.errors.find('\n') + 1 == outcome.errors.size();
  BOOST_TEST((outcome.status == status && one_line && contains(outcome.errors, cause)),
             "wanted " << cause << ", got " << outcome.status << ": " << outcome.errors);
}

/// Runs `distmap distance` after shell commands that set limits.
Outcome run_limited(const std::string& limits, Words words, const std::string& input) {
  words.insert(words.begin(),
               {"/bin/sh", "-c", limits + " && exec \"$0\" distance \"$@\"", built_program("distmap")});
  return run(words, input);
}

std::string row_with_one_site(Index length) {
  return "P1 " + std::to_string(length) + " 1 1" + std::string(length - 1, '0');
}

}  // namespace

BOOST_AUTO_TEST_CASE(each_flag_gives_its_values) {
  expect(corner, {}, {0, 1, 2, 1, root_2, std::sqrt(5.0F)});
  expect(corner, {"--squared", "--threads=2"}, {0, 1, 4, 1, 2, 5});
  expect(corner, {"--squared", "--spacing", "3,1"}, {0, 1, 4, 9, 10, 13});
  expect(corner, {"--squared", "--spacing=0.5"}, {0, 0.25, 1, 0.25, 0.5, 1.25});
  expect(corner, {"--squared", "--signed"}, {-1, 1, 4, 1, 2, 5});
  expect(corner, {"--signed", "--invert"}, {1, -1, -2, -1, -root_2, -std::sqrt(5.0F)});
  expect(corner, {"--edge-is-background"}, {0, 1, 1, 1, 1, 1});
  expect("P2 2 2 9 1 1 2 1", {"--labels"}, {1, root_2, 1, 1});
  expect("P2 2 2 9 1 1 2 1", {"--labels", "--squared"}, {1, 2, 1, 1});
  expect("P2 3 1 9 0 4 9", {"--threshold", "4"}, {0, 0, 1});
  expect("P2 3 1 9 0 4 9", {"--threshold", "-1", "--invert"}, {0, 0, 0});
}

BOOST_AUTO_TEST_CASE(warnings_come_once) {
  expect("P2 3 1 9 0 4 9", {}, {0, 1, 2}, "--threshold T picks a level, and --labels");
  expect(corner, {"--format", "png"}, {0, 1, 2, 1, 1, 2}, "rounded");
  expect(corner, {"--format", "pgm", "--squared"}, {0, 1, 4, 1, 2, 5});
  expect("P1 2 1 0 0", {}, {INFINITY, INFINITY}, "no background");
  expect("P1 2 1 0 0", {"--squared"}, {UINT32_MAX, UINT32_MAX}, "no background");
  expect("P1 2 1 0 0", {"--method", "8ssed", "--squared"}, {UINT32_MAX, UINT32_MAX}, "no background");
  expect("P1 2 1 0 0", {"--labels", "--format", "png"}, {65535, 65535}, "no background");
  expect("P1 2 1 1 1", {"--signed"}, {-INFINITY, -INFINITY}, "no object");
}

BOOST_AUTO_TEST_CASE(squares_widen_when_they_must) {
  const Outcome narrow = run_distance({"-", "-", "--squared"}, row_with_one_site(65536));
  BOOST_TEST((contains(narrow.output, "u4'") && values_in(narrow.output).back() == 65535.0 * 65535));
  const Outcome wide = run_distance({"-", "-", "--squared"}, row_with_one_site(65537));
  BOOST_TEST((contains(wide.output, "u8'") && values_in(wide.output).back() == 0x1p32));
  expect_failure(run_distance({"-", "-", "--format", "png"}, row_with_one_site(65537)), 1, ".npy or .tif");
}

BOOST_AUTO_TEST_CASE(nearest_and_preview_are_written_beside_the_distances) {
  const kit::ScratchFolder folder;
  expect("P1 3 1 0 1 0", {"--nearest", folder / "n.npy", "--preview", folder / "p.png"}, {1, 0, 1});
  BOOST_TEST((values_in(kit::read_file(folder / "n.npy")) == Values{0, 0, 0, 1, 1, 1}));
  expect("P1 1 1 0", {"--nearest", folder / "n.tif"}, {INFINITY}, "no background");
  BOOST_TEST((values_in(kit::read_file(folder / "n.tif")) == Values{-1, -1}));

  run_distance({"-", "-", "--preview", folder / "p.png"}, row_with_one_site(20));
  const Values lightness = values_in(kit::read_file(folder / "p.png"));
  BOOST_TEST((lightness.size() == 20 && lightness[0] == 0));
  BOOST_TEST(
      (std::adjacent_find(lightness.begin(), lightness.end(), std::greater_equal<>()) == lightness.end()));
}

BOOST_AUTO_TEST_CASE(every_method_is_offered_and_runs) {
  const std::string help = run_distance({"--help"}).output;
  BOOST_TEST(contains(help, "Examples:"));
  for (const detail::Method& method : detail::all_methods()) {
    const std::size_t place = help.find("\n  " + method.name + " ");
    BOOST_TEST((place != std::string::npos && (place < help.find("Approximate methods")) == method.exact),
               method.name);
    if (method.takes_rank(2)) expect("P1 3 1 1 0 0", {"--method", method.name}, {0, 1, 2});
  }
  expect(corner, {"--method", "city-block", "--signed", "--spacing", "2,2"}, {-2, 2, 4, 2, 4, 6});
  expect(corner, {"--method", "chamfer-3-4"}, {0, 1, 2, 1, 4.0F / 3, 7.0F / 3});
  expect(corner, {"--method", "csed", "--squared", "--signed"}, {-1, 1, 4, 1, 2, 5});
  expect("P1 3 3 000000000", {"--method", "8ssed", "--edge-is-background"}, {1, 1, 1, 1, 2, 1, 1, 1, 1});
}

BOOST_AUTO_TEST_CASE(wrong_usage_exits_with_2) {
  const std::vector<std::pair<Words, std::string>> cases{
      {{"--square"}, "no option --square"},
      {{"third"}, "too many"},
      {{"--threshold"}, "needs a value"},
      {{"--threshold", "1x"}, "a number"},
      {{"--threshold", "nan"}, "a number"},
      {{"--signed=yes"}, "takes no value"},
      {{"--signed", "--signed"}, "--signed is given twice"},
      {{"--spacing", "1,0"}, "positive"},
      {{"--spacing", "1,2,3"}, "needs 2 steps"},
      {{"--threads", "-1"}, "--threads"},
      {{"--format", "jpg"}, ".npy"},
      {{"--preview", "a.tif"}, ".png"},
      {{"--nearest", "-"}, "two outputs"},
      {{"--labels", "--signed"}, "--labels"},
      {{"--labels", "--invert"}, "--invert"},
      {{"--method", "best"}, "8ssed"},
      {{"--method", "8ssed", "--labels"}, "--labels"},
      {{"--method", "8ssed", "--nearest", "n.npy"}, "--nearest"},
      {{"--method", "8ssed", "--spacing", "1,2"}, "same step"},
      {{"--method", "8ssed", "--threads", "2"}, "--threads"},
      {{"--method", "chessboard", "--squared"}, "Euclidean"}};
  for (auto [words, cause] : cases) {
    words.insert(words.begin(), {"-", "-"});
    expect_failure(run_distance(words), 2, cause);
  }
  expect_failure(run_distance({"-"}), 2, "OUT is missing");
  expect_failure(run_distance({"absent.png", "out.jpg"}), 2, "must end in");
  expect_failure(run({built_program("distmap"), "distanse"}), 2, "no command");
  expect_failure(run({built_program("distmap")}), 2, "--help");
}

BOOST_AUTO_TEST_CASE(a_failure_leaves_every_output_whole) {
  const kit::ScratchFolder folder;
  const std::string out = folder / "out.png";
  kit::write_file(out, "old");
  kit::write_file(folder / "n.npy", "old");
  expect_failure(run_distance({"absent\n.png", out}), 1, "absent?.png: cannot be opened");
  expect_failure(run_distance({folder.path(), out}), 1, "the folder holds");
  expect_failure(run_distance({"-", out}, "P2 3 3 9 1 2 3"), 1, "standard input: the file is truncated");
  expect_failure(run_distance({"-", out, "--signed", "--nearest", folder / "n.npy"}), 1, "does not fit");
  expect_failure(run_distance({"-", out, "--preview", folder / "absent/p.png"}), 1, "absent/p.png");
  expect_failure(run_limited("ulimit -f 2", {"-", out, "--format=npy"}, row_with_one_site(9000)), 1,
                 "out.png: cannot be written");
  BOOST_TEST((kit::read_file(out) == "old" && kit::read_file(folder / "n.npy") == "old"));
  BOOST_TEST(std::distance(fs::directory_iterator(folder.path()), {}) == 2);
}

BOOST_AUTO_TEST_CASE(a_kill_leaves_the_output_whole) {
  const kit::ScratchFolder folder;
  kit::write_file(folder / "out.npy", "old");
  // The pipe holds less than is sent, so the command has opened its output and is reading when it is killed.
  const std::string script = R"(cd "$1" && mkfifo in && { "$0" distance in out.npy & } && exec 3>in &&
      { echo P5 2000 2000 255; head -c 1000000 /dev/zero; } >&3 && kill -9 $! ; wait $!)";
  BOOST_TEST(run({"/bin/sh", "-c", script, built_program("distmap"), folder.path()}).status == 128 + 9);
  BOOST_TEST(kit::read_file(folder / "out.npy") == "old");
}

BOOST_AUTO_TEST_CASE(a_picture_past_the_memory_is_refused_before_it_is_read) {
  const std::string through_pipe = R"(echo P5 $1 $1 255 | "$0" distance - -)";
  expect_failure(run({"/bin/sh", "-c", through_pipe, built_program("distmap"), "10000000"}), 1,
                 "GB of memory");
  // The address sanitizer cannot start under a cap.
  if (run_limited("ulimit -v 1000000", {"--help"}, "").status != 0) return;
  expect_failure(
      run({"/bin/sh", "-c", "ulimit -v 1000000; " + through_pipe, built_program("distmap"), "100000"}), 1,
      "GB of memory");
}

BOOST_AUTO_TEST_CASE(a_files_spacing_is_used_and_kept) {
  const kit::ScratchFolder folder;
  const std::string in = folder / "a b.tif";
  write_mask(in, kit::with_sites({2, 1, 2}, {{0, 0, 0}}), {.spacing = {4, 1, 3}, .unit = "mm"});
  expect(kit::read_file(in), {}, {0, 3, 4, 5});
  expect(kit::read_file(in), {"--spacing", "1"}, {0, 1, 1, root_2});
  expect_failure(run_distance({in, "-", "--method", "city-block"}), 1, "--pixels");
  expect(kit::read_file(in), {"--pixels"}, {0, 1, 1, root_2});
  const std::string volume = folder / "volume.npy";
  write_mask(volume, Mask({2, 2, 2}));
  expect_failure(run_distance({volume, "-", "--method", "8ssed"}), 1, "needs 2 axes");
  expect_failure(run_distance({volume, folder / "a.png"}), 1, "not a flat picture");
  BOOST_TEST(run_distance({"--", in, in}).status == 0);
  BOOST_TEST((detail::InputFile(in).info().geometry == Geometry{.spacing = {4, 1, 3}, .unit = "mm"}));
  BOOST_TEST((values_in(kit::read_file(in)) == Values{0, 3, 4, 5}));
}

BOOST_AUTO_TEST_CASE(a_public_volume_keeps_its_calibration) {
  const fs::path in = "../shared/data/nifti/standard.nii.gz";
  if (!fs::exists(in)) {
    std::cout << "skipped: there is no " << in << "\n";
    return;
  }
  const kit::ScratchFolder folder;
  BOOST_TEST(run_distance({in, folder / "out.nii.gz"}).status == 0);
  const Geometry geometry = detail::InputFile(folder / "out.nii.gz").info().geometry;
  BOOST_TEST((geometry == detail::InputFile(in).info().geometry && geometry.spacing == Values{1, 3, 2}));
}

BOOST_AUTO_TEST_SUITE_END()
