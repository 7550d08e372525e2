#include <distmap/geodesic.hpp>
#include <distmap/morphology.hpp>
#include <distmap/skeleton.hpp>

#include "operations.hpp"

namespace distmap::playground {

Answer find_paths(const Request& request) {
  const Mask& picture = request.picture();
  const Position start = request.pixel("start");
  const Position end = request.pixel("end");
  const auto method =
      request.choice<PathMethod>("method", {{"exact", PathMethod::exact}, {"blocks", PathMethod::blocks}});
  const PathMap map(picture, {{start[0], start[1]}}, {.method = method});
  Answer answer{.lists = {{"path", {}}}};
  answer.set("distance", map.distances());
  std::vector<double>& next = answer.lists["next"];
  for (Index row = 0; row < picture.shape(0); ++row) {
    for (Index col = 0; col < picture.shape(1); ++col) {
      const auto vertex = map.next({row, col});
      next.push_back(vertex ? static_cast<double>(vertex->row * picture.shape(1) + vertex->col) : -1);
    }
  }
  if (const auto path = map.path_to({end[0], end[1]})) {
    for (const Vertex& vertex : path->vertices) answer.append("path", vertex.row, vertex.col);
  }
  return answer;
}

Answer apply_morphology(const Request& request) {
  using Operation = void (*)(const MaskView&, const View<std::uint8_t>&, double, const MorphologyOptions&);
  const auto operation = request.choice<Operation>(
      "operation",
      {{"dilate", dilate}, {"erode", erode}, {"open", opening}, {"close", closing}, {"smooth", smooth}});
  const Mask& picture = request.picture();
  Mask result(picture.shape());
  operation(picture, result, request.real("radius", 0, longest_side), {});
  Array<float> distances(picture.shape());
  signed_distance(picture, distances);
  Answer answer;
  answer.set("result", result);
  answer.set("signed", distances);
  return answer;
}

Answer find_skeleton(const Request& request) {
  const auto method = request.choice<SkeletonMethod>("method", {{"anchor", SkeletonMethod::anchor},
                                                                {"alpha", SkeletonMethod::alpha},
                                                                {"ridge", SkeletonMethod::ridge}});
  const Mask& picture = request.picture();
  Mask result(picture.shape());
  skeleton(picture, result,
           {.method = method,
            .prune = request.real("prune", 0, longest_side),
            .outside = Outside::background,
            .tolerance = request.real("tolerance", 0, longest_side)});
  Array<float> distances(picture.shape());
  distance(picture, distances, {.outside = Outside::background});
  Answer answer;
  answer.set("skeleton", result);
  answer.set("distance", distances);
  return answer;
}

}  // namespace distmap::playground
