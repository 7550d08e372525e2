// Sections 4.2, 4.3 and 5.3: the cost of one test, of one line, and of a whole picture.
#include <algorithm>
#include <cmath>

#include "algorithms.hpp"
#include "envelopes.hpp"
#include "experiments.hpp"
#include "first_pass.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/timing/timing.hpp"
#include "pbedt.hpp"
#include "race_report.hpp"

namespace distmap::paper11 {
namespace {

void one_test(kit::Results& results) {
  using Int = Counting::Int;
  results.measure("11-operations.test.pbedt",
                  operations_of([] { intersection<Int>(1, 4, 10, 20); }).arithmetic());
  results.measure("11-operations.test.meijster",
                  operations_of([] { separation<Int>(1, 4, 9, 4); }).arithmetic());
  results.measure("11-operations.test.maurer",
                  operations_of([] { is_hidden<Counting::Wide>(1, 4, 6, 9, 4, 1); }).arithmetic());
}

/// Maurer's test against what it stands for: that the crossing of u and v lies beyond that of v and w.
void equation_17(kit::Results& results) {
  kit::Random random(17);
  kit::Trials as_meant;
  kit::Trials as_printed;
  for (int trial = 0; trial < 10000; ++trial) {
    const Index u = random.below(20);
    const Index v = u + random.between(1, 10);
    const Index w = v + random.between(1, 10);
    const Index du = random.below(200);
    const Index dv = random.below(200);
    const Index dw = random.below(200);
    const bool hidden = (v * v + dv - u * u - du) * (w - v) > (w * w + dw - v * v - dv) * (v - u);
    as_meant.record(is_hidden(u, v, w, du, dv, dw) == hidden);
    // The text's second definition of a replaces the first, and c can only be the same length.
    const Index a = w - u;
    as_printed.record((a * dv - (w - v) * du - a * dw - a * (w - v) * a > 0) == hidden);
  }
  results.measure("11-operations.equation-17.as-meant", as_meant);
  results.measure("11-operations.equation-17.as-printed", as_printed);
}

namespace watching {

/// A plain number, for which `Bisectors` finds the overload below. Counting divisions would miss the calls
/// that return early.
struct Watched {
  int value = 0;

  Watched() = default;
  Watched(int plain) : value(plain) {}
  operator int() const { return value; }
};

std::int64_t intersections = 0;

Watched intersection(Watched u, Watched v, Watched du, Watched dv) {
  ++intersections;
  return paper11::intersection<int>(u, v, du, dv);
}

}  // namespace watching

/// The worst case is a last candidate that drops all the others.
void one_line(kit::Results& results) {
  constexpr int length = 1000;
  kit::Random random(4);
  double most = 0;
  for (int trial = 0; trial < 300; ++trial) {
    std::vector<watching::Watched> line;
    const auto roughness = Index{1} << (trial % 20);
    for (int site = 1; site <= length; ++site)
      line.emplace_back(site * site + length * length + static_cast<int>(random.below(roughness)));
    if (trial % 3 == 0) line.back() = length * length;
    watching::intersections = 0;
    Bisectors<watching::Watched>(length).verify(line, length);
    most = std::max(most, static_cast<double>(watching::intersections) / length);
  }
  results.measure("11-operations.intersections-a-pixel", most);
}

/// The second pass alone, on the same lines. PBEDT is charged for adding its cached term.
bool kernel_does_less_than_maurer(const Mask& picture) {
  using Int = Counting::Int;
  Array<Int> map(picture.shape());
  count_steps_along(1, picture, map);
  Array<Int> copy = map;
  Maurer<Counting> maurer(longest_side(picture));
  Bisectors<Int> bisectors(longest_side(picture));
  const Operations theirs =
      operations_of([&] { InPlace::for_each_line(copy, 0, [&](auto line, Index) { maurer(line); }); });
  const Operations own = operations_of([&] {
    InPlace::for_each_line(map, 0, [&](auto line, Index) {
      for (int at = 1; at <= length_of(line); ++at) line[at - 1] = line[at - 1] + at * at;
      bisectors(line, [](Int squared) { return squared; });
    });
  });
  return own.all() < theirs.all();
}

void kernels(kit::Results& results) {
  kit::Trials fewer;
  for (const double share : {0.15, 0.3, 0.7, 0.95}) {
    fewer.record(kernel_does_less_than_maurer(kit::random_points({500, 500}, share, 1)));
    for (const double degrees : {0, 15, 30, 45})
      fewer.record(kernel_does_less_than_maurer(kit::rotated_boxes({500, 500}, share, degrees, 1)));
  }
  results.measure("11-operations.kernel", fewer);
}

void growth(kit::Results& results) {
  const std::vector<Algorithm> algorithms = algorithms_for(2, {Form::described});
  kit::Plot by_size{.title = "inscribed disk",
                    .x_label = "side",
                    .y_label = "operations a pixel",
                    .log_x = true,
                    .log_y = true};
  for (const Algorithm& algorithm : algorithms) {
    kit::Series& series = by_size.series.emplace_back(
        kit::Series{.name = algorithm.name, .colour = colour_of_algorithm(algorithm.name)});
    for (Index side = 64; side <= 512; side *= 2) {
      const Mask picture = kit::inscribed_ball({side, side});
      series.x.push_back(static_cast<double>(side));
      series.y.push_back(static_cast<double>(algorithm.operations(picture).all()) /
                         static_cast<double>(picture.size()));
    }
  }
  for (const kit::Series& series : by_size.series) {
    const double power = 1 + kit::growth_exponent(series.x, series.y) / 2;
    results.measure("11-operations.linear-in-pixels." + series.name, power);
    results.fact("power-" + series.name, kit::fixed(power, 1));
  }
  results.figure("growth", {.panels = {by_size}, .width = 460});

  kit::Table table({"rank", "side", "operations_a_pixel", "for_each_axis"});
  kit::Range an_axis{HUGE_VAL, 0};
  for (const auto& [rank, side] : {std::pair{2, 512}, {3, 64}, {4, 23}, {5, 12}, {6, 8}}) {
    const Mask picture = kit::random_points(Shape::filled(rank, side), 0.2, 1);
    const double each = static_cast<double>(algorithms.front().operations(picture).all()) /
                        static_cast<double>(picture.size());
    table.add({rank, side, kit::fixed(each, 1), kit::fixed(each / rank, 1)});
    an_axis = {std::min(an_axis.low, each / rank), std::max(an_axis.high, each / rank)};
  }
  results.table("ranks", table);
  results.measure("11-operations.linear-in-rank", an_axis.high / an_axis.low);
}

}  // namespace

void operations(kit::Results& results) {
  one_test(results);
  equation_17(results);
  one_line(results);
  kernels(results);
  growth(results);
}

}  // namespace distmap::paper11
