// Section 4: four algorithms on a picture, by counted accesses and by the clock. Also runs --image.
#include <distmap/distance.hpp>

#include "classic/field/vector_field.hpp"
#include "classic/propagation/engine.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/timing/timing.hpp"
#include "pictures.hpp"

namespace distmap::paper02 {
namespace {

using namespace detail;

/// Calls `visit(name, engine)` for each algorithm. As in the paper, all read lengths from a table.
template <class Counter, class Visit>
void for_each_contender(Visit visit) {
  using Field = VectorField<2, Lengths::looked_up, Counter>;
  visit("8ssed", Scanner<Field>(plan_8ssed(), Ties::keep));
  visit("full-mask", Propagator<Field, FullMask, Threshold>(FullMask(compass())));
  visit("csed", Csed<Field>());
  visit("csed-no-threshold", CsedWithoutThreshold<Field>());
  visit("csed-exact", ExactCsed<Field>());
}

/// One algorithm's result, with the ratios to 8SSED's.
struct Entry {
  std::string name;
  double accesses = 0;
  double updates = 0;
  double access_ratio = 0;
  kit::MapErrors errors;
  kit::Timing timing;
  double time_ratio = 0;
};

Array<std::int64_t> true_map(const Mask& picture) {
  Array<std::int64_t> squared(picture.shape());
  squared_distance(picture.view(), squared.view());
  return squared;
}

std::vector<Entry> compare(const Mask& picture) {
  const Array<std::int64_t> truth = true_map(picture);
  const auto pixels = static_cast<double>(picture.size());
  std::vector<Entry> entries;
  for_each_contender<Counted>([&](const char* name, auto engine) {
    auto& field = engine.run(picture);
    entries.push_back({.name = name,
                       .accesses = static_cast<double>(field.counter().accesses()) / pixels,
                       .updates = static_cast<double>(field.counter().updates) / pixels,
                       .errors = kit::compare_squared(costs_of(field), truth)});
  });

  std::vector<kit::Contender> contenders;
  for_each_contender<Uncounted>([&](const char* name, auto engine) {
    contenders.push_back({name, [&picture, engine]() mutable { engine.run(picture); }});
  });
  const std::vector<kit::Timing> timings =
      kit::time_side_by_side(contenders, picture.size() > 1'000'000 ? 5 : 25);
  for (std::size_t number = 0; number < entries.size(); ++number) {
    entries[number].access_ratio = entries[number].accesses / entries.front().accesses;
    entries[number].timing = timings[number];
    // These runs are so short that a busy machine distorts even their median.
    entries[number].time_ratio = timings[number].fastest / timings.front().fastest;
  }
  return entries;
}

struct Tables {
  kit::Table counts{
      {"picture", "algorithm", "accesses_a_pixel", "ratio", "updates_a_pixel", "wrong_pixels", "max_error"}};
  kit::Table times{{"picture", "algorithm", "fastest_ms", "ratio", "spread"}};

  void add(const std::string& picture, const Entry& entry) {
    using kit::fixed;
    counts.add({picture, entry.name, fixed(entry.accesses, 2), fixed(entry.access_ratio, 2),
                fixed(entry.updates, 3), entry.errors.wrong_pixels, fixed(entry.errors.largest, 3)});
    times.add({picture, entry.name, fixed(1000 * entry.timing.fastest, 3), fixed(entry.time_ratio, 2),
               fixed(100 * entry.timing.spread(), 1) + '%'});
  }

  void hand_in(kit::Results& results) const {
    results.table("counts", counts);
    results.table("times", times, kit::Basis::wall_clock);
  }
};

void draw_with_map(kit::Results& results, const std::string& title, const Mask& picture) {
  results.figure("map",
                 {.panels = {kit::draw_picture(title, picture),
                             kit::draw_distances("its distance map", kit::roots_of(true_map(picture)))},
                  .width = 480});
}

}  // namespace

void timing(kit::Results& results) {
  Tables tables;
  for (const auto& [name, picture] :
       {std::pair<std::string, Mask>{"one-site", centre_site()}, {"blood", blood_stand_in()}}) {
    for (const Entry& entry : compare(picture)) {
      tables.add(name, entry);
      if (entry.name == "8ssed" || entry.name == "csed-exact") continue;
      results.measure("02-timing.counts." + name + '.' + entry.name, entry.access_ratio);
      results.measure("02-timing.clock." + name + '.' + entry.name, entry.time_ratio);
    }
  }
  tables.hand_in(results);
  draw_with_map(results, "the blood stand-in", blood_stand_in());
}

void compare_on_image(kit::Results& results, const Mask& picture) {
  if (picture.rank() != 2)
    throw Error("this paper's methods take flat pictures, not shape " + to_string(picture.shape()));
  Tables tables;
  for (const Entry& entry : compare(picture)) tables.add("yours", entry);
  tables.hand_in(results);
  draw_with_map(results, "your picture", picture);
}

}  // namespace distmap::paper02
