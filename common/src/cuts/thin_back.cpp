#include "cuts/thin_back.hpp"

#include <algorithm>

#include "skeleton/links.hpp"
#include "skeleton/unit_width.hpp"

namespace distmap::detail::cuts {
namespace {

using thinning::Connectivity;
using thinning::MarkedMap;

/// Thins `grown` back onto the anchors, which lie inside it, and calls `write(map)`.
template <class Write>
void thin_back(const MaskView& grown, const MaskView& anchors, Connectivity connectivity, Outside outside,
               const Stage& stage, const Write& write) {
  // A picture without background is measured twice, and the share must not fall.
  double reached = 0;
  thinning::Pace pace([&](double share) { stage.report(reached = std::max(reached, share)); });
  MarkedMap map(grown, {.outside = outside, .threads = stage.threads, .progress = pace.delegate(0.3)}, &pace);
  pace.begin(1, 2 * grown.size());
  map.set_anchors(anchors);
  thin_to_anchors(map, connectivity);
  drop_dead_links(map, connectivity);
  write(map);
}

}  // namespace

void bridge_within(const MaskView& mask, const MaskView& grown, const View<std::uint8_t>& result,
                   const Stage& stage) {
  thin_back(grown, mask, Connectivity::eight, Outside::background, stage,
            [&](const MarkedMap& map) { map.write_marked(result); });
}

void cut_between(const MaskView& mask, const MaskView& cores, const View<std::uint8_t>& result,
                 const Stage& stage) {
  // It is the background that is thinned. A rim of it lets a cut end at the picture's edge.
  Mask background(with_rim(mask.shape()), 1);
  Mask grown(background.shape(), 1);
  write_inverse(mask, inside_rim(background.view()));
  write_inverse(cores, inside_rim(grown.view()));
  thin_back(grown, background, Connectivity::four, Outside::nothing, stage,
            [&](MarkedMap& map) { write_inverse(inside_rim(map.mark_view()), result); });
}

void write_inverse(const MaskView& from, const View<std::uint8_t>& to) {
  const Index cols = from.shape(1);
  const Index from_step = from.stride(1);
  const Index to_step = to.stride(1);
  for (Index row = 0; row < from.shape(0); ++row) {
    const std::uint8_t* const source = &from(row, 0);
    std::uint8_t* const target = &to(row, 0);
    for (Index col = 0; col < cols; ++col) target[col * to_step] = source[col * from_step] == 0 ? 1 : 0;
  }
}

}  // namespace distmap::detail::cuts
