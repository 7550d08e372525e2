#pragma once

#include <distmap/array.hpp>
#include <distmap/distance.hpp>

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

#include "core/positions.hpp"

namespace distmap::testing {

/// The oracle for watersheds: a distance map, searched pixel by pixel straight from the definitions.
class Terrain {
 public:
  /// Neighbours differ on at most `moves` axes. Infinite heights become 1e6.
  Terrain(Array<float> heights, int moves) : heights_(std::move(heights)), neighbours_(heights_.size()) {
    for (float& height : heights_) height = height > 1e30F ? 1e6F : height;
    const int rank = heights_.rank();
    detail::for_each_position(Shape::filled(rank, 3), [&](const Position& offset) {
      const auto moved = rank - std::count(offset.begin(), offset.end(), 1);
      if (moved == 0 || moved > moves) return;
      Position other = offset;
      detail::for_each_position(heights_.shape(), [&](const Position& pixel) {
        for (int axis = 0; axis < rank; ++axis) other[axis] = pixel[axis] + offset[axis] - 1;
        if (!detail::is_inside(heights_.shape(), other) || heights_.at(other) == 0) return;
        neighbours_[&heights_.at(pixel) - heights_.data()].push_back(&heights_.at(other) - heights_.data());
      });
    });
  }

  Terrain(const Mask& mask, const DistanceOptions& options)
      : Terrain(distances(mask, options), mask.rank()) {}

  double height(Index place) const { return heights_[place]; }

  /// The object pixels that a walk from `start` reaches over those that `allows` accepts.
  std::vector<Index> reached(Index start, const std::function<bool(Index)>& allows) const {
    std::vector<bool> seen(heights_.size());
    std::vector<Index> places{start};
    seen[start] = true;
    for (std::size_t at = 0; at < places.size(); ++at) {
      for (const Index next : neighbours_[places[at]]) {
        if (seen[next] || !allows(next)) continue;
        seen[next] = true;
        places.push_back(next);
      }
    }
    return places;
  }

  /// The pixels from which no higher one, nor an earlier one as high, is reached without descending by the
  /// depth.
  std::vector<Index> deep_maxima(const std::function<double(double height)>& depth_at) const {
    std::vector<Index> maxima;
    for (Index place = 0; place < heights_.size(); ++place) {
      const double own = height(place);
      const auto beats = [&](Index other) {
        return height(other) > own || (height(other) == own && other < place);
      };
      if (own == 0 || std::any_of(neighbours_[place].begin(), neighbours_[place].end(), beats)) continue;
      const double floor = own - depth_at(own) + own * 0x1p-23;
      const std::vector<Index> near =
          reached(place, [&](Index other) { return height(other) >= own || height(other) > floor; });
      if (std::none_of(near.begin(), near.end(), beats)) maxima.push_back(place);
    }
    return maxima;
  }

  /// For each pixel, the level to which water must sink before a dry way leads to it from one of the sources,
  /// by steps that `allows(from, to)` accepts. 0 if there is none.
  std::vector<double> levels_from(const std::vector<Index>& sources,
                                  const std::function<bool(Index, Index)>& allows) const {
    std::vector<double> levels(heights_.size());
    std::priority_queue<std::pair<double, Index>> queue;
    for (const Index source : sources) queue.emplace(height(source), source);
    while (!queue.empty()) {
      const auto [level, place] = queue.top();
      queue.pop();
      if (levels[place] != 0) continue;
      levels[place] = level;
      for (const Index next : neighbours_[place]) {
        if (levels[next] == 0 && allows(place, next)) queue.emplace(std::min(level, height(next)), next);
      }
    }
    return levels;
  }

 private:
  static Array<float> distances(const Mask& mask, const DistanceOptions& options) {
    Array<float> map(mask.shape());
    distance(mask, map, options);
    return map;
  }

  Array<float> heights_;
  std::vector<std::vector<Index>> neighbours_;
};

}  // namespace distmap::testing
