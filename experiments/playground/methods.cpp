#include <distmap/distance.hpp>

#include "classic/methods/registry.hpp"
#include "classic/propagation/engine.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "operations.hpp"
#include "watched_field.hpp"

namespace distmap::playground {
namespace {

void add_costs(Answer& answer, const std::string& name, const Array<std::int64_t>& costs) {
  std::vector<double>& list = answer.lists[name];
  list.resize(costs.size());
  std::transform(costs.begin(), costs.end(), list.begin(), cost_or_infinity);
}

Array<std::int64_t> exact_costs(const Mask& picture) { return detail::method_named("exact").costs(picture); }

template <class Engine>
Answer try_every_place(Engine engine, Mask picture, const Position& moved) {
  Answer answer;
  add_field(answer, engine.run(picture));
  add_costs(answer, "squared", exact_costs(picture));
  picture.at(moved) = 1;
  for (std::uint8_t& pixel : picture) {
    const std::uint8_t before = std::exchange(pixel, 0);
    answer.append("traps", detail::costs_of(engine.run(picture)) != exact_costs(picture));
    pixel = before;
  }
  return answer;
}

}  // namespace

Answer list_methods(const Request&) {
  Answer answer;
  for (const detail::Method& method : detail::all_methods()) {
    if (method.takes_rank(2)) answer.text += method.name + "\t" + method.summary + "\n";
  }
  return answer;
}

Answer compare_method(const Request& request) {
  const Mask& picture = request.picture();
  const detail::Method& method = detail::method_named(request.text("method"));
  Answer answer;
  add_costs(answer, "cost", method.costs(picture));
  answer.append("unit", method.chamfer_unit);

  Array<std::int64_t> squared(picture.shape());
  Array<std::int32_t> nearest({2, picture.shape(0), picture.shape(1)});
  squared_distance(picture, squared.view(), {.nearest = nearest.view(), .threads = 1});
  add_costs(answer, "squared", squared);
  std::vector<double>& down = answer.lists["down"];
  std::vector<double>& across = answer.lists["across"];
  for (Index row = 0; row < picture.shape(0); ++row) {
    for (Index col = 0; col < picture.shape(1); ++col) {
      const bool reached = nearest(0, row, col) >= 0;
      down.push_back(reached ? static_cast<double>(nearest(0, row, col) - row) : 0);
      across.push_back(reached ? static_cast<double>(nearest(1, row, col) - col) : 0);
    }
  }
  return answer;
}

Answer three_sites(const Request& request) {
  using Field = detail::VectorField<2>;
  const Mask& picture = request.picture();
  const Position moved = request.pixel("moved");
  const std::string& method = request.text("method");
  // The work is the square of the number of pixels.
  if (picture.size() > 1024) throw Error("three-sites takes a picture of at most 1024 pixels");
  if (picture.at(moved) != 0) throw Error("the moved pixel is not a site");
  if (method == "4ssed") return try_every_place(detail::Scanner<Field>(detail::plan_4ssed()), picture, moved);
  if (method == "8ssed") return try_every_place(detail::Scanner<Field>(detail::plan_8ssed()), picture, moved);
  if (method == "csed") return try_every_place(detail::Csed<Field>(), picture, moved);
  if (method == "csed-exact") return try_every_place(detail::ExactCsed<Field>(), picture, moved);
  throw Error("there is no method '" + method + "'");
}

}  // namespace distmap::playground
