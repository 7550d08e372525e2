#include "classic/sequence/scans.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <limits>
#include <optional>

#include "core/memory.hpp"

namespace distmap {
namespace detail {
namespace {

constexpr std::int32_t not_reached = std::numeric_limits<std::int32_t>::max();

/// Below every distance, so no offer replaces it.
constexpr std::int32_t outside = -1;

Index longest_step(Lattice lattice) { return lattice == Lattice::cartesian ? 1 : 2; }

}  // namespace

std::vector<SequenceScan> scans_in_orders(const std::vector<Position>& orders, Lattice lattice) {
  std::vector<SequenceScan> scans;
  scans.reserve(orders.size());
  for (const Position& order : orders) scans.push_back({order, steps_along(order, lattice)});
  return scans;
}

std::vector<SequenceScan> sequence_scans(Lattice lattice, int rank) {
  if (lattice == Lattice::fcc) return scans_in_orders({{9, 3, 1}, {-3, 1, -9}, {-3, -9, 1}}, lattice);
  if (lattice == Lattice::bcc)
    return scans_in_orders({{9, 3, 1}, {9, -3, -1}, {-9, 3, -1}, {-9, -3, 1}}, lattice);
  if (rank == 2) return scans_in_orders({{3, 1}, {1, -3}, {-3, 1}}, lattice);
  return scans_in_orders({{9, 1, 3}, {1, 9, -3}, {-1, -9, -3}, {-9, -1, 3}}, lattice);
}

/// A mask as differences of place, with the steps of the smaller neighbourhoods first.
struct SequenceMap::Steps {
  std::vector<Index> deltas;
  std::array<Index, 4> count_within{};  ///< By neighbourhood.
};

SequenceMap::SequenceMap(const MaskView& picture, NeighbourhoodSequence sequence, Lattice lattice,
                         const Frame& frame)
    : sequence_(std::move(sequence)),
      frame_(frame.width),
      grid_(picture.shape(), frame.width + longest_step(lattice)),
      cells_(grid_.size(), outside) {
  grid_.for_each_pixel(
      picture, [this](Index place, std::uint8_t pixel) { cells_[place] = pixel == 0 ? 0 : not_reached; });
  if (frame.width == 0 && lattice == Lattice::cartesian) return;

  Shape framed = picture.shape();
  for (Index& side : framed) side += 2 * frame.width;
  const int last = picture.rank() - 1;
  for_each_line(framed, last, [&](Position point) {
    for (Index& index : point) index -= frame.width;
    std::int32_t* cell = &cells_[grid_.place_of(point)];
    for (Index left = framed[last]; left > 0; --left, ++cell, ++point[last]) {
      if (!on_lattice(lattice, point)) {
        *cell = outside;
      } else if (*cell == outside) {
        *cell = frame.is_background ? 0 : not_reached;
      }
    }
  });
}

void SequenceMap::exclude(const Position& point) { cells_[grid_.place_of(point)] = outside; }

bool SequenceMap::run(const SequenceScan& scan) {
  Steps steps;
  for (int neighbourhood = 1; neighbourhood <= 3; ++neighbourhood) {
    for (const Neighbour& step : scan.mask) {
      if (step.weight != neighbourhood) continue;
      if (dot(step.offset, scan.order) <= 0)
        throw Error("step " + to_string(step.offset) + " runs against its scan");
      steps.deltas.push_back(grid_.delta_of(step.offset));
    }
    steps.count_within[neighbourhood] = std::ssize(steps.deltas);
  }

  // Loops from the innermost out. In a plane the outermost runs once.
  std::array<Index, 3> counts{1, 1, 1};
  std::array<Index, 3> strides{};
  Index start = grid_.origin();
  for (int axis = 0; axis < grid_.rank(); ++axis) {
    const Index loop = scan.loop_of(axis);
    const bool rising = scan.order[axis] > 0;
    counts[loop] = grid_.shape()[axis] + 2 * frame_;
    strides[loop] = rising ? grid_.stride(axis) : -grid_.stride(axis);
    start += (rising ? -frame_ : grid_.shape()[axis] - 1 + frame_) * grid_.stride(axis);
  }
  bool changed = false;
  for (Index outer = 0; outer < counts[2]; ++outer) {
    for (Index middle = 0; middle < counts[1]; ++middle) {
      checkpoint();
      changed |=
          sweep(&cells_[start + outer * strides[2] + middle * strides[1]], strides[0], counts[0], steps);
    }
  }
  return changed;
}

// [sweep]
bool SequenceMap::sweep(std::int32_t* cell, Index stride, Index count, const Steps& steps) {
  bool changed = false;
  for (; count > 0; --count, cell += stride) {
    const std::int32_t distance = *cell;
    if (distance == outside || distance == not_reached) continue;
    while (distance >= std::ssize(next_neighbourhood_)) {
      next_neighbourhood_.push_back(
          static_cast<std::uint8_t>(sequence_.at(std::ssize(next_neighbourhood_) + 1)));
    }
    // A path that arrives here has taken `distance` steps. Its next one decides how much of the mask is open.
    const Index open = steps.count_within[next_neighbourhood_[distance]];
    for (Index step = 0; step < open; ++step) {
      std::int32_t& ahead = cell[steps.deltas[step]];
      changed |= distance + 1 < ahead;
      ahead = std::min(ahead, distance + 1);
    }
  }
  return changed;
}
// [/sweep]

void SequenceMap::copy_to(const View<std::uint32_t>& result) const {
  grid_.for_each_pixel(result, [this](Index place, std::uint32_t& distance) {
    const std::int32_t cell = cells_[place];
    distance = cell == not_reached ? std::numeric_limits<std::uint32_t>::max() : std::max(cell, 0);
  });
}

}  // namespace detail

void sequence_distance(const MaskView& mask, const View<std::uint32_t>& result,
                       const NeighbourhoodSequence& sequence, const SequenceOptions& options) {
  const bool cartesian = options.lattice == Lattice::cartesian;
  if (mask.rank() != 3 && !cartesian)
    throw Error(fmt::format("the FCC and BCC lattices need 3 axes, not {}", mask.rank()));
  if (mask.rank() != 2 && mask.rank() != 3) {
    throw Error(fmt::format("neighbourhood sequences need 2 or 3 axes, not {}", mask.rank()));
  }
  if (sequence.largest() == 3 && (mask.rank() == 2 || !cartesian)) {
    throw Error(fmt::format("{} has only neighbourhoods 1 and 2, not 3",
                            cartesian ? "a 2-D picture" : "this lattice"));
  }
  if (result.shape() != mask.shape()) {
    throw Error("the result has shape " + to_string(result.shape()) + ", the mask " +
                to_string(mask.shape()));
  }
  if (mask.size() == 0) return;
  Index longest_path = 0;
  for (const Index side : mask.shape()) longest_path += side;
  if (longest_path >= detail::not_reached / 2) throw Error("the sides of the picture add up to 2^30 or more");

  // On the FCC and BCC lattices a shortest path may have to zigzag to stay near a box, and each turn can
  // cost a scan. The frame gives it room to, however thin the box.
  const bool may_zigzag = !cartesian && !options.edge_is_background;
  const Index frame = may_zigzag || options.edge_is_background ? detail::longest_step(options.lattice) : 0;
  detail::require_memory(static_cast<double>(mask.size()) * sizeof(std::int32_t),
                         "a sequence map of shape " + to_string(mask.shape()));
  double done = 0;
  std::optional<detail::Checkpoints> checkpoints;
  if (options.progress) checkpoints.emplace([&] { options.progress(done); });
  detail::SequenceMap map(mask, sequence, options.lattice, {frame, options.edge_is_background});
  const std::vector<detail::SequenceScan> scans = detail::sequence_scans(options.lattice, mask.rank());
  for (bool again = true; again;) {
    again = false;
    // Where the number of rounds is not known, each counts for half of what is left.
    const double share = (1 - done) / (may_zigzag ? 2 : 1) / static_cast<double>(scans.size() + 1);
    for (const detail::SequenceScan& scan : scans) {
      again |= map.run(scan) && may_zigzag;
      done += share;
    }
  }
  map.copy_to(result);
  if (options.progress) options.progress(1);
}

}  // namespace distmap
