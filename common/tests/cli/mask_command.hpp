#pragma once

#include <distmap/io.hpp>

#include <boost/test/unit_test.hpp>

#include <filesystem>
#include <string>
#include <vector>

#include "kit/pictures/pictures.hpp"
#include "kit/program/files.hpp"
#include "support/programs.hpp"

namespace distmap::testing {

/// A fixture that runs a subcommand on a mask, from file to file.
struct MaskCommand {
  using Words = std::vector<std::string>;

  std::string out() const { return scratch / "out.npy"; }

  Outcome attempt(const Mask& picture, Words words) const {
    const std::string in = scratch / "in.npy";
    write_mask(in, picture);
    words.insert(words.begin() + 1, {in, out()});
    words.insert(words.begin(), built_program("distmap"));
    return run(words);
  }

  Mask written(const Mask& picture, const Words& words) const {
    const Outcome outcome = attempt(picture, words);
    BOOST_TEST_REQUIRE((outcome.status == 0 && outcome.errors.empty()), outcome.errors);
    return read_mask(out());
  }

  void check_refusal(const Mask& picture, const Words& words, int status, const std::string& cause) const {
    const Outcome outcome = attempt(picture, words);
    BOOST_TEST(outcome.status == status);
    BOOST_TEST(contains(outcome.errors, cause), outcome.errors);
    BOOST_TEST(!std::filesystem::exists(out()));
  }

  kit::ScratchFolder scratch;
  Mask blobs = kit::blobs({70, 90}, 0.5, 12, 3);
};

}  // namespace distmap::testing
