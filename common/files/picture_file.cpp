#include "files/picture_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "files/axes.hpp"
#include "files/row_writer.hpp"

namespace distmap::detail {
namespace {

/// Makes the file's samples by calling `change` on each pixel.
template <class From, class Change>
void convert_each(Outgoing& pixels, Change change) {
  using To = decltype(change(From{}));
  if constexpr (std::is_arithmetic_v<To>) pixels.type = sample_type_of<To>;
  pixels.convert = [change](const void* from, Index count, void* into) {
    std::transform(static_cast<const From*>(from), static_cast<const From*>(from) + count,
                   static_cast<To*>(into), change);
  };
}

/// NIfTI needs a time axis before its channels, even of length 1. The other formats for volumes do not.
void drop_idle_time(AnyView& view, Geometry& geometry) {
  if (geometry.axes != "XYZTC" || view.shape[3] != 1) return;
  const std::vector<int> kept{0, 1, 2, 4};
  view = with_axes(view, kept);
  geometry.axes = "XYZC";
  if (!geometry.spacing.empty()) geometry.spacing = steps_along(geometry, kept);
}

}  // namespace

std::optional<Format> format_named_by(const std::filesystem::path& path) {
  const std::string name = in_lower_case(path.filename().string());
  constexpr std::array<std::pair<std::string_view, Format>, 14> endings{{{".npy", Format::npy},
                                                                         {".tif", Format::tiff},
                                                                         {".tiff", Format::tiff},
                                                                         {".nii", Format::nifti},
                                                                         {".nii.gz", Format::nifti_gzip},
                                                                         {".nrrd", Format::nrrd},
                                                                         {".mha", Format::mha},
                                                                         {".mhd", Format::mhd},
                                                                         {".mrc", Format::mrc},
                                                                         {".png", Format::png},
                                                                         {".pgm", Format::pgm},
                                                                         {".pnm", Format::pgm},
                                                                         {".ppm", Format::ppm},
                                                                         {".pbm", Format::pbm}}};
  for (const auto& [ending, format] : endings) {
    if (name.ends_with(ending)) return format;
  }
  return std::nullopt;
}

PictureFile::PictureFile(const std::filesystem::path& path, Format format)
    : OutputFile(path), format_(format) {
  if (format != Format::mhd) return;
  std::filesystem::path pixels = path;
  pixels.replace_extension(".raw");
  if (target().empty() || pixels == path) fail("a .mhd header needs a .raw file beside it; use .mha");
  detached_.emplace(pixels);
}

void PictureFile::require_fit(const Shape& shape, Content content) const {
  const std::string array = "an array of shape " + to_string(shape);
  if (shape.rank() == 0 || pixel_count(shape) == 0) fail(array + " has no pixels to write");
  if (shape.rank() > largest_file_rank) fail(array + " has too many axes");
  if (format_ == Format::pbm && content != Content::mask)
    fail("PBM holds only black and white; use .npy or .tif");
  if (is_limited_to_16_bits() && flat_axes(shape).size() != 2)
    fail(array + " is not a flat picture; use .npy or .tif");
  const bool nifti = format_ == Format::nifti || format_ == Format::nifti_gzip;
  if (nifti && shape.rank() > 7) fail(array + " has more axes than NIfTI's 7; use .npy or .tif");
  if (format_ == Format::nrrd && shape.rank() > 16)
    fail(array + " has more axes than NRRD's 16; use .npy or .tif");
  if (format_ == Format::tiff && *std::max_element(shape.begin(), shape.end()) > UINT32_MAX) {
    fail(array + " has a side too long for TIFF; use .npy");
  }
}

void PictureFile::write_mask(const MaskView& mask, const Geometry& geometry) {
  require_fit(mask.shape(), Content::mask);
  const std::uint8_t object = is_limited_to_16_bits() || format_ == Format::tiff ? 255 : 1;
  Outgoing pixels{.view = mask, .meaning = Outgoing::Meaning::mask};
  convert_each<std::uint8_t>(pixels,
                             [object](std::uint8_t pixel) { return pixel != 0 ? object : std::uint8_t{0}; });
  write_pixels(pixels, geometry);
}

template <class Number>
std::uint16_t PictureFile::in_16_bits(Number value) {
  using Limits = std::numeric_limits<Number>;
  if (Limits::has_infinity ? value == Limits::infinity()
                           : !Limits::is_signed && sizeof(Number) > 2 && value == Limits::max()) {
    return UINT16_MAX;
  }
  const auto exact = static_cast<double>(value);
  if (!(exact >= 0 && exact < UINT16_MAX + 0.5)) {
    fail(fmt::format("the value {} does not fit this format, which holds 0 to 65535; use .npy or .tif",
                     value));
  }
  const auto below = static_cast<std::uint16_t>(exact);
  has_rounded_ |= below != exact;
  return exact - below < 0.5 ? below : static_cast<std::uint16_t>(below + 1);
}

void PictureFile::write_numbers(const AnyView& numbers, const Geometry& geometry) {
  write_as_numbers({.view = numbers}, geometry);
}

void PictureFile::write_numbers(SampleType type, const Shape& shape, const PixelMaker& make,
                                const Geometry& geometry) {
  write_as_numbers({.view = {type, nullptr, shape}, .make = make, .made_shape = shape}, geometry);
}

void PictureFile::write_as_numbers(Outgoing pixels, const Geometry& geometry) {
  require_fit(pixels.view.shape, Content::numbers);
  if (is_limited_to_16_bits()) {
    with_sample_type(pixels.view.type, [&]<class Number>(Number) {
      convert_each<Number>(pixels, [this](Number value) { return in_16_bits(value); });
    });
  }
  write_pixels(pixels, geometry);
}

void PictureFile::write_labels(const Labels& labels, const Geometry& geometry) {
  require_fit(labels.codes.shape(), Content::numbers);
  const auto value = [&labels](std::uint32_t code) -> std::int64_t {
    return code < Labels::first_wide ? code : labels.wide_values.at(code - Labels::first_wide);
  };
  const bool bytes = labels.type == sample_type_of<std::uint8_t>;
  const bool has_palettes = format_ == Format::png || format_ == Format::tiff;
  Outgoing pixels{.view = labels.codes.view(), .meaning = Outgoing::Meaning::labels};
  if (labels.packed_colours && (has_palettes || format_ == Format::ppm)) {
    pixels.type = sample_type_of<std::uint8_t>;
    pixels.channels = 3;
    convert_each<std::uint32_t>(pixels, [](std::uint32_t code) {
      return std::array{static_cast<std::uint8_t>(code >> 16), static_cast<std::uint8_t>(code >> 8),
                        static_cast<std::uint8_t>(code)};
    });
  } else if (is_limited_to_16_bits() && !bytes) {
    convert_each<std::uint32_t>(pixels, [&](std::uint32_t code) { return in_16_bits(value(code)); });
  } else {
    if (has_palettes && bytes) pixels.palette = labels.palette;
    with_sample_type(labels.type, [&]<class Label>(Label) {
      convert_each<std::uint32_t>(pixels,
                                  [&](std::uint32_t code) { return static_cast<Label>(value(code)); });
    });
  }
  write_pixels(pixels, geometry);
}

void PictureFile::write_rows(Outgoing pixels) {
  pixels.view = with_axes(pixels.view, flat_axes(pixels.view.shape));
  const Index cols = pixels.view.shape[1];
  const int bytes = pixels.type.bytes;
  const bool grey_as_colour = format_ == Format::ppm && pixels.channels == 1;
  const RowFormat rows{pixels.view.shape[0], cols, bytes == 1 ? 255 : 65535,
                       grey_as_colour ? 3 : pixels.channels, pixels.palette};
  const std::unique_ptr<RowWriter> writer =
      format_ == Format::png
          ? png_writer(*this, rows)
          : netpbm_writer(*this, rows, format_ == Format::pbm ? NetpbmStyle::bitmap : NetpbmStyle::binary);
  const Buffer tripled(grey_as_colour ? 3 * cols : 0, bytes);
  pixels.deliver([&](const void* samples, Index count) {
    for (Index first = 0; first < count; first += cols) {
      const std::uint8_t* row = static_cast<const std::uint8_t*>(samples) + first * pixels.channels * bytes;
      for (Index i = 0; grey_as_colour && i < 3 * cols; ++i)
        std::copy_n(row + i / 3 * bytes, bytes, tripled.data() + i * bytes);
      writer->write_row(grey_as_colour ? tripled.data() : row);
    }
  });
  if (has_rounded_)
    pixels.warn("values are rounded to whole numbers of 16 bits; .npy and .tif keep fractions");
}

void PictureFile::require_fit(const Geometry& geometry, const Shape& shape) const {
  const std::vector<double>& spacing = geometry.spacing;
  if (!spacing.empty() && std::ssize(spacing) != shape.rank()) {
    fail(fmt::format("{} spacings do not match shape {}", spacing.size(), to_string(shape)));
  }
  if (!std::all_of(spacing.begin(), spacing.end(),
                   [](double step) { return step > 0 && std::isfinite(step); })) {
    fail("a spacing is not a positive number");
  }
  const std::string& axes = geometry.axes;
  const bool are_letters =
      std::all_of(axes.begin(), axes.end(), [](char letter) { return letter >= 'A' && letter <= 'Z'; });
  if (!axes.empty() && (std::ssize(axes) != shape.rank() || !are_letters || space_axes(geometry).empty())) {
    fail(fmt::format("the axes '{}' do not name those of shape {}, with one of space", printable(axes),
                     to_string(shape)));
  }
}

void PictureFile::write_pixels(Outgoing pixels, Geometry geometry) {
  require_fit(geometry, pixels.view.shape);
  pixels.on_progress = on_progress;
  pixels.warn = [this](std::string warning) { warnings_.push_back(std::move(warning)); };
  if (format_ == Format::npy) return write_npy(*this, pixels);
  if (format_ == Format::tiff) return write_tiff(*this, pixels, geometry);
  drop_idle_time(pixels.view, geometry);
  if (format_ == Format::nrrd) return write_nrrd(*this, pixels, geometry);
  if (format_ == Format::mrc) return write_mrc(*this, pixels, geometry);
  if (format_ == Format::mha || format_ == Format::mhd) {
    return write_metaimage(*this, detached_ ? &*detached_ : nullptr, pixels, geometry);
  }
  if (is_limited_to_16_bits()) return write_rows(pixels);
  if (format_ == Format::nifti_gzip) start_gzip(pixels.bytes());
  write_nifti(*this, pixels, geometry);
}

void PictureFile::finish() {
  if (detached_) detached_->finish();
  OutputFile::finish();
}

void PictureFile::commit() {
  finish();
  if (detached_) detached_->commit();
  OutputFile::commit();
}

}  // namespace distmap::detail
