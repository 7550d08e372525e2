// Sections 1 and 5: does the reverse transform give back exactly the shape?
#include <algorithm>

#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "lost_pixel.hpp"
#include "maxima.hpp"
#include "reverse_transform.hpp"

namespace distmap::paper06 {
namespace {

Mask blobs_of_radius(Index radius, Index seed) {
  return framed(kit::blobs({4 * radius, 4 * radius}, 0.5, static_cast<double>(radius), seed));
}

/// The outcome on random blobs of one size.
struct Rebuilt {
  static constexpr ReverseChoices choices[] = {
      {}, {.beyond_the_rim = true}, {.fraction_bits = 8}, {.fraction_bits = 4}};

  kit::Trials by_scans[std::size(choices)];
  kit::Trials separable;
  kit::Trials only_the_border;
  std::int64_t most_lost = 0;

  void add(Index radius, Index seed) {
    const Mask shape = blobs_of_radius(radius, seed);
    const auto squared = squared_map(shape);
    const std::vector<Disk> disks = local_disks(squared);
    separable.record(kit::union_of(disks, shape.shape()) == shape);
    for (std::size_t choice = 0; choice < std::size(choices); ++choice) {
      const Mask result = reverse_transform(disks, shape.shape(), choices[choice]).shape();
      by_scans[choice].record(result == shape);
      if (choice > 0) continue;
      most_lost = std::max(most_lost, kit::count_differences(result, shape));
      bool at_the_border = true;
      for (Index place = 0; place < shape.size(); ++place) {
        if (result[place] != shape[place] && squared[place] != 1) at_the_border = false;
      }
      only_the_border.record(at_the_border);
    }
  }
};

void add_to(kit::Trials& sum, const kit::Trials& part) {
  sum.cases += part.cases;
  sum.failures += part.failures;
}

void random_shapes(kit::Results& results) {
  // The first failure at radius 10 that the full run meets.
  constexpr Index known_failure = 250;
  kit::Table table(
      {"blob_radius", "shapes", "24_bits", "24_bits,_beyond_rims", "8_bits", "4_bits", "separable"});
  kit::Trials separable;
  kit::Trials only_the_border;
  kit::Trials small;
  kit::Trials large;
  std::int64_t most_lost = 0;
  for (const Index radius : {5, 10, 20, 40, 80}) {
    const Index shapes = (results.full() ? 40000 : 2000) / radius;
    Rebuilt found;
    for (Index seed = 0; seed < shapes; ++seed) found.add(radius, seed);
    table.add({radius, shapes, found.by_scans[0].failures, found.by_scans[1].failures,
               found.by_scans[2].failures, found.by_scans[3].failures, found.separable.failures});
    add_to(radius <= 10 ? small : large, found.by_scans[0]);
    add_to(separable, found.separable);
    add_to(only_the_border, found.only_the_border);
    most_lost = std::max(most_lost, found.most_lost);
    if (radius == 5) results.measure("06-reconstruction.exact.tiny", found.by_scans[0]);
    if (radius == 10 && known_failure >= shapes) {
      Rebuilt replayed;
      replayed.add(radius, known_failure);
      add_to(small, replayed.by_scans[0]);
    }
  }
  results.table("failures", table);
  results.fact("most-lost", most_lost);
  results.measure("06-reconstruction.exact.small", small);
  results.measure("06-reconstruction.exact.large", large);
  results.measure("06-reconstruction.only-the-border", only_the_border);
  results.measure("06-reconstruction.sufficient", separable);
}

/// Bit 0 mirrors the rows, bit 1 the columns, and bit 2 exchanges the two.
Mask turned(const Mask& shape, unsigned turn) {
  const Index rows = shape.shape(0);
  const Index cols = shape.shape(1);
  const bool transposes = (turn & 4U) != 0;
  Mask result(transposes ? Shape{cols, rows} : shape.shape());
  for (Index row = 0; row < rows; ++row) {
    for (Index col = 0; col < cols; ++col) {
      (transposes ? result(col, row) : result(row, col)) =
          shape((turn & 1U) != 0 ? rows - 1 - row : row, (turn & 2U) != 0 ? cols - 1 - col : col);
    }
  }
  return result;
}

/// The three disks, under each choice that the paper leaves open and turned every way.
void try_every_reading(kit::Results& results) {
  kit::Table table({"bits", "beyond_rims", "turns", "fail_from_local_maxima", "fail_from_maximal_disks"});
  for (const int bits : {8, 16, 24, 40}) {
    for (const bool beyond : {false, true}) {
      kit::Trials from_local;
      kit::Trials from_maximal;
      for (unsigned turn = 0; turn < 8; ++turn) {
        const Mask shape = turned(shape_that_loses_a_pixel(), turn);
        const auto squared = squared_map(shape);
        from_local.record(reverse_transform(local_disks(squared), shape.shape(), {bits, beyond}).shape() ==
                          shape);
        from_maximal.record(
            reverse_transform(maximal_disks(squared), shape.shape(), {bits, beyond}).shape() == shape);
      }
      table.add({bits, beyond, from_local.cases, from_local.failures, from_maximal.failures});
    }
  }
  results.table("readings", table);
}

void lost_pixel(kit::Results& results) {
  const Mask shape = shape_that_loses_a_pixel();
  const std::vector<Disk> disks = local_disks(squared_map(shape));
  const ReverseMap map = reverse_transform(disks, shape.shape());
  const std::vector<Position> lost = only_in(shape, map.shape());
  results.measure("06-reconstruction.exact.smallest-known", lost.size());
  results.measure("06-reconstruction.separable", kit::union_of(disks, shape.shape()) == shape);
  results.fact("smallest-known-pixels", std::count(shape.begin(), shape.end(), 1));
  if (lost.empty()) return;

  const ReverseMap ideal = ideal_reverse_map(disks, shape.shape());
  const Index centre = ideal.disk.at(lost.front());
  const auto draw = [&](const char* title, const ReverseMap& owners) {
    kit::Drawing drawing = kit::draw_centres(title, owners.shape(), {});
    for (Index place = 0; place < shape.size(); ++place) {
      if (owners.disk[place] == centre)
        drawing.pixels[place] = place == centre ? kit::colour::ink : kit::colour::sky;
    }
    for (const Disk& disk : disks) {
      if (disk.row * shape.shape(1) + disk.col == centre) drawing.circles.push_back(kit::circle_of(disk, {}));
    }
    drawing.polygons.push_back(kit::outline_of(lost.front()));
    return drawing;
  };
  results.figure("lost-pixel", {.panels = {draw("where the disk is the deepest", ideal),
                                           draw("where the scans take it", map)},
                                .width = 520,
                                .key = {{"the disk's centre", kit::colour::ink},
                                        {"its region", kit::colour::sky},
                                        {"the pixel that needs it", kit::colour::red}}});
}

}  // namespace

void exactness(kit::Results& results) {
  random_shapes(results);
  try_every_reading(results);
  lost_pixel(results);
}

}  // namespace distmap::paper06
