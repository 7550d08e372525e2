#include <distmap/skeleton.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

#include "input.hpp"
#include "output.hpp"
#include "overlay.hpp"
#include "skeleton/skeleton.hpp"

namespace distmap::cli {
namespace {

SkeletonMethod method_of(const Option& option) {
  if (!option.given() || option.text() == "anchor") return SkeletonMethod::anchor;
  if (option.text() == "alpha") return SkeletonMethod::alpha;
  if (option.text() == "ridge") return SkeletonMethod::ridge;
  option.reject("the methods are anchor, alpha and ridge");
}

double length_of(const Option& option) {
  if (option.number() < 0) option.reject("must not be negative");
  return option.number();
}

/// The first picture that has a skeleton, as an overlay. A slice would show only dots of a volume's curves,
/// so a volume is seen from the front, along its shortest axis.
template <class Pixel>
Array<Colour> skeleton_overlay(const Array<Pixel>& picture, const Array<Pixel>& lines,
                               std::vector<int> axes) {
  Index depth = 1;
  Index stride = 0;
  if (axes.size() == 3) {
    const auto shortest = std::min_element(axes.begin(), axes.end(), [&](int one, int other) {
      return picture.shape(one) < picture.shape(other);
    });
    depth = picture.shape(*shortest);
    stride = picture.strides()[*shortest];
    axes.erase(shortest);
  }
  Index through =
      std::find_if(lines.begin(), lines.end(), [](Pixel pixel) { return pixel != 0; }) - lines.begin();
  through %= lines.size();
  if (stride != 0) through -= through / stride % depth * stride;
  const PreviewPlane plane(picture.shape(), axes, through);
  Mask object(plane.shape);
  Mask shown(plane.shape);
  for (Index slice = 0; slice < depth; ++slice) {
    for (Index place = 0; place < object.size(); ++place) {
      if (picture[plane[place] + slice * stride] != 0) object[place] = 1;
      if (lines[plane[place] + slice * stride] != 0) shown[place] = 1;
    }
  }
  return overlay(object, {0, 1}, [&](Index place) { return shown[place] != 0; });
}

class Skeleton {
 public:
  explicit Skeleton(Command& command)
      : command_(command),
        method_(command.option("method", "NAME", "one of the methods below; by default anchor")),
        tolerance_(command.option("tolerance", "T",
                                  "drop the branches that reach at most this far beyond the disk at their "
                                  "junction, in the units of "
                                  "the spacing. By default 4.5 pixels, or down to 2 where the object is "
                                  "thin; 0 for alpha and ridge")),
        prune_(command.option("prune", "LENGTH",
                              "cut off the side branches that are at most this many pixels long")),
        labels_(
            command.flag("labels", "take each value as a region, and thin each alone; it keeps its value")),
        radii_(
            command.option("radii", "FILE",
                           "also write the distance to the background along the skeleton, and 0 elsewhere")),
        preview_(command, "the skeleton over the object; of a volume, seen along its shortest axis"),
        input_(command, {.labels = true}),
        output_(command, "the skeleton") {
    command.explain(
        "Methods:\n" +
        help_row("anchor",
                 "through the centres of maximal disks: a branch into each corner of 90 degrees or less. A "
                 "volume takes only this one, and is thinned to curves") +
        help_row(
            "alpha",
            "between facing edges: few branches on a smooth outline; a right angle may or may not get one") +
        help_row("ridge", "along the ridges of the distance map: a branch for nearly every bump"));
    command.parse();
  }

  void run() {
    options_.method = method_of(method_);
    if (prune_.given()) options_.prune = length_of(prune_);
    if (tolerance_.given()) options_.tolerance = length_of(tolerance_);
    output_.format();
    open_input();
    const Shape& shape = input_.shape();
    detail::PictureFile& file = output_.open(shape, labels_.given() ? Content::numbers : Content::mask);
    if (radii_.given()) radii_file_ = &open_picture(command_, radii_, shape, Content::numbers);
    preview_.open();

    if (labels_.given()) {
      // The result, and the mask of one label.
      detail::Labels labels = input_.read_labels(sizeof(std::uint32_t) + 1 + work_bytes());
      labels.codes = thinned(labels.codes, skeleton_labels);
      file.write_labels(labels, input_.geometry());
    } else {
      file.write_mask(thinned(input_.read_mask(1 + work_bytes()), skeleton), input_.geometry());
    }
  }

 private:
  void open_input() {
    const bool takes_volumes = options_.method == SkeletonMethod::anchor;
    input_.open(takes_volumes ? Ranks{2, 3, "skeleton", true} : Ranks{2, 2, "method " + method_.text()});
    options_.axes = input_.axes();
    options_.spacing = input_.spacing();
    options_.outside = input_.outside();
    options_.threads = input_.threads();
    options_.progress = command_.progress().stage("thinning");
    if (options_.axes.size() == 2 && !input_.common_step() &&
        detail::thinning::takes_pixels_as_square(options_)) {
      command_.warn(input_.name() + ": its pixels are not square, and " +
                    (takes_volumes ? "--tolerance 0" : "method " + method_.text()) + " takes them to be");
    }
  }

  /// The distances and the marks; alpha keeps the nearest background pixels too, and a volume a list of
  /// voxels.
  double work_bytes() const {
    const double thinning = options_.method == SkeletonMethod::alpha ? 13 : options_.axes.size() == 3 ? 6 : 5;
    return thinning + (radii_.given() ? sizeof(float) : 0);
  }

  /// Also writes the radii and the preview.
  template <class Pixel, class Thin>
  Array<Pixel> thinned(const Array<Pixel>& picture, const Thin& thin) {
    if (options_.outside == Outside::nothing) {
      input_.warn_of_uniform(picture, true,
                             "there is no background, so the picture's edge is taken as the outline");
    }
    Array<Pixel> lines(picture.shape());
    const detail::Buffer radii(radii_.given() ? picture.size() : 0, sizeof(float));
    if (radii_.given()) options_.radii = radii.view<float>(picture.shape());
    detail::naming_file(input_.name(), [&] { thin(picture.view(), lines.view(), options_); });
    if (options_.radii) radii_file_->write_numbers(*options_.radii, input_.geometry());
    if (preview_.wanted()) preview_.write(skeleton_overlay(picture, lines, options_.axes));
    return lines;
  }

  Command& command_;
  const Option& method_;
  const Option& tolerance_;
  const Option& prune_;
  const Option& labels_;
  const Option& radii_;
  Preview preview_;
  Input input_;
  Output output_;
  SkeletonOptions options_;
  detail::PictureFile* radii_file_ = nullptr;
};

const Subcommand skeleton_subcommand(
    "skeleton", "Thin the object to lines along its middle, keeping components and holes",
    "distmap skeleton horse.png skeleton.png --preview look.png\n"
    "distmap skeleton neuron.tif skeleton.tif --prune 10\n"
    "distmap skeleton vessels.nii.gz centre.nii.gz --tolerance 1.5 --radii radii.nii.gz\n"
    "distmap skeleton cells.tif midlines.tif --labels\n"
    "distmap skeleton page.png strokes.png --threshold 127 --invert --method alpha",
    [](Command& command) { Skeleton(command).run(); });

}  // namespace
}  // namespace distmap::cli
