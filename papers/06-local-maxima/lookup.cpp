// Section 3: Table 1, and the figures that explain it.
#include <fmt/core.h>

#include <algorithm>

#include "classic/disks/cover_table.hpp"
#include "classic/field/neighbourhood.hpp"
#include "disks/digital_disk.hpp"
#include "experiments.hpp"
#include "kit/pictures/disk_pictures.hpp"
#include "kit/pictures/pictures.hpp"
#include "maxima.hpp"

namespace distmap::paper06 {
namespace {

/// Only a sum of two squares can stand in a map of squared distances.
bool can_occur(std::int64_t squared) {
  for (std::int64_t x = 0; x * x <= squared; ++x) {
    const std::int64_t y = detail::whole_root(squared - x * x);
    if (x * x + y * y == squared) return true;
  }
  return false;
}

/// The paper's entry is the first such value past the disk's farthest pixel.
std::int64_t first_beyond(std::int64_t farthest) {
  std::int64_t squared = farthest + 1;
  while (!can_occur(squared)) ++squared;
  return squared;
}

/// Pixel by pixel, with no table. The outer disk is centred `down` and `across` from the inner one.
bool encloses(std::int64_t outer, Index down, Index across, std::int64_t inner) {
  const Index reach = detail::whole_root(inner);
  for (Index row = -reach; row <= reach; ++row) {
    for (Index col = -reach; col <= reach; ++col) {
      const bool in_outer = (row - down) * (row - down) + (col - across) * (col - across) < outer;
      if (row * row + col * col < inner && !in_outer) return false;
    }
  }
  return true;
}

/// Do the tables pick the pixels that the paper's definition names?
void check_the_rule(kit::Results& results) {
  const detail::Neighbourhood eight = detail::chessboard();
  kit::Trials pixels;
  for (const Index radius : {4, 8, 16, 32}) {
    const auto squared = squared_map(framed(kit::blobs({96, 96}, 0.5, static_cast<double>(radius), 1)));
    const Mask maxima = detail::local_maxima(squared);
    for (Index place = 0; place < squared.size(); ++place) {
      if (squared[place] == 0) continue;
      bool covered = false;
      for (const detail::Neighbour& step : eight) {
        const Index neighbour = place + step.offset[0] * squared.shape(1) + step.offset[1];
        covered = covered || encloses(squared[neighbour], step.offset[0], step.offset[1], squared[place]);
      }
      pixels.record(covered == (maxima[place] == 0));
    }
  }
  results.measure("06-lookup.rule", pixels);
}

kit::Drawing draw_cover(const Disk& inner, const Disk& outer) {
  const Shape shape{11, 11};
  kit::Drawing drawing =
      kit::draw_centres(fmt::format("{} within {}", inner.squared_radius, outer.squared_radius),
                        kit::union_of({outer}, shape), {});
  const Mask inside = kit::union_of({inner}, shape);
  for (Index place = 0; place < inside.size(); ++place) {
    if (inside[place] != 0) drawing.pixels[place] = kit::tint(kit::colour::blue);
  }
  drawing.pixels(inner.row, inner.col) = kit::colour::blue;
  drawing.pixels(outer.row, outer.col) = kit::colour::ink;
  drawing.circles = {kit::circle_of(inner, {kit::colour::blue, 2}),
                     kit::circle_of(outer, {kit::colour::ink, 2})};
  return drawing;
}

}  // namespace

void lookup(kit::Results& results) {
  const detail::CoverTable covers(80);
  // The paper folds the table into blocks of 17 rows.
  std::vector<std::string> rows(17);
  std::string blanks;
  for (std::int64_t squared = 1; squared <= covers.largest(); ++squared) {
    std::string& row = rows[(squared - 1) % rows.size()];
    if (!can_occur(squared)) {
      blanks += fmt::format("{}{}", blanks.empty() ? "" : " ", squared);
      row += fmt::format(" {} - -", squared);
      continue;
    }
    const std::int64_t beside = first_beyond(covers[squared].from_beside);
    const std::int64_t diagonal = first_beyond(covers[squared].from_diagonal);
    row += fmt::format(" {} {} {}", squared, beside, diagonal);
    results.measure(fmt::format("06-lookup.table-1.{}", squared), beside);
    results.measure(fmt::format("06-lookup.table-1.{}.dlut", squared), diagonal);
  }
  std::string layout = "d² hlut dlut";
  for (int block = 1; block < 5; ++block) layout += " d² hlut dlut";
  for (const std::string& row : rows) layout += " /" + row;
  results.measure("06-lookup.table-1.layout", layout);
  results.measure("06-lookup.table-1.blanks", blanks);
  check_the_rule(results);

  const Mask smallest = kit::digital_disk(4);
  results.measure("06-lookup.figure-1", std::count(smallest.begin(), smallest.end(), 1));
  kit::Drawing nine_pixels = kit::draw_centres("", kit::union_of({{3, 3, 4}}, {7, 7}), {{{{3, 3, 4}}}});
  nine_pixels.circles = {kit::circle_of({3, 3, 4}, {kit::colour::blue, 2})};
  results.figure("digital-disk", {.panels = {nine_pixels}, .width = 180});
  results.figure("cover", {.panels = {draw_cover({5, 4, 8}, {5, 5, first_beyond(covers[8].from_beside)}),
                                      draw_cover({4, 4, 8}, {5, 5, first_beyond(covers[8].from_diagonal)})},
                           .width = 480,
                           .key = {{"small disk", kit::tint(kit::colour::blue)},
                                   {"its centre", kit::colour::blue},
                                   {"large disk", kit::colour::light_grey},
                                   {"its centre", kit::colour::ink}}});
}

}  // namespace distmap::paper06
