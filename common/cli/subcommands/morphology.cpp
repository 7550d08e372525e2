// erode, dilate, open, close and smooth, which differ only in the function that they call.
#include <algorithm>
#include <string>
#include <unordered_map>

#include "input.hpp"
#include "output.hpp"
#include "radius.hpp"

namespace distmap::cli {
namespace {

using detail::Labels;
using Operation = void (*)(const MaskView&, const View<std::uint8_t>&, double, const MorphologyOptions&);
using LabelOperation = void (*)(const LabelView&, const WritableLabelView&, double, const MorphologyOptions&);

struct Variant {
  Operation on_mask;
  LabelOperation on_labels;
  const char* radius_meaning;
  const char* labels_meaning;
};

/// Ties go to the lowest label, and the codes of wide labels are not in the order of their values.
template <class Value>
void change_values(LabelOperation operation, Labels& labels, double radius,
                   const MorphologyOptions& options) {
  detail::require_memory(2.0 * sizeof(Value) * static_cast<double>(labels.codes.size()), "the picture");
  std::unordered_map<Value, std::uint32_t> wide_codes;
  for (std::uint32_t number = 0; number < labels.wide_values.size(); ++number) {
    wide_codes[static_cast<Value>(labels.wide_values[number])] = Labels::first_wide + number;
  }
  Array<Value> values(labels.codes.shape());
  std::transform(labels.codes.begin(), labels.codes.end(), values.begin(), [&](std::uint32_t code) {
    return static_cast<Value>(code < Labels::first_wide ? code
                                                        : labels.wide_values[code - Labels::first_wide]);
  });
  Array<Value> changed(values.shape());
  operation(std::as_const(values).view(), changed.view(), radius, options);
  std::transform(changed.begin(), changed.end(), labels.codes.begin(), [&](Value value) {
    const auto unsigned_value = static_cast<std::uint64_t>(value);
    return unsigned_value < Labels::first_wide ? static_cast<std::uint32_t>(value) : wide_codes.at(value);
  });
}

void change_codes(LabelOperation operation, Labels& labels, double radius, const MorphologyOptions& options) {
  if (!labels.wide_values.empty()) {
    const bool is_unsigned = labels.type.kind == detail::SampleType::unsigned_integer;
    return (is_unsigned ? change_values<std::uint64_t> : change_values<std::int64_t>)(operation, labels,
                                                                                      radius, options);
  }
  Array<std::uint32_t> changed(labels.codes.shape());
  operation(std::as_const(labels.codes).view(), changed.view(), radius, options);
  labels.codes = std::move(changed);
}

void run(Command& command, const Variant& variant) {
  const Radius radius_option(command, variant.radius_meaning);
  const Option& as_labels =
      command.flag("labels", std::string("take each value as a region, and ") + variant.labels_meaning);
  const Option* const pad = variant.on_mask != closing
                                ? nullptr
                                : &command.flag("pad",
                                                "close as if the picture lay in endless background, so that "
                                                "its edge neither adds nor removes");
  Input input(command, {.labels = true});
  const Output output(command, "the result");
  command.parse();
  const double radius = radius_option.value();
  output.format();
  input.open();
  MorphologyOptions options = morphology_options(input);
  options.pad = pad != nullptr && pad->given();
  options.progress = command.progress().stage("measuring");
  warn_if_below_one_step(command, input, radius);
  if (options.pad && options.outside == Outside::nothing)
    input.warn_of_thin_axis("--pad lets the ball into every gap from outside");

  if (as_labels.given()) {
    detail::PictureFile& file = output.open(input.shape(), Content::numbers);
    const double workspace = variant.on_mask == closing ? sizeof(std::uint32_t) + 3 : 2;
    Labels labels = input.read_labels(sizeof(std::uint32_t) + workspace);
    detail::naming_file(input.name(), [&] { change_codes(variant.on_labels, labels, radius, options); });
    return file.write_labels(labels, input.geometry());
  }
  detail::PictureFile& file = output.open(input.shape(), Content::mask);
  const Mask mask = input.read_mask(variant.on_mask == smooth ? 3 : 1);
  const detail::Buffer buffer(mask.size(), 1);
  const View<std::uint8_t> result = buffer.view<std::uint8_t>(mask.shape());
  detail::naming_file(input.name(), [&] { variant.on_mask(mask, result, radius, options); });
  file.write_mask(result, input.geometry());
}

const Subcommand erode_subcommand(
    "erode", "Shrink the object, or labelled regions, by a disk or ball",
    "distmap erode mask.png core.png --radius 12\n"
    "distmap erode brain.nii.gz inner.nii.gz --radius 2.5 --edge-is-background\n"
    "distmap erode cells.tif parted.tif --labels --radius 1",
    [](Command& command) {
      run(command, {erode, erode_labels, "keep the pixels further than this from the background",
                    "erode each as if it were alone"});
    });

const Subcommand dilate_subcommand(
    "dilate", "Grow the object, or labelled regions, by a disk or ball",
    "distmap dilate mask.png grown.png --radius 150\n"
    "distmap dilate nuclei.tif cells.tif --labels --radius 4 --spacing 2,0.5,0.5",
    [](Command& command) {
      run(command, {dilate, dilate_labels, "add the pixels at most this far from the object",
                    "give each pixel reached the nearest one; of regions equally near, the lowest"});
    });

const Subcommand open_subcommand("open", "Remove the parts of the object that a disk or ball does not fit in",
                                 "distmap open mask.png cleaned.png --radius 3\n"
                                 "distmap open cells.tif cleaned.tif --labels --radius 3",
                                 [](Command& command) {
                                   run(command, {opening, opening_labels, "erode and then dilate by this",
                                                 "open each as if it were alone"});
                                 });

const Subcommand close_subcommand(
    "close", "Fill the gaps in the object that a disk or ball does not fit in",
    "distmap close mask.png filled.png --radius 3 --pad\n"
    "distmap close cells.tif filled.tif --labels --radius 3",
    [](Command& command) {
      run(command, {closing, closing_labels, "dilate and then erode by this",
                    "fill the gaps within each; a gap that another region competes for stays background"});
    });

const Subcommand smooth_subcommand(
    "smooth", "Smooth edges and remove noise without favouring object or background",
    "distmap smooth scan.jpg smooth.png --threshold 127 --radius 2.5\n"
    "distmap smooth cells.tif smooth.tif --labels --radius 2",
    [](Command& command) {
      run(command, {smooth, smooth_labels,
                    "pixels at most this far from the other side join the nearest pixel that is not",
                    "smooth the borders between all of them"});
    });

}  // namespace
}  // namespace distmap::cli
