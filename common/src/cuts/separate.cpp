#include <distmap/separate.hpp>

#include <fmt/core.h>

#include <cmath>
#include <utility>

#include "core/checks.hpp"
#include "core/positions.hpp"
#include "cuts/watershed.hpp"
#include "stack/stack.hpp"

namespace distmap {
namespace detail::cuts {
namespace {

/// A dent in the outline of a large object is deeper than one in a small object. With this share, two large
/// equal disks are parted once their centres are 1.05 radii apart.
constexpr double default_share_of_height = 0.15;

/// Numbers the regions as their first pixels come. `basins` is in C order, and may be the labels' own memory.
void write_labels(const Basin* basins, const std::vector<Basin>& leaders, const View<std::uint32_t>& labels,
                  const Stage& stage) {
  std::vector<std::uint32_t> label_of(leaders.size());
  std::uint32_t count = 0;
  const auto write = [&](const Basin* from, std::uint32_t* to, Index length, Index stride) {
    Basin basin = 0;
    std::uint32_t label = 0;
    for (Index at = 0; at < length; ++at) {
      if (from[at] != basin) {
        basin = from[at];
        std::uint32_t& known = label_of[leaders[basin]];
        if (known == 0 && basin != 0) known = ++count;
        label = known;
      }
      to[at * stride] = label;
    }
  };
  const int last = labels.rank() - 1;
  const Index length = labels.shape(last);
  Index done = 0;
  for_each_line(labels.shape(), last, [&](const Position& start) {
    if (done % (Index{1} << 20) < length)
      stage.report(static_cast<double>(done) / static_cast<double>(labels.size()));
    write(basins + done, &labels.at(start), length, labels.stride(last));
    done += length;
  });
}

void separate_picture(const MaskView& mask, const View<std::uint32_t>& labels,
                      const SeparateOptions& options) {
  const Shape& shape = mask.shape();
  // The heights and an arrow for each pixel, and the basins if the labels cannot hold them.
  require_memory((labels.is_contiguous() ? 5 : 9) * static_cast<double>(mask.size()),
                 "shape " + to_string(shape));
  const Stage whole{options.threads, options.progress};
  Buffer heights(mask.size(), sizeof(float));
  const View<float> map = heights.view<float>(shape);
  distance(mask, map,
           {.spacing = options.spacing,
            .outside = options.outside,
            .threads = options.threads,
            .progress = whole.part(0, 0.2).progress});
  if (std::isinf(*map.data())) {
    // There is no background, and so one object.
    for_each_position(shape, [&](const Position& position) { labels.at(position) = 1; });
    return;
  }
  const Buffer spare = labels.is_contiguous() ? Buffer() : Buffer(mask.size(), sizeof(Basin));
  Basin* const basins = labels.is_contiguous() ? labels.data() : spare.view<Basin>(shape).data();
  const Depth depth = options.depth ? Depth{*options.depth, 0}
                                    : Depth{sampling_depth(shape, options.spacing), default_share_of_height};
  const std::vector<Basin> leaders = watershed(Lattice(shape, options.spacing, Contact::corner),
                                               std::move(heights), depth, basins, whole.part(0.2, 0.9));
  write_labels(basins, leaders, labels, whole.part(0.9, 1));
}

}  // namespace
}  // namespace detail::cuts

void separate(const MaskView& mask, const View<std::uint32_t>& labels, const SeparateOptions& options) {
  const detail::Stack stack(mask.shape(), options.axes);
  const Shape shape = stack.picture_shape();
  if (shape.rank() < 1 || shape.rank() > 3) {
    throw Error("separate takes a picture of one to three axes, and this has shape " + to_string(shape));
  }
  if (options.depth && !(*options.depth >= 0))
    throw Error(fmt::format("the depth must be 0 or more, not {}", *options.depth));
  largest_squared_distance(shape);
  detail::check_options(stack.picture_spacing(options.spacing), options.threads, shape.rank());
  detail::checked_output(labels, mask.shape(), detail::extent_of(mask), "the array of labels");
  stack.apply(mask, labels, options, detail::cuts::separate_picture);
  if (options.progress) options.progress(1);
}

}  // namespace distmap
