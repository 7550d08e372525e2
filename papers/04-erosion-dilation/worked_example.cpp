// Section 4: one pixel grows, bucket by bucket.
#include <cstdint>
#include <string>

#include "experiments.hpp"
#include "kit/figures/change_drawing.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/pictures/pictures.hpp"
#include "map_free_morphology.hpp"

namespace distmap::paper04 {
namespace {

/// Each pixel that still waits shows the bucket in which its offers lie.
kit::Drawing after_bucket(std::int64_t last, const Mask& picture) {
  BitPlane plane(picture);
  Front<> front(detail::buckets_for(last, picture.shape()), Neighbours::eight);
  grow(plane, true, last, front);
  Array<std::string> words(picture.shape());
  for (const Pointer& pointer : front.collect()) {
    if (!plane.get(pointer.row, pointer.col))
      words(pointer.row, pointer.col) = std::to_string(pointer.squared());
  }
  return kit::with_rulers(kit::draw_words("after bucket " + std::to_string(last), words,
                                          kit::draw_change("", picture, plane.to_mask()).pixels));
}

}  // namespace

void worked_example(kit::Results& results) {
  const Mask dot = kit::inverted(kit::with_sites({7, 7}, {{3, 3}}));
  kit::Figure figure{.columns = 2, .width = 400, .key = kit::key_of_changes()};
  figure.key.pop_back();
  for (const std::int64_t last : {0, 1, 2, 4}) figure.panels.emplace_back(after_bucket(last, dot));
  results.figure("buckets", figure);
}

}  // namespace distmap::paper04
