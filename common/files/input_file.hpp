#pragma once

#include <functional>
#include <new>

#include "core/memory.hpp"
#include "exact/packed_mask.hpp"
#include "files/reader.hpp"

namespace distmap::detail {

/// A label picture, and what is needed to write it again as it was read. 0 is background.
struct Labels {
  /// A label from 0 to 2^31 - 1 is its own code. Code `first_wide + i` stands for `wide_values[i]`.
  static constexpr std::uint32_t first_wide = 1U << 31;

  Array<std::uint32_t> codes;
  std::vector<std::int64_t> wide_values;
  SampleType type = sample_type_of<std::uint32_t>;
  std::vector<PaletteEntry> palette;
  bool packed_colours = false;  ///< Each label is a colour, as 0xRRGGBB.
};

class SliceFolder;

/// A file whose header has been read, so that its shape can be judged before anything is allocated.
/// Every error names the file. The pixels can be read once.
class InputFile {
 public:
  /// A folder is read as the slices of a volume.
  explicit InputFile(const std::filesystem::path& path);
  InputFile(std::string name, Source source);

  const std::string& name() const { return name_; }
  const Shape& shape() const { return shape_; }
  /// The geometry is there from the start, and the rest once the pixels are read.
  const FileInfo& info() const { return info_; }

  Mask read_mask(const ReadOptions& options = {});
  /// With the array's axes in the given order, and packed along the one at the place `axis` in it. Plain
  /// values are packed as they arrive. Colours and folders take a byte a pixel on the way.
  exact::PackedMask read_packed_mask(const ReadOptions& options, const std::vector<int>& order, int axis);
  Labels read_labels();
  /// With the array's axes in the given order.
  Labels read_labels(const std::vector<int>& order);

  /// Told the share read so far.
  std::function<void(double)> on_progress;

 private:
  const Layout& layout() const { return reader_->layout(); }
  void open(Source source);
  std::vector<int> own_order() const;
  template <class Take>
  void read_runs(Take take);
  template <class T, class Rules>
  Array<T> read_pixels(Rules& rules, const std::vector<int>& order);
  void finish();

  std::string name_;
  std::unique_ptr<Source> source_;
  std::unique_ptr<Reader> reader_;
  bool netpbm_ = false;
  Shape shape_;
  FileInfo info_;
  std::shared_ptr<SliceFolder> folder_;
};

/// Runs `action`, and puts the file's name before any Error that it throws.
template <class Action>
auto naming_file(const std::string& name, Action&& action) {
  try {
    return action();
  } catch (const Error& error) {
    throw Error(name + ": " + error.what());
  } catch (const std::bad_alloc&) {
    throw Error(name + ": there is not enough memory");
  }
}

}  // namespace distmap::detail
