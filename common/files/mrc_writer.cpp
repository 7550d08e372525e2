#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "files/array_writers.hpp"
#include "files/mrc.hpp"
#include "files/placement.hpp"
#include "files/units.hpp"

namespace distmap::detail {
namespace {

/// MRC has few types. Any other goes into a wider one, or into floats where they hold it exactly.
template <class To>
void store_as(Outgoing& pixels, const OutputFile& file) {
  pixels.convert = [&file, convert = pixels.convert, type = pixels.type](const void* from, Index count,
                                                                         void* into) {
    with_sample_type(type, [&]<class From>(From) {
      std::vector<From> converted(convert ? count : 0);
      if (convert) convert(from, count, converted.data());
      const From* const values = convert ? converted.data() : static_cast<const From*>(from);
      std::transform(values, values + count, static_cast<To*>(into), [&](From value) {
        const auto exact = static_cast<double>(value);
        if (std::is_integral_v<From> && std::abs(exact) > 0x1p24) {
          file.fail(fmt::format("the value {} does not fit MRC's floats exactly; use .npy or .nrrd", value));
        }
        return static_cast<To>(exact);
      });
    });
  };
  pixels.type = sample_type_of<To>;
}

std::int32_t choose_mode(Outgoing& pixels, const OutputFile& file) {
  if (pixels.meaning == Outgoing::Meaning::mask) pixels.type = sample_type_of<std::int8_t>;
  if (pixels.type == sample_type_of<std::uint8_t>) store_as<std::uint16_t>(pixels, file);
  for (const MrcMode& mode : mrc_modes) {
    if (mode.type == pixels.type) return mode.code;
  }
  store_as<float>(pixels, file);
  return 2;
}

/// Viewers set their contrast by these. With infinities they are marked as unknown.
class MrcStatistics {
 public:
  template <class Sample>
  void add(const Sample* samples, Index count) {
    for (Index at = 0; at < count; ++at) {
      const auto value = static_cast<double>(samples[at]);
      least_ = std::min(least_, value);
      greatest_ = std::max(greatest_, value);
      sum_ += value;
      squares_ += value * value;
    }
    count_ += static_cast<double>(count);
  }

  void put_in(MrcHeader& header) const {
    const bool known = std::isfinite(squares_);
    const double variance = std::max(0.0, squares_ / count_ - sum_ * sum_ / count_ / count_);
    header.least = known ? static_cast<float>(least_) : 0;
    header.greatest = known ? static_cast<float>(greatest_) : -1;
    header.mean = known ? static_cast<float>(sum_ / count_) : -2;
    header.deviation = known ? static_cast<float>(std::sqrt(variance)) : -1;
  }

 private:
  double least_ = HUGE_VAL;
  double greatest_ = -HUGE_VAL;
  double sum_ = 0;
  double squares_ = 0;
  double count_ = 0;
};

/// A file gets its statistics after its pixels. A pipe cannot go back, so there the pixels are fetched twice.
void write_with_statistics(OutputFile& file, MrcHeader header, const Outgoing& pixels) {
  const bool can_go_back = !file.target().empty();
  if (can_go_back) file.write(&header, sizeof header);
  MrcStatistics statistics;
  pixels.deliver([&](const void* samples, Index count) {
    with_sample_type(pixels.type, [&]<class Sample>(Sample) {
      statistics.add(static_cast<const Sample*>(samples), count);
    });
    if (can_go_back) file.write(samples, count * pixels.type.bytes);
  });
  statistics.put_in(header);
  if (can_go_back) return file.rewrite_start(&header, sizeof header);
  file.write(&header, sizeof header);
  pixels.write_raw(file);
}

template <class Number>
void restore_field(const Geometry& geometry, const char* key, std::array<Number, 3>& values) {
  const auto field = geometry.fields.find(key);
  if (field == geometry.fields.end()) return;
  const std::vector<std::string_view> words = words_in(field->second);
  for (std::size_t at = 0; at < std::min(words.size(), values.size()); ++at) {
    const double value = real_in(words[at]).value_or(0);
    if (std::abs(value) < 0x1p31) values[at] = static_cast<Number>(value);
  }
}

/// MRC can exchange the axes, but neither turn nor mirror them. Returns whether that was enough.
bool set_cell(MrcHeader& header, const Placement& placement, Index depth) {
  bool is_upright = true;
  for (int axis = 0; axis < 3; ++axis) {
    const Vector3& step = placement.steps[axis];
    const auto* const longest = std::max_element(step.begin(), step.end());
    header.world_axes[axis] = static_cast<std::int32_t>(longest - step.begin() + 1);
    is_upright = is_upright && *longest >= (1 - 1e-9) * length_of(step);
  }
  constexpr std::array<std::int32_t, 3> usual{1, 2, 3};
  is_upright = is_upright && std::is_permutation(usual.begin(), usual.end(), header.world_axes.begin());
  if (!is_upright) header.world_axes = usual;
  for (int axis = 0; axis < 3; ++axis) {
    const int world = header.world_axes[axis] - 1;
    header.cell_samples[world] = axis < 2 ? header.sides[axis] : static_cast<std::int32_t>(depth);
    header.cell_lengths[world] =
        static_cast<float>(header.cell_samples[world] * length_of(placement.steps[axis]));
    header.origin[axis] = static_cast<float>(placement.origin[axis]);
  }
  if (placement.origin == origin_by_start(header, placement)) header.origin = {};
  return is_upright;
}

}  // namespace

void write_mrc(OutputFile& file, Outgoing pixels, Geometry geometry) {
  const AxisRoles roles(pixels.view.shape.rank(), geometry, true);
  std::vector<int> axes = roles.space;
  axes.resize(std::max<std::size_t>(axes.size(), 2), new_axis);
  const bool is_volume = axes.size() == 3;
  const std::size_t space_rank = axes.size();
  if (roles.time != new_axis) axes.push_back(roles.time);
  axes.insert(axes.end(), roles.others.begin(), roles.others.end());
  if (space_rank > 3 || axes.size() > space_rank + 1)
    file.fail("MRC has no room for these axes; use .npy, .tif or .nrrd");
  const AnyView fastest_first = with_axes(pixels.view, axes);
  const Shape& shape = fastest_first.shape;
  const Index sections = pixel_count(shape) / shape[0] / shape[1];
  if (std::max({shape[0], shape[1], sections}) > INT32_MAX) file.fail("a side is too long for MRC; use .npy");
  pixels.view = fastest_first.reversed();
  convert_unit(geometry, angstrom, pixels);

  MrcHeader header{.sides = {static_cast<std::int32_t>(shape[0]), static_cast<std::int32_t>(shape[1]),
                             static_cast<std::int32_t>(sections)},
                   .mode = choose_mode(pixels, file),
                   .cell_angles = {90, 90, 90},
                   .space_group = !is_volume         ? mrc_pictures
                                  : roles.is_stack() ? mrc_volumes
                                                     : 1,
                   .version = 20140,
                   .magic = {'M', 'A', 'P', ' '}};
  header.byte_order[0] = header.byte_order[1] = std::endian::native == std::endian::big ? 0x11 : 0x44;
  restore_field(geometry, mrc_start_field, header.start);
  if (!set_cell(header, placement_of(geometry, roles), is_volume ? shape[2] : 1)) {
    pixels.warn("MRC cannot hold the turn or mirroring of these axes; .nrrd, .mha and .nii keep it");
  }
  restore_field(geometry, mrc_angles_field, header.cell_angles);
  write_with_statistics(file, header, pixels);
}

}  // namespace distmap::detail
