#include "exact/piece_plan.hpp"

#include <algorithm>

#include "core/threads.hpp"
#include "exact/packed_mask.hpp"
#include "exact/parts.hpp"

namespace distmap::detail::exact {
namespace {

/// What a piece's pixels and results may take, for each pixel of the array.
constexpr double piece_bytes_a_pixel = 0.6;
/// Less than this is not worth a piece, nor a thread's part in one.
constexpr Index least_piece_pixels = Index{1} << 20;
/// Each slab costs about as much as a few planes more, and its threads each want several planes.
constexpr Index planes_worth_a_slab = 48;
constexpr Index slab_planes_a_thread = 8;

}  // namespace

PiecePlan::PiecePlan(const Shape& shape, const DistanceOptions& options) : shape_(shape) {
  const Stack stack(shape, options.axes);
  const Shape picture = stack.picture_shape();
  axis_ = stack.space_axes().front();
  // A single line is left whole, since the formats of flat pictures write it as one row.
  allows_slabs_ =
      pixel_count(picture) > picture[0] && picture[0] > 1 && slab_axis(picture, options.outside) == 0;
}

PiecePlan::PiecePlan(const Shape& shape, const DistanceOptions& options, int result_bytes)
    : PiecePlan(shape, options) {
  const Index threads = usable_threads(options.threads);
  const Planes planes(shape, axis_);
  const Index busy_planes = std::max(planes_worth_a_slab, slab_planes_a_thread * threads);
  const Index busy =
      std::max(least_piece_pixels * threads, planes.lines * std::min(busy_planes, planes.length));
  const auto small =
      static_cast<Index>(piece_bytes_a_pixel * static_cast<double>(pixel_count(shape)) / (1 + result_bytes));
  choose_size(std::max(least_piece_pixels, std::min(busy, small)));
}

PiecePlan PiecePlan::with_pieces_of(Index pixels, const Shape& shape, const DistanceOptions& options) {
  PiecePlan plan(shape, options);
  plan.choose_size(pixels);
  return plan;
}

void PiecePlan::choose_size(Index pixels) {
  const Planes planes(shape_, axis_);
  const Index block_pixels = planes.length * planes.lines;
  // Slabs begin at whole octets of the packed mask.
  const Index thickness = std::max<Index>(8, pixels / planes.lines / 8 * 8);
  if (allows_slabs_ && block_pixels > pixels && thickness < planes.length) {
    slab_planes_ = thickness;
  } else {
    // Blocks of one pixel may make up a row too.
    blocks_a_piece_ =
        block_pixels == 1 ? planes.blocks : std::clamp<Index>(pixels / block_pixels, 1, planes.blocks);
  }
}

Index PiecePlan::count() const {
  const Index blocks = Planes(shape_, axis_).blocks;
  return has_slabs() ? blocks * slabs_a_block() : (blocks + blocks_a_piece_ - 1) / blocks_a_piece_;
}

Piece PiecePlan::piece(Index number) const {
  const Planes planes(shape_, axis_);
  Shape shape = shape_;
  std::fill_n(shape.begin(), axis_, 1);
  if (has_slabs()) {
    const Index begin = number % slabs_a_block() * slab_planes_;
    shape[axis_] = std::min(slab_planes_, planes.length - begin);
    return {(number / slabs_a_block() * planes.length + begin) * planes.lines, shape};
  }
  const Index first_block = number * blocks_a_piece_;
  if (axis_ > 0) shape[0] = std::min(blocks_a_piece_, planes.blocks - first_block);
  return {first_block * planes.length * planes.lines, shape};
}

int PiecePlan::packed_axis() const {
  if (has_slabs()) return axis_;
  // A short side would leave octets empty, and a late one has short planes.
  const Index long_enough = std::min<Index>(32, *std::max_element(shape_.begin(), shape_.end()));
  const auto is_long = [&](Index side) { return side >= long_enough; };
  return static_cast<int>(std::find_if(shape_.begin(), shape_.end(), is_long) - shape_.begin());
}

}  // namespace distmap::detail::exact
