#include "delay.hpp"

#include <algorithm>

#include "algorithms.hpp"
#include "experiments.hpp"

namespace distmap::paper12 {
namespace {

Index fewest_rows_kept(const std::vector<Case>& cases) {
  for (Index rows = 1;; ++rows) {
    const auto is_right = [rows](const Case& tried) {
      return translate(tried.picture, PeriodicCounts(tried.period), rows).map ==
             kit::count_fitting_disks(tried.picture, tried.period, kit::Anchor::last_pixel);
    };
    if (rows == 10 || std::all_of(cases.begin(), cases.end(), is_right)) return rows;
  }
}

}  // namespace

std::vector<Index> rows_of_release(const Mask& picture, const kit::Period& period,
                                   const StreamOptions& options) {
  std::vector<Index> released;
  Index row = 0;
  const auto note = [&](std::span<const std::uint32_t>) { released.push_back(row); };
  DistanceStream stream(picture.shape(1), NeighbourhoodSequence::from_period(period), note, options);
  for (; row < picture.shape(0); ++row)
    stream.push({&picture(row, 0), static_cast<std::size_t>(picture.shape(1))});
  stream.finish();
  return released;
}

std::vector<Index> rows_of_certainty(const Mask& picture, const kit::Period& period) {
  const Index rows = picture.shape(0);
  const Index cols = picture.shape(1);
  std::vector<Index> certain;
  for (Index seen = 0; seen < rows; ++seen) {
    // Distances only grow with the object, so every future lies between an empty one and a solid one.
    const auto map_if_the_rest_is = [&](std::uint8_t pixel) {
      Mask future({seen + 1 + cols, cols}, pixel);
      std::copy_n(picture.begin(), (seen + 1) * cols, future.begin());
      Map map(future.shape());
      sequence_distance(future, map, NeighbourhoodSequence::from_period(period),
                        {.edge_is_background = true});
      return map;
    };
    const Map least = map_if_the_rest_is(0);
    const Map most = map_if_the_rest_is(1);
    const Index agreed =
        (std::mismatch(least.begin(), least.end(), most.begin()).first - least.begin()) / cols;
    certain.resize(std::min(agreed, seen + 1), seen);
  }
  certain.resize(rows, rows);
  return certain;
}

void check_streaming(kit::Results& results) {
  const std::vector<Case> cases = test_cases(results.full());
  kit::Trials one_scan;
  kit::Trials row_for_row;
  kit::Trials when_complete;
  kit::Trials rows_held;
  kit::Trials by_radius;
  kit::Trials near_minimal;
  Index late_rows = 0;
  for (const Case& tried : cases) {
    const PeriodicCounts counts(tried.period);
    const Translated translated = translate(tried.picture, counts);
    one_scan.record(translated.reads == Array<int>(tried.picture.shape(), 1));
    const Centred centred = centre(translated.map, counts);
    const std::vector<Index> at_once = rows_of_release(tried.picture, tried.period, {});
    const std::vector<Index> released = rows_of_release(tried.picture, tried.period, {.centred = true});
    const std::vector<Index> certain = rows_of_certainty(tried.picture, tried.period);
    const Index cols = tried.picture.shape(1);
    for (Index row = 0; row < tried.picture.shape(0); ++row) {
      row_for_row.record(at_once.at(row) == row);
      when_complete.record(released.at(row) <= centred.last_row_read[row]);
      const Index largest = *std::max_element(&translated.map(row, 0), &translated.map(row, 0) + cols);
      const auto oldest_open = std::find_if(centred.last_row_read.begin(), centred.last_row_read.end(),
                                            [row](Index when) { return when > row; });
      rows_held.record(row + 1 - (oldest_open - centred.last_row_read.begin()) <= largest);
      const Index own_largest = *std::max_element(&centred.map(row, 0), &centred.map(row, 0) + cols);
      by_radius.record(centred.last_row_read[row] == row + own_largest);
      const Index lateness = centred.last_row_read[row] - certain[row];
      near_minimal.record(lateness == 0 || lateness == 1);
      late_rows += lateness > 0 ? 1 : 0;
    }
  }
  results.measure("12-streaming.one-scan", one_scan);
  results.measure("12-streaming.rows-kept", fewest_rows_kept(cases));
  results.measure("12-streaming.row-for-row", row_for_row);
  results.measure("12-streaming.released-when-complete", when_complete);
  results.measure("12-streaming.rows-held", rows_held);
  results.measure("12-streaming.minimal-delay", near_minimal);
  results.measure("12-streaming.delay-by-radius", by_radius);
  results.fact("rows", near_minimal.cases);
  results.fact("late-rows", late_rows);
}

}  // namespace distmap::paper12
