#include <distmap/separate.hpp>

#include <algorithm>
#include <array>

#include "core/memory.hpp"
#include "input.hpp"
#include "output.hpp"
#include "preview.hpp"

namespace distmap::cli {
namespace {

/// The first pixel of the plane that holds the most object.
Index fullest_plane(const Mask& mask, const std::vector<int>& space_axes) {
  const PreviewPlane first(mask.shape(), space_axes, 0);
  std::vector<int> plane_axes;
  for (const int axis : space_axes) {
    const Index stride = mask.strides()[axis];
    if (mask.shape(axis) > 1 && (stride == first.strides[0] || stride == first.strides[1]))
      plane_axes.push_back(axis);
  }
  if (plane_axes.empty()) return 0;
  const detail::Stack planes(mask.shape(), plane_axes);
  Index fullest = 0;
  Index most = 0;
  for (Index number = 0; number < planes.count(); ++number) {
    const Index start = &mask.at(planes.corner_of(number)) - mask.data();
    Index count = 0;
    for (Index row = 0; row < first.shape[0]; ++row) {
      const std::uint8_t* const pixels = mask.data() + start + row * first.strides[0];
      for (Index col = 0; col < first.shape[1]; ++col) count += pixels[col * first.strides[1]];
    }
    if (count > most) fullest = start;
    most = std::max(most, count);
  }
  return fullest;
}

/// Each label in a colour on black. Cuts are white, since two neighbours may get the same colour.
Array<Colour> coloured_parts(const View<const std::uint32_t>& labels, const PreviewPlane& plane) {
  constexpr std::array<Colour, 7> colours{{{230, 159, 0},
                                           {86, 180, 233},
                                           {0, 158, 115},
                                           {204, 121, 167},
                                           {0, 114, 178},
                                           {213, 94, 0},
                                           {190, 180, 50}}};
  constexpr Colour cut{255, 255, 255};
  const Index cols = plane.shape[1];
  Array<Colour> picture(plane.shape);
  for (Index place = 0; place < picture.size(); ++place) {
    const std::uint32_t label = labels.data()[plane[place]];
    if (label == 0) continue;
    const auto is_other = [&](Index neighbour) {
      const std::uint32_t other = labels.data()[plane[neighbour]];
      return other != 0 && other != label;
    };
    const bool is_cut =
        (place % cols > 0 && is_other(place - 1)) || (place >= cols && is_other(place - cols));
    picture[place] = is_cut ? cut : colours[label % colours.size()];
  }
  return picture;
}

void run_separate(Command& command) {
  const Option& depth = command.option(
      "depth", "H",
      "make a part of each bulge whose radius exceeds that of its neck by this much, in the units of the "
      "spacing, or "
      "else pixels; less gives more parts. By default 15% of the bulge's radius, and at least 1.25 pixels");
  Preview preview(command, "each part in a colour, and the cuts in white");
  Input input(command);
  const Output output(command, "the labels, from 1");
  command.parse();

  SeparateOptions options;
  if (depth.given()) {
    options.depth = depth.number();
    if (depth.number() < 0) depth.reject("must not be negative");
  }
  output.format();
  input.open({1, 3, "separate"});
  options.spacing = input.spacing();
  options.outside = input.outside();
  options.threads = input.threads();
  options.axes = input.axes();
  detail::PictureFile& file = output.open(input.shape(), Content::numbers);
  preview.open();

  // The labels, the distances, an arrow for each pixel, and the lists of basins and saddles.
  const Mask mask = input.read_mask(10);
  if (options.outside == Outside::nothing) {
    input.warn_of_uniform(mask, true, "there is no background, so all of it is one object");
  }
  const detail::Buffer buffer(mask.size(), sizeof(std::uint32_t));
  const View<std::uint32_t> labels = buffer.view<std::uint32_t>(mask.shape());
  options.progress = command.progress().stage("separating");
  detail::naming_file(input.name(), [&] { separate(mask, labels, options); });
  if (preview.wanted()) {
    preview.write(coloured_parts(labels, {mask.shape(), input.axes(), fullest_plane(mask, input.axes())}));
  }
  file.write_numbers(labels, input.geometry());
}

const Subcommand separate_subcommand("separate", "Part touching objects, and give each a label",
                                     "distmap separate nuclei.tif labels.tif --preview look.png\n"
                                     "distmap separate grains.nii.gz labels.nii.gz --depth 0.4",
                                     run_separate);

}  // namespace
}  // namespace distmap::cli
