#pragma once

#include <distmap/view.hpp>

#include <functional>
#include <vector>

namespace distmap::detail {

/// An array as pictures that are each done alone. Some of its axes are space, and the others count pictures.
class Stack {
 public:
  /// Empty `axes` makes all of them space. Throws unless they are axes of the shape, in rising order.
  Stack(const Shape& shape, const std::vector<int>& axes);

  /// Whether any axis is not space.
  bool is_stacked() const { return !others_.empty(); }
  Index count() const { return count_; }
  const std::vector<int>& space_axes() const { return space_; }
  Shape picture_shape() const { return in_space(shape_); }

  /// Of values for each axis of the array, those for a picture's.
  PerAxis in_space(const PerAxis& values) const;
  /// The steps of a picture, from a step for each of its axes or of the array's, or from none.
  std::vector<double> picture_spacing(const std::vector<double>& spacing) const;

  /// The first pixel of a picture.
  Position corner_of(Index number) const;
  /// Its place in an array with these strides.
  Index offset_of(Index number, const Strides& strides) const;

  template <class T>
  View<T> picture(const View<T>& array, Index number) const {
    T* const first = array.size() == 0 ? array.data() : &array.at(corner_of(number));
    return {first, picture_shape(), in_space(array.strides())};
  }

  /// What one picture may use.
  struct Share {
    int threads = 0;
    std::function<void(double)> progress;
  };

  /// Calls `work` for each picture. Small pictures share the threads, and large ones get all of them in turn.
  void for_each(int threads, const std::function<void(double)>& progress,
                const std::function<void(Index number, const Share& share)>& work) const;

  /// The same, a run of pictures at a time. A run of several has one thread, and reports no progress.
  void for_each_run(int threads, const std::function<void(double)>& progress,
                    const std::function<void(Index first, Index end, const Share& share)>& work) const;

  /// Calls `operation(input, result, options)` for each picture, with options that fit it.
  template <class In, class Out, class Options, class Operation>
  void apply(const View<In>& input, const View<Out>& result, const Options& options,
             Operation operation) const {
    std::function<void(double)> progress;
    if constexpr (requires { options.progress; }) progress = options.progress;
    for_each(options.threads, progress, [&](Index number, const Share& share) {
      Options own = options;
      own.axes.clear();
      own.threads = share.threads;
      if constexpr (requires { own.progress; }) own.progress = share.progress;
      if constexpr (requires { own.spacing; }) own.spacing = picture_spacing(options.spacing);
      operation(picture(input, number), picture(result, number), own);
    });
  }

 private:
  Shape shape_;
  std::vector<int> space_;
  std::vector<int> others_;
  Index count_ = 1;
};

}  // namespace distmap::detail
