// Sections 2, 3 and 5: how often a pixel is written, under each way of keeping the front.
#include <algorithm>

#include "classic/field/vector_field.hpp"
#include "classic/propagation/engine.hpp"
#include "experiments.hpp"
#include "kit/timing/timing.hpp"
#include "pictures.hpp"
#include "sorted_writes.hpp"
#include "trace.hpp"

namespace distmap::paper02 {
namespace {

using namespace detail;

template <template <class> class Queue, class Counter = Counted>
using Directed = Propagator<VectorField<2, Lengths::multiplied, Counter>, DirectedMasks, Queue>;

template <template <class> class Queue>
Counted counts_on(const Mask& picture, const DirectedMasks::Variant& variant = {}) {
  return Directed<Queue>(DirectedMasks(variant)).run(picture).counter();
}

/// How often each pixel that is no site was updated, in rising order, and a picture of it.
struct Updates {
  std::vector<std::int64_t> sorted;
  kit::Drawing drawing;

  std::int64_t most() const { return sorted.back(); }
  std::int64_t median() const { return sorted[sorted.size() / 2]; }
};

template <template <class> class Queue>
Updates updates_of(const std::string& title, const Mask& picture,
                   const DirectedMasks::Variant& variant = {}) {
  Directed<Queue, Trace> engine{DirectedMasks(variant)};
  auto& field = engine.run(picture);
  std::vector<std::int64_t> updates(field.grid().size());
  for (const auto& move : field.counter().moves) ++updates[move.second];
  std::erase(updates, 0);
  std::sort(updates.begin(), updates.end());
  return {updates, draw_updates(title, picture, field.grid(), field.counter())};
}

void few_sites(kit::Results& results) {
  const Mask two = kit::with_sites({64, 64}, {{28, 22}, {36, 42}});
  const Mask four = kit::with_sites({64, 64}, {{29, 23}, {31, 29}, {33, 35}, {35, 41}});
  const Updates of_two = updates_of<TwoLists>("two sites", two);
  const Updates of_four = updates_of<TwoLists>("four on a sloping line", four);
  results.measure("02-multiple-updates.figure-2", of_two.most());
  results.measure("02-multiple-updates.figure-3", of_four.most());
  results.figure("updates", {.panels = {of_two.drawing, of_four.drawing,
                                        updates_of<Threshold>("the four, with the threshold", four).drawing},
                             .columns = 2,
                             .width = 460,
                             .key = update_key()});
}

void wide_masks(kit::Results& results) {
  const auto under_an_edge = [](Index rows, Index cols) { return kit::sloping_line(rows, cols, 0); };
  const DirectedMasks::Variant wide{.wide_along_axes = true};
  kit::Figure figure{.width = 480, .key = {{"final", kit::colour::blue}, {"overwritten", kit::colour::red}}};
  for (const auto& [title, variant] : {std::pair{"one neighbour along an axis", DirectedMasks::Variant{}},
                                       std::pair{"three neighbours", wide}}) {
    Directed<Threshold, Trace> engine{DirectedMasks(variant)};
    auto& field = engine.run(under_an_edge(6, 8));
    figure.panels.emplace_back(draw_moves(title, under_an_edge(6, 8), field.grid(), field.counter()));
  }
  results.figure("wide-masks", figure);

  const Mask picture = under_an_edge(picture_side, picture_side);
  results.measure("02-multiple-updates.figure-10", updates_of<Threshold>("", picture, wide).median());
  results.measure("02-multiple-updates.narrow-masks", updates_of<Threshold>("", picture).median());
  results.measure("02-multiple-updates.buckets-write", updates_of<SortedWrites>("", picture, wide).most());
  results.fact("writes-at-once", updates_of<Buckets>("", picture, wide).median());
  results.measure(
      "02-multiple-updates.buckets-process",
      static_cast<double>(counts_on<Buckets>(picture, wide).visits) / static_cast<double>(picture.size()));
}

void growth(kit::Results& results) {
  kit::Table table({"side", "two_lists", "delayed_writes", "threshold", "perfect_order"});
  kit::Plot plot{
      .x_label = "side N of the picture", .y_label = "updates a pixel", .log_x = true, .log_y = true};
  plot.series = {{"two lists"}, {"delayed writes (exact)"}, {"threshold"}, {"perfect order"}};
  for (Index side = 32; side <= (results.full() ? 2048 : 1024); side *= 2) {
    const Mask picture = line_of_sites(side);
    const std::array counts{counts_on<TwoLists>(picture), counts_on<DelayedWrites>(picture),
                            counts_on<Threshold>(picture), counts_on<Buckets>(picture)};
    std::vector<kit::Cell> row{side};
    for (std::size_t queue = 0; queue < counts.size(); ++queue) {
      plot.series[queue].x.push_back(static_cast<double>(side));
      plot.series[queue].y.push_back(static_cast<double>(counts.at(queue).updates) /
                                     static_cast<double>(picture.size()));
      row.emplace_back(kit::fixed(plot.series[queue].y.back(), 2));
    }
    table.add(row);
  }
  // Small sides hide the leading term, so the exponent is fitted to the largest three.
  const auto exponent = [](const kit::Series& series) {
    return 2 +
           kit::growth_exponent({series.x.end() - 3, series.x.end()}, {series.y.end() - 3, series.y.end()});
  };
  results.measure("02-multiple-updates.exact-exponent", exponent(plot.series[1]));
  results.measure("02-multiple-updates.threshold-exponent", exponent(plot.series[2]));
  results.table("growth", table);
  results.figure("growth", {.panels = {plot}, .width = 480});
}

}  // namespace

void multiple_updates(kit::Results& results) {
  few_sites(results);
  wide_masks(results);
  growth(results);
}

}  // namespace distmap::paper02
