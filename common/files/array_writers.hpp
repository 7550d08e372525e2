#pragma once

#include <functional>

#include "files/output_file.hpp"
#include "files/reader.hpp"

namespace distmap::detail {

using TakePixels = std::function<void(const void* pixels, Index count)>;

/// Makes an array's pixels while they are written, and gives them to `take` in pieces of whole rows. They go
/// in the C order of the axes `order`, which has those of length 1 last. It may be called again, in the same
/// way.
using PixelMaker = std::function<void(const std::vector<int>& order, const TakePixels& take)>;

/// Pixels on their way to a file. They are converted a piece at a time, so writing needs no second copy.
struct Outgoing {
  AnyView view;
  SampleType type = view.type;  ///< Of the file's samples.
  int channels = 1;
  std::vector<PaletteEntry> palette;
  /// Turns `count` of the view's pixels into the file's. Empty if they are the same.
  std::function<void(const void* pixels, Index count, void* into)> convert;
  std::function<void(double)> on_progress;
  enum class Meaning { mask, labels, lengths } meaning = Meaning::lengths;
  /// Takes a warning about what the file cannot keep, or what will not open it.
  std::function<void(std::string)> warn = [](const std::string&) {};
  /// For pixels that are not in memory. The view then has no data, and began in C order with this shape.
  PixelMaker make;
  Shape made_shape;

  /// Gives `take` all the converted pixels in C order, whole rows at a time.
  void deliver(const TakePixels& take) const;
  /// What the converted pixels come to.
  double bytes() const { return static_cast<double>(pixel_count(view.shape)) * channels * type.bytes; }
  void write_raw(OutputFile& file) const;
};

/// Restates the spacing and the orientation in a unit that the format has. Distances keep their values, so it
/// warns of that. A geometry in no known unit stays as it is.
void convert_unit(Geometry& geometry, const char* unit, const Outgoing& pixels);

void write_npy(OutputFile& file, const Outgoing& pixels);
void write_nifti(OutputFile& file, Outgoing pixels, Geometry geometry);
void write_nrrd(OutputFile& file, Outgoing pixels, const Geometry& geometry);
/// The pixels follow the header, unless there is a file of their own for them.
void write_metaimage(OutputFile& file, OutputFile* detached, Outgoing pixels, const Geometry& geometry);
void write_mrc(OutputFile& file, Outgoing pixels, Geometry geometry);

enum class TiffOffsets { shortest, long_always };
void write_tiff(OutputFile& file, Outgoing pixels, const Geometry& geometry,
                TiffOffsets offsets = TiffOffsets::shortest);

}  // namespace distmap::detail
