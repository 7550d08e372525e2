#include "erosions.hpp"

#include "classic/scan/engine.hpp"

namespace distmap::paper10 {

using namespace detail;

RowsThenColumns::RowsThenColumns()
    : rows_({.masks = {Neighbourhood{{{0, -1}, 1}, {{0, 1}, 1}}}}),
      columns_({.masks = {Neighbourhood{{{-1, 0}, 1}, {{1, 0}, 1}}}}) {}

void RowsThenColumns::start(const MaskView& picture) {
  const ChamferField<>& along_rows = rows_.run(picture);
  columns_.start(picture);
  along_rows.grid().for_each_pixel(picture, [&](Index place, std::uint8_t) {
    const std::int64_t distance = along_rows.peek(place).cost;
    if (distance < unreached) columns_.field().store(place, {distance * distance});
  });
}

ClockedSteps& RowsThenColumns::run(const MaskView& picture) {
  start(picture);
  return columns_.finish();
}

Array<std::int64_t> rows_then_columns_in_place(const Mask& picture) {
  RowsThenColumns parallel;
  parallel.start(picture);
  const Loop down = loop(0, Way::rising, {sweep(1, Way::rising, {{{-1, 0}}})});
  Scanner<CarriedSteps> scanner({down, turned_half_round(down)}, Ties::keep);
  scanner.start(picture);
  scanner.field().grid().for_each_pixel(picture.view(), [&](Index place, std::uint8_t) {
    scanner.field().store(place, {parallel.columns().field().peek(place).cost, 0});
  });
  scanner.run_scan(0);
  scanner.run_scan(1);
  return costs_of(scanner.field());
}

}  // namespace distmap::paper10
