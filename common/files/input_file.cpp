#include "files/input_file.hpp"

#include <algorithm>
#include <numeric>

#include "files/axes.hpp"
#include "files/pixel_rules.hpp"
#include "files/slice_folder.hpp"

namespace distmap::detail {
namespace {

/// The strides of the pixels in the order in which the file has them.
Strides stored_strides(const Layout& layout) {
  if (layout.fortran_order) return reversed(contiguous_strides(reversed(layout.shape)));
  if (!layout.interleaved_axis) return contiguous_strides(layout.shape);
  const int axis = *layout.interleaved_axis;
  Shape others = layout.shape;
  others[axis] = 1;
  Strides strides = contiguous_strides(others);
  for (Index& stride : strides) stride *= layout.shape[axis];
  strides[axis] = 1;
  return strides;
}

template <class T, class Rules>
void mark_present(const Run& run, int pixel_bytes, Rules& rules, T* into) {
  if (run.present == nullptr) return rules.mark(run, into);
  std::fill_n(into, run.pixels, rules.blank());
  for (Index first = 0; first < run.pixels;) {
    const Index end = std::find(run.present + first, run.present + run.pixels, 0) - run.present;
    if (end > first)
      rules.mark({static_cast<const char*>(run.samples) + first * pixel_bytes, end - first}, into + first);
    first = end + 1;
  }
}

template <class T>
Array<T> copy_with_axes(const View<T>& pixels, const std::vector<int>& order) {
  Array<T> ordered(in_order(pixels.shape(), order));
  copy_in_order(with_axes(pixels, order), ordered.data());
  return ordered;
}

/// A mask with the axes `from`, given the axes `to`. Its octets keep running along the same one.
exact::PackedMask rearranged(exact::PackedMask mask, const Shape& shape, const std::vector<int>& from,
                             const std::vector<int>& to, int axis) {
  if (from == to) return mask;
  std::vector<int> places = to;
  for (int& place : places) place = place_among(from, place);
  exact::PackedMask ordered(in_order(shape, to), axis);
  copy_in_order(with_axes(mask.octets(), places), ordered.octets().data());
  return ordered;
}

}  // namespace

InputFile::InputFile(const std::filesystem::path& path) : name_(input_name(path)) {
  naming_file(name_, [&] {
    if (std::error_code ignored; path == "-" || !std::filesystem::is_directory(path, ignored)) {
      return open(Source::open(header_of_pair(path)));
    }
    folder_ = std::make_shared<SliceFolder>(path);
    shape_ = folder_->shape();
    info_ = folder_->info();
  });
}

InputFile::InputFile(std::string name, Source source) : name_(std::move(name)) {
  naming_file(name_, [&] { open(std::move(source)); });
}

void InputFile::open(Source source) {
  source_ = std::make_unique<Source>(Source::uncompressed(std::move(source)));
  netpbm_ = starts_netpbm(*source_);
  reader_ = open_reader(*source_);
  shape_ = layout().shape;
  info_.geometry = layout().geometry;
  info_.warnings = layout().warnings;
}

void InputFile::finish() {
  const Index known = std::ssize(layout().warnings);
  reader_->finish();
  info_.warnings.insert(info_.warnings.end(), layout().warnings.begin() + known, layout().warnings.end());
  if (netpbm_ && has_more(*source_) && starts_netpbm(*source_)) {
    throw Error("the file holds several Netpbm pictures; split it, or save the stack as TIFF or NPY");
  }
  source_->verify();
}

std::vector<int> InputFile::own_order() const {
  std::vector<int> axes(shape().rank());
  std::iota(axes.begin(), axes.end(), 0);
  return axes;
}

/// Calls `take(run, first)` for all the pixels, in the file's order.
template <class Take>
void InputFile::read_runs(Take take) {
  const Index total = pixel_count(shape());
  for (Index done = 0; done < total;) {
    const Run run = reader_->next();
    take(run, done);
    done += run.pixels;
    if (on_progress) on_progress(static_cast<double>(done) / static_cast<double>(total));
  }
  finish();
}

/// Memory is touched only as pixels arrive, so a header that promises more than follows costs nothing.
template <class T, class Rules>
Array<T> InputFile::read_pixels(Rules& rules, const std::vector<int>& order) {
  const Index total = pixel_count(shape());
  const Strides strides = stored_strides(layout());
  const Shape wanted = in_order(shape(), order);
  const bool reorder = layout().bottom_up || slowest_first(wanted, in_order(strides, order)) !=
                                                 slowest_first(wanted, contiguous_strides(wanted));
  require_memory(static_cast<double>(total) * sizeof(T) * (reorder ? 2 : 1), "shape " + to_string(shape()));
  std::vector<T> pixels;
  pixels.reserve(total);
  prefer_large_pages(pixels.data(), total * sizeof(T));
  read_runs([&](const Run& run, Index first) {
    pixels.resize(first + run.pixels);
    mark_present(run, layout().pixel_bytes(), rules, pixels.data() + first);
  });
  if (!reorder) return Array<T>::adopting(wanted, std::move(pixels));
  const View<T> stored(pixels.data(), shape(), strides);
  return copy_with_axes(layout().bottom_up ? stored.flipped(0) : stored, order);
}

Mask InputFile::read_mask(const ReadOptions& options) {
  return naming_file(name_, [&] {
    if (folder_) return folder_->read_mask(options, info_, on_progress);
    MaskRules rules(layout(), options);
    Mask mask = read_pixels<std::uint8_t>(rules, own_order());
    rules.settle(mask, info_);
    return mask;
  });
}

exact::PackedMask InputFile::read_packed_mask(const ReadOptions& options, const std::vector<int>& order,
                                              int axis) {
  const bool is_plain = !folder_ && !layout().bottom_up && MaskRules::is_plain(layout());
  Mask whole = is_plain ? Mask{} : read_mask(options);
  return naming_file(name_, [&] {
    const std::vector<int> stored =
        slowest_first(shape(), is_plain ? stored_strides(layout()) : whole.strides());
    exact::PackedMask mask(in_order(shape(), stored), place_among(stored, order[axis]));
    if (is_plain) {
      MaskRules rules(layout(), options);
      std::vector<std::uint8_t> pixels;
      read_runs([&](const Run& run, Index first) {
        pixels.resize(run.pixels);
        mark_present(run, layout().pixel_bytes(), rules, pixels.data());
        mask.pack(first, run.pixels, pixels.data());
      });
      rules.report(info_);
    } else {
      mask.pack(0, whole.size(), whole.data());
      whole = {};
    }
    return rearranged(std::move(mask), shape(), stored, order, axis);
  });
}

Labels InputFile::read_labels() { return read_labels(own_order()); }

Labels InputFile::read_labels(const std::vector<int>& order) {
  return naming_file(name_, [&] {
    Labels labels;
    if (folder_) {
      labels = folder_->read_labels(info_, on_progress);
      if (order == own_order()) return labels;
      require_memory(static_cast<double>(labels.codes.size()) * sizeof(std::uint32_t),
                     "shape " + to_string(shape()));
      labels.codes = copy_with_axes(labels.codes.view(), order);
      return labels;
    }
    LabelRules rules(layout());
    labels.codes = read_pixels<std::uint32_t>(rules, order);
    rules.settle(labels, info_);
    return labels;
  });
}

}  // namespace distmap::detail
