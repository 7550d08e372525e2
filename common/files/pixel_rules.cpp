#include "files/pixel_rules.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace distmap::detail {
namespace {

constexpr std::uint8_t object_by_colour = 1;
constexpr std::uint8_t object_by_alpha = 2;
constexpr Index pixels_at_once = 512;

void warn_of_not_numbers(Index count, FileInfo& info) {
  if (count > 0) info.warnings.push_back(fmt::format("NaN is taken as background ({} of the pixels)", count));
}

}  // namespace

MaskRules::MaskRules(const Layout& layout, const ReadOptions& options)
    : layout_(layout), options_(options), pixels_(pixels_at_once) {
  if (options.threshold && std::isnan(*options.threshold)) throw Error("the threshold is not a number");
}

bool MaskRules::is_object(double value) const {
  return options_.threshold ? value > *options_.threshold : value != 0 && !std::isnan(value);
}

/// The path of large volumes: each loop is simple enough for the compiler to vectorise.
template <class Sample>
void MaskRules::mark_values(const Sample* values, Index count, std::uint8_t* into) {
  const std::uint8_t flip = options_.invert ? 1 : 0;
  if (options_.threshold) {
    // As in NumPy, a float32 0.1 is not above a threshold of 0.1.
    using Compared = std::conditional_t<std::is_same_v<Sample, float>, float, double>;
    const auto threshold = static_cast<Compared>(*options_.threshold);
    for (Index i = 0; i < count; ++i) into[i] = (static_cast<Compared>(values[i]) > threshold) ^ flip;
  } else {
    for (Index i = 0; i < count; ++i) into[i] = ((values[i] < 0) | (values[i] > 0)) ^ flip;
  }
  if constexpr (std::is_floating_point_v<Sample>) {
    not_numbers_ += std::count_if(values, values + count, [](Sample value) { return std::isnan(value); });
  }

  if (greys_.count() > 2) return;
  // Levels of 64-bit integers may have been rounded on the way to double, and are not turned back.
  if (greys_.count() > 0 && std::max(std::abs(greys_.level(0)), std::abs(greys_.level(1))) < 0x1p53) {
    const auto first = static_cast<Sample>(greys_.level(0));
    const auto second = static_cast<Sample>(greys_.level(1));
    std::uint8_t any_new = 0;
    for (Index i = 0; i < count; ++i) any_new |= (values[i] != first) & (values[i] != second);
    if (any_new == 0) return;
  }
  for (Index i = 0; i < count; ++i) {
    const auto value = static_cast<double>(values[i]);
    if (!std::isnan(value)) greys_.add(value);
  }
}

void MaskRules::mark_pixels(const Pixel* pixels, Index count, std::uint8_t* into) {
  for (Index i = 0; i < count; ++i) {
    const Pixel& pixel = pixels[i];
    into[i] = 0;
    if (std::isnan(pixel.grey) || std::isnan(pixel.alpha)) {
      ++not_numbers_;
      continue;
    }
    alphas_.add(pixel.alpha);
    has_background_ |= pixel.alpha == 0 || pixel.grey == 0;
    // The colour under a transparent pixel is an accident of the program that saved it.
    if (pixel.alpha == 0) continue;
    if (!first_colour_) first_colour_ = pixel.colour;
    colour_varies_ |= pixel.colour != *first_colour_;
    greys_.add(pixel.grey);
    if (is_object(pixel.grey)) into[i] |= object_by_colour;
    if (is_object(pixel.alpha)) into[i] |= object_by_alpha;
  }
}

void MaskRules::mark(const Run& run, std::uint8_t* into) {
  if (is_plain()) {
    with_sample_type(layout_.type, [&]<class Sample>(Sample) {
      mark_values(static_cast<const Sample*>(run.samples), run.pixels, into);
    });
    return;
  }
  for (Index first = 0; first < run.pixels; first += pixels_at_once) {
    const Index count = std::min(pixels_at_once, run.pixels - first);
    decode_pixels(layout_, run, first, count, pixels_.data());
    mark_pixels(pixels_.data(), count, into + first);
  }
}

