#include <distmap/disks.hpp>
#include <distmap/separate.hpp>
#include <distmap/skeleton.hpp>
#include <distmap/thickness.hpp>

#include <cstdint>
#include <span>

#include "calls.hpp"

namespace distmap::python {
namespace {

void thin(const Input& picture, const Output& result, bool labels, SkeletonMethod method, double prune,
          std::optional<double> tolerance, const Space& space, const std::optional<Output>& radii) {
  auto options = options_of<SkeletonOptions>(space);
  options.method = method;
  options.prune = prune;
  options.tolerance = tolerance;
  if (radii) options.radii = view_of<float>(*radii);
  if (labels) {
    skeleton_labels(variant_of<LabelView>(picture), variant_of<WritableLabelView>(result), options);
  } else {
    skeleton(mask_of(picture), view_of<std::uint8_t>(result), options);
  }
}

void find_thickness(const Input& picture, const Output& result, bool labels, const Space& space) {
  const auto options = options_of<ThicknessOptions>(space);
  if (labels) {
    label_thickness(variant_of<LabelView>(picture), view_of<float>(result), options);
  } else {
    thickness(mask_of(picture), view_of<float>(result), options);
  }
}

void find_parts(const Input& mask, const Output& result, std::optional<double> depth, const Space& space) {
  auto options = options_of<SeparateOptions>(space);
  options.depth = depth;
  separate(mask_of(mask), view_of<std::uint32_t>(result), options);
}

/// Python sees the disks as an array of records with the layout of Disk.
nb::bytes find_disks(const Input& mask, bool optimize, const Space& space) {
  std::vector<Disk> disks;
  {
    const nb::gil_scoped_release released;
    const auto given = options_of<DistanceOptions>(space);
    disks = covering_disks(mask_of(mask), {.optimize = optimize,
                                           .outside = given.outside,
                                           .threads = given.threads,
                                           .progress = given.progress});
  }
  return nb::bytes(disks.data(), disks.size() * sizeof(Disk));
}

void paint_disks(const nb::bytes& records, const Output& result) {
  const std::span disks(static_cast<const Disk*>(records.data()), records.size() / sizeof(Disk));
  const nb::gil_scoped_release released;
  reconstruct(disks, view_of<std::uint8_t>(result), {.progress = interruptible()});
}

}  // namespace

void bind_shapes(nb::module_& core) {
  nb::enum_<SkeletonMethod>(core, "SkeletonMethod")
      .value("anchor", SkeletonMethod::anchor)
      .value("alpha", SkeletonMethod::alpha)
      .value("ridge", SkeletonMethod::ridge);
  core.def("skeleton", &thin, WithoutGil());
  core.def("thickness", &find_thickness, WithoutGil());
  core.def("separate", &find_parts, WithoutGil());
  core.def("covering_disks", &find_disks);
  core.def("reconstruct", &paint_disks);
}

}  // namespace distmap::python
