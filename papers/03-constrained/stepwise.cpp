#include "stepwise.hpp"

#include "classic/field/chamfer_field.hpp"
#include "classic/field/vector_field.hpp"
#include "classic/propagation/engine.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"

namespace distmap::paper03 {
namespace {

using namespace detail;

/// The engines' pictures have a third kind of pixel here. They take it for object.
constexpr std::uint8_t obstacle = 2;

Mask three_kinds(const Scene& scene) {
  Mask picture = scene.terrain;
  for (std::uint8_t& pixel : picture) pixel = pixel == 0 ? obstacle : 1;
  for (const Vertex& source : scene.sources) picture(source.row, source.col) = 0;
  return picture;
}

/// An obstacle stays unreached, so it offers nothing, and quotes a cost of zero, so it accepts nothing.
template <class Field>
class WithObstacles : public Field {
 public:
  void reset(const MaskView& picture, Index margin, Margin kind) {
    Field::reset(picture, margin, kind);
    blocked_.assign(this->grid().size(), false);
    this->grid().for_each_pixel(picture,
                                [&](Index place, auto pixel) { blocked_[place] = pixel == obstacle; });
  }
  std::int64_t cost_at(Index place) { return blocked_[place] ? 0 : Field::cost_at(place); }

 private:
  std::vector<bool> blocked_;
};

using StepField = WithObstacles<ChamferField<Directions::dropped, Counted>>;

/// Returns the number of iterations that changed something.
template <class Field>
std::int64_t iterate_in_parallel(Field& field, const Mask& picture, const Neighbourhood& mask,
                                 std::int64_t most) {
  field.reset(picture, reach_of(mask), Margin::never_offers);
  std::vector<typename Field::Step> steps;
  for (const Neighbour& neighbour : mask) steps.push_back(field.step_to(neighbour));
  for (std::int64_t done = 0; done < most; ++done) {
    std::vector<std::pair<Index, typename Field::Value>> changes;
    field.grid().for_each_pixel(picture.view(), [&](Index place, std::uint8_t) {
      field.counter().visit(place);
      std::int64_t best = field.cost_at(place);
      for (const auto& step : steps) {
        const auto neighbour = field.load(place - step.delta);
        if (neighbour.cost >= unreached || Field::extended(neighbour, step).cost >= best) continue;
        changes.emplace_back(place, Field::extended(neighbour, step));
        best = changes.back().second.cost;
      }
    });
    if (changes.empty()) return done;
    for (const auto& [place, value] : changes) field.store(place, value);
  }
  return most;
}

}  // namespace

StepMap by_parallel_iterations(const Scene& scene, const Neighbourhood& mask, std::int64_t most_iterations) {
  StepField field;
  const std::int64_t rounds = iterate_in_parallel(field, three_kinds(scene), mask, most_iterations);
  return {costs_of(field), rounds, field.counter().visits};
}

StepMap by_raster_scans(const Scene& scene, const Neighbourhood& mask, std::int64_t most_scans) {
  Scanner<StepField> scanner(two_scan_plan(mask), Ties::keep);
  scanner.start(three_kinds(scene));
  const Counted& counter = scanner.field().counter();
  std::int64_t rounds = 0;
  for (std::int64_t scan = 0; scan < most_scans; ++scan) {
    const std::int64_t updates = counter.updates;
    scanner.run_scan(scan % 2);
    if (counter.updates != updates) {
      ++rounds;
    } else if (scan > 0) {
      break;  // The scan before left nothing to do in its own direction either.
    }
  }
  return {costs_of(scanner.field()), rounds, counter.visits};
}

StepMap by_contour(const Scene& scene, const Neighbourhood& mask) {
  Propagator<StepField, FullMask, TwoLists> propagator{FullMask(mask)};
  StepField& field = propagator.run(three_kinds(scene));
  return {costs_of(field), 0, field.counter().visits};
}

std::vector<std::pair<Vertex, Vertex>> unrestricted_vectors(const Scene& scene, std::int64_t iterations) {
  WithObstacles<VectorField<2>> field;
  iterate_in_parallel(field, three_kinds(scene), detail::chessboard(), iterations);
  std::vector<std::pair<Vertex, Vertex>> links;
  for (Index place = 0; place < scene.terrain.size(); ++place) {
    const Vertex at = scene.vertex(place);
    const auto value = field.peek(field.grid().place_of({at.row, at.col}));
    if (value.cost < unreached) links.push_back({at, {at.row - value.vector[0], at.col - value.vector[1]}});
  }
  return links;
}

}  // namespace distmap::paper03
