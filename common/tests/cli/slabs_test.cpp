// `distmap distance` writes a piece at a time. These arrays are just large enough to have several.

#include <distmap/distance.hpp>

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <csignal>
#include <iterator>

#include "exact/piece_plan.hpp"
#include "files/picture_file.hpp"
#include "kit/pictures/random.hpp"
#include "kit/program/files.hpp"
#include "support/programs.hpp"

namespace distmap::testing {
namespace {

/// Object, but for scattered pixels and some runs of background.
Mask perforated(const Shape& shape) {
  kit::Random random(1);
  Mask mask(shape, 1);
  for (int hole = 0; hole < 300; ++hole) {
    const Index length = hole % 30 == 0 ? 20000 : 1;
    std::fill_n(mask.begin() + random.between(0, mask.size() - length), length, 0);
  }
  return mask;
}

struct SlabCommand {
  using Words = std::vector<std::string>;

  /// After shell commands, which may set limits.
  static Outcome attempt(Words words, const std::string& first = "true") {
    words.insert(words.begin(),
                 {"/bin/sh", "-c", first + " && exec \"$0\" distance \"$@\"", built_program("distmap")});
    return run(words);
  }

  std::string written(const std::string& in, const std::string& ending, Words flags) const {
    const std::string out = scratch / ("out" + ending);
    flags.insert(flags.begin(), {in, out});
    const Outcome outcome = attempt(flags);
    BOOST_TEST_REQUIRE(outcome.status == 0, outcome.errors);
    return kit::read_file(out);
  }

  std::string saved(const Mask& mask, const std::string& ending, const Geometry& geometry = {}) const {
    BOOST_TEST_REQUIRE(detail::exact::PiecePlan(mask.shape(), {.axes = space_axes(geometry)}, 4).count() > 1);
    std::string in = scratch / ("in" + ending);
    write_mask(in, mask, geometry);
    return in;
  }

  /// The file that the library writes, with the whole result in memory.
  std::string by_library(const std::string& in, const std::string& ending, bool is_signed) const {
    FileInfo info;
    const Mask mask = read_mask(in, {.stacks = true}, &info);
    Array<float> result(mask.shape());
    (is_signed ? signed_distance : distance)(
        mask, result, {.spacing = info.geometry.spacing, .axes = space_axes(info.geometry)});
    write_distances(scratch / ("direct" + ending), result, info.geometry);
    return kit::read_file(scratch / ("direct" + ending));
  }

  Index files() const { return std::distance(std::filesystem::directory_iterator(scratch.path()), {}); }

