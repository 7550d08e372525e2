#pragma once

#include "files/array_writers.hpp"
#include "files/input_file.hpp"

namespace distmap::detail {

enum class Format { npy, tiff, nifti, nifti_gzip, nrrd, mha, mhd, mrc, png, pgm, ppm, pbm };

/// The format that a name ends in, in either case: "map.nii.gz", or just ".png".
std::optional<Format> format_named_by(const std::filesystem::path& path);
inline constexpr const char* known_endings =
    ".npy, .tif, .nii, .nii.gz, .nrrd, .mha, .mhd, .mrc, .png, .pgm, .ppm or .pbm";

/// One mask, label picture or map of numbers, written aside in one format. Every error names the file.
class PictureFile : public OutputFile {
 public:
  enum class Content { mask, numbers };

  PictureFile(const std::filesystem::path& path, Format format);

  /// Throws if the format cannot hold such an array. The writers call it; call it earlier to fail early.
  void require_fit(const Shape& shape, Content content) const;
  /// Whether the format holds only whole numbers from 0 to 65535.
  bool is_limited_to_16_bits() const { return format_ >= Format::png; }
  /// What the file could not keep, or what will not open it.
  const std::vector<std::string>& warnings() const { return warnings_; }

  /// As those of OutputFile, with the file of pixels that a `.mhd` header has beside it.
  void finish();
  void commit();

  /// Object is white in TIFF, PNG and Netpbm, and 1 in the others.
  void write_mask(const MaskView& mask, const Geometry& geometry = {});
  /// With the values and type that they were read with, and their colours where the format has colours.
  void write_labels(const Labels& labels, const Geometry& geometry = {});
  /// In their own type, or else rounded to 16 bits, where 65535 stands for infinity and for the largest
  /// value of a 32-bit or 64-bit unsigned type. Throws if a value does not fit.
  void write_numbers(const AnyView& numbers, const Geometry& geometry = {});
  /// The same for numbers that are made as they are written, and so are never all in memory.
  void write_numbers(SampleType type, const Shape& shape, const PixelMaker& make, const Geometry& geometry);

  std::function<void(double)> on_progress;

 private:
  void write_as_numbers(Outgoing pixels, const Geometry& geometry);
  void write_pixels(Outgoing pixels, Geometry geometry);
  void write_rows(Outgoing pixels);
  void require_fit(const Geometry& geometry, const Shape& shape) const;
  template <class Number>
  std::uint16_t in_16_bits(Number value);

  Format format_;
  bool has_rounded_ = false;
  std::vector<std::string> warnings_;
  std::optional<OutputFile> detached_;
};

}  // namespace distmap::detail
