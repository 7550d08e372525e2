// The public functions stand here because `PathMethod` offers the paper's blocks beside the library's cones.
#include <distmap/geodesic.hpp>

#include "classic/geodesic/blocks.hpp"
#include "geodesic/chain_grid.hpp"
#include "geodesic/cones.hpp"

namespace distmap {
namespace {

/// Reports the pixels of all fronts so far.
struct FrontCounter {
  const std::function<void(std::int64_t)>& report;
  std::int64_t visits = 0;

  void tested() {}
  void front(const std::vector<detail::geodesic::PixelBlock>& blocks) {
    if (!report) return;
    for (const detail::geodesic::PixelBlock& block : blocks) visits += block.last - block.first + 1;
    report(visits);
  }
};

void spread(detail::geodesic::ChainGrid& grid, const PathOptions& options, std::optional<Index> goal) {
  std::function<void(std::int64_t)> report;
  if (options.progress) {
    // How often a pixel will be visited is not known, so the estimate nears 1 without reaching it.
    report = [&](std::int64_t visits) {
      options.progress(static_cast<double>(visits) / static_cast<double>(visits + grid.rows() * grid.cols()));
    };
  }
  if (options.method == PathMethod::blocks) {
    detail::geodesic::spread_blocks(grid, FrontCounter{report});
  } else {
    detail::geodesic::spread_cones(grid, goal, report);
  }
  if (options.progress) options.progress(1);
}

}  // namespace

PathMap::PathMap(const MaskView& free, const std::vector<Vertex>& sources, const PathOptions& options) {
  auto grid = std::make_shared<detail::geodesic::ChainGrid>(free, sources, options.spacing);
  spread(*grid, options, std::nullopt);
  grid_ = std::move(grid);
}

Shape PathMap::shape() const { return {grid_->rows(), grid_->cols()}; }

double PathMap::distance(const Vertex& at) const { return grid_->distance(grid_->place_inside(at, "pixel")); }

Array<double> PathMap::distances() const {
  Array<double> result(shape());
  double* out = result.data();
  for (Index row = 0; row < grid_->rows(); ++row) {
    for (Index col = 0; col < grid_->cols(); ++col) *out++ = grid_->distance(grid_->place_of({row, col}));
  }
  return result;
}

std::optional<Vertex> PathMap::next(const Vertex& at) const {
  const Index place = (*grid_)[grid_->place_inside(at, "pixel")].next;
  if (place < 0) return std::nullopt;
  return grid_->vertex_at(place);
}

std::optional<Path> PathMap::path_to(const Vertex& end) const {
  return grid_->path_to(grid_->place_inside(end, "end"));
}

std::optional<Path> shortest_path(const MaskView& free, const Vertex& start, const Vertex& end,
                                  const PathOptions& options) {
  detail::geodesic::ChainGrid grid(free, {start}, options.spacing);
  detail::geodesic::require_free(free, end, "end");
  const Index goal = grid.place_of(end);
  spread(grid, options, goal);
  return grid.path_to(goal);
}

}  // namespace distmap
