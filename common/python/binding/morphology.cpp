#include <distmap/morphology.hpp>
#include <distmap/skeleton.hpp>

#include <cstdint>

#include "calls.hpp"
#include "morphology/geometry.hpp"
#include "morphology/nearest_label.hpp"

namespace distmap::python {
namespace {

template <class Operation>
void bind_ball(nb::module_& core, const char* name, Operation operation) {
  const auto call = [operation](const Input& picture, const Output& result, double radius, const Space& space,
                                bool pad) {
    auto options = options_of<MorphologyOptions>(space);
    options.pad = pad;
    if constexpr (std::is_invocable_v<Operation, LabelView, WritableLabelView, double, MorphologyOptions>) {
      operation(variant_of<LabelView>(picture), variant_of<WritableLabelView>(result), radius, options);
    } else {
      operation(mask_of(picture), view_of<std::uint8_t>(result), radius, options);
    }
  };
  core.def(name, call, WithoutGil());
}

template <class T>
detail::morphology::SeedsBeyond<T> seeds_beyond(const std::pair<Input, Input>& planes, Index size) {
  const auto gaps = view_of<const std::int32_t>(planes.first);
  const auto values = view_of<const T>(planes.second);
  if (gaps.size() != size || values.size() != size || !gaps.is_contiguous() || !values.is_contiguous())
    throw Error("the planes do not fit the slab");
  return {gaps.data(), values.data()};
}

void fill_slab(const Output& labels, const Output& seed_map, const std::vector<double>& spacing, double limit,
               bool keeps_own, const std::pair<Input, Input>& before, const std::pair<Input, Input>& after) {
  using namespace detail::morphology;
  const auto seeds = view_of<std::uint8_t>(seed_map);
  const Geometry geometry{.shape = seeds.shape(), .spacing = spacing, .limit = limit};
  const auto fill = [&]<class T>(const View<T>& values) {
    if (values.shape() != seeds.shape() || !values.is_contiguous() || !seeds.is_contiguous() ||
        seeds.rank() < 2 || seeds.rank() != std::ssize(spacing) || seeds.size() == 0) {
      throw Error("the seeds do not fit the slab");
    }
    const Index plane = geometry.slice_size();
    fill_with_nearest_label(values.data(), seeds.data(), seeds.data(), geometry,
                            keeps_own ? Tie::keep_own : Tie::lowest_value,
                            {seeds_beyond<T>(before, plane), seeds_beyond<T>(after, plane)});
  };
  std::visit(fill, variant_of<WritableLabelView>(labels));
}

}  // namespace

void bind_morphology(nb::module_& core) {
  bind_ball(core, "dilate", &dilate);
  bind_ball(core, "erode", &erode);
  bind_ball(core, "opening", &opening);
  bind_ball(core, "closing", &closing);
  bind_ball(core, "smooth", &smooth);
  bind_ball(core, "dilate_labels", &dilate_labels);
  bind_ball(core, "erode_labels", &erode_labels);
  bind_ball(core, "opening_labels", &opening_labels);
  bind_ball(core, "closing_labels", &closing_labels);
  bind_ball(core, "smooth_labels", &smooth_labels);
  bind_ball(core, "join", &join);
  bind_ball(core, "split", &split);
  core.def(
      "split_and_count",
      [](const Input& mask, const Output& result, double radius, const Space& space) {
        return split_and_count(mask_of(mask), view_of<std::uint8_t>(result), radius,
                               options_of<MorphologyOptions>(space));
      },
      WithoutGil());

  core.def("squared_limit", &detail::morphology::squared_limit);
  core.def("fill_slab", &fill_slab, WithoutGil());
}

}  // namespace distmap::python
