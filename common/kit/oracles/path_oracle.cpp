#include "kit/oracles/path_oracle.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <queue>
#include <utility>

namespace distmap::kit {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

bool is_corner(const Mask& terrain, Index row, Index col) {
  for (const Index other_row : {row - 1, row + 1}) {
    for (const Index other_col : {col - 1, col + 1}) {
      if (other_row < 0 || other_row >= terrain.shape(0) || other_col < 0 || other_col >= terrain.shape(1))
        continue;
      if (terrain(other_row, other_col) == 0 && terrain(row, other_col) != 0 &&
          terrain(other_row, col) != 0) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace

bool sees(const Mask& terrain, const Vertex& from, const Vertex& to) {
  const Index down = to.row - from.row;
  const Index across = to.col - from.col;
  const Index reach = std::max<Index>(std::abs(down) + std::abs(across), 1);
  // A square overlaps the segment's bounding box strictly when its centre is in the box.
  for (Index row = std::min(from.row, to.row); row <= std::max(from.row, to.row); ++row) {
    Index first = std::min(from.col, to.col);
    Index last = std::max(from.col, to.col);
    if (down != 0) {  // Only to save time: skip the columns that are far from the line.
      const Index on_line = from.col + (row - from.row) * across / down;
      first = std::max(first, on_line - reach / std::abs(down) - 1);
      last = std::min(last, on_line + reach / std::abs(down) + 1);
    }
    const std::uint8_t* pixels = &terrain(row, 0);
    for (Index col = first; col <= last; ++col) {
      if (pixels[col] == 0 && std::abs(down * (col - from.col) - across * (row - from.row)) < reach)
        return false;
    }
  }
  return true;
}

Array<double> visibility_graph_distances(const Mask& terrain, const std::vector<Vertex>& sources,
                                         const std::array<double, 2>& spacing) {
  Array<double> distances(terrain.shape(), infinity);
  for (const Vertex& source : sources) distances(source.row, source.col) = 0;
  std::vector<Vertex> free;
  std::vector<Vertex> open;
  for (Index row = 0; row < terrain.shape(0); ++row) {
    for (Index col = 0; col < terrain.shape(1); ++col) {
      if (terrain(row, col) == 0) continue;
      free.push_back({row, col});
      if (distances(row, col) == 0 || is_corner(terrain, row, col)) open.push_back({row, col});
    }
  }
  while (!open.empty()) {
    const auto nearest = std::min_element(open.begin(), open.end(), [&](const Vertex& a, const Vertex& b) {
      return distances(a.row, a.col) < distances(b.row, b.col);
    });
    const Vertex from = *nearest;
    const double base = distances(from.row, from.col);
    if (base == infinity) break;
    open.erase(nearest);
    for (const Vertex& to : free) {
      double& known = distances(to.row, to.col);
      if (known <= base) continue;
      const double down = static_cast<double>(to.row - from.row) * spacing[0];
      const double across = static_cast<double>(to.col - from.col) * spacing[1];
      const double distance = base + std::sqrt(down * down + across * across);
      if (distance < known && sees(terrain, from, to)) known = distance;
    }
  }
  return distances;
}

Array<double> grid_dijkstra(const Mask& terrain, const std::vector<Vertex>& sources) {
  const Index rows = terrain.shape(0);
  const Index cols = terrain.shape(1);
  Array<double> distances(terrain.shape(), infinity);
  using Entry = std::pair<double, Index>;
  const auto later = [](const Entry& a, const Entry& b) { return a.first > b.first; };
  std::priority_queue<Entry, std::vector<Entry>, decltype(later)> heap(later);
  const auto relax = [&](Index place, double distance) {
    if (distance >= distances[place]) return;
    distances[place] = distance;
    heap.emplace(distance, place);
  };
  for (const Vertex& source : sources) relax(source.row * cols + source.col, 0);
  while (!heap.empty()) {
    const auto [distance, place] = heap.top();
    heap.pop();
    if (distance > distances[place]) continue;
    const Index row = place / cols;
    const Index col = place % cols;
    const bool up = row > 0 && terrain[place - cols] != 0;
    const bool down = row + 1 < rows && terrain[place + cols] != 0;
    const bool left = col > 0 && terrain[place - 1] != 0;
    const bool right = col + 1 < cols && terrain[place + 1] != 0;
    if (up) relax(place - cols, distance + 1);
    if (down) relax(place + cols, distance + 1);
    if (left) relax(place - 1, distance + 1);
    if (right) relax(place + 1, distance + 1);
    const double diagonal = distance + std::numbers::sqrt2;
    if (up && left && terrain[place - cols - 1] != 0) relax(place - cols - 1, diagonal);
    if (up && right && terrain[place - cols + 1] != 0) relax(place - cols + 1, diagonal);
    if (down && left && terrain[place + cols - 1] != 0) relax(place + cols - 1, diagonal);
    if (down && right && terrain[place + cols + 1] != 0) relax(place + cols + 1, diagonal);
  }
  return distances;
}

}  // namespace distmap::kit
