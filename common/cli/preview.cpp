#include "preview.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "files/axes.hpp"
#include "files/row_writer.hpp"

namespace distmap::cli {
namespace {

/// Lightness rises along each ramp, so that it also reads in grey and to the colour-blind.
using Ramp = std::array<Colour, 5>;
constexpr Ramp inside{{{40, 40, 120}, {35, 100, 165}, {30, 160, 145}, {130, 205, 85}, {250, 235, 60}}};
constexpr Ramp outside{{{80, 15, 30}, {150, 35, 40}, {205, 80, 50}, {235, 140, 90}, {250, 205, 165}}};

Colour along(const Ramp& ramp, double share) {
  const double place = share * static_cast<double>(ramp.size() - 1);
  const std::size_t below = std::min(static_cast<std::size_t>(place), ramp.size() - 2);
  Colour colour;
  for (int c = 0; c < 3; ++c) {
    const double mixed =
        ramp[below][c] + (place - static_cast<double>(below)) * (ramp[below + 1][c] - ramp[below][c]);
    colour[c] = static_cast<std::uint8_t>(std::lround(mixed));
  }
  return colour;
}

/// A pixel's place in an array with the strides `to`, from its place in one with the strides `from`.
Index moved_place(Index place, const Shape& shape, const Strides& from, const Strides& to) {
  Index moved = 0;
  for (int axis = 0; axis < shape.rank(); ++axis) moved += place / from[axis] % shape[axis] * to[axis];
  return moved;
}

/// For each of an array's own axes, its stride when they lie in that order.
Strides strides_under(const std::vector<int>& order, const Shape& shape) {
  const Strides listed = contiguous_strides(detail::in_order(shape, order));
  Strides strides = listed;
  for (int place = 0; place < shape.rank(); ++place) strides[order[place]] = listed[place];
  return strides;
}

}  // namespace

PreviewPlane::PreviewPlane(const Shape& array, std::vector<int> space_axes, Index through) : start(through) {
  space_axes = detail::without_thin_axes(array, space_axes, 2);
  const Strides steps = contiguous_strides(array);
  for (int own = 1; own >= 0 && !space_axes.empty(); --own, space_axes.pop_back()) {
    shape[own] = array[space_axes.back()];
    strides[own] = steps[space_axes.back()];
    start -= through / strides[own] % shape[own] * strides[own];
  }
}

ColourMap::ColourMap(const Shape& shape, std::vector<int> space_axes, const std::vector<int>& order,
                     Scale scale)
    : shape_(shape),
      space_axes_(std::move(space_axes)),
      own_strides_(contiguous_strides(shape)),
      piece_strides_(strides_under(order, shape)),
      scale_(scale) {
  for (const int axis : order) row_length_ = shape[axis] > 1 ? shape[axis] : row_length_;
}

template <class Number>
void ColourMap::survey_row(Index first, const Number* values) {
  Number high = 0;
  Number low = 0;
  for (Index at = 0; at < row_length_; ++at) {
    const Number value = is_finite(values[at]) ? values[at] : 0;
    high = std::max(high, value);
    low = std::min(low, value);
  }
  lowest_ = std::min(lowest_, static_cast<double>(low));
  if (high == 0 || static_cast<double>(high) < highest_) return;
  const Index at = std::find(values, values + row_length_, high) - values;
  const Index place = moved_place(first + at, shape_, piece_strides_, own_strides_);
  if (static_cast<double>(high) > highest_ || place < peak_) peak_ = place;
  highest_ = static_cast<double>(high);
}

void ColourMap::survey(Index first, const detail::AnyView& piece) {
  detail::with_sample_type(piece.type, [&]<class Number>(Number) {
    for (Index row = 0, count = pixel_count(piece.shape); row < count; row += row_length_)
      survey_row(first + row, static_cast<const Number*>(piece.data) + row);
  });
}

template <class Number>
Colour ColourMap::colour_of(Number stored) const {
  if (!is_finite(stored)) return {255, 255, 255};
  if (stored == 0) return {};
  const auto value = static_cast<double>(stored);
  const double share = value / (value > 0 ? highest_ : lowest_);
  return along(value > 0 ? inside : outside, scale_ == Scale::root ? std::sqrt(share) : share);
}

Array<Colour> ColourMap::picture(const std::vector<Index>& starts,
                                 const std::function<detail::AnyView(Index)>& fetch) const {
  const PreviewPlane plane(shape_, space_axes_, peak_);
  const auto in_pieces = [&](Index place) {
    return moved_place(place, shape_, own_strides_, piece_strides_);
  };
  const Index corner = in_pieces(plane.start);
  const Index down = in_pieces(plane.strides[0]);
  const Index across = std::max<Index>(1, in_pieces(plane.strides[1]));
  const Index cols = plane.shape[1];
  Array<Colour> picture(plane.shape);
  for (Index number = 0; number + 1 < std::ssize(starts); ++number) {
    std::optional<detail::AnyView> piece;
    for (Index row = 0; row < plane.shape[0]; ++row) {
      const Index start = corner + row * down;
      const auto cols_before = [&](Index place) {
        return std::clamp<Index>((place - start + across - 1) / across, 0, cols);
      };
      const Index begin = cols_before(starts[number]);
      const Index end = cols_before(starts[number + 1]);
      if (begin == end) continue;
      if (!piece) piece = fetch(number);
      detail::with_sample_type(piece->type, [&]<class Number>(Number) {
        const auto* const values = static_cast<const Number*>(piece->data);
        for (Index col = begin; col < end; ++col)
          picture(row, col) = colour_of(values[start + col * across - starts[number]]);
      });
    }
  }
  return picture;
}

Array<Colour> colour_map(const detail::AnyView& distances, const std::vector<int>& space_axes, Scale scale) {
  if (!distances.as<char>().is_contiguous()) throw Error("a preview needs its distances in C order");
  ColourMap map(distances.shape, space_axes, detail::slowest_first(distances.shape, distances.strides),
                scale);
  map.survey(0, distances);
  return map.picture({0, pixel_count(distances.shape)}, [&](Index) { return distances; });
}

Preview::Preview(Command& command, const std::string& what)
    : command_(command), path_(command.option("preview", "FILE.png", "also write " + what)) {}

void Preview::open() {
  if (!wanted()) return;
  if (path_.text() != "-" && detail::format_named_by(path_.text()) != detail::Format::png)
    path_.reject("the name must end in .png");
  file_ = &command_.picture_file(path_.text(), detail::Format::png);
  if (file_->is_terminal()) path_.reject("a picture is not written to a terminal; redirect it");
}

void Preview::write(const Array<Colour>& picture) const {
  command_.progress().begin("writing the preview");
  const auto writer =
      detail::png_writer(*file_, {.rows = picture.shape(0), .cols = picture.shape(1), .channels = 3});
  for (Index row = 0; row < picture.shape(0); ++row) writer->write_row(&picture(row, 0));
}

}  // namespace distmap::cli
