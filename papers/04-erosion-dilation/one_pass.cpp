// Section 5: an opening whose second half starts from the pointers that the first half left over.
#include "core/positions.hpp"
#include "experiments.hpp"
#include "kit/figures/change_drawing.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "map_free_morphology.hpp"
#include "pictures.hpp"

namespace distmap::paper04 {
namespace {

struct Example {
  Mask picture;
  std::int64_t limit = 0;
};

/// The first wrong opening among all pictures in order of size, with whole radii of 1 and 2.
std::optional<Example> smallest_failure(Neighbours neighbours, Stale stale) {
  for (Index pixels = 1; pixels <= 12; ++pixels) {
    for (Index rows = 1; rows <= pixels; ++rows) {
      if (pixels % rows != 0) continue;
      Mask picture({rows, pixels / rows});
      for (unsigned bits = 0; bits < 1U << pixels; ++bits) {
        for (Index place = 0; place < pixels; ++place) picture[place] = (bits >> place) & 1U;
        for (const std::int64_t limit : {1, 4}) {
          const Mask truth = kit::brute_force_dilation(kit::brute_force_erosion(picture, {limit}), {limit});
          if (one_pass(picture, false, limit, neighbours, stale) != truth) return Example{picture, limit};
        }
      }
    }
  }
  return std::nullopt;
}

void draw_stale_pointers(kit::Results& results) {
  const Mask picture = example_picture();
  const Mask truth = exact_opening(picture, 25);
  const Mask as_printed = one_pass(picture, false, 25, Neighbours::eight, Stale::kept);
  kit::Figure figure{.width = 480, .key = {{"the true opening", kit::colour::ink}, kit::key_of_changes()[1]}};
  figure.panels.emplace_back(kit::draw_change("with every left-over pointer", truth, as_printed));

  if (const std::optional<Example> example = smallest_failure(Neighbours::eight, Stale::kept)) {
    const Mask& row = example->picture;
    kit::Drawing small =
        kit::draw_change("the smallest case", exact_opening(row, example->limit),
                         one_pass(row, false, example->limit, Neighbours::eight, Stale::kept));
    detail::for_each_position(row.shape(), [&](const Position& pixel) {
      small.labels.push_back({kit::centre_of(pixel), row.at(pixel) != 0 ? "1" : "0"});
    });
    figure.panels.emplace_back(small);
    results.fact("smallest-rows", row.shape(0));
    results.fact("smallest-cols", row.shape(1));
    results.fact("smallest-squared-radius", example->limit);
  }
  results.figure("stale", figure);
}

/// Do the left-over pointers mark all of the eroded shape's rim, and nothing outside it?
void inspect_left_overs(kit::Results& results) {
  BitPlane plane(example_picture());
  Front<> front(detail::buckets_for(25, plane.shape()), Neighbours::eight);
  grow(plane, false, 25, front);
  const std::vector<Pointer> left = front.collect();
  Mask listed(plane.shape());
  std::int64_t stale = 0;
  for (const Pointer& pointer : left) {
    listed(pointer.row, pointer.col) = 1;
    stale += plane.get(pointer.row, pointer.col) ? 0 : 1;
  }
  kit::Trials rim;
  plane.for_each_edge_pixel([&](Index row, Index col) {
    if (plane.get(row, col)) rim.record(listed(row, col) != 0);
  });
  results.fact("left-over", left.size());
  results.measure("04-one-pass.beyond-the-contour", stale);
  results.measure("04-one-pass.whole-rim", rim);
}

/// One way to read the paper's outline.
struct Reading {
  Neighbours neighbours;
  Stale stale;
  bool takes_the_radius = true;  ///< Whether the pixels at exactly the distance d belong to the disk.
  const char* claim = nullptr;
};

/// Against two separate operations of the same method, so that only the restart is on trial.
void compare_readings(kit::Results& results) {
  kit::Table table({"neighbours", "stale_pointers", "disk", "cases", "wrong", "most_wrong_pixels"});
  for (const Reading& reading :
       {Reading{Neighbours::eight, Stale::kept, true, "04-one-pass.kept"},
        Reading{Neighbours::eight, Stale::kept, false}, Reading{Neighbours::four, Stale::kept},
        Reading{Neighbours::directed, Stale::kept},
        Reading{Neighbours::eight, Stale::dropped, true, "04-one-pass.dropped"},
        Reading{Neighbours::directed, Stale::dropped}}) {
    kit::Trials trials;
    std::int64_t most = 0;
    kit::Random random(3);
    for (int trial = 0; trial < (results.full() ? 3000 : 300); ++trial) {
      const Mask picture = kit::blobs({80, 80}, 0.5, 16, trial);
      const std::int64_t radius = random.between(1, 8);
      const std::int64_t limit = radius * radius - (reading.takes_the_radius ? 0 : 1);
      const bool closes = trial % 2 == 1;
      const Mask halfway = map_free_growth(picture, closes, limit, reading.neighbours);
      const std::int64_t wrong =
          kit::count_differences(one_pass(picture, closes, limit, reading.neighbours, reading.stale),
                                 map_free_growth(halfway, !closes, limit, reading.neighbours));
      trials.record(wrong == 0);
      most = std::max(most, wrong);
    }
    table.add({name_of(reading.neighbours), reading.stale == Stale::kept ? "kept" : "dropped",
               reading.takes_the_radius ? "up to d" : "below d", trials.cases, trials.failures, most});
    if (reading.claim != nullptr) results.measure(reading.claim, trials);
  }
  results.table("one-pass", table);
}

void compare_work(kit::Results& results) {
  kit::Table table({"picture", "opening", "scans", "work"});
  for (const auto& [name, picture] : {std::pair<std::string, Mask>{"example", example_picture()},
                                      {"sparse", kit::blobs({1000, 1000}, 0.02, 40, 1)}}) {
    const Index buckets = detail::buckets_for(25, picture.shape());
    BitPlane plane(picture);
    std::int64_t scans = 0;
    std::int64_t work = 0;
    for (const bool side : {false, true}) {
      Front<CountedFront> front(buckets, Neighbours::eight);
      grow(plane, side, 25, front);
      scans += front.counter().scans;
      work += front.counter().scanned + front.counter().accesses();
    }
    table.add({name, "two operations", scans, work});
    for (const Stale stale : {Stale::kept, Stale::dropped}) {
      plane = BitPlane(picture);
      Front<CountedFront> once(buckets, Neighbours::eight);
      grow_and_return(plane, false, 25, once, stale);
      const std::int64_t work_once = once.counter().scanned + once.counter().accesses();
      const bool mended = stale == Stale::dropped;
      table.add(
          {name, mended ? "one pass, mended" : "one pass, as described", once.counter().scans, work_once});
      if (name != "sparse") continue;
      if (!mended) results.measure("04-one-pass.scans", once.counter().scans);
      results.measure(mended ? "04-one-pass.faster-mended" : "04-one-pass.faster",
                      static_cast<double>(work_once) / static_cast<double>(work));
    }
  }
  results.table("one-pass-work", table);
}

}  // namespace

void opening_in_one_pass(kit::Results& results) {
  draw_stale_pointers(results);
  inspect_left_overs(results);
  compare_readings(results);
  compare_work(results);
}

}  // namespace distmap::paper04
