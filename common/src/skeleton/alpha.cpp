#include "skeleton/alpha.hpp"

namespace distmap::detail::thinning {

void mark_alpha_points(MarkedMap& map, const View<const std::int32_t>& nearest, double cos_alpha) {
  const Height* const heights = map.heights();
  const Index stride = map.stride();
  const Index plane_step = nearest.stride(0);
  const Index row_stride = nearest.stride(1);
  const Index col_stride = nearest.stride(2);
  const auto arrow_at = [&](Index row, Index col) {
    if (heights[(row + 1) * stride + col + 1] == 0) return Arrow{};
    const std::int32_t* const site = nearest.data() + row * row_stride + col * col_stride;
    return Arrow{site[0] - row, site[plane_step] - col};
  };
  for (Index row = 0; row < map.rows(); ++row) {
    map.advance(map.cols());
    for (Index col = 0; col < map.cols(); ++col) {
      const Index place = map.place_of(row, col);
      if (heights[place] == 0) continue;
      const Window window{arrow_at(row, col), arrow_at(row, col + 1), arrow_at(row + 1, col),
                          arrow_at(row + 1, col + 1)};
      const int member = alpha_member(window, cos_alpha);
      if (member != no_member) map.marks()[place + member / 2 * stride + member % 2] = anchor;
    }
  }
}

void mark_thin_lines(MarkedMap& map) {
  const Height* const heights = map.heights();
  const Index stride = map.stride();
  for (Index place = stride; place < map.grid().size() - stride; ++place) {
    if (heights[place] != 1) continue;
    if ((heights[place - 1] | heights[place + 1]) == 0 ||
        (heights[place - stride] | heights[place + stride]) == 0) {
      map.marks()[place] = anchor;
    }
  }
}

}  // namespace distmap::detail::thinning
