#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <numeric>

#include "files/array_writers.hpp"
#include "files/nrrd.hpp"
#include "files/units.hpp"

namespace distmap::detail {
namespace {

/// The entries that place the volume. `axes` are the array's, in the file's order. ITK wants time to be one
/// more coordinate, and a flat picture to have two where two will do.
std::string nrrd_placement(const Geometry& geometry, const AxisRoles& roles, const std::vector<int>& axes) {
  Placement placement = placement_of(geometry, roles);
  const auto named = geometry.fields.find(nrrd_space_field);
  const bool is_named = named != geometry.fields.end();
  const bool has_time = roles.time != new_axis;
  const std::size_t size = roles.space.size() == 3 || !placement.lies_in_plane() || (is_named && !has_time)
                               ? 3
                               : roles.space.size();
  std::string text = fmt::format("space dimension: {}\n", size + (has_time ? 1 : 0));
  if (size == 3 && !has_time) {
    const std::string space = is_named ? printable(named->second) : "left-posterior-superior";
    mirror_for_space(in_lower_case(space), placement);
    text = "space: " + space + '\n';
  }
  const auto vector = [&](const Vector3& in_space, double in_time) {
    std::vector<double> values(in_space.begin(), in_space.begin() + static_cast<Index>(size));
    if (has_time) values.push_back(in_time);
    return fmt::format("({})", fmt::join(values, ","));
  };
  text += "space directions:";
  std::size_t next = 0;
  for (const int axis : axes) {
    const bool is_listed = contains(roles.others, axis);
    text += ' ' + (is_listed            ? "none"
                   : axis == roles.time ? vector({}, geometry.times.step > 0 ? geometry.times.step : 1)
                                        : vector(placement.steps.at(next++), 0));
  }
  text += "\nspace origin: " + vector(placement.origin, geometry.times.start) + '\n';
  if (geometry.unit.empty()) return text;
  std::vector<std::string> units(size, plain_unit(geometry.unit));
  if (has_time) units.push_back(plain_unit(geometry.times.unit));
  for (std::string& unit : units)
    std::erase_if(unit, [](char letter) { return letter == '"' || letter == '\\'; });
  return text + fmt::format("space units: \"{}\"\n", fmt::join(units, "\" \""));
}

/// 3D Slicer's names and colours of segments. It crops each to its extent, and they may have grown.
std::string segment_entries(const Geometry& geometry, const AxisRoles& roles, const Shape& shape) {
  std::string text;
  for (const auto& [field, value] : geometry.fields) {
    if (!field.starts_with(nrrd_entry_field + "Segment") || (field + value).find('\n') != std::string::npos)
      continue;
    text += field.substr(nrrd_entry_field.size()) + ":=";
    if (field.ends_with("_Extent") && roles.space.size() == 3) {
      text += fmt::format("0 {} 0 {} 0 {}\n", shape[roles.space[0]] - 1, shape[roles.space[1]] - 1,
                          shape[roles.space[2]] - 1);
    } else {
      text += value + '\n';
    }
  }
  return text;
}

}  // namespace

void write_nrrd(OutputFile& file, Outgoing pixels, const Geometry& geometry) {
  const Shape shape = pixels.view.shape;
  const AxisRoles roles(shape.rank(), geometry, true);
  std::vector<int> axes(shape.rank());
  std::iota(axes.begin(), axes.end(), 0);
  if (!geometry.orientation || geometry.orientation->last_axis_first) std::reverse(axes.begin(), axes.end());
  const AnyView fastest_first = with_axes(pixels.view, axes);

  std::string header = "NRRD0004\n";
  for (const NrrdType& known : nrrd_types) {
    if (known.type == pixels.type)
      header += fmt::format("type: {}\n", words_in(known.spellings, ",").front());
  }
  header +=
      fmt::format("dimension: {}\nsizes: {}\nkinds:", shape.rank(), fmt::join(fastest_first.shape, " "));
  for (const int axis : axes) {
    header += axis == roles.time ? " time" : contains(roles.others, axis) ? " list" : " domain";
  }
  header += '\n';
  if (roles.space.size() <= 3) {
    header += nrrd_placement(geometry, roles, axes);
  } else if (!geometry.spacing.empty()) {
    header += fmt::format("spacings: {}\n", fmt::join(steps_along(geometry, axes), " "));
  }
  // Masks and labels shrink a hundredfold, and distances hardly at all.
  const bool compress = pixels.meaning != Outgoing::Meaning::lengths;
  header +=
      fmt::format("endian: {}\nencoding: {}\n", std::endian::native == std::endian::big ? "big" : "little",
                  compress ? "gzip" : "raw");
  if (pixels.meaning == Outgoing::Meaning::labels) header += segment_entries(geometry, roles, shape);
  file.write(header + '\n');
  if (compress) file.start_gzip(pixels.bytes());
  pixels.view = fastest_first.reversed();
  pixels.write_raw(file);
}

}  // namespace distmap::detail
