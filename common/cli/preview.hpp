#pragma once

#include <functional>
#include <limits>

#include "command.hpp"

namespace distmap::cli {

using Colour = std::array<std::uint8_t, 3>;

enum class Scale { linear, root };

/// False for infinity, and for the largest value of an integer type, which stands for it.
template <class Number>
bool is_finite(Number value) {
  constexpr Number largest = std::numeric_limits<Number>::max();
  if constexpr (std::is_signed_v<Number>) return value < largest && value > -largest;
  return value < largest;
}

/// The places, in a C-ordered array, of the plane that a preview shows: that of the last two axes of space,
/// passing over those of length 1, through a given place.
struct PreviewPlane {
  PreviewPlane(const Shape& array, std::vector<int> space_axes, Index through);

  /// The array's place for one of the plane.
  Index operator[](Index place) const {
    return start + place / shape[1] * strides[0] + place % shape[1] * strides[1];
  }

  Shape shape{1, 1};
  Strides strides{0, 0};
  Index start = 0;
};

/// Distances in colour. 0 is black; positive values run from blue through green to yellow at the largest,
/// and negative ones from dark red to pale orange; infinity and an integer type's maximum are white.
/// Of a volume or a stack it shows the plane that holds the largest finite value.
class ColourMap {
 public:
  /// For distances that come in pieces of whole rows, in the C order of the array's axes `order`.
  ColourMap(const Shape& shape, std::vector<int> space_axes, const std::vector<int>& order, Scale scale);

  /// Every piece goes through this first. `first` counts the pixels before it.
  void survey(Index first, const detail::AnyView& piece);
  /// Then this gives the picture. It calls `fetch` for those of the pieces that hold some of the plane.
  /// `starts` has the `first` of each, and then the number of all pixels.
  Array<Colour> picture(const std::vector<Index>& starts,
                        const std::function<detail::AnyView(Index number)>& fetch) const;

 private:
  template <class Number>
  void survey_row(Index first, const Number* values);
  template <class Number>
  Colour colour_of(Number stored) const;

  Shape shape_;
  std::vector<int> space_axes_;
  Strides own_strides_;
  Strides piece_strides_;
  Index row_length_ = 1;
  Scale scale_;
  double highest_ = 0;
  double lowest_ = 0;
  Index peak_ = 0;  ///< The first place of the highest, in the array's own C order.
};

/// The same for distances that are all in memory.
Array<Colour> colour_map(const detail::AnyView& distances, const std::vector<int>& space_axes,
                         Scale scale = Scale::linear);

/// The option --preview FILE.png.
class Preview {
 public:
  Preview(Command& command, const std::string& what);

  bool wanted() const { return path_.given(); }
  /// After `Command::parse` and before the work. Does nothing unless a preview is wanted.
  void open();
  void write(const Array<Colour>& picture) const;

 private:
  Command& command_;
  const Option& path_;
  detail::OutputFile* file_ = nullptr;
};

}  // namespace distmap::cli
