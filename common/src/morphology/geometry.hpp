#pragma once

#include <distmap/morphology.hpp>

#include <functional>
#include <vector>

namespace distmap::detail::morphology {

/// A ball, and the C-ordered picture of at least two axes that it works on. The work goes slice by slice
/// along axis 0, so that only one slice a thread ever holds distances.
struct Geometry {
  Shape shape;
  std::vector<double> spacing{};  ///< All 1 if the caller's steps were all equal.
  double limit = 0;               ///< The largest squared distance within the ball. Finite.
  int threads = 1;
  std::function<void(double)> progress{};

  /// The same, for a step that takes the work from one share of the whole to another. This one must outlive
  /// it.
  Geometry during(double from, double to) const;

  Index slices() const { return shape[0]; }
  Index slice_size() const { return pixel_count(shape) / shape[0]; }
  bool has_unit_spacing() const;

  /// How many pixels along an axis the ball covers, counting the first, from a pixel at a given squared
  /// distance from its centre across that axis. At most the picture's side.
  Index half_chord(int axis, double squared = 0) const;
};

/// The order in which a caller's axes are worked on: the result's own order in memory, unless that would
/// make one slice a large share of the picture.
class Arrangement {
 public:
  Arrangement(const Shape& shape, const Strides& result_strides);

  /// An axis is added in front of a picture that has only one.
  PerAxis of(const PerAxis& values, Index on_added_axis) const;

  template <class T>
  View<T> of(const View<T>& view) const {
    return {view.data(), of(view.shape(), 1), of(view.strides(), 0)};
  }

  Geometry geometry(const Shape& shape, double radius, const MorphologyOptions& options) const;

 private:
  static constexpr int added_axis = -1;

  std::vector<int> axes_;
};

/// The largest squared distance that lies within a radius, in the spacing's units, or in steps if those
/// are the same along every axis.
double squared_limit(double radius, const std::vector<double>& spacing);

/// One thread's share of some work.
struct Range {
  Index begin = 0;
  Index end = 0;
  /// To be called as the work goes along. It reports progress, and throws once any thread has thrown.
  std::function<void(Index)> reached;
};

/// Cuts 0..count into one range a thread and calls `work` for each. Exceptions reach the caller.
void in_ranges(Index count, const Geometry& geometry, const std::function<void(const Range&)>& work);

}  // namespace distmap::detail::morphology
