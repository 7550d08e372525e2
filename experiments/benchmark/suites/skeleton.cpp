// Skeletons, one thread against one. Ours write into an array that already exists.

#include <distmap/skeleton.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "bench.hpp"
#include "families.hpp"
#include "kit/oracles/topology.hpp"
#include "kit/oracles/volume_topology.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/tubes.hpp"
#include "memory.hpp"
#include "python.hpp"

namespace distmap::bench {
namespace {

struct NamedMethod {
  const char* name;
  SkeletonMethod method;
};
constexpr std::array<NamedMethod, 3> methods{
    {{"anchor", SkeletonMethod::anchor}, {"alpha", SkeletonMethod::alpha}, {"ridge", SkeletonMethod::ridge}}};

/// A volume takes only the first.
std::vector<NamedMethod> methods_for(const Shape& shape) {
  return {methods.begin(), shape.rank() == 2 ? methods.end() : methods.begin() + 1};
}

Mask blobs(const Shape& shape) {
  return kit::blobs(shape, shape.rank() == 2 ? 0.5 : 0.3, shape.rank() == 2 ? 40 : 16, 1);
}
Mask tubes(const Shape& shape) { return kit::tangled_tubes(shape, 1); }

/// Enlarged by repeating pixels, so that every step of the outline starts a branch that must be dropped.
Mask blocky_blobs(const Shape& shape) {
  const Mask small = kit::blobs({(shape[0] + 1) / 2, (shape[1] + 1) / 2}, 0.5, 20, 1);
  Mask mask(shape);
  for (Index row = 0; row < shape[0]; ++row) {
    for (Index col = 0; col < shape[1]; ++col) mask(row, col) = small(row / 2, col / 2);
  }
  return mask;
}

std::int64_t free_ends(const Mask& lines) {
  return lines.rank() == 2 ? kit::end_points(lines) : kit::end_voxels(lines);
}

bool has_topology_of(const Mask& lines, const Mask& mask) {
  return mask.rank() == 2 ? kit::keeps_topology(lines, mask)
                          : kit::volume_topology_of(lines) == kit::volume_topology_of(mask);
}

struct SkeletonPeer {
  const char* function;
  double target;
};

void race_peers(Bench& bench, kit::Table& table, const Family& family, const Shape& shape,
                const std::vector<SkeletonPeer>& peers) {
  const Mask mask = family.draw(shape);
  const std::string picture = family.name + ", " + size_name(shape);
  Mask result(shape);
  double default_seconds = 0;
  const auto add = [&](const std::string& name, double seconds) {
    if (default_seconds == 0) default_seconds = seconds;
    const bool is_sound = has_topology_of(result, mask);
    table.add({picture, name, nanoseconds(seconds, mask.size()), kit::fixed(seconds / default_seconds, 1),
               free_ends(result), is_sound});
    return is_sound;
  };
  for (const NamedMethod& ours : methods_for(shape)) {
    const auto run = [&] { skeleton(mask, result, {.method = ours.method, .threads = 1}); };
    const bool is_sound =
        add(std::string("distmap ") + ours.name, bench.seconds({{ours.name, run}}, 5).front());
    bench.check(is_sound && (shape.rank() == 3 || kit::spare_pixels(result) == 0),
                fmt::format("the {} skeleton of {} is sound", ours.name, picture));
  }
  for (const SkeletonPeer& peer : peers) {
    const PythonRun run = time_python("skimage_skeletons", peer.function, {mask}, 2);
    std::transform(run.result.begin(), run.result.end(), result.begin(),
                   [](double pixel) { return pixel != 0; });
    add(std::string("scikit-image ") + peer.function, run.seconds);
    bench.at_least(fmt::format("the default skeleton against {}: {}", peer.function, picture),
                   run.seconds / default_seconds, peer.target);
  }
}

void check_with_skan(Bench& bench) {
  const Mask mask = tubes({60, 70, 80});
  Mask lines(mask.shape());
  Array<float> radii(mask.shape());
  skeleton(mask, lines, {.radii = radii.view()});
  const PythonRun run = time_python("skimage_skeletons", "skan_free_ends", {radii});
  bench.check(run.result[0] == static_cast<double>(free_ends(lines)),
              "skan finds our free ends in the radii");
}

struct Cost {
  double seconds = 0;  ///< A pixel.
  double bytes = 0;    ///< A pixel, with the input and the output.
};

Cost cost_of(Bench& bench, const Mask& mask, SkeletonMethod method) {
  Mask result(mask.shape(), 1);
  const auto run = [&] { skeleton(mask, result, {.method = method, .threads = 1}); };
  const auto pixels = static_cast<double>(mask.size());
  const double bytes = 2 + peak_bytes_of(run) / pixels;
  return {bench.seconds({{"skeleton", run}}, 2).front() / pixels, bytes};
}

void measure_growth(Bench& bench, const Shape& flat, const Shape& volume) {
  kit::Table table(
      {"picture", "method", "ns a pixel at a tenth of the pixels", "ns a pixel", "bytes a pixel"});
  double most_bytes = 0;
  double most_growth = 0;
  const Family fifth{"points 20%", [](const Shape& shape) { return kit::random_points(shape, 0.2, 1); }};
  for (const Shape& large : {flat, volume}) {
    const Shape small = Shape::filled(large.rank(), large[0] * (large.rank() == 2 ? 316 : 464) / 1000);
    const Family own = large.rank() == 2 ? Family{"blocky blobs", blocky_blobs} : Family{"tubes", tubes};
    for (const Family& family :
         {Family{"blobs", blobs}, own, family_named("ball"), family_named("points 50%"), fifth}) {
      const Mask small_mask = family.draw(small);
      const Mask large_mask = family.draw(large);
      for (const NamedMethod& ours : methods_for(large)) {
        const Cost before = cost_of(bench, small_mask, ours.method);
        const Cost after = cost_of(bench, large_mask, ours.method);
        table.add({family.name + ", " + size_name(large), ours.name, nanoseconds(before.seconds, 1),
                   nanoseconds(after.seconds, 1), kit::fixed(after.bytes, 1)});
        most_bytes = std::max(most_bytes, after.bytes);
        most_growth = std::max(most_growth, after.seconds / before.seconds);
      }
    }
  }
  bench.report("skeleton-growth", "Time, and peak resident memory with input and output.", table);
  bench.at_most("bytes a pixel, at worst", most_bytes, 16);
  bench.at_most("time a pixel at ten times the pixels, at worst", most_growth, 2);
}

void run(Bench& bench) {
  const Shape flat = Shape::filled(2, bench.quick() ? 500 : 2000);
  const Shape volume = Shape::filled(3, bench.quick() ? 80 : 200);
  kit::Table table(
      {"picture", "skeleton", "ns a pixel", "times the default", "free ends", "keeps the topology"});
  race_peers(bench, table, {"blobs", blobs}, flat, {{"medial_axis", 10}, {"skeletonize", 8}});
  race_peers(bench, table, {"blocky blobs", blocky_blobs}, flat, {{"skeletonize", 8}});
  race_peers(bench, table, {"tubes", tubes}, volume, {{"skeletonize", 5}});
  race_peers(bench, table, {"blobs", blobs}, volume, {{"skeletonize", 5}});
  bench.report("skeleton", "Flat pictures and volumes.", table);
  check_with_skan(bench);
  measure_growth(bench, flat, volume);
}

const Registration suite("skeleton", run);

}  // namespace
}  // namespace distmap::bench
