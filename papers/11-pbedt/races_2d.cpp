// Section 5.1: Table 1 and Figures 4 to 6, by count and by the clock. Also runs --image.
#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/pictures.hpp"
#include "pictures.hpp"
#include "race_report.hpp"

namespace distmap::paper11 {
namespace {

constexpr std::array without_a_stack{"saito", "lotufo-zampirolli", "cuisenaire"};

std::vector<std::pair<std::string, Mask>> special_pictures(const Shape& shape) {
  return {{"edges", outlines(shape)},
          {"first corner", corner_box(shape, false)},
          {"last corner", corner_box(shape, true)},
          {"disk", kit::inscribed_ball(shape)},
          {"half", kit::half_filled(shape)}};
}

void pictures_figure(kit::Results& results) {
  const Shape shape{160, 160};
  kit::Figure figure{.panels = {kit::draw_picture("points, 40%", kit::random_points(shape, 0.4, 1)),
                                kit::draw_picture("squares, 15%", kit::rotated_boxes(shape, 0.15, 15, 1))},
                     .columns = 3,
                     .width = 440};
  for (const auto& [name, picture] : special_pictures(shape))
    figure.panels.emplace_back(kit::draw_picture(name, picture));
  results.figure("pictures", figure);
}

/// The order of the axes changes where memory is read, which only the clock sees.
std::vector<Form> forms_for(Gauge gauge) {
  return gauge == Gauge::clock ? every_form : std::vector{Form::described, Form::tuned};
}

class FlatRaces {
 public:
  FlatRaces(kit::Results& results, Gauge gauge)
      : results_(results), racer_(gauge), report_(results, gauge, "11-timing-2d") {}

  void run() {
    squares();
    points();
    special();
    sizes();
    results_.measure(racer_.is_timed() ? "11-exact.races.timed-2d" : "11-exact.races.counted-2d",
                     racer_.maps_right());
  }

 private:
  void squares() {
    const Shape shape = Shape::filled(2, results_.full() ? 3000 : 2000);
    // Upright squares are far cheaper for some, and are about the same share of both lists.
    const auto angles =
        results_.full() ? std::vector<double>{0, 15, 30, 45, 60, 75, 90} : std::vector<double>{0, 30, 60};
    std::vector<Sweep> sweeps;
    std::vector<Race> all;
    for (const int percent : {15, 30, 70, 95}) {
      sweeps.push_back(racer_.sweep_over(
          {fmt::format("squares, {}%", percent), "degrees", false, angles},
          [&](double degrees) { return kit::rotated_boxes(shape, percent / 100.0, degrees, 1); },
          forms_for(racer_.gauge())));
      all.insert(all.end(), sweeps.back().races.begin(), sweeps.back().races.end());
    }
    report_.sweeps("figure-5", sweeps);
    report_.fact("side-squares", shape[0]);
    report_.fact("angles", angles.size());
    table_1(mean_of(all), shape[0]);

    kit::Trials steadier;
    for (const char* rival : without_a_stack) steadier.record(swing_of("pbedt", all) < swing_of(rival, all));
    report_.measure("steady", steadier);
    kit::Trials beaten;
    for (const char* rival : without_a_stack) beaten.record(mean_of(sweeps.back().races).ratio(rival) < 1);
    report_.measure("dense", beaten);
    report_.fact("swing-pbedt", kit::fixed(swing_of("pbedt", all), 1));
    report_.fact("swing-saito", kit::fixed(swing_of("saito", all), 1));
    if (!racer_.is_timed()) return;
    kit::Trials ahead;
    for (const Race& race : all) ahead.record(race.least_ratio({"maurer", "meijster", "felzenszwalb"}) > 1);
    results_.measure("11-timing-2d.fastest.every-setting", ahead);
    kit::Trials won_when_sparse;
    for (const Sweep& sweep : {sweeps[0], sweeps[1]}) {
      for (const Race& race : sweep.races) won_when_sparse.record(race.is_won_by_pbedt());
    }
    results_.measure("11-timing-2d.fastest.sparse-squares", won_when_sparse);
  }

