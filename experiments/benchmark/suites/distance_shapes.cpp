// Thin, flat and long pictures, and batches of small ones, beside a square or cube of as many pixels.

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "families.hpp"
#include "kit/pictures/pictures.hpp"
#include "race/race.hpp"

namespace distmap::bench {
namespace {

/// Its grain does not depend on the shape.
struct Content {
  std::string name;
  std::function<Mask(const Shape&, std::uint64_t seed)> draw;
};

const std::vector<Content>& contents() {
  static const std::vector<Content> all{
      {"points 0.01%",
       [](const Shape& shape, std::uint64_t seed) { return kit::random_points(shape, 1e-4, seed); }},
      {"points 1%",
       [](const Shape& shape, std::uint64_t seed) { return kit::random_points(shape, 0.01, seed); }},
      {"blobs", [](const Shape& shape, std::uint64_t seed) { return kit::blobs(shape, 0.4, 10, seed); }}};
  return all;
}

struct Form {
  Shape shape;
  Index count = 1;  ///< Above 1, a batch.

  std::string name() const { return (count > 1 ? std::to_string(count) + " of " : "") + size_name(shape); }

  /// Those too thin to fill a vector's lanes are judged apart.
  std::string group() const {
    if (count > 1) return "batches";
    return *std::min_element(shape.begin(), shape.end()) < 16 ? "shapes with a side under 16" : "shapes";
  }
};

Mask drawn(const Content& content, const Form& form) {
  if (form.count == 1) return content.draw(form.shape, 1);
  std::vector<Index> sides{form.count};
  for (const Index side : form.shape) sides.push_back(side);
  Mask batch{Shape(sides)};
  for (Index at = 0; at < form.count; ++at) {
    const Mask picture = content.draw(form.shape, 1 + at);
    std::copy(picture.begin(), picture.end(), batch.data() + at * picture.size());
  }
  return batch;
}

/// The first form is the one that the others are measured against.
void race_forms(Bench& bench, const std::vector<Form>& forms, kit::Table& costs) {
  std::vector<Case> cases;
  for (const Form& form : forms) {
    for (const Content& content : contents()) {
      cases.push_back({.picture = content.name + ", " + form.name(),
                       .draw = [=] { return drawn(content, form); },
                       .batch = form.count > 1,
                       .extras = {"floor"},
                       .one_peer = true});
    }
  }
  const std::string rank = std::to_string(forms[0].shape.rank());
  const Outcomes outcomes =
      race(bench, "distance-shapes-" + rank + "d", "Shapes and batches, beside one peer only.", cases);
  // 0 if the picture was left out.
  const auto time_of = [&](const Content& content, const Form& form) {
    for (const Outcome& outcome : outcomes) {
      if (outcome.entry.picture == content.name + ", " + form.name()) return outcome.seconds_a_pixel();
    }
    return 0.0;
  };

  std::map<std::string, double> highest_of;
  for (auto form = forms.begin() + 1; form != forms.end(); ++form) {
    std::vector<kit::Cell> row{form->name()};
    double& highest = highest_of[form->group()];
    for (const Content& content : contents()) {
      const double base = time_of(content, forms[0]);
      const double cost = base > 0 ? time_of(content, *form) / base : 0;
      row.emplace_back(cost > 0 ? kit::fixed(cost, 2) : "");
      highest = std::max(highest, cost);
    }
    costs.add(row);
  }
  for (const auto& [group, highest] : highest_of) {
    if (highest > 0) bench.at_most(fmt::format("{}-D {}: highest cost a pixel", rank, group), highest, 3);
  }
}

void run(Bench& bench) {
  std::vector<kit::Cell> header{"shape"};
  for (const Content& content : contents()) header.emplace_back(content.name);
  kit::Table costs(header);
  if (bench.quick()) {
    race_forms(bench, {{{300, 300}}, {{30, 3000}}, {{3000, 30}}, {{28, 28}, 115}}, costs);
    race_forms(bench, {{{48, 48, 48}}, {{96, 96, 12}}, {{12, 96, 96}}, {{24, 24, 24}, 8}}, costs);
  } else {
    race_forms(bench,
               {{{3000, 3000}},
                {{100, 90000}},
                {{90000, 100}},
                {{8, 1125000}},
                {{1125000, 8}},
                {{28, 28}, 11480},
                {{256, 256}, 137}},
               costs);
    race_forms(bench,
               {{{228, 228, 228}},
                {{768, 768, 20}},
                {{768, 20, 768}},
                {{20, 768, 768}},
                {{3, 2000, 2000}},
                {{2000, 2000, 3}},
                {{740000, 4, 4}},
                {{96, 96, 96}, 13}},
               costs);
  }
  bench.report("distance-shapes", "distmap's time a pixel, as a multiple of that in the square or cube.",
               costs);
}

const Registration suite("distance-shapes", run);

}  // namespace
}  // namespace distmap::bench
