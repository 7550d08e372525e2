#include <distmap/thickness.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <span>

#include "core/memory.hpp"
#include "files/units.hpp"
#include "input.hpp"
#include "output.hpp"
#include "preview.hpp"

namespace distmap::cli {
namespace {

/// The result, the squared distances in double precision, and the centres.
constexpr double thickness_bytes_a_pixel = 13;

/// Over the object's pixels. All are 0 if it has none.
struct ThicknessSummary {
  explicit ThicknessSummary(std::span<const float> diameters) {
    double count = 0;
    for (const float diameter : diameters) {
      count += diameter > 0 ? 1 : 0;
      mean += diameter;
      maximum = std::max<double>(maximum, diameter);
    }
    if (count == 0) return;
    mean /= count;
    for (const float diameter : diameters)
      deviation += diameter > 0 ? (diameter - mean) * (diameter - mean) : 0;
    deviation = std::isinf(mean) ? mean : std::sqrt(deviation / count);
  }

  double mean = 0;
  double deviation = 0;
  double maximum = 0;
};

/// What follows a length: a space and its unit, or nothing if the spacing has none.
std::string unit_suffix(const Input& input) {
  const Geometry& geometry = input.geometry();
  const std::vector<double> steps = input.stack().picture_spacing(geometry.spacing);
  const bool are_ones = std::all_of(steps.begin(), steps.end(), [](double step) { return step == 1; });
  if (input.spacing().empty() && (!are_ones || steps.empty() || geometry.unit.empty())) return " pixels";
  return geometry.unit.empty() ? "" : " " + detail::plain_unit(geometry.unit);
}

template <class Pixel>
void warn_of_no_thickness(const Input& input, const Array<Pixel>& picture) {
  if (input.outside() == Outside::nothing) {
    input.warn_of_uniform(picture, true,
                          "there is no background, so the thickness is infinite; see --edge-is-background");
  }
  input.warn_of_uniform(picture, false, "there is no object to measure");
}

void run_thickness(Command& command) {
  const Option& as_labels = command.flag("labels", "take each value as a region, and measure each alone");
  Preview preview(command, "the thickness in colour; of a volume, the slice with the largest");
  Input input(command, {.labels = true});
  const Output output(command, "at each object pixel, the diameter of the largest ball that covers it");
  command.explain(
      "It prints the mean, the standard deviation and the maximum over the object's pixels: on standard\n"
      "output, or on standard error if OUT is -. A diameter is twice the distance from a pixel's centre to\n"
      "that of the nearest background pixel, so a plate of 5 or of 6 pixels has thickness 6.\n");
  command.parse();
  output.format();
  input.open({1, 3, "thickness"});
  detail::PictureFile& file = output.open(input.shape(), Content::numbers);
  preview.open();
  const bool is_piped = file.name() == "standard output" || file.name() == "/dev/stdout";
  detail::OutputFile* const printed = is_piped ? nullptr : &command.text_file("-");

  const detail::Labels labels =
      as_labels.given() ? input.read_labels(thickness_bytes_a_pixel) : detail::Labels{};
  const Mask mask = as_labels.given() ? Mask{} : input.read_mask(thickness_bytes_a_pixel);
  as_labels.given() ? warn_of_no_thickness(input, labels.codes) : warn_of_no_thickness(input, mask);
  const detail::Buffer buffer(pixel_count(input.shape()), sizeof(float));
  const View<float> result = buffer.view<float>(input.shape());
  const ThicknessOptions options{.spacing = input.spacing(),
                                 .outside = input.outside(),
                                 .threads = input.threads(),
                                 .progress = command.progress().stage("measuring"),
                                 .axes = input.axes()};
  detail::naming_file(input.name(), [&] {
    as_labels.given() ? label_thickness(labels.codes.view(), result, options)
                      : thickness(mask, result, options);
  });
  if (preview.wanted()) preview.write(colour_map(detail::AnyView(result), input.axes()));
  file.write_numbers(detail::AnyView(result), input.geometry());
  file.finish();

  const ThicknessSummary summary({result.data(), static_cast<std::size_t>(result.size())});
  const std::string text = fmt::format("mean {1:.7g}{0}\ndeviation {2:.7g}{0}\nmaximum {3:.7g}{0}\n",
                                       unit_suffix(input), summary.mean, summary.deviation, summary.maximum);
  command.progress().stop();
  printed != nullptr ? printed->write(text) : fmt::print(stderr, "{}", text);
}

const Subcommand thickness_subcommand(
    "thickness", "Give each object pixel the diameter of the largest ball that covers it",
    "distmap thickness bone.tif thickness.tif --preview thickness.png\n"
    "distmap thickness scan.nii.gz pores.nii.gz --threshold 300 --invert\n"
    "distmap thickness cells.tif widths.tif --labels --spacing 2,0.5,0.5",
    run_thickness);

}  // namespace
}  // namespace distmap::cli
