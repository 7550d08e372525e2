#include "exact/piece_solver.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "exact/parts.hpp"

namespace distmap::detail::exact {
namespace {

/// A bit that changes wherever the label does, along each line.
PackedMask parities_of_runs(const Array<std::uint32_t>& labels, int axis) {
  PackedMask parities(labels.shape(), axis);
  const Index lines = parities.planes().lines;
  std::vector<std::uint8_t> plane(static_cast<std::size_t>(lines));
  std::uint8_t* const odd = plane.data();
  // What a block's first plane inherits from the block before does not matter.
  for (Index first = lines; first < labels.size(); first += lines) {
    const std::uint32_t* const here = labels.data() + first;
    for (Index x = 0; x < lines; ++x) odd[x] ^= static_cast<std::uint8_t>(here[x] != here[x - lines]);
    parities.pack(first, lines, odd);
  }
  return parities;
}

}  // namespace

PieceSolver::PieceSolver(const PiecePlan& plan, Pixels pixels, Measure measure, Form form,
                         DistanceOptions options)
    : plan_(plan), pixels_(std::move(pixels)), measure_(measure), form_(form), options_(std::move(options)) {
  options_.spacing = Stack(plan.shape(), options_.axes).picture_spacing(options_.spacing);
  if (const auto* labels = std::get_if<Array<std::uint32_t>>(&pixels_)) {
    if (plan.has_slabs()) run_parities_ = parities_of_runs(*labels, plan.packed_axis());
  } else {
    unpacked_ = detail::Buffer(pixel_count(plan.piece(0).shape), 1);
  }
}

void PieceSolver::solve(const Piece& piece, const SquaredView& result) {
  const Job job{pixels_of(piece), measure_, result, form_, options_};
  if (plan_.has_slabs()) return solve_slab(job, gaps_of(piece));
  const Stack stack(piece.shape, options_.axes);
  validate(job, stack);
  stack.is_stacked() ? transform_each(job, stack) : transform(job);
}

LabelView PieceSolver::pixels_of(const Piece& piece) {
  if (const auto* labels = std::get_if<Array<std::uint32_t>>(&pixels_))
    return View<const std::uint32_t>(labels->data() + piece.first, piece.shape);
  std::get<PackedMask>(pixels_).unpack(piece.first, pixel_count(piece.shape), unpacked_.data());
  return MaskView(unpacked_.data(), piece.shape);
}

Gaps PieceSolver::gaps_of(const Piece& slab) {
  const PackedMask& bits = run_parities_ ? *run_parities_ : std::get<PackedMask>(pixels_);
  const Planes& planes = bits.planes();
  const Index block_number = slab.first / planes.lines / planes.length;
  const Index begin = slab.first / planes.lines % planes.length;
  if (!finder_ || finder_->block() != block_number || finder_->begin() > begin)
    finder_.emplace(bits, block_number, measure_, options_.outside);
  Shape plane = slab.shape;
  const Index thickness = std::exchange(plane[plan_.packed_axis()], 1);
  finder_->move_to(begin, begin + thickness, options_.threads);
  return finder_->gaps(plane);
}

/// A slab holds a part of several pictures if a stack's axis comes after the first of space.
void PieceSolver::solve_slab(const Job& job, const Gaps& gaps) const {
  const Shape whole = Stack(plan_.shape(), options_.axes).picture_shape();
  const Stack slabs(job.shape(), options_.axes);
  const Stack planes(gaps.before.shape(), options_.axes);
  slabs.for_each(options_.threads, options_.progress, [&](Index number, const Stack::Share& share) {
    const Part part{whole, Gaps{planes.picture(gaps.before, number), planes.picture(gaps.after, number)}};
    Job own = job;
    std::visit([&](auto& view) { view = slabs.picture(view, number); }, own.picture);
    std::visit([&](auto& view) { view = slabs.picture(view, number); }, own.result);
    own.options.axes.clear();
    own.options.threads = share.threads;
    own.options.progress = share.progress;
    own.part = &part;
    transform_part(own);
  });
}

}  // namespace distmap::detail::exact
