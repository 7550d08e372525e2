#include <algorithm>
#include <map>

#include "algorithms.hpp"
#include "classic/field/vector_field.hpp"
#include "classic/scan/engine.hpp"
#include "experiments.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/three_point/three_point_report.hpp"

namespace distmap::paper01 {
namespace {

using namespace detail;

Counted counts_of(const ScanPlan& plan, const Mask& picture) {
  return Scanner<VectorField<2, Lengths::multiplied, Counted>>(plan, paper_ties).run(picture).counter();
}

double per_pixel(std::int64_t count, const Mask& picture) {
  return static_cast<double>(count) / static_cast<double>(picture.size());
}

void three_point(kit::Results& results) {
  const kit::Family family = kit::paper_family(results.full() ? 32 : 20);
  kit::Table table({"algorithm", "pictures", "wrong_pixels", "max_error"});
  std::map<std::string, std::int64_t> wrong;
  double largest = 0;
  for (const char* name : {"8ssed", "3-scan", "8ssed-simd", "4h-8ssed-simd", "4ssed", "4ssed-simd"}) {
    std::vector<kit::Entrant> entrants;
    for (const kit::Orientation& turn : kit::Orientation::all()) {
      entrants.push_back(kit::entrant_named(name, paper_ties, turn));
    }
    const std::vector<kit::Score> scores = kit::search(family, entrants);
    std::int64_t pictures = 0;
    double worst = 0;
    for (const kit::Score& score : scores) {
      pictures += score.images;
      wrong[name] += score.wrong_pixels;
      worst = std::max(worst, score.max_error());
    }
    table.add({name, pictures, wrong[name], kit::fixed(worst, 3)});
    largest = std::max(largest, worst);
    if (name == std::string("3-scan") && scores[0].nearest) {
      results.figure("narrow-cell", {.panels = {kit::draw_failure("3-scan", *scores[0].nearest)},
                                     .width = 380,
                                     .key = {{"the true vector", kit::colour::ink},
                                             {"vectors of the length found", kit::colour::red}}});
    }
  }
  results.table("three-point", table);
  results.measure("01-directions.small-errors", largest);
  results.measure("01-directions.four-neighbours", wrong["4ssed-simd"] > wrong["8ssed-simd"]);
}

void counted_cost(kit::Results& results) {
  const Mask small = kit::random_points({60, 60}, 0.01, 1);
  const Mask large = kit::random_points({600, 600}, 0.01, 1);
  kit::Table table({"algorithm", "reads_at_60", "reads_at_600", "writes_at_60", "writes_at_600"});
  std::map<std::string, double> reads;
  kit::Trials linear;
  for (const Algorithm& algorithm : all_algorithms()) {
    const Counted few = counts_of(algorithm.plan, small);
    const Counted many = counts_of(algorithm.plan, large);
    linear.record(many.reads == 100 * few.reads && many.writes <= many.visits);
    reads[algorithm.name] = per_pixel(many.reads, large);
    table.add({algorithm.name, kit::fixed(per_pixel(few.reads, small), 0),
               kit::fixed(reads[algorithm.name], 0), kit::fixed(per_pixel(few.writes, small), 2),
               kit::fixed(per_pixel(many.writes, large), 2)});
  }
  results.table("cost", table);
  results.measure("01-running-time.linear", linear);
  results.measure("01-quick-and-dirty.speed.quick", reads["4ssed-simd"] / reads["quick-and-dirty"]);
  results.measure("01-quick-and-dirty.speed.less-quick", reads["8ssed-simd"] / reads["less-quick-and-dirty"]);
  results.measure("01-quick-and-dirty.speed.gain",
                  100 * (reads["4ssed-simd"] / reads["less-quick-and-dirty"] - 1));
}

}  // namespace

void accuracy(kit::Results& results) {
  three_point(results);
  counted_cost(results);
}

void compare_on_image(kit::Results& results, const Mask& picture) {
  if (picture.rank() != 2) {
    throw Error("this paper's methods take flat pictures, not shape " + to_string(picture.shape()));
  }
  const auto truth = method_named("exact").costs(picture);
  kit::Table table({"algorithm", "reads_a_pixel", "wrong_pixels", "max_error"});
  for (const Algorithm& algorithm : all_algorithms()) {
    if (picture.shape(1) <= 2 && algorithm.name == "quick-and-dirty") continue;  // Its step would not fit.
    Scanner<VectorField<2, Lengths::multiplied, Counted>> scanner(algorithm.plan, paper_ties);
    const kit::MapErrors errors = kit::compare_squared(costs_of(scanner.run(picture)), truth);
    table.add({algorithm.name, scanner.field().counter().reads / picture.size(), errors.wrong_pixels,
               kit::fixed(errors.largest, 3)});
  }
  results.table("comparison", table);
}

}  // namespace distmap::paper01
