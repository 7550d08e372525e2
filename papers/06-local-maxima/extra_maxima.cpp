// Section 3: the disks that the eight-neighbour rule keeps although a farther disk contains them.
#include <fmt/core.h>

#include <algorithm>

#include "classic/methods/registry.hpp"
#include "experiments.hpp"
#include "kit/pictures/disk_pictures.hpp"
#include "kit/pictures/pictures.hpp"
#include "maxima.hpp"
#include "reverse_transform.hpp"

namespace distmap::paper06 {
namespace {

double percent_extra(std::size_t local, std::size_t maximal) {
  return 100 * static_cast<double>(local - maximal) / static_cast<double>(local);
}

kit::Drawing draw_extras(const std::string& title, const Mask& shape) {
  const auto squared = squared_map(shape);
  return kit::draw_centres(
      title, shape, {{local_disks(squared), kit::colour::red}, {maximal_disks(squared), kit::colour::blue}});
}

kit::Figure figure_of(std::vector<kit::Panel> panels) {
  return {.panels = std::move(panels),
          .width = 540,
          .key = {{"centre of a maximal disk", kit::colour::blue},
                  {"extra: within a farther disk", kit::colour::red}}};
}

/// If a shape has an extra pixel, so has the disk that contains it, taken alone: the pixel keeps its value
/// there, and its neighbours' can only fall. So the smallest case is a single digital disk.
std::int64_t first_disk_with_extras() {
  std::int64_t squared_radius = 1;
  while (local_disks(squared_map(kit::digital_disk(squared_radius))).size() == 1) ++squared_radius;
  return squared_radius;
}

void smallest_case(kit::Results& results) {
  const Mask shape = kit::digital_disk(first_disk_with_extras());
  const auto squared = squared_map(shape);
  const std::vector<Disk> disks = local_disks(squared);
  const Disk& extra = disks.back();
  const Index centre = shape.shape(0) / 2;
  // Several squared radii give the same pixels. The map has the one that can occur.
  const std::int64_t first = squared(centre, centre);
  results.fact("first-radius", first);
  results.fact("first-extras", disks.size() - 1);
  results.fact("first-extra-radius", extra.squared_radius);
  results.fact("first-extra-offset", fmt::format("({}, {})", extra.row - centre, extra.col - centre));

  // The paper likens the extra pixels to the errors of Danielsson's scans. Do they come in the same shapes?
  results.measure("06-extra-maxima.only-where-8ssed-errs",
                  detail::method_named("8ssed").costs(shape) == squared);

  kit::Drawing smallest = draw_extras(fmt::format("squared radius {}", first), shape);
  smallest.circles = {kit::circle_of(maximal_disks(squared).front(), {kit::colour::blue, 1.5}),
                      kit::circle_of(extra, {kit::colour::red, 1.5})};
  results.figure("disks", figure_of({smallest, draw_extras("radius 30", kit::digital_disk(900)),
                                     draw_extras("radius 100", kit::digital_disk(10000))}));
}

/// Whether the shape can do without one of these disks.
bool has_a_needless_disk(const std::vector<Disk>& disks, const Mask& shape) {
  for (Index left_out = 0; left_out < std::ssize(disks); ++left_out) {
    std::vector<Disk> others = disks;
    others.erase(others.begin() + left_out);
    if (kit::union_of(others, shape.shape()) == shape) return true;
  }
  return false;
}

/// What comes back with the extra disks, and what without them.
struct EffectOfExtras {
  kit::Trials same_union;
  kit::Trials same_by_scans;
  std::size_t lost_with = 0;
  std::size_t lost_without = 0;

  void add(const Mask& shape, const std::vector<Disk>& with, const std::vector<Disk>& without) {
    same_union.record(kit::union_of(with, shape.shape()) == kit::union_of(without, shape.shape()));
    const auto rebuilt = [&](const std::vector<Disk>& disks, bool beyond_the_rim) {
      return reverse_transform(disks, shape.shape(), {.beyond_the_rim = beyond_the_rim}).shape();
    };
    const Mask from_all = rebuilt(with, false);
    const Mask from_maximal = rebuilt(without, false);
    // A case counts against the paper only if it fails under both readings.
    same_by_scans.record(from_all == from_maximal || rebuilt(with, true) == rebuilt(without, true));
    lost_with += only_in(shape, from_all).size();
    lost_without += only_in(shape, from_maximal).size();
  }
};

void share_by_size(kit::Results& results) {
  kit::Table table({"blob_radius", "object_pixels", "local_maxima", "maximal_disks", "extra"});
  EffectOfExtras effect;
  bool some_are_needless = false;
  for (const Index radius : {5, 10, 20, 40, 80}) {
    std::int64_t pixels = 0;
    std::size_t local = 0;
    std::size_t maximal = 0;
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
      const Mask shape = kit::blobs({6 * radius, 6 * radius}, 0.4, static_cast<double>(radius), seed);
      const auto squared = squared_map(shape);
      pixels += std::count(shape.begin(), shape.end(), 1);
      local += local_disks(squared).size();
      const std::vector<Disk> without_extras = maximal_disks(squared);
      maximal += without_extras.size();
      effect.add(shape, local_disks(squared), without_extras);
      if (radius == 5) some_are_needless = some_are_needless || has_a_needless_disk(without_extras, shape);
    }
    table.add({radius, pixels, local, maximal, kit::fixed(percent_extra(local, maximal), 1) + '%'});
    if (radius == 5 || radius == 40) {
      results.measure(fmt::format("06-extra-maxima.rare.radius-{}", radius), percent_extra(local, maximal));
    }
  }
  results.table("extra-maxima", table);
  results.measure("06-extra-maxima.harmless", effect.same_union);
  results.measure("06-reconstruction.exact.extras", effect.same_by_scans);
  results.fact("lost-with-extras", effect.lost_with);
  results.fact("lost-without-extras", effect.lost_without);
  results.measure("06-extra-maxima.not-minimal", some_are_needless);
}

}  // namespace

void extra_maxima(kit::Results& results) {
  smallest_case(results);
  share_by_size(results);
  results.figure(
      "blobs", figure_of({draw_extras("blobs of radius up to 10", kit::blobs({60, 60}, 0.4, 10, 1)),
                          draw_extras("the same, four times as large", kit::blobs({240, 240}, 0.4, 40, 1))}));
}

}  // namespace distmap::paper06
