#pragma once

#include <unordered_map>

#include "files/input_file.hpp"

namespace distmap::detail {

/// Counts distinct values, up to three.
class LevelCount {
 public:
  void add(double value) {
    if (count_ > 2 || (count_ > 0 && value == levels_[0]) || (count_ > 1 && value == levels_[1])) return;
    levels_[count_++] = value;
  }
  int count() const { return count_; }
  /// One of the values seen, once there is one.
  double level(int which) const { return levels_[which < count_ ? which : 0]; }

 private:
  std::array<double, 3> levels_{};
  int count_ = 0;
};

/// Decides what is object. Whether alpha is the mask is known only at the end, so `mark` notes both
/// answers for each pixel and `settle` picks one.
class MaskRules {
 public:
  MaskRules(const Layout& layout, const ReadOptions& options);
  void mark(const Run& run, std::uint8_t* into);
  /// What `mark` gives a pixel that is background whatever the threshold.
  std::uint8_t blank() const { return is_plain() && options_.invert ? 1 : 0; }
  void settle(Mask& mask, FileInfo& info) const;
  /// Whether `mark` gives 0 and 1 for good, so that only `report` is needed at the end.
  static bool is_plain(const Layout& layout) { return layout.channels == 1 && layout.palette.empty(); }
  void report(FileInfo& info) const;

 private:
  template <class Sample>
  void mark_values(const Sample* values, Index count, std::uint8_t* into);
  void mark_pixels(const Pixel* pixels, Index count, std::uint8_t* into);
  void warn_if_nothing_is_background(FileInfo& info) const;
  bool is_object(double value) const;
  bool is_plain() const { return is_plain(layout_); }
  bool alpha_is_mask() const { return !colour_varies_ && alphas_.count() > 1; }

  const Layout& layout_;
  ReadOptions options_;
  LevelCount greys_;
  LevelCount alphas_;
  std::optional<std::array<double, 3>> first_colour_;
  bool colour_varies_ = false;
  bool has_background_ = false;  ///< Not kept for plain values, whose levels tell.
  Index not_numbers_ = 0;
  std::vector<Pixel> pixels_;
};

/// Gives each pixel the code of its label: the value, the palette index or the colour.
class LabelRules {
 public:
  explicit LabelRules(const Layout& layout) : layout_(layout) {}
  void mark(const Run& run, std::uint32_t* into);
  static std::uint32_t blank() { return 0; }
  void settle(Labels& labels, FileInfo& info);

 private:
  template <class Sample>
  void mark_samples(const Sample* samples, Index count, std::uint32_t* into);
  template <class Sample>
  std::int64_t whole_number(Sample value);
  std::uint32_t code_of(std::int64_t label);

  const Layout& layout_;
  std::unordered_map<std::int64_t, std::uint32_t> wide_codes_;
  Index not_numbers_ = 0;
};

}  // namespace distmap::detail
