#include <distmap/skeleton.hpp>

#include <fmt/core.h>

#include <algorithm>

#include "input.hpp"
#include "output.hpp"
#include "overlay.hpp"
#include "radius.hpp"

namespace distmap::cli {
namespace {

enum class Edit { joining, splitting };

bool has_object(const Mask& mask) { return std::find(mask.begin(), mask.end(), 1) != mask.end(); }

void warn_of_removed(Command& command, const Input& input, Index removed, const Mask& result, double radius) {
  if (removed == 0) return;
  command.warn(fmt::format(
      "{}: removed {} {} that a disk of radius {:g} does not fit in{}; 'distmap separate' removes none",
      input.name(), removed, removed == 1 ? "object" : "objects", radius,
      has_object(result) ? "" : ", and no object is left"));
}

void run_edit(Command& command, Edit edit, const std::string& radius_help) {
  const Radius radius(command, radius_help);
  Preview preview(command, "the changed pixels over the object");
  Input input(command);
  const Output output(command, "the mask");
  command.parse();

  const double reach = radius.value();
  output.format();
  input.open({2, 2, edit == Edit::joining ? "join" : "split"});
  warn_if_below_one_step(command, input, reach);
  detail::PictureFile& file = output.open(input.shape(), Content::mask);
  preview.open();

  // The result, two masks on the way, and the watershed that finds the specks.
  const Mask mask = input.read_mask(12);
  Mask result(mask.shape());
  MorphologyOptions options = morphology_options(input);
  options.progress = command.progress().stage(edit == Edit::joining ? "joining" : "splitting");
  detail::naming_file(input.name(), [&] {
    if (edit == Edit::joining) return join(mask, result, reach, options);
    warn_of_removed(command, input, split_and_count(mask, result, reach, options), result, reach);
  });
  if (preview.wanted())
    preview.write(overlay(mask, input.axes(), [&](Index place) { return result[place] != mask[place]; }));
  file.write_mask(result, input.geometry());
}

const Subcommand join_subcommand(
    "join", "Bridge narrow gaps with lines one pixel wide", "distmap join dashes.png lines.png --radius 3",
    [](Command& command) {
      run_edit(
          command, Edit::joining,
          "bridge gaps up to about 2R wide, and fill the holes that a disk of this radius does not fit in");
    });

const Subcommand split_subcommand(
    "split", "Cut narrow necks with lines one pixel wide",
    "distmap split cells.png apart.png --radius 6 --preview cuts.png", [](Command& command) {
      run_edit(
          command, Edit::splitting,
          "cut necks up to about 2R wide, and remove the objects that a disk of this radius does not fit in");
    });

}  // namespace
}  // namespace distmap::cli
