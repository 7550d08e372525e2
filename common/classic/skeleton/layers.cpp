#include "classic/skeleton/layers.hpp"

#include "classic/disks/local_maxima.hpp"

namespace distmap::detail::thinning {

MarkedMap with_local_maxima(const MaskView& picture, const DistanceOptions& options) {
  MarkedMap map(picture, options);
  map.set_anchors(local_maxima(View<const Height>(map.height_view())));
  return map;
}

void thin_layer(MarkedMap& map, std::vector<Index>& layer, const Rule& rule, Passes passes, Work& work) {
  work.layers += layer.empty() ? 0 : 1;
  for (int pass = 1; !layer.empty(); ++pass) {
    std::size_t survivors = 0;
    for (const Index place : layer) {
      ++work.tests;
      if (rule[map.marked_around(place)]) {
        map.marks()[place] = cleared;
        work.late_removals += pass > 1 ? 1 : 0;
      } else {
        layer[survivors++] = place;
      }
    }
    // A removal may have freed a pixel that this pass had already kept.
    const bool changed = survivors < layer.size();
    work.late_layers += changed && pass == 2 ? 1 : 0;
    layer.resize(survivors);
    if (!changed || passes == Passes::one) return;
  }
}

/// Sorts the pixels that bear an `eligible` mark by distance, and thins one layer after the other.
static Work thin_each_layer(MarkedMap& map, Mark eligible, const Rule& rule, Passes passes) {
  const Height* const heights = map.heights();
  const std::vector<Index> order = map.in_order(eligible);
  Work work;
  std::vector<Index> layer;
  for (auto next = order.begin(); next != order.end(); layer.clear()) {
    const Height height = heights[*next];
    while (next != order.end() && heights[*next] == height) layer.push_back(*next++);
    thin_layer(map, layer, rule, passes, work);
  }
  return work;
}

Work thin_by_layers(MarkedMap& map, Connectivity connectivity, Passes passes) {
  for (Index place = 0; place < map.grid().size(); ++place) {
    if (map.heights()[place] != 0 && map.marks()[place] != anchor) map.marks()[place] = loose;
  }
  return thin_each_layer(map, loose, topology_rule(connectivity), passes);
}

void post_process_by_layers(MarkedMap& map, Connectivity connectivity) {
  thin_each_layer(map, any_mark, unit_width_rule(connectivity), Passes::until_stable);
}

}  // namespace distmap::detail::thinning