  void table_1(const Race& mean, Index side) {
    report_.forms("table-1", mean);
    for (const std::string& rival : mean.rivals()) report_.measure(rival, 100 * mean.ratio(rival));
    for (const std::string& rival : mean.rivals(Form::tuned))
      report_.measure("tuned." + rival, 100 * mean.ratio(rival, Form::tuned));
    if (!racer_.is_timed()) return;
    results_.measure("11-timing-2d.fastest.squares", mean.least_ratio(mean.rivals()));
    report_.fact("library-ratio", kit::fixed(mean.library_nanoseconds / mean.cost("pbedt"), 2));
    for (const std::string& name : mean.names()) {
      const double seconds = mean.cost(name) * static_cast<double>(side * side) / 1e9;
      report_.fact("table-1-" + name, fmt::format("{} s at side {}", kit::fixed(seconds, 3), side));
    }
  }

  void points() {
    const Shape shape = Shape::filled(2, results_.full() ? 3000 : 1000);
    const Sweep sweep = racer_.sweep_over(
        {"random points", "per cent sites", false, {1, 10, 20, 30, 40, 50, 60, 70, 80, 90, 99}},
        [&](double percent) { return kit::random_points(shape, percent / 100, 1); });
    report_.sweeps("figure-6a", {sweep});
    report_.fact("side-points", shape[0]);
    if (racer_.is_timed()) results_.measure("11-timing-2d.fastest.points", percent_won(sweep.races));
  }

  void special() {
    std::vector<std::pair<std::string, Race>> named;
    std::vector<Race> races;
    for (const auto& [name, picture] : special_pictures({500, 500}))
      named.emplace_back(name, races.emplace_back(racer_.race_on(picture)));
    report_.pictures("figure-6b", named);
    report_.measure("half", races.back().ratio("saito") < 1);
    if (racer_.is_timed()) results_.measure("11-timing-2d.fastest.special", percent_won(races));
  }

  void sizes() {
    std::vector<double> sides{100, 500, 1000, 2000};
    if (results_.full()) sides.insert(sides.end(), {3000, 4000});
    const auto square = [](double side) { return Shape::filled(2, static_cast<Index>(side)); };
    const Sweep of_squares =
        racer_.sweep_over({"squares, 30%, at 30 degrees", "side", true, sides},
                          [&](double side) { return kit::rotated_boxes(square(side), 0.3, 30, 1); });
    const Sweep of_points = racer_.sweep_over({"points, 10%", "side", true, sides}, [&](double side) {
      return kit::random_points(square(side), 0.1, 1);
    });
    report_.sweeps("sizes-2d", {of_squares, of_points});
    if (racer_.is_timed()) {
      results_.measure("11-timing-2d.fastest.sizes",
                       (percent_won(of_squares.races) + percent_won(of_points.races)) / 2);
    } else {
      report_.measure("sizes",
                      std::max(swing_of("pbedt", of_squares.races), swing_of("pbedt", of_points.races)));
    }
  }

  kit::Results& results_;
  Racer racer_;
  RaceReport report_;
};

}  // namespace

void counts_2d(kit::Results& results) {
  pictures_figure(results);
  FlatRaces(results, Gauge::count).run();
}

void timing_2d(kit::Results& results) { FlatRaces(results, Gauge::clock).run(); }

void compare_on_image(kit::Results& results, const Mask& picture) {
  for (const Gauge gauge : {Gauge::count, Gauge::clock}) {
    Racer racer(gauge);
    RaceReport(results, gauge, "").forms("race", racer.race_on(picture, forms_for(gauge)));
    if (racer.maps_right().failures > 0) throw Error("an algorithm of the race gave a wrong map");
  }
}

}  // namespace distmap::paper11
