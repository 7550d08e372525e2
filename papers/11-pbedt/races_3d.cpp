// Section 5.2: Table 2 and Figures 7 to 9, by count and by the clock.
#include <fmt/core.h>

#include <algorithm>

#include "core/positions.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/pictures.hpp"
#include "pictures.hpp"
#include "race_report.hpp"

namespace distmap::paper11 {
namespace {

kit::Drawing draw_middle_slice(const std::string& title, const Mask& volume) {
  const MaskView slice(&volume(volume.shape(0) / 2, 0, 0), {volume.shape(1), volume.shape(2)});
  return kit::draw_picture(title, detail::copy_of(slice));
}

void slices_figure(kit::Results& results) {
  const Shape shape = Shape::filled(3, 64);
  results.figure("slices", {.panels = {draw_middle_slice("cubes, 10%", kit::rotated_boxes(shape, 0.1, 30, 1)),
                                       draw_middle_slice("surfaces", outlines(shape)),
                                       draw_middle_slice("shell", shell(shape))},
                            .width = 440});
}

/// The highest share of sites at which Saito's method still costs more than PBEDT, or 0.
double saito_crossover(const Sweep& sweep) {
  double highest = 0;
  for (std::size_t point = 0; point < sweep.x.size(); ++point) {
    if (sweep.races[point].ratio("saito") >= 1) highest = sweep.x[point];
  }
  return highest;
}

class VolumeRaces {
 public:
  VolumeRaces(kit::Results& results, Gauge gauge)
      : results_(results), racer_(gauge), report_(results, gauge, "11-timing-3d") {}

  void run() {
    report_.fact("side-volumes", side());
    cubes();
    points();
    special();
    sizes();
    results_.measure(racer_.is_timed() ? "11-exact.races.timed-3d" : "11-exact.races.counted-3d",
                     racer_.maps_right());
  }

 private:
  /// The clock needs the larger volumes, because it sees whether they fit the caches.
  Index side() const { return Index{64} << ((results_.full() ? 1 : 0) + (racer_.is_timed() ? 1 : 0)); }

  void cubes() {
    // There are many of these volumes, so the timed ones are somewhat smaller than the others.
    const Shape shape = Shape::filled(3, racer_.is_timed() ? side() * 3 / 4 : side());
    report_.fact("side-cubes", shape[0]);
    std::vector<Sweep> sweeps;
    std::vector<Race> at_30_percent;
    kit::Trials beaten;
    for (int degrees = 0; degrees <= 90; degrees += 15) {
      const Sweep& sweep = sweeps.emplace_back(racer_.sweep_over(
          {fmt::format("cubes, {} degrees", degrees), "per cent sites", true, {0.1, 1, 10, 20, 30, 40, 70}},
          [&](double percent) { return kit::rotated_boxes(shape, percent / 100, degrees, 1); }));
      at_30_percent.push_back(sweep.races[4]);
      beaten.record(sweep.races.back().ratio("saito") < 1);
      report_.measure(fmt::format("crossover.degrees-{}", degrees), saito_crossover(sweep));
    }
    // 0, 45 and 75 degrees are drawn, since all seven would fill several screens.
    report_.sweeps("figure-8", sweeps, {0, 3, 5});
    report_.measure("orientation", swing_of("pbedt", at_30_percent));
    report_.measure("dense", beaten);
    if (!racer_.is_timed()) return;
    kit::Trials won_when_sparse;
    kit::Trials ahead;
    for (const Sweep& sweep : sweeps) {
      for (std::size_t point = 0; point < sweep.x.size(); ++point) {
        if (sweep.x[point] < 10) won_when_sparse.record(sweep.races[point].is_won_by_pbedt());
        ahead.record(sweep.races[point].least_ratio({"maurer", "lotufo-zampirolli", "felzenszwalb"}) > 1);
      }
    }
    results_.measure("11-timing-3d.fastest.sparse-cubes", won_when_sparse);
    results_.measure("11-timing-3d.fastest.every-setting", ahead);
  }

  void points() {
    const Shape shape = Shape::filled(3, side());
    const Sweep sweep = racer_.sweep_over(
        {"random points", "per cent sites", false, {1, 10, 20, 30, 40, 50, 60, 70, 80, 90, 99}},
        [&](double percent) { return kit::random_points(shape, percent / 100, 1); },
        {Form::described, Form::tuned});
    report_.sweeps("figure-9a", {sweep});
    table_2(mean_of(sweep.races));
    if (!racer_.is_timed()) return;
    kit::Trials won;
    for (const Race& race : sweep.races) won.record(race.is_won_by_pbedt());
    results_.measure("11-timing-3d.fastest.points", won);
  }

  /// Our copy of the table has lost its row names, so its rows are compared by rank.
  void table_2(const Race& mean) {
    report_.forms("table-2", mean);
    std::vector<std::string> rivals = mean.rivals();
    std::stable_sort(rivals.begin(), rivals.end(), [&](const std::string& one, const std::string& other) {
      return mean.cost(one) < mean.cost(other);
    });
    const auto report_seconds = [&](const std::string& row, const std::string& name) {
      if (!racer_.is_timed()) return;
      const double seconds = mean.cost(name) * static_cast<double>(side() * side() * side()) / 1e9;
      report_.fact("table-2-" + row,
                   fmt::format("{} s at side {} ({})", kit::fixed(seconds, 3), side(), name));
    };
    for (std::size_t place = 0; place < rivals.size(); ++place) {
      const std::string row = fmt::format("rival-{}", place + 1);
      report_.measure(row, 100 * mean.ratio(rivals[place]));
      report_seconds(row, rivals[place]);
    }
    report_seconds("pbedt", "pbedt");
    if (!racer_.is_timed()) report_.measure("maurer", mean.ratio("maurer") > 1);
  }

  void special() {
    const Shape shape = Shape::filled(3, side());
    std::vector<std::pair<std::string, Race>> named;
    kit::Trials won;
    for (const auto& [name, volume] : {std::pair<std::string, Mask>{"corner", corner_box(shape, false)},
                                       {"surfaces", outlines(shape)},
                                       {"shell", shell(shape)}}) {
      won.record(named.emplace_back(name, racer_.race_on(volume)).second.is_won_by_pbedt());
    }
    report_.pictures("figure-9b", named);
    if (racer_.is_timed()) results_.measure("11-timing-3d.fastest.special", won);
  }

  void sizes() {
    const auto sides =
        results_.full() ? std::vector<double>{128, 256, 512} : std::vector<double>{32, 64, 128};
    // A count does not depend on the caches, and need not pay for the largest volume.
    const std::vector<double> tried(sides.begin(),
                                    sides.end() - (results_.full() && !racer_.is_timed() ? 1 : 0));
    const Sweep sweep = racer_.sweep_over({"points, 1%", "side", true, tried}, [](double length) {
      return kit::random_points(Shape::filled(3, static_cast<Index>(length)), 0.01, 1);
    });
    report_.sweeps("sizes-3d", {sweep});
    if (racer_.is_timed()) results_.measure("11-timing-3d.fastest.sizes", percent_won(sweep.races));
  }

  kit::Results& results_;
  Racer racer_;
  RaceReport report_;
};

}  // namespace

void counts_3d(kit::Results& results) {
  slices_figure(results);
  VolumeRaces(results, Gauge::count).run();
}

void timing_3d(kit::Results& results) { VolumeRaces(results, Gauge::clock).run(); }

}  // namespace distmap::paper11