  kit::ScratchFolder scratch;
  const Mask volume = perforated({107, 99, 101});
  /// Its squares add up exactly, in whichever order a format takes the axes.
  const Geometry scan{.spacing = {0.75, 0.5, 2.5}, .unit = "mm"};
};

BOOST_FIXTURE_TEST_SUITE(distance_in_slabs, SlabCommand)

BOOST_AUTO_TEST_CASE(every_format_gets_the_bytes_of_the_direct_call) {
  bool is_signed = false;
  for (const auto& [from, to] : {std::pair{".npy", ".npy"},
                                 {".npy", ".nii"},
                                 {".nii", ".npy"},
                                 {".nii.gz", ".nii.gz"},
                                 {".nii", ".tif"},
                                 {".tif", ".tif"},
                                 {".nrrd", ".nrrd"},
                                 {".nii", ".mha"},
                                 {".tif", ".mrc"}}) {
    is_signed = !is_signed;
    const std::string in = saved(volume, from, scan);
    BOOST_TEST((written(in, to, is_signed ? Words{"--signed"} : Words{}) == by_library(in, to, is_signed)),
               from << " to " << to);
  }
  const std::string flat = saved(perforated({1100, 1000}), ".pbm");
  for (const char* to : {".png", ".pgm"})
    BOOST_TEST((written(flat, to, {}) == by_library(flat, to, false)), to);
}

BOOST_AUTO_TEST_CASE(a_pipe_gets_the_bytes_of_a_file) {
  const std::string in = saved(volume, ".nii", scan);
  // MRC's header has the statistics of all the values.
  BOOST_TEST((attempt({in, "-", "--format=mrc"}).output == written(in, ".mrc", {})));
  BOOST_TEST((attempt({in, "-", "--format=nii.gz", "--threads=1"}).output ==
              written(in, ".nii.gz", {"--threads=3"})));
}

BOOST_AUTO_TEST_CASE(a_stack_is_cut_wherever_the_format_has_its_axes) {
  const std::string in =
      saved(perforated({75, 70, 69, 3}), ".nii", {.spacing = {0.75, 0.5, 2.5, 1}, .axes = "XYZT"});
  for (const char* to : {".nii", ".npy", ".tif"})
    BOOST_TEST((written(in, to, {"--signed"}) == by_library(in, to, true)), to);
}

/// With --nearest the whole result is in memory.
BOOST_AUTO_TEST_CASE(options_and_previews_are_as_with_the_whole_result) {
  const std::string in = saved(volume, ".nii");
  const std::string preview = scratch / "preview.png";
  for (auto [to, flags] : {std::pair{".nii", Words{"--signed", "--squared"}},
                           {".npy", Words{"--squared", "--edge-is-background", "--invert"}},
                           {".nii", Words{"--labels", "--spacing=1,2,3"}},
                           {".npy", Words{"--labels", "--axes=0,2"}}}) {
    flags.insert(flags.end(), {"--preview", preview});
    const std::string in_pieces = written(in, to, flags);
    const std::string picture = kit::read_file(preview);
    flags.insert(flags.end(), {"--nearest", scratch / "nearest.npy"});
    BOOST_TEST((in_pieces == written(in, to, flags)), flags[0]);
    BOOST_TEST((picture == kit::read_file(preview)), flags[0]);
  }
}

BOOST_AUTO_TEST_CASE(infinite_pictures_are_counted_once) {
  Mask film({3, 1100, 1000}, 1);
  std::fill_n(film.begin(), film.size() / 3, 0);
  film[film.size() - 1] = 0;
  const std::string in = scratch / "in.npy";
  write_mask(in, film);
  const Outcome outcome = attempt({in, "-", "--axes=1,2", "--signed", "--format=mrc"});
  BOOST_TEST(contains(outcome.errors, "in 1 of the 3 pictures there is no background"), outcome.errors);
  BOOST_TEST(contains(outcome.errors, "in 1 of the 3 pictures there is no object"), outcome.errors);
}

BOOST_AUTO_TEST_CASE(a_failure_in_a_later_slab_leaves_the_older_output) {
  Mask strip({66000, 17}, 1);
  strip[0] = 0;
  const std::string in = saved(strip, ".npy");
  const std::string out = scratch / "out";
  kit::write_file(out, "old");
  const std::string full_disk = "ulimit -f 8400";  // In blocks of 512 bytes: a little more than one slab.
  for (const auto& [outcome, cause] :
       {std::pair{attempt({in, out, "--format=pgm"}), "does not fit"},
        {attempt({in, out, "--format=npy"}, full_disk), "cannot be written"},
        {attempt({in, out, "--format=nii.gz"}, "ulimit -f 100"), "cannot be written"}}) {
    BOOST_TEST((outcome.status == 1 && contains(outcome.errors, cause)), outcome.errors);
  }
  BOOST_TEST(kit::read_file(out) == "old");
  BOOST_TEST(files() == 2);
}

BOOST_AUTO_TEST_CASE(an_interruption_leaves_no_file_behind) {
  kit::write_file(scratch / "out", "old");
  const pid_t child = fork();
  if (child == 0) {
    std::signal(SIGINT, SIG_DFL);
    detail::remove_unfinished_files_on_signals();
    detail::OutputFile file(scratch / "out");
    file.write("part");
    // From here it has a name of its own, as it has from the start on some file systems.
    file.finish();
    if (files() == 2) std::raise(SIGINT);
    _exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  BOOST_TEST((WIFSIGNALED(status) && WTERMSIG(status) == SIGINT));
  BOOST_TEST(kit::read_file(scratch / "out") == "old");
  BOOST_TEST(files() == 1);
}

BOOST_AUTO_TEST_CASE(a_scan_takes_no_more_than_a_byte_and_a_half_a_voxel) {
  const Shape shape{512, 512, 160};
  // The limit is on all that the process may write to, whether it does or not.
  const std::string limit = "ulimit -d " + std::to_string(pixel_count(shape) * 3 / 2 / 1024);
  // The address sanitizer cannot start under a cap.
  if (attempt({"--help"}, limit).status != 0) return;
  const std::string in = saved(perforated(shape), ".nii.gz", scan);
  const Outcome outcome = attempt({in, "/dev/null", "--format=nii.gz", "--signed", "--threads=1"}, limit);
  BOOST_TEST(outcome.status == 0, outcome.errors);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace distmap::testing
