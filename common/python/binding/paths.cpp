#include <distmap/geodesic.hpp>

#include <algorithm>

#include "calls.hpp"

namespace distmap::python {
namespace {

using Pixel = std::pair<Index, Index>;
using Route = std::optional<std::pair<double, std::vector<Pixel>>>;

Vertex vertex_of(const Pixel& pixel) { return {pixel.first, pixel.second}; }
Pixel pixel_of(const Vertex& vertex) { return {vertex.row, vertex.col}; }

Route route_of(const std::optional<Path>& path) {
  if (!path) return std::nullopt;
  std::vector<Pixel> pixels(path->vertices.size());
  std::transform(path->vertices.begin(), path->vertices.end(), pixels.begin(), pixel_of);
  return std::pair(path->length, std::move(pixels));
}

PathOptions path_options(PathMethod method, const std::vector<double>& spacing) {
  return {.method = method, .spacing = spacing, .progress = interruptible()};
}

Route find_path(const Input& free, const Pixel& start, const Pixel& end, PathMethod method,
                const std::vector<double>& spacing) {
  return route_of(
      shortest_path(mask_of(free), vertex_of(start), vertex_of(end), path_options(method, spacing)));
}

PathMap make_path_map(const Input& free, const std::vector<Pixel>& sources, PathMethod method,
                      const std::vector<double>& spacing) {
  std::vector<Vertex> vertices(sources.size());
  std::transform(sources.begin(), sources.end(), vertices.begin(), vertex_of);
  return {mask_of(free), vertices, path_options(method, spacing)};
}

void write_distances(const PathMap& map, const Output& result) {
  const View<double> distances = view_of<double>(result);
  if (distances.shape() != map.shape()) throw Error("the result does not have the map's shape");
  const auto check = interruptible();
  for (Index row = 0; row < distances.shape(0); ++row) {
    check(0);
    for (Index col = 0; col < distances.shape(1); ++col) distances(row, col) = map.distance({row, col});
  }
}

std::optional<Pixel> next_pixel(const PathMap& map, const Pixel& at) {
  const std::optional<Vertex> next = map.next(vertex_of(at));
  return next ? std::optional(pixel_of(*next)) : std::nullopt;
}

}  // namespace

void bind_paths(nb::module_& core) {
  nb::enum_<PathMethod>(core, "PathMethod")
      .value("exact", PathMethod::exact)
      .value("blocks", PathMethod::blocks);
  nb::class_<PathMap>(core, "PathMap")
      .def("distance", [](const PathMap& map, const Pixel& at) { return map.distance(vertex_of(at)); })
      .def("distances", &write_distances, WithoutGil())
      .def("next", &next_pixel)
      .def("path_to",
           [](const PathMap& map, const Pixel& end) { return route_of(map.path_to(vertex_of(end))); });
  core.def("path_map", &make_path_map, WithoutGil());
  core.def("shortest_path", &find_path, WithoutGil());
}

}  // namespace distmap::python
