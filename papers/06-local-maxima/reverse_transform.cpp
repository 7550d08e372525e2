#include "reverse_transform.hpp"

#include <algorithm>
#include <cmath>

#include "classic/field/counting.hpp"
#include "classic/scan/engine.hpp"
#include "classic/scan/separable_plans.hpp"
#include "length_table.hpp"

namespace distmap::paper06 {
namespace {

using namespace detail;

/// A field for the scan engine. The engine keeps the least cost, so the cost is minus the depth.
class DiskField {
 public:
  struct Value {
    std::int32_t down = 0;  ///< From the disk's centre to the pixel.
    std::int32_t across = 0;
    std::int64_t radius = 0;  ///< In fixed point, like the cost.
    std::int64_t cost = unreached;
  };
  struct Step {
    Index delta = 0;
    std::int32_t down = 0;
    std::int32_t across = 0;
    bool beyond_the_rim = false;
    LengthTable* lengths = nullptr;
  };

  /// A neighbour's disk, seen from one step further on.
  static Value extended(Value value, const Step& step) {
    value.down += step.down;
    value.across += step.across;
    value.cost = step.lengths->look_up(value.down, value.across) - value.radius;
    if (value.cost >= 0 && !step.beyond_the_rim) value.cost = unreached;
    return value;
  }

  void reset(const MaskView& picture, Index margin, Margin) {
    grid_ = Grid(picture.shape(), margin);
    values_.assign(grid_.size(), {});
  }
  void place(const Disk& disk) {
    const std::int64_t radius = fixed_point_root(disk.squared_radius, choices.fraction_bits);
    values_[grid_.place_of({disk.row, disk.col})] = {.radius = radius, .cost = -radius};
  }
  Step step_to(const Neighbour& neighbour) const {
    return {grid_.delta_of(neighbour.offset), static_cast<std::int32_t>(neighbour.offset[0]),
            static_cast<std::int32_t>(neighbour.offset[1]), choices.beyond_the_rim, lengths};
  }

  Value load(Index place) const { return values_[place]; }
  std::int64_t cost_at(Index place) const { return values_[place].cost; }
  void store(Index place, const Value& value) { values_[place] = value; }
  const Grid& grid() const { return grid_; }
  static Uncounted counter() { return {}; }

  ReverseChoices choices;
  LengthTable* lengths = nullptr;

 private:
  Grid grid_;
  std::vector<Value> values_;
};

}  // namespace

Mask ReverseMap::shape() const {
  Mask mask(depth.shape());
  std::transform(depth.begin(), depth.end(), mask.begin(), [](double inside) { return inside > 0; });
  return mask;
}

ReverseMap reverse_transform(const std::vector<Disk>& disks, const Shape& shape,
                             const ReverseChoices& choices) {
  const ScanPlan plan = plan_three_scan();
  Scanner<DiskField> scanner(plan, Ties::keep);
  DiskField& field = scanner.field();
  LengthTable lengths(shape, choices.fraction_bits);
  field.choices = choices;
  field.lengths = &lengths;
  scanner.start(Mask(shape));
  for (const Disk& disk : disks) field.place(disk);
  for (std::size_t scan = 0; scan < choices.scans; ++scan) scanner.run_scan(scan);

  ReverseMap map{Array<double>(shape), Array<Index>(shape, -1), lengths.side_used()};
  Index pixel = 0;
  field.grid().for_each_pixel(map.depth.view(), [&](Index place, double& depth) {
    const DiskField::Value value = field.load(place);
    if (value.cost < 0) {
      depth = std::ldexp(static_cast<double>(-value.cost), -choices.fraction_bits);
      map.disk[pixel] = pixel - value.down * shape[1] - value.across;
    }
    ++pixel;
  });
  return map;
}

ReverseMap ideal_reverse_map(const std::vector<Disk>& disks, const Shape& shape) {
  ReverseMap map{Array<double>(shape), Array<Index>(shape, -1)};
  for (Index place = 0; place < map.depth.size(); ++place) {
    for (const Disk& disk : disks) {
      const Index down = place / shape[1] - disk.row;
      const Index across = place % shape[1] - disk.col;
      const double depth = std::sqrt(disk.squared_radius) - std::sqrt(down * down + across * across);
      if (depth <= map.depth[place]) continue;
      map.depth[place] = depth;
      map.disk[place] = disk.row * shape[1] + disk.col;
    }
  }
  return map;
}

}  // namespace distmap::paper06
