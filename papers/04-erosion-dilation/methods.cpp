#include "methods.hpp"

#include "classic/field/vector_field.hpp"
#include "classic/propagation/engine.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "kit/pictures/pictures.hpp"
#include "map_free_morphology.hpp"

namespace distmap::paper04 {
namespace {

using namespace detail;

/// The counter's figures, or zeros from the policy that keeps none.
template <class Counter>
CountedFront figures_of(const Counter& counter) {
  if constexpr (std::is_same_v<Counter, CountedFront>) return counter;
  return {};
}

/// Steps of four and eight neighbours in turn give an octagon, the roundest shape that these two have.
const PointerSteps::Steps& octagon_steps(std::int64_t iteration) {
  static const PointerSteps four(Neighbours::four);
  static const PointerSteps eight(Neighbours::eight);
  return (iteration % 2 == 1 ? four : eight).from({});
}

struct Parallel {
  static Mask prepared(const Mask& mask) { return mask; }

  template <class Counter>
  static Dilation run(Mask source, int radius) {
    const Index rows = source.shape(0);
    const Index cols = source.shape(1);
    Counter counter;
    Mask result = source;
    for (int iteration = 1; iteration <= radius; ++iteration) {
      std::swap(source, result);
      counter.scan(source.size());
      for (Index row = 0; row < rows; ++row) {
        std::uint8_t* const to = &result[row * cols];
        const auto take_from = [&](Index from_row, Index across) {
          if (from_row < 0 || from_row >= rows) return;
          const std::uint8_t* const from = &source[from_row * cols];
          for (Index col = across < 0, end = cols - (across > 0); col < end; ++col) {
            counter.read();
            to[col] |= from[col + across];
          }
        };
        take_from(row, 0);
        for (const auto& step : octagon_steps(iteration)) take_from(row + step[0], step[1]);
      }
    }
    const CountedFront counts = figures_of(counter);
    // Table 1 leaves out a source and a result. The two take turns here, so the source is used up.
    const Index beyond_two_pictures = source.size() + result.size() - 2 * rows * cols;
    return {
        std::move(result),
        {.growth = counts.reads + counts.scanned, .scans = counts.scans, .map_bytes = beyond_two_pictures}};
  }
};

/// Van Vliet and Verwer's contour processing.
struct Contour {
  static BitPlane prepared(const Mask& mask) { return BitPlane(mask); }

  template <class Counter>
  static std::pair<BitPlane, Cost> run(BitPlane plane, int radius) {
    using Pixel = std::array<std::int16_t, 2>;
    Counter counter;
    ListPair<Pixel> lists(ListOrder::first_in_first_out);
    Index length = 0;
    Index longest = 0;
    const auto list = [&](Index row, Index col) {
      counter.write();
      lists.push({static_cast<std::int16_t>(row), static_cast<std::int16_t>(col)});
      longest = std::max(longest, ++length);
    };
    counter.scan(plane.size());
    plane.for_each_edge_pixel([&](Index row, Index col) {
      if (radius > 0 && plane.get(row, col)) list(row, col);
    });
    lists.drain([&](const Pixel& pixel, std::int64_t iteration) {
      --length;
      counter.read();
      for (const auto& step : octagon_steps(iteration)) {
        const Index row = pixel[0] + step[0];
        const Index col = pixel[1] + step[1];
        counter.read();
        if (!plane.contains(row, col) || plane.get(row, col)) continue;
        counter.write();
        plane.set(row, col, true);
        if (iteration < radius) list(row, col);
      }
    });
    const CountedFront counts = figures_of(counter);
    return {plane,
            {.start = counts.scanned,
             .growth = counts.accesses(),
             .scans = counts.scans,
             .list_bytes = longest * Index{sizeof(Pixel)}}};
  }
};

template <class Counter>
using Field = VectorField<2, Lengths::multiplied, Counter>;

template <class Counter>
Index bytes_of(const Field<Counter>& field) {
  return field.grid().size() * Index{sizeof(typename Field<Counter>::Vector)};
}

/// The transforms measure to zeros, so they take the picture inverted.
struct Scanning {
  static Mask prepared(const Mask& mask) { return kit::inverted(mask); }

  template <class Counter>
  static Dilation run(const Mask& sites, int radius) {
    const ScanPlan plan = plan_8ssed();
    Scanner<Field<Counter>> scanner(plan, Ties::keep);
    Field<Counter>& field = scanner.field();
    scanner.start(sites);
    field.counter().scan(sites.size());
    for (std::size_t scan = 0; scan < plan.size(); ++scan) {
      scanner.run_scan(scan);
      field.counter().scan(sites.size());
    }
    const std::int64_t growth = figures_of(field.counter()).accesses();

    Mask result(sites.shape());
    field.counter().scan(sites.size());
    field.grid().for_each_pixel(result.view(), [&](Index place, std::uint8_t& pixel) {
      field.counter().write();
      pixel = field.cost_at(place) <= radius * radius ? 1 : 0;
    });
    const CountedFront counts = figures_of(field.counter());
    return {std::move(result),
            {field.grid().size(), growth, counts.accesses() - growth, counts.scans, bytes_of(field)}};
  }
};

/// Tells the object's own pixels, which the front must not enter, from those that it has set.
constexpr std::uint8_t was_object = 2;

struct HaltedRun {
  std::int64_t limit;
  std::uint8_t* result;  ///< Laid out like the map.
  Index length = 0;
  Index longest = 0;
  std::int64_t pixels_set = 0;
  std::int64_t work_at_sites = 0;
};

/// The round front of thesis paper 2, halted at the radius.
template <class AnyField>
class Halted {
 public:
  explicit Halted(HaltedRun* run = nullptr) : run_(run) {}

