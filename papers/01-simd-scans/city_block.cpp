#include "chamfer.hpp"
#include "classic/field/chamfer_field.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper01 {
namespace {

using namespace detail;

std::string as_text(const Array<std::int64_t>& map) {
  std::string text;
  for_each_position(map.shape(), [&](const Position& pixel) {
    if (!text.empty()) text += pixel[1] == 0 ? " / " : " ";
    text += map.at(pixel) == infinite_cost ? "-" : std::to_string(map.at(pixel));
  });
  return text;
}

/// The listing with its loops as printed. Rows and columns are numbered from `first`, and the outside holds
/// nothing.
Array<std::int64_t> map_by_printed_loops(const Mask& picture, Index first) {
  const Index side = picture.shape(0);
  Array<std::int64_t> map(picture.shape());
  for (Index place = 0; place < map.size(); ++place) map[place] = picture[place] == 0 ? 0 : infinite_cost;
  const auto inside = [&](Index number) { return number >= first && number < first + side; };
  const auto read = [&](Index row, Index col, Index from_row, Index from_col) {
    if (!inside(row) || !inside(col) || !inside(from_row) || !inside(from_col)) return;
    const std::int64_t offered = map(from_row - first, from_col - first);
    std::int64_t& held = map(row - first, col - first);
    if (offered < held) held = offered + 1;
  };
  const auto visit = [&](Index row, Index col, Index back) {
    read(row, col, row + back, col);
    read(row, col, row, col + back);
  };
  for (Index row = 1; row <= side - 1; ++row) {
    for (Index col = 1; col <= side - 1; ++col) visit(row, col, -1);
  }
  for (Index row = side; row >= 2; --row) {
    for (Index col = side; col >= 2; --col) visit(row, col, 1);
  }
  return map;
}

void chamfer_errors(kit::Results& results) {
  kit::Table table({"method", "per_cent_of_side", "per_cent_of_distance"});
  for (const std::string name : {"chamfer-3-4", "chamfer-5-7-11"}) {
    const ChamferError error = chamfer_error(name);
    table.add({name, kit::fixed(error.of_side, 2), kit::fixed(error.of_distance, 2)});
    results.measure("01-quick-and-dirty." + name, error.of_side);
  }
  results.table("chamfer-errors", table);
}

}  // namespace

void city_block(kit::Results& results) {
  Scanner<ChamferField<>> scanner(two_scan_plan(detail::city_block()));
  const Mask example = kit::with_sites({5, 5}, {{2, 2}});
  scanner.start(example);
  kit::Figure scans{.width = 400};
  for (const std::size_t scan : {0, 1}) {
    scanner.run_scan(scan);
    const auto map = costs_of(scanner.field());
    results.measure("01-city-block.scan-" + std::to_string(scan + 1), as_text(map));
    scans.panels.emplace_back(kit::draw_numbers("after scan " + std::to_string(scan + 1), map));
  }
  results.figure("city-block", scans);
  const auto finished = costs_of(scanner.field());
  results.measure("01-city-block.printed-loops", map_by_printed_loops(example, 0) == finished ||
                                                     map_by_printed_loops(example, 1) == finished);
  const auto framed = map_by_printed_loops(kit::with_sites({7, 7}, {{3, 3}}), 1);
  Array<std::int64_t> inside(example.shape());
  for_each_position(inside.shape(),
                    [&](const Position& pixel) { inside.at(pixel) = framed(pixel[0] + 1, pixel[1] + 1); });
  results.measure("01-city-block.framed-loops", inside == finished);

  const Mask one_site = kit::with_sites({101, 101}, {{50, 50}});
  kit::Figure metrics{.columns = 3, .width = 440};
  for (const char* name : {"city-block", "chessboard", "chamfer-3-4", "chamfer-5-7-11", "8ssed"}) {
    metrics.panels.emplace_back(kit::draw_distances(name, distances_by(name, one_site)));
  }
  results.figure("metrics", metrics);
  results.measure("01-city-block.euclidean",
                  distances_by("8ssed", one_site) == distances_by("exact", one_site));
  chamfer_errors(results);
}

}  // namespace distmap::paper01
