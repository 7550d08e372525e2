#pragma once

#include <distmap/distance.hpp>

#include <optional>

#include "command.hpp"
#include "stack/stack.hpp"

namespace distmap::cli {

/// The shared flags that a subcommand honours. It does not offer the others, so they are refused.
struct SharedFlags {
  bool spacing = true;
  bool edge = true;
  bool threads = true;
  bool labels = false;  ///< The subcommand has --labels, which the warning about levels then names.
  bool axes = true;     ///< Without --axes it takes one picture, and no stack.
};

/// How many axes of space some work takes, and its name for errors.
struct Ranks {
  int lowest = 1;
  int highest = detail::largest_file_rank;
  std::string who;
  bool drops_thin_axes = false;  ///< Down to the lowest rank, and not only to the highest.
};

/// The argument IN with --invert, --threshold and the other shared flags, and the picture that it names.
class Input {
 public:
  explicit Input(Command& command, SharedFlags flags = {});

  /// After `Command::parse`: checks the flags and reads the file's header. The rest needs this first.
  /// Axes of length 1 are not taken as space while there are too many, so a volume of one slice is flat.
  void open(const Ranks& ranks = {});
  /// The same for a picture that is not in one of the library's formats, and was read from `path()`.
  void open_as(const Shape& shape, const Ranks& ranks);

  const std::string& path() const { return path_.text(); }
  std::string name() const { return detail::input_name(path()); }
  const Shape& shape() const { return shape_; }
  /// For the outputs: the file's, with --spacing in place of its own.
  const Geometry& geometry() const { return geometry_; }
  /// The pictures that are each done alone. There is one, unless the file or --axes says otherwise.
  detail::Stack stack() const { return {shape_, axes_}; }
  /// Those that are space.
  const std::vector<int>& axes() const { return axes_; }
  /// One step for each axis of space; empty if all are 1, or with --pixels.
  std::vector<double> spacing() const;
  /// The step if it is the same on all axes of space.
  std::optional<double> common_step() const;
  Outside outside() const {
    return edge_ != nullptr && edge_->given() ? Outside::background : Outside::nothing;
  }
  /// 0 if --threads is not given.
  int threads() const;
  ReadOptions read_options() const;
  /// Spacing, outside, threads, progress and axes.
  DistanceOptions distance_options() const;

  /// For work that assumes square pixels: throws, naming `who` and --pixels, unless they are.
  void require_common_step(const std::string& who) const;

  /// `work_bytes` is the memory a pixel that the work will take besides. If that is not there, the
  /// picture is refused before it is read.
  Mask read_mask(double work_bytes);
  detail::Labels read_labels(double work_bytes);
  /// These have the array's axes in the given order. The mask is packed along the one at the place `axis`.
  detail::exact::PackedMask read_packed_mask(double work_bytes, const std::vector<int>& order, int axis);
  detail::Labels read_labels(double work_bytes, const std::vector<int>& order);

  /// Warns if a picture of the stack is all one non-zero value, or with `of_object` false, all zero.
  template <class Pixel>
  void warn_of_uniform(const Array<Pixel>& pixels, bool of_object, const std::string& what) const;
  /// Warns of something that was found in that many pictures of the stack, if in any.
  void warn_of_pictures(Index found, const std::string& what) const;

  /// Warns if an axis of length 1 is taken as space without --axes having named it.
  void warn_of_thin_axis(const std::string& consequence) const;

 private:
  std::vector<int> given_axes() const;
  void choose_axes(const Ranks& ranks);
  void take_given_axes_as_space();
  void take_given_spacing();
  bool is_settled(const std::string& warning) const;
  std::vector<double> given_spacing() const;
  void require_memory(double bytes_a_pixel) const;
  void prepare_for_labels(double work_bytes) const;
  void pass_on_warnings();
  void warn_of_levels() const;

  Command& command_;
  bool has_labels_;
  const Option& path_;
  const Option& invert_;
  const Option& threshold_;
  const Option* spacing_ = nullptr;
  const Option* pixels_ = nullptr;
  const Option* axes_option_ = nullptr;
  const Option* edge_ = nullptr;
  const Option* threads_ = nullptr;
  std::optional<detail::InputFile> file_;
  Shape shape_;
  std::vector<int> axes_;
  Geometry geometry_;
};

}  // namespace distmap::cli
