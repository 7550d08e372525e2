#include <distmap/disks.hpp>

#include "files/disks_csv.hpp"
#include "input.hpp"

namespace distmap::cli {
namespace {

constexpr double disks_bytes_a_pixel = 16;

void run_disks(Command& command) {
  const Option& optimize = command.flag("optimize", "also drop each disk that the others cover together");
  Input input(command, {.spacing = false, .axes = false});
  const Option& output =
      command.positional("OUT", "the disks, as CSV with the header row,col,squared_radius");
  command.parse();

  input.open({2, 2, "disks"});
  detail::OutputFile& file = command.text_file(output.text());
  const Mask mask = input.read_mask(disks_bytes_a_pixel);
  const std::vector<Disk> disks = detail::naming_file(input.name(), [&] {
    return covering_disks(input.stack().picture(mask.view(), 0),
                          {.optimize = optimize.given(),
                           .outside = input.outside(),
                           .threads = input.threads(),
                           .progress = command.progress().stage("finding the disks")});
  });
  if (input.outside() == Outside::nothing) {
    input.warn_of_uniform(mask, true,
                          "there is no background, so one disk covers the picture; see --edge-is-background");
  }
  detail::write_disks_csv(disks, [&](std::string_view text) { file.write(text); });
}

const Subcommand disks_subcommand("disks", "Describe a flat shape by disks whose union is exactly that shape",
                                  "distmap disks shape.png disks.csv\n"
                                  "distmap disks horse.png few.csv --invert --optimize",
                                  run_disks);

}  // namespace
}  // namespace distmap::cli