/// Two colours of which neither is black are a mask to the eye, and all object by the rules.
void MaskRules::warn_if_nothing_is_background(FileInfo& info) const {
  const bool has_palette = !layout_.palette.empty();
  const bool looks_like_a_mask = has_palette ? colour_varies_ : greys_.count() == 2;
  if (options_.threshold || !looks_like_a_mask || has_background_ || not_numbers_ > 0) return;
  const auto [low, high] = std::minmax({greys_.level(0), greys_.level(1)});
  if (!has_palette && (low == 0 || high == 0)) return;
  const std::string by_threshold =
      greys_.count() == 2
          ? fmt::format("--threshold {:g} parts the two levels, {:g} and {:g}", (low + high) / 2, low, high)
          : "--threshold T parts the colours by their brightness";
  info.warnings.push_back(
      has_palette
          ? "no pixel is black under its palette, so none is background; --labels takes the palette's "
            "indices, with 0 as background, and " +
                by_threshold
          : "no pixel is zero or black, so none is background; " + by_threshold);
}

void MaskRules::report(FileInfo& info) const {
  info.more_than_two_levels = (alpha_is_mask() ? alphas_ : greys_).count() > 2;
  warn_of_not_numbers(not_numbers_, info);
  if (!alpha_is_mask()) warn_if_nothing_is_background(info);
}

void MaskRules::settle(Mask& mask, FileInfo& info) const {
  report(info);
  if (is_plain()) return;
  const std::uint8_t answer = alpha_is_mask() ? object_by_alpha : object_by_colour;
  const bool invert = options_.invert;
  for (std::uint8_t& pixel : mask) pixel = ((pixel & answer) != 0) != invert;
}

template <class Sample>
std::int64_t LabelRules::whole_number(Sample value) {
  if constexpr (std::is_floating_point_v<Sample>) {
    if (std::isnan(value)) {
      ++not_numbers_;
      return 0;
    }
    if (value != std::trunc(value) || std::abs(value) >= 0x1p63) {
      throw Error(fmt::format("a pixel is {}, and labels must be whole numbers", value));
    }
  }
  return static_cast<std::int64_t>(value);
}

std::uint32_t LabelRules::code_of(std::int64_t label) {
  if (label >= 0 && label < Labels::first_wide) return static_cast<std::uint32_t>(label);
  if (wide_codes_.size() >= Labels::first_wide) throw Error("there are more than 2^31 different labels");
  const auto next = static_cast<std::uint32_t>(Labels::first_wide + wide_codes_.size());
  return wide_codes_.try_emplace(label, next).first->second;
}

template <class Sample>
void LabelRules::mark_samples(const Sample* samples, Index count, std::uint32_t* into) {
  const int channels = layout_.channels;
  for (Index i = 0; i < count; ++i, samples += channels) {
    std::int64_t label = whole_number(samples[0]);
    if (channels >= 3) {
      if constexpr (std::is_unsigned_v<Sample> && sizeof(Sample) <= 2) {
        constexpr int bits = 8 * sizeof(Sample);
        label = (label << bits | samples[1]) << bits | samples[2];
      } else {
        throw Error("colours serve as labels only with 8 or 16 unsigned bits a channel");
      }
    }
    const auto index = static_cast<std::size_t>(label);
    const bool transparent = (layout_.has_alpha_channel() && samples[channels - 1] == 0) ||
                             (index < layout_.palette.size() && layout_.palette[index][3] == 0);
    into[i] = transparent ? 0 : code_of(label);
  }
}

void LabelRules::mark(const Run& run, std::uint32_t* into) {
  with_sample_type(layout_.type, [&]<class Sample>(Sample) {
    mark_samples(static_cast<const Sample*>(run.samples), run.pixels, into);
  });
}

void LabelRules::settle(Labels& labels, FileInfo& info) {
  warn_of_not_numbers(not_numbers_, info);
  labels.wide_values.resize(wide_codes_.size());
  for (const auto& [label, code] : wide_codes_) labels.wide_values[code - Labels::first_wide] = label;
  labels.palette = layout_.palette.empty() ? layout_.display_palette : layout_.palette;
  labels.type = layout_.type;
  if (layout_.channels >= 3) {
    labels.packed_colours = layout_.type.bytes == 1;
    labels.type.bytes *= 4;
  }
}

}  // namespace distmap::detail
