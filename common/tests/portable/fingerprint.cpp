// Prints a checksum of each operation's results on seeded pictures. Every build must print the same.
#include <distmap/disks.hpp>
#include <distmap/distance.hpp>
#include <distmap/geodesic.hpp>
#include <distmap/morphology.hpp>
#include <distmap/separate.hpp>
#include <distmap/sequence.hpp>
#include <distmap/skeleton.hpp>
#include <distmap/thickness.hpp>

#include <fmt/core.h>

#include <map>
#include <span>
#include <string>

#include "classic/methods/registry.hpp"
#include "kit/pictures/obstacle_maps.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/program/checksum.hpp"
#include "sequence/stream_picture.hpp"

namespace distmap {
namespace {

class Fingerprints {
 public:
  template <class Values>
  void add(const std::string& operation, const Values& values) {
    const auto bytes = std::as_bytes(std::span(values.data(), values.size()));
    sums_[operation].add({reinterpret_cast<const char*>(bytes.data()), bytes.size()});
  }

  void print() const {
    for (const auto& [operation, sum] : sums_) fmt::print("{} {}\n", sum.text(), operation);
  }

 private:
  std::map<std::string, kit::Checksum> sums_;
};

void add_distances(Fingerprints& prints, const Mask& mask, const std::vector<double>& spacing) {
  const std::string kind = spacing.empty() ? "" : ", with a spacing";
  Array<float> result(mask.shape());
  distance(mask, result, {.spacing = spacing});
  prints.add("distance" + kind, result);
  signed_distance(mask, result, {.spacing = spacing, .outside = Outside::background});
  prints.add("signed_distance" + kind, result);
  label_distance(MaskView(mask), result, {.spacing = spacing});
  prints.add("label_distance" + kind, result);
  thickness(mask, result, {.spacing = spacing});
  prints.add("thickness" + kind, result);

  const Shape& shape = mask.shape();
  Array<std::int32_t> nearest(shape.rank() == 2 ? Shape{2, shape[0], shape[1]}
                                                : Shape{3, shape[0], shape[1], shape[2]});
  Array<double> squared(shape);
  squared_distance(mask, squared.view(), {.spacing = spacing, .nearest = nearest.view()});
  prints.add("squared_distance" + kind, squared);
  prints.add("nearest" + kind, nearest);

  Array<std::uint32_t> parts(shape);
  separate(mask, parts, {.spacing = spacing});
  prints.add("separate" + kind, parts);

  Mask changed(shape);
  for (const double radius : {1.5, 7.3}) {
    for (const auto operation : {dilate, erode, opening, closing, smooth}) {
      operation(mask, changed, radius, {.spacing = spacing});
      prints.add("morphology" + kind, changed);
    }
    dilate_labels(MaskView(mask), changed.view(), radius, {.spacing = spacing});
    prints.add("dilate_labels" + kind, changed);
    Mask regions = changed;
    for (Index place = 0; place < regions.size(); ++place) {
      if (regions[place] != 0 && place % 61 >= 30) regions[place] = 2;
    }
    for (const auto operation : {erode_labels, opening_labels, closing_labels, smooth_labels}) {
      operation(MaskView(regions), changed.view(), radius, {.spacing = spacing});
      prints.add("labels' morphology" + kind, changed);
    }
  }
}

void add_skeletons(Fingerprints& prints, const Mask& mask, const std::vector<double>& spacing) {
  Mask lines(mask.shape());
  Array<float> radii(mask.shape());
  skeleton(mask, lines, {.spacing = spacing, .radii = radii.view()});
  prints.add("skeleton with radii", radii);
  Mask labels = mask;
  for (Index place = 0; place < labels.size() / 2; ++place) labels[place] = mask[place] != 0 ? 2 : 0;
  skeleton_labels(MaskView(labels), lines.view(), {.spacing = spacing});
  prints.add("skeleton_labels", lines);
}

void add_shapes(Fingerprints& prints, const Mask& mask) {
  Mask result(mask.shape());
  for (const auto method : {SkeletonMethod::anchor, SkeletonMethod::alpha, SkeletonMethod::ridge}) {
    skeleton(mask, result, {.method = method, .prune = 3});
    prints.add("skeleton", result);
  }
  for (const auto operation : {join, split}) {
    operation(mask, result, 3.5, {});
    prints.add("join and split", result);
  }
  for (const bool optimize : {false, true}) prints.add("disks", covering_disks(mask, {.optimize = optimize}));

  const auto sequence = NeighbourhoodSequence::from_period({1, 2, 2});
  Array<std::uint32_t> steps(mask.shape());
  sequence_distance(mask, steps, sequence);
  prints.add("sequence_distance", steps);
  prints.add("stream", detail::streamed_map(mask, sequence, {.centred = true}));
}

void add_paths(Fingerprints& prints, kit::Random& random) {
  const Mask free = kit::any_obstacle_map(60, random);
  const std::vector<Vertex> sources = kit::free_pixels(free, 2, random);
  prints.add("paths", PathMap(free, sources, {.spacing = {0.76, 2.5}}).distances());
  prints.add("paths by blocks", PathMap(free, sources, {.method = PathMethod::blocks}).distances());
}

}  // namespace
}  // namespace distmap

int main() {
  using namespace distmap;
  Fingerprints prints;
  kit::Random random(1);
  for (int trial = 0; trial < 60; ++trial) {
    const Mask flat = kit::any_picture(2, 200, random);
    const Mask volume = kit::any_picture(3, 30, random);
    add_distances(prints, flat, {});
    add_distances(prints, flat, {0.1, 0.37});
    add_distances(prints, volume, {});
    add_distances(prints, volume, {2.5, 0.76, 0.76});
    add_shapes(prints, flat);
    add_skeletons(prints, flat, {0.1, 0.37});
    add_skeletons(prints, volume, {});
    add_skeletons(prints, volume, {2.5, 0.76, 0.76});
    add_paths(prints, random);
    for (const Mask& small : {kit::any_picture(2, 40, random), kit::any_picture(3, 10, random)}) {
      for (const detail::Method& method : detail::all_methods()) {
        if (method.takes_rank(small.rank())) prints.add("method " + method.name, method.costs(small));
      }
    }
  }
  prints.print();
}
