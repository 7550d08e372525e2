#include <cstdint>

#include "calls.hpp"
#include "classic/methods/registry.hpp"
#include "core/checkpoint.hpp"
#include "exact/parts.hpp"

namespace distmap::python {
namespace {

using detail::exact::Form;
using detail::exact::Measure;

void measure(const Input& picture, const Output& result, Measure kind, bool squared, const Space& space,
             const std::optional<Output>& nearest) {
  auto options = options_of<DistanceOptions>(space);
  if (nearest) options.nearest = view_of<std::int32_t>(*nearest);
  const bool is_signed = kind == Measure::to_other_side;
  if (kind == Measure::to_other_label && squared) {
    label_squared_distance(variant_of<LabelView>(picture), variant_of<SquaredView>(result), options);
  } else if (kind == Measure::to_other_label) {
    label_distance(variant_of<LabelView>(picture), view_of<float>(result), options);
  } else if (squared) {
    (is_signed ? signed_squared_distance : squared_distance)(mask_of(picture),
                                                             variant_of<SquaredView>(result), options);
  } else {
    (is_signed ? signed_distance : distance)(mask_of(picture), view_of<float>(result), options);
  }
}

void measure_part(const Input& picture, const Output& result, Measure kind, bool squared, const Space& space,
                  const std::vector<Index>& whole, const std::optional<std::pair<Input, Input>>& gaps) {
  detail::exact::Part part{whole};
  if (gaps) part.gaps = {view_of<const std::int32_t>(gaps->first), view_of<const std::int32_t>(gaps->second)};
  detail::exact::transform_part(
      {.picture = kind == Measure::to_other_label ? variant_of<LabelView>(picture) : mask_of(picture),
       .measure = kind,
       .result = squared ? variant_of<SquaredView>(result) : view_of<float>(result),
       .form = squared ? Form::squared : Form::root,
       .options = options_of<DistanceOptions>(space),
       .part = &part});
}

auto list_methods() {
  std::vector<std::tuple<std::string, std::string, bool, int, int, int>> rows;
  for (const detail::Method& method : detail::all_methods()) {
    rows.emplace_back(method.name, method.summary, method.exact, method.chamfer_unit, method.lowest_rank,
                      method.highest_rank);
  }
  return rows;
}

void method_costs(const std::string& name, const Input& mask, const Output& costs) {
  const detail::Checkpoints checkpoints([check = interruptible()] { check(0); });
  detail::method_named(name).make(detail::Ties::replace)(mask_of(mask), view_of<std::int64_t>(costs));
}

}  // namespace

void bind_distances(nb::module_& core) {
  nb::enum_<Measure>(core, "Measure")
      .value("to_background", Measure::to_background)
      .value("to_other_side", Measure::to_other_side)
      .value("to_other_label", Measure::to_other_label);
  core.def("measure", &measure, WithoutGil());
  core.def("largest_squared_distance",
           [](const std::vector<Index>& shape) { return largest_squared_distance(shape); });

  core.def("measure_part", &measure_part, WithoutGil());
  core.def("slab_axis", [](const std::vector<Index>& whole, bool edge_is_background) {
    return detail::exact::slab_axis(whole, edge_is_background ? Outside::background : Outside::nothing);
  });
  core.def(
      "count_first_runs",
      [](const Input& pixels, const Output& counts) {
        detail::exact::count_first_runs(variant_of<LabelView>(pixels), view_of<std::int32_t>(counts));
      },
      WithoutGil());

  core.def("methods", &list_methods);
  core.def("method_costs", &method_costs, WithoutGil());
}

}  // namespace distmap::python