  void accept(AnyField& field, Index from, Index to, const typename AnyField::Value& value) {
    if (value.cost > run_->limit || run_->result[to] == was_object) return;
    // The threshold is applied here, and needs no pass of its own.
    run_->result[to] = 1;
    queue_.accept(field, from, to, value);
    ++run_->pixels_set;
    run_->longest = std::max(run_->longest, ++run_->length);
  }

  template <class Spread>
  void drain(AnyField& field, Spread&& spread) {
    run_->work_at_sites = figures_of(field.counter()).accesses();
    queue_.drain(field, [&](Index place, const typename AnyField::Value& value) {
      --run_->length;
      spread(place, value);
    });
  }

 private:
  HaltedRun* run_;
  Threshold<AnyField> queue_;
};

struct LimitedPicture {
  BitPlane plane;
  Mask sites;
  std::vector<std::uint8_t> laid_out;  ///< The binary picture again, with the map's margin.
};

FullMask all_eight() { return FullMask(compass()); }
DirectedMasks directed_masks() { return {}; }

template <auto make_rule>
struct Limited {
  using Picture = LimitedPicture;

  static Picture prepared(const Mask& mask) {
    const Grid grid(mask.shape(), 1);
    Picture picture{BitPlane(mask), Mask(mask.shape(), 1), std::vector<std::uint8_t>(grid.size())};
    grid.for_each_pixel(mask.view(), [&](Index place, std::uint8_t pixel) {
      picture.laid_out[place] = pixel != 0 ? was_object : 0;
    });
    return picture;
  }

  template <class Counter>
  static std::pair<Picture, Cost> run(Picture picture, int radius) {
    picture.plane.for_each_edge_pixel([&](Index row, Index col) {
      if (picture.plane.get(row, col)) picture.sites(row, col) = 0;
    });
    HaltedRun run{radius * radius, picture.laid_out.data()};
    Propagator<Field<Counter>, decltype(make_rule()), Halted> engine{make_rule(),
                                                                     Halted<Field<Counter>>(&run)};
    Field<Counter>& field = engine.run(picture.sites);
    return {std::move(picture),
            {.start = field.grid().size() + run.work_at_sites,
             .growth = figures_of(field.counter()).accesses() - run.work_at_sites,
             .threshold = run.pixels_set,
             .map_bytes = bytes_of(field),
             .list_bytes = run.longest * Index{sizeof(Index)}}};
  }
};

template <Neighbours neighbours>
struct MapFree {
  static BitPlane prepared(const Mask& mask) { return BitPlane(mask); }

  template <class Counter>
  static std::pair<BitPlane, Cost> run(BitPlane plane, int radius) {
    Front<Counter> front(buckets_for(radius * radius, plane.shape()), neighbours);
    std::int64_t pixels_set = 0;
    list_edges(plane, true, front);
    front.spread(plane, true, radius * radius,
                 [&](const Pointer&, std::int64_t) { return ++pixels_set > 0; });
    const CountedFront counts = figures_of(front.counter());
    return {
        std::move(plane),
        {counts.scanned, counts.accesses() - pixels_set, pixels_set, counts.scans, 0, front.peak_bytes()}};
  }
};

Dilation as_dilation(Dilation dilation) { return dilation; }
Dilation as_dilation(const std::pair<BitPlane, Cost>& run) { return {run.first.to_mask(), run.second}; }
Dilation as_dilation(const std::pair<LimitedPicture, Cost>& run) {
  Mask result(run.first.sites.shape());
  Grid(result.shape(), 1).for_each_pixel(result.view(), [&](Index place, std::uint8_t& pixel) {
    pixel = run.first.laid_out[place] != 0 ? 1 : 0;
  });
  return {result, run.second};
}

template <class Way>
Method method_of(const char* name) {
  return {name,
          [](const Mask& mask, int radius) {
            return as_dilation(Way::template run<CountedFront>(Way::prepared(mask), radius));
          },
          [](const Mask& mask, int radius) -> std::function<void()> {
            // The result is kept, so that the compiler cannot drop the work.
            return [picture = Way::prepared(mask), radius,
                    kept = Way::template run<UncountedFront>(Way::prepared(mask), 0)]() mutable {
              kept = Way::template run<UncountedFront>(picture, radius);
            };
          }};
}

}  // namespace

const std::vector<Method>& methods() {
  static const std::vector<Method> all{method_of<Parallel>("parallel"),
                                       method_of<Contour>("contour"),
                                       method_of<Scanning>("scanning"),
                                       method_of<Limited<directed_masks>>("limited"),
                                       method_of<MapFree<Neighbours::eight>>("map-free"),
                                       method_of<MapFree<Neighbours::directed>>("map-free-directed")};
  return all;
}

Method limited_with_eight_neighbours() { return method_of<Limited<all_eight>>("limited-eight"); }

}  // namespace distmap::paper04
