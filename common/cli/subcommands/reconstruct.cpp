#include <distmap/disks.hpp>

#include "core/memory.hpp"
#include "disks/digital_disk.hpp"
#include "files/disks_csv.hpp"
#include "files/source.hpp"
#include "output.hpp"

namespace distmap::cli {
namespace {

Shape shape_of(const Option& option) {
  const std::vector<Index> sides = option.integers();
  if (sides.size() != 2) option.reject("disks are flat, so it takes two sides, ROWS,COLS");
  if (sides[0] < 1 || sides[1] < 1) option.reject("each side must be at least 1");
  try {
    detail::require_flat(sides, "reconstruct");
  } catch (const Error& error) {
    option.reject(error.what());
  }
  return sides;
}

void run_reconstruct(Command& command) {
  const Option& sides = command.option("shape", "ROWS,COLS", "the size of the picture", Need::required);
  const Option& input = command.positional("DISKS", "CSV with the header row,col,squared_radius");
  Output output(command, "the union of the disks");
  command.parse();

  const Shape shape = shape_of(sides);
  output.format();
  const std::vector<Disk> disks = detail::naming_file(detail::input_name(input.text()), [&] {
    return detail::parse_disks_csv(detail::Source::open(input.text()).read_rest(), shape);
  });
  detail::PictureFile& file = output.open(shape, Content::mask);
  detail::require_memory(static_cast<double>(pixel_count(shape)), "a picture of shape " + to_string(shape));
  Mask mask(shape);
  reconstruct(disks, mask, {.progress = command.progress().stage("painting")});
  file.write_mask(mask, {});
}

const Subcommand reconstruct_subcommand("reconstruct",
                                        "Paint the disks of a CSV file, which gives their shape back",
                                        "distmap reconstruct disks.csv shape.png --shape 480,640",
                                        run_reconstruct);

}  // namespace
}  // namespace distmap::cli
