// Section 4: passes, visits and memory.
#include <cmath>

#include "experiments.hpp"
#include "five_pass.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "kit/timing/timing.hpp"
#include "pictures.hpp"
#include "propagated.hpp"

namespace distmap::paper05 {
namespace {

using kit::fixed;

constexpr std::int64_t limit = 9;

double ratio(std::int64_t part, std::int64_t whole) {
  return static_cast<double>(part) / static_cast<double>(whole);
}

void count_visits(kit::Results& results) {
  const Mask picture = ragged_blobs(512, 128, 1);
  const FivePassRun scanned = five_pass_smoothing(picture, limit, Metric::chessboard);
  const Mask outer = exactly(dilate, picture, std::sqrt(limit));
  const Mask inner = exactly(erode, picture, std::sqrt(limit));
  const std::int64_t uncertain = kit::count_differences(outer, inner);
  results.fact("uncertain", fixed(100 * ratio(uncertain, picture.size()), 0) + '%');
  results.measure("05-cost.five-passes", scanned.passes);

  kit::Table table({"version", "scans", "work_a_pixel", "pointers_an_uncertain_pixel"});
  table.add({"five passes", scanned.passes, fixed(ratio(scanned.accesses, picture.size()), 1), ""});
  for (const Neighbours neighbours : {Neighbours::eight, Neighbours::directed}) {
    const PropagatedRun run = propagated_smoothing(picture, limit, neighbours, as_described);
    const std::int64_t work = run.counts.scanned + run.counts.accesses();
    const bool directed = neighbours == Neighbours::directed;
    table.add({directed ? "directed masks" : "propagation", run.counts.scans,
               fixed(ratio(work, picture.size()), 1), fixed(ratio(run.counts.filed, uncertain), 1)});
    if (directed) continue;
    kit::Trials twice;
    kit::Trials never;
    for (Index place = 0; place < picture.size(); ++place) {
      outer[place] != inner[place] ? twice.record(run.visits[place] == 2)
                                   : never.record(run.visits[place] == 0);
    }
    results.measure("05-cost.one-scan", run.counts.scans);
    results.measure("05-cost.two-visits", twice);
    results.measure("05-cost.local", never);
    results.measure("05-cost.two-bits", ratio(8 * run.plane_bytes, picture.size()));
    results.measure("05-cost.faster", ratio(work, scanned.accesses));
  }
  results.table("work", table);

  const detail::PointerSteps directed(Neighbours::directed);
  std::size_t most = 0;
  for (Index down = -4; down <= 4; ++down) {
    for (Index across = -4; across <= 4; ++across) {
      if (down != 0 || across != 0)
        most = std::max(most, directed.from(detail::pointer_to(0, 0, down, across)).size());
    }
  }
  results.measure("05-cost.neighbours", most);
}

void weigh_the_list(kit::Results& results) {
  struct Family {
    std::string name;
    Mask (*draw)(Index side);
  };
  // The same blobs at every size, as when a scene is sampled more finely.
  const std::vector<Family> families{
      {"ragged blobs", [](Index side) { return ragged_blobs(side, static_cast<double>(side) / 4, 1); }},
      {"noise", [](Index side) {
         return kit::random_points({side, side}, 0.5, 1);
       }}};
  kit::Table table({"picture", "side", "list_bytes", "extra_bits_a_pixel"});
  kit::Plot plot{.x_label = "side N", .y_label = "extra bits a pixel", .log_x = true, .log_y = true};
  std::vector<double> sides;
  for (Index side = 128; side <= (results.full() ? 2048 : 1024); side *= 2)
    sides.push_back(static_cast<double>(side));
  for (const Family& family : families) {
    kit::Series series{.name = family.name, .x = sides};
    std::vector<double> bytes;
    for (const double side : sides) {
      const Mask picture = family.draw(static_cast<Index>(side));
      const PropagatedRun run = propagated_smoothing(picture, limit, Neighbours::directed, as_described);
      bytes.push_back(static_cast<double>(run.list_bytes));
      // The second plane and the list, as the paper counts.
      series.y.push_back(ratio(8 * (run.plane_bytes / 2 + run.list_bytes), picture.size()));
      table.add({family.name, picture.shape(0), run.list_bytes, fixed(series.y.back(), 1)});
      if (family.name != "noise" && (side == 256 || side == 1024)) {
        results.measure("05-cost.memory-" + fixed(side, 0), series.y.back());
      }
      if (family.name != "noise" && side == 256) {
        // At this side a byte is enough for each coordinate, which halves the list.
        results.measure("05-cost.memory-256-packed",
                        ratio(8 * (run.plane_bytes / 2 + run.list_bytes / 2), picture.size()));
      }
    }
    results.measure(family.name == "noise" ? "05-cost.worst-list" : "05-cost.typical-list",
                    kit::growth_exponent(sides, bytes));
    plot.series.push_back(series);
  }
  plot.series.push_back({"a map of one byte", sides, std::vector<double>(sides.size(), 8),
                         kit::Mark::dashed_line, kit::colour::grey});
  results.table("memory", table);
  results.figure("memory", {.panels = {plot}, .width = 480});
}

}  // namespace

void cost(kit::Results& results) {
  count_visits(results);
  weigh_the_list(results);
}

}  // namespace distmap::paper05
