#include "propagated.hpp"

#include <cmath>

namespace distmap::paper05 {
namespace {

using namespace detail;

class Smoother {
 public:
  Smoother(const Mask& picture, Neighbours neighbours, Slip slip)
      : neighbours_(neighbours),
        slip_(slip),
        sign_(slip == Slip::sign ? -1 : 1),
        picture_(picture),
        certain_(picture.shape(), true),
        front_(bucket_count(picture.shape(), slip), neighbours),
        visits_(picture.shape()) {}

  PropagatedRun run(std::int64_t limit) {
    list_edges();
    find_uncertain(limit);
    const Mask certain = certain_.to_mask();
    const Index left_behind = start_again(limit);
    decide();
    return {picture_.to_mask(),  certain,    visits_, front_.counter(), picture_.bytes() + certain_.bytes(),
            front_.peak_bytes(), left_behind};
  }

 private:
  /// The second half has no limit but the picture. Two slips make pointers that would lap a ring, so they
  /// get a bucket for every value, as in the listing.
  static Index bucket_count(const Shape& shape, Slip slip) {
    const std::int64_t beyond = (shape[0] + 2) * (shape[0] + 2) + (shape[1] + 2) * (shape[1] + 2);
    return slip == Slip::sign || slip == Slip::short_collect ? beyond : buckets_for(beyond, shape);
  }

  bool side_of_site(const Pointer& pointer) {
    const Index row = pointer.row - sign_ * pointer.vector[0];
    const Index col = pointer.col - sign_ * pointer.vector[1];
    front_.counter().read();
    return picture_.contains(row, col) && picture_.get(row, col);
  }

  void list_edges() {
    const PointerSteps four(Neighbours::four);
    const PointerSteps eight(Neighbours::eight);
    const bool directed = neighbours_ == Neighbours::directed;
    front_.counter().scan(picture_.size());
    picture_.for_each_edge_pixel([&](Index row, Index col) {
      for (const auto& [down, across] : (directed ? eight : four).from({})) {
        if (!picture_.contains(row + down, col + across)) continue;
        front_.counter().read();
        if (picture_.get(row + down, col + across) == picture_.get(row, col)) continue;
        if (!directed) return front_.list(pointer_to(row, col, -sign_ * down, -sign_ * across));
        front_.list(pointer_to(row + down, col + across, down, across));
      }
    });
  }

  /// Both sides are eroded at once. A pointer that has strayed onto its site's own side is refused.
  void find_uncertain(std::int64_t limit) {
    front_.spread(certain_, false, limit, [&](const Pointer& pointer, std::int64_t) {
      const bool same_side = front_.holds(picture_, pointer, side_of_site(pointer));
      if (same_side != (slip_ == Slip::same_side)) return false;
      ++visits_(pointer.row, pointer.col);
      return true;
    });
  }

  bool becomes_a_site(bool is_stale) const {
    if (slip_ == Slip::stale_sites) return true;
    return slip_ == Slip::only_stale ? is_stale : !is_stale;
  }

  Index start_again(std::int64_t limit) {
    const auto next_radius = static_cast<std::int64_t>(std::sqrt(static_cast<double>(limit))) + 1;
    const std::vector<Pointer> left =
        slip_ == Slip::short_collect ? front_.collect(next_radius * next_radius + 1) : front_.collect();
    const Index left_behind = front_.length();
    for (const Pointer& pointer : left) {
      if (pointer.squared() <= limit) continue;  // A step back onto its own site, filed behind the front.
      const bool is_stale = front_.holds(certain_, pointer, false);
      if (becomes_a_site(is_stale)) front_.list(pointer_to(pointer.row, pointer.col));
    }
    return left_behind;
  }

  /// The certain pixels grow back, and each pixel that they take copies its site.
  void decide() {
    front_.spread(certain_, true, INT64_MAX, [&](const Pointer& pointer, std::int64_t) {
      if (!certain_.get(pointer.row, pointer.col)) ++visits_(pointer.row, pointer.col);
      if (pointer.squared() == 0) return slip_ != Slip::no_sites;
      picture_.set(pointer.row, pointer.col, side_of_site(pointer));
      front_.counter().write();
      return true;
    });
  }

  Neighbours neighbours_;
  Slip slip_;
  Index sign_;
  BitPlane picture_;  ///< The paper's A.
  BitPlane certain_;  ///< Its B.
  Front<CountedFront> front_;
  Array<int> visits_;  ///< For the experiments alone.
};

}  // namespace

PropagatedRun propagated_smoothing(const Mask& picture, std::int64_t limit, Neighbours neighbours,
                                   Slip slip) {
  return Smoother(picture, neighbours, slip).run(limit);
}

}  // namespace distmap::paper05
