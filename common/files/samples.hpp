#pragma once

#include <distmap/view.hpp>

#include <cstdint>

namespace distmap::detail {

/// The type of one number in a file.
struct SampleType {
  enum Kind : char { unsigned_integer = 'u', signed_integer = 'i', floating = 'f' };  // NumPy's letters
  Kind kind = unsigned_integer;
  int bytes = 1;

  bool operator==(const SampleType&) const = default;
};

template <class T>
constexpr SampleType sample_type_of{std::is_floating_point_v<T> ? SampleType::floating
                                    : std::is_signed_v<T>       ? SampleType::signed_integer
                                                                : SampleType::unsigned_integer,
                                    sizeof(T)};

/// Calls `visit` with a zero of the C++ type that matches.
template <class Visit>
auto with_sample_type(SampleType type, Visit&& visit) {
  const bool is_signed = type.kind == SampleType::signed_integer;
  if (type.kind == SampleType::floating) return type.bytes == 4 ? visit(float{}) : visit(double{});
  if (type.bytes == 1) return is_signed ? visit(std::int8_t{}) : visit(std::uint8_t{});
  if (type.bytes == 2) return is_signed ? visit(std::int16_t{}) : visit(std::uint16_t{});
  if (type.bytes == 4) return is_signed ? visit(std::int32_t{}) : visit(std::uint32_t{});
  return is_signed ? visit(std::int64_t{}) : visit(std::uint64_t{});
}

/// A View whose type is known only at run time.
struct AnyView {
  template <class T>
  AnyView(const View<T>& view)
      : type(sample_type_of<std::remove_const_t<T>>),
        data(view.data()),
        shape(view.shape()),
        strides(view.strides()) {}
  /// In C order.
  AnyView(SampleType sample, const void* first, const Shape& sides)
      : type(sample), data(first), shape(sides), strides(contiguous_strides(sides)) {}

  template <class T>
  View<const T> as() const {
    return {static_cast<const T*>(data), shape, strides};
  }
  /// The same pixels with the order of the axes reversed, which turns C order into Fortran order.
  AnyView reversed() const;

  SampleType type;
  const void* data;
  Shape shape;
  Strides strides;
};

PerAxis reversed(PerAxis values);

/// Copies the pixels to `into` in C order, in tiles, so that a transposed view costs little more than
/// another.
void copy_in_order(const AnyView& view, void* into);

void swap_byte_order(void* samples, Index count, int bytes_each);

/// The value of an IEEE half-precision number.
float from_half(std::uint16_t bits);

}  // namespace distmap::detail
