// Joining and splitting (section 7).

#include <optional>

#include "experiments.hpp"
#include "keys.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "kit/pictures/skeletons.hpp"
#include "published_editing.hpp"
#include "widths.hpp"

namespace distmap::paper08 {
namespace {

Mask changes(Mask edited, const Mask& original) {
  for (Index place = 0; place < edited.size(); ++place) edited[place] ^= original[place];
  return edited;
}

/// Added pixels are blue, and removed ones purple.
kit::Drawing draw_edit(const char* title, const Mask& original, const Mask& changed) {
  kit::Drawing drawing = kit::draw_skeleton(title, original, changed);
  for (Index place = 0; place < original.size(); ++place) {
    if (original[place] != 0 && changed[place] != 0) drawing.pixels[place] = kit::colour::purple;
  }
  return drawing;
}

/// Splitting is joining of the background, so one record serves both.
struct EditRecord {
  kit::Trials topology;
  kit::Trials narrow;
  kit::Trials no_block;
  kit::Trials only_needed;

  void record(const Mask& result, const Mask& original, bool has_right_topology, Connectivity connectivity) {
    const Mask added = changes(result, original);
    topology.record(kit::is_inside(original, result) && has_right_topology);
    narrow.record(is_one_pixel_wide(added, result, connectivity));
    no_block.record(kit::blocks(added) == 0);
    only_needed.record(kit::count_object(dead_links(result, original, connectivity)) == 0);
  }

  void record_join(const Mask& joined, const Mask& picture, double radius) {
    record(joined, picture, kit::keeps_topology(joined, dilated(picture, radius)), Connectivity::eight);
  }

  void record_split(const Mask& parted, const Mask& picture, double radius) {
    record(inverse_of(parted), inverse_of(picture), kit::keeps_topology(eroded(picture, radius), parted),
           Connectivity::four);
  }
};

/// Two disks that overlap, a third a little apart, and a ring with a gap.
Mask stand_in() {
  Mask picture({44, 84});
  detail::for_each_position(picture.shape(), [&](const Position& pixel) {
    const auto within = [&](Index row, Index col, Index radius) {
      return (pixel[0] - row) * (pixel[0] - row) + (pixel[1] - col) * (pixel[1] - col) < radius * radius;
    };
    const bool in_ring =
        within(22, 64, 17) && !within(22, 64, 7) && (pixel[0] > 22 || std::abs(pixel[1] - 64) > 1);
    picture.at(pixel) = within(13, 13, 10) || within(29, 21, 10) || within(13, 37, 8) || in_ring ? 1 : 0;
  });
  return picture;
}

void figure_12(kit::Results& results) {
  const Mask picture = stand_in();
  const Mask joined = joined_as_published(picture, 3);
  const Mask parted = split_as_published(picture, 4.5);
  const Mask bridges = changes(joined, picture);
  const Mask cuts = changes(parted, picture);
  const std::int64_t before = kit::topology_of(picture).components;
  results.measure("08-editing.figure-12",
                  kit::topology_of(joined).components < before &&
                      kit::topology_of(parted).components > before &&
                      is_one_pixel_wide(bridges, joined, Connectivity::eight) &&
                      is_one_pixel_wide(cuts, inverse_of(parted), Connectivity::four));
  const auto draw = [&](const char* title, const Mask& changed) {
    return draw_edit(title, picture, changed);
  };
  results.figure("editing",
                 {.panels = {draw("dilated by 3", changes(dilated(picture, 3), picture)),
                             draw("thinned back: joined", bridges),
                             draw("eroded by 4.5", changes(eroded(picture, 4.5), picture)),
                             draw("background thinned back: split", cuts)},
                  .columns = 2,
                  .width = 540,
                  .key = {keys::object(), {"added", kit::colour::blue}, {"removed", kit::colour::purple}}});
}

void show_dead_link(kit::Results& results, const std::vector<Mask>& shapes) {
  constexpr double radius = 1;
  const auto dead_in = [](const Mask& shape) {
    const Mask picture = kit::with_rim(shape);
    return dead_links(joined_as_published(picture, radius), picture, Connectivity::eight);
  };
  const std::optional<Mask> found =
      kit::smallest_showing(shapes, [&](const Mask& shape) { return kit::count_object(dead_in(shape)) > 0; });
  if (!found) return;
  const Mask picture = kit::with_rim(*found);
  const auto draw = [&](const char* title, const Mask& edited) {
    return draw_edit(title, picture, changes(edited, picture));
  };
  kit::Drawing published = draw("joined as published", joined_as_published(picture, radius));
  const Mask dead = dead_in(*found);
  detail::for_each_position(dead.shape(), [&](const Position& pixel) {
    if (dead.at(pixel) != 0) published.polygons.push_back(kit::outline_of(pixel));
  });
  results.fact("dead-link-pixels", kit::count_object(picture));
  results.figure("dead-link",
                 {.panels = {draw("dilated by 1", dilated(picture, radius)), published,
                             draw("dead links cleared", joined_without_dead_links(picture, radius))},
                  .width = 480,
                  .key = {keys::object(), {"added", kit::colour::blue}, {"dead link", kit::colour::red}}});
}

}  // namespace

void editing(kit::Results& results) {
  figure_12(results);
  EditRecord joins;
  EditRecord splits;
  EditRecord library;
  kit::Random random(12);
  std::vector<Mask> shapes = random_shapes(results.full() ? 10000 : 1000);
  for (const Mask& shape : shapes) {
    const Mask picture = kit::with_rim(shape, 3);
    const double radius = random.real(1, 3);
    joins.record_join(joined_as_published(picture, radius), picture, radius);
    splits.record_split(split_as_published(picture, radius), picture, radius);
    library.record_join(joined_without_dead_links(picture, radius), picture, radius);
    library.record_split(split_without_dead_links(picture, radius), picture, radius);
  }
  kit::Table table({"operation", "runs", "wrong_topology", "with_dead_links", "too_wide", "any_block"});
  const auto add = [&](const char* name, const EditRecord& record) {
    table.add({name, record.topology.cases, record.topology.failures, record.only_needed.failures,
               record.narrow.failures, record.no_block.failures});
  };
  add("joining", joins);
  add("splitting", splits);
  add("both with dead links cleared", library);
  results.table("editing", table);
  results.measure("08-editing.join.topology", joins.topology);
  results.measure("08-editing.split.topology", splits.topology);
  results.measure("08-editing.join.one-pixel-wide", joins.narrow);
  results.measure("08-editing.split.one-pixel-wide", splits.narrow);
  results.measure("08-editing.join.only-needed", joins.only_needed);
  results.measure("08-editing.library.topology", library.topology);
  results.measure("08-editing.library.only-needed", library.only_needed);
  shapes.resize(1000);
  show_dead_link(results, shapes);
}

}  // namespace distmap::paper08
