#include "published_editing.hpp"

#include <distmap/morphology.hpp>

#include <cstdint>

#include "cuts/thin_back.hpp"

namespace distmap::paper08 {

Mask inverse_of(Mask picture) {
  for (std::uint8_t& pixel : picture) pixel ^= 1U;
  return picture;
}

Mask dilated(const Mask& picture, double radius) {
  Mask result(picture.shape());
  dilate(picture, result, radius, {.threads = 1});
  return result;
}

Mask eroded(const Mask& picture, double radius) {
  Mask result(picture.shape());
  erode(picture, result, radius, {.threads = 1});
  return result;
}

// [editing]
Mask joined_as_published(const Mask& picture, double radius) {
  MarkedMap map(dilated(picture, radius), {.threads = 1});
  map.set_anchors(picture);
  thin_by_layers(map, Connectivity::eight);
  return map.marked();
}

Mask split_as_published(const Mask& picture, double radius) {
  MarkedMap map(inverse_of(eroded(picture, radius)), {.threads = 1});
  map.set_anchors(inverse_of(picture));
  // Where the object connects across corners, the background connects only across edges.
  thin_by_layers(map, Connectivity::four);
  return inverse_of(map.marked());
}
// [/editing]

Mask joined_without_dead_links(const Mask& picture, double radius) {
  Mask result(picture.shape());
  detail::cuts::bridge_within(picture, dilated(picture, radius), result, {.threads = 1});
  return result;
}

Mask split_without_dead_links(const Mask& picture, double radius) {
  Mask result(picture.shape());
  detail::cuts::cut_between(picture, eroded(picture, radius), result, {.threads = 1});
  return result;
}

}  // namespace distmap::paper08
