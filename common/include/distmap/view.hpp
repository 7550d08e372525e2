#pragma once

#include <distmap/error.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace distmap {

/// It has 64 bits even where an address has 32, as in WebAssembly, since it also holds squared distances.
using Index = std::conditional_t<sizeof(std::ptrdiff_t) == 8, std::ptrdiff_t, std::int64_t>;

/// One whole number an axis, slowest axis first: a shape, strides, a position or an offset.
/// Written as `{rows, cols}`, in any integer types.
class PerAxis {
 public:
  PerAxis() = default;
  template <std::integral... Values>
  PerAxis(Values... values) : values_{static_cast<Index>(values)...} {}
  template <std::integral Value>
  PerAxis(const std::vector<Value>& values) : values_(values.begin(), values.end()) {}

  static PerAxis filled(int rank, Index value) {
    return std::vector<Index>(static_cast<std::size_t>(rank), value);
  }

  int rank() const { return static_cast<int>(values_.size()); }
  Index operator[](int axis) const { return values_[static_cast<std::size_t>(axis)]; }
  Index& operator[](int axis) { return values_[static_cast<std::size_t>(axis)]; }
  auto begin() const { return values_.begin(); }
  auto end() const { return values_.end(); }
  auto begin() { return values_.begin(); }
  auto end() { return values_.end(); }
  bool operator==(const PerAxis&) const = default;

 private:
  std::vector<Index> values_;
};

using Shape = PerAxis;
using Strides = PerAxis;  ///< In elements, not bytes. They may be negative.
using Position = PerAxis;

/// The product of the sides. Throws if a side is negative or the product overflows.
DISTMAP_API Index pixel_count(const Shape& shape);

/// The strides of a C-ordered array without gaps.
DISTMAP_API Strides contiguous_strides(const Shape& shape);

/// The values as "(2, 3)".
DISTMAP_API std::string to_string(const PerAxis& values);

/// A window of any rank on pixels that someone else owns.
template <class T>
class View {
 public:
  View() = default;
  View(T* data, const Shape& shape) : View(data, shape, contiguous_strides(shape)) {}
  View(T* data, Shape shape, Strides strides)
      : data_(data), shape_(std::move(shape)), strides_(std::move(strides)), size_(pixel_count(shape_)) {
    if (strides_.rank() != shape_.rank()) {
      throw Error("strides " + to_string(strides_) + " do not match shape " + to_string(shape_));
    }
    if (data_ == nullptr && size_ != 0) throw Error("a view of shape " + to_string(shape_) + " has no data");
  }

  /// Views a container such as std::vector, which must hold exactly the shape's pixels.
  template <class Container>
  requires std::convertible_to<decltype(std::declval<Container&>().data()), T*> View(Container& pixels,
                                                                                     const Shape& shape)
      : View(pixels.data(), shape) {
    if (static_cast<Index>(pixels.size()) != size_) {
      throw Error(std::to_string(pixels.size()) + " pixels do not fill shape " + to_string(shape_));
    }
  }

  /// A writable view converts to a read-only one.
  template <class Writable>
  requires(std::same_as<const Writable, T> && !std::same_as<Writable, T>) View(const View<Writable>& other)
      : data_(other.data()), shape_(other.shape()), strides_(other.strides()), size_(other.size()) {}

  T* data() const { return data_; }
  int rank() const { return shape_.rank(); }
  const Shape& shape() const { return shape_; }
  const Strides& strides() const { return strides_; }
  Index shape(int axis) const { return shape_[axis]; }
  Index stride(int axis) const { return strides_[axis]; }
  Index size() const { return size_; }

  /// Whether the pixels lie in C order without gaps.
  bool is_contiguous() const {
    Index expected = 1;
    for (int axis = rank() - 1; axis >= 0; --axis) {
      if (shape_[axis] != 1 && strides_[axis] != expected) return size_ == 0;
      expected *= shape_[axis];
    }
    return true;
  }

  /// The pixel at one index an axis, unchecked.
  template <std::integral... Indices>
  T& operator()(Indices... indices) const {
    int axis = 0;
    Index offset = 0;
    ((offset += static_cast<Index>(indices) * strides_[axis++]), ...);
    return data_[offset];
  }

  T& at(const Position& position) const {
    Index offset = 0;
    for (int axis = 0; axis < rank(); ++axis) offset += position[axis] * strides_[axis];
    return data_[offset];
  }

  /// The same pixels with two axes exchanged.
  View transposed(int first = 0, int second = 1) const {
    require_axis(first);
    require_axis(second);
    View result = *this;
    std::swap(result.shape_[first], result.shape_[second]);
    std::swap(result.strides_[first], result.strides_[second]);
    return result;
  }

  /// The same pixels with one axis running backwards.
  View flipped(int axis) const {
    require_axis(axis);
    View result = *this;
    if (size_ != 0) result.data_ += (shape_[axis] - 1) * strides_[axis];
    result.strides_[axis] = -strides_[axis];
    return result;
  }

 private:
  void require_axis(int axis) const {
    if (axis < 0 || axis >= rank()) {
      throw Error("shape " + to_string(shape_) + " has no axis " + std::to_string(axis));
    }
  }

  T* data_ = nullptr;
  Shape shape_;
  Strides strides_;
  Index size_ = 0;
};

/// A binary picture: non-zero is object, zero is background. Distances run to the nearest zero.
using MaskView = View<const std::uint8_t>;

}  // namespace distmap
