#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

#include "distances_in_pieces.hpp"
#include "exact/job.hpp"
#include "input.hpp"
#include "named_method.hpp"
#include "output.hpp"
#include "preview.hpp"
#include "sequence_method.hpp"

namespace distmap::cli {
namespace {

using detail::Method;
using detail::sample_type_of;

constexpr const char* tuned_method = "exact";

/// A method's cost as the number to write, with `step` between pixels.
template <class Number>
Number from_cost(std::int64_t cost, const Method& method, double step, bool squared) {
  using Limits = std::numeric_limits<Number>;
  const std::int64_t size = std::abs(cost);
  Number value = Limits::has_infinity ? Limits::infinity() : Limits::max();
  if (size != detail::infinite_cost) {
    const auto real = static_cast<double>(size);
    value = static_cast<Number>(squared                 ? real * step * step
                                : method.is_euclidean() ? std::sqrt(real) * step
                                                        : real * step / method.chamfer_unit);
  }
  return cost < 0 ? -value : value;
}

class Distance {
 public:
  explicit Distance(Command& command)
      : command_(command),
        squared_(command.flag("squared", "write squared distances: exact integers at unit spacing")),
        signed_(command.flag("signed", "give the background minus its distance to the object")),
        labels_(command.flag("labels",
                             "take each value as a region, and measure to the nearest pixel of any other")),
        nearest_(command.option("nearest", "FILE",
                                "also write the position of the pixel that each distance runs to, as "
                                "integers of shape (rank, ...)")),
        method_name_(
            command.option("method", "NAME",
                           "one of the methods below; by default exact. The others need the same step on "
                           "every axis, run on one thread, and give neither --labels nor --nearest")),
        sequence_(command),
        preview_(command, "the distances in colour; of a volume, the slice with the largest"),
        input_(command, {.labels = true}),
        output_(command, "the distances") {
    command.explain(list_of_methods());
    command.parse();
  }

  void run() {
    Command::refuse_together(signed_, labels_, "among many regions there is no inside and outside");
    const Method* method = chosen_method();
    output_.format();
    input_.open(method == nullptr
                    ? Ranks{}
                    : Ranks{method->lowest_rank, method->highest_rank, "method " + method->name});
    const Shape& shape = input_.shape();
    if (method != nullptr) input_.require_common_step("method " + method->name);
    detail::PictureFile& file = output_.open(shape, Content::numbers);
    detail::PictureFile* nearest_file =
        nearest_.given() ? &open_picture(command_, nearest_, nearest_shape(), Content::numbers) : nullptr;
    preview_.open();
    if (method == nullptr && nearest_file == nullptr) return write_in_pieces(file);

    const SquaredView result = method != nullptr ? measure_by(*method) : measure_with_nearest();
    const detail::AnyView numbers =
        std::visit([](const auto& view) { return detail::AnyView(view); }, result);
    if (nearest_file != nullptr) nearest_file->write_numbers(positions_.view<std::int32_t>(nearest_shape()));
    if (preview_.wanted()) preview_.write(colour_map(numbers, input_.axes(), scale()));
    file.write_numbers(numbers, input_.geometry());
  }

 private:
  /// Null for the tuned transform, which honours every option.
  const Method* chosen_method() {
    const Method* method = sequence_.method_if_named(method_name_);
    if (!method_name_.given() || method_name_.text() == tuned_method) return nullptr;
    try {
      if (method == nullptr) method = &detail::method_named(method_name_.text());
    } catch (const Error& error) {
      throw UsageError(std::string(error.what()) + ", sequence");
    }
    for (const Option* option : {&labels_, &nearest_}) {
      if (option->given()) method_name_.reject("only method exact gives " + option->name());
    }
    if (squared_.given() && !method->is_euclidean())
      method_name_.reject("--squared needs a Euclidean method");
    if (input_.threads() > 1) method_name_.reject("it runs on one thread, and cannot honour --threads");
    return method;
  }

  Scale scale() const { return squared_.given() ? Scale::root : Scale::linear; }

  Shape nearest_shape() const { return detail::exact::shape_of_nearest(input_.shape()); }

  detail::SampleType result_type() const {
    if (!squared_.given() || !input_.spacing().empty()) return sample_type_of<float>;
    if (signed_.given()) return sample_type_of<std::int64_t>;
    const bool fits = largest_squared_distance(input_.stack().picture_shape()) < UINT32_MAX;
    return fits ? sample_type_of<std::uint32_t> : sample_type_of<std::uint64_t>;
  }

  SquaredView allocate_result() {
    values_ = detail::Buffer(pixel_count(input_.shape()), result_type().bytes);
    return result_view(values_, result_type(), input_.shape());
  }

  std::string infinity() const {
    return result_type() == sample_type_of<float> ? "infinite" : "infinite (the type's maximum)";
  }
  std::string without_background() const {
    return "there is no background, so every distance is " + infinity() + "; see --edge-is-background";
  }
  std::string without_object() const {
    return "there is no object, so every distance is negative and " + infinity();
  }

  template <class Pixel>
  void warn_of_infinity(const Array<Pixel>& picture) {
    if (input_.outside() == Outside::nothing) input_.warn_of_uniform(picture, true, without_background());
    if (signed_.given()) input_.warn_of_uniform(picture, false, without_object());
  }

  void write_in_pieces(detail::PictureFile& file) {
    using detail::exact::Form;
    using detail::exact::Measure;
    const DistanceKind kind{labels_.given()   ? Measure::to_other_label
                            : signed_.given() ? Measure::to_other_side
                                              : Measure::to_background,
                            squared_.given() ? Form::squared : Form::root, result_type()};
    std::optional<DistancesInPieces> distances;
    const auto make = [&](const std::vector<int>& order, const detail::TakePixels& take) {
      // The pixels are read only here, when the format has said in which order it wants them.
      if (!distances)
        distances.emplace(input_, kind, order, preview_.wanted() ? std::optional(scale()) : std::nullopt);
      distances->give_all(take);
    };
    file.on_progress = command_.progress().stage("measuring and writing");
    file.write_numbers(kind.type, input_.shape(), make, input_.geometry());
    input_.warn_of_pictures(distances->without_background(), without_background());
    input_.warn_of_pictures(distances->without_object(), without_object());
    if (!preview_.wanted()) return;
    command_.progress().begin("drawing the preview");
    preview_.write(distances->preview());
  }

  DistanceOptions options() {
    DistanceOptions options = input_.distance_options();
    positions_ = detail::Buffer(pixel_count(nearest_shape()), sizeof(std::int32_t));
    options.nearest = positions_.view<std::int32_t>(nearest_shape());
    return options;
  }

  SquaredView measure_with_nearest() {
    const double work_bytes = result_type().bytes + 4 * input_.shape().rank();
    const detail::Labels labels = labels_.given() ? input_.read_labels(work_bytes) : detail::Labels{};
    const Mask mask = labels_.given() ? Mask{} : input_.read_mask(work_bytes);
    labels_.given() ? warn_of_infinity(labels.codes) : warn_of_infinity(mask);
    return detail::naming_file(input_.name(), [&] {
      SquaredView result = allocate_result();
      if (labels_.given() && squared_.given()) {
        label_squared_distance(labels.codes.view(), result, options());
      } else if (labels_.given()) {
        label_distance(labels.codes.view(), std::get<View<float>>(result), options());
      } else if (squared_.given()) {
        (signed_.given() ? signed_squared_distance : squared_distance)(mask, result, options());
      } else {
        (signed_.given() ? signed_distance : distance)(mask, std::get<View<float>>(result), options());
      }
      return result;
    });
  }

  SquaredView measure_by(const Method& method) {
    const Mask mask = input_.read_mask(method_bytes_a_pixel);
    warn_of_infinity(mask);
    const double step = input_.common_step().value_or(1);
    const detail::Stack stack = input_.stack();
    SquaredView result = allocate_result();
    const auto measure_picture = [&](Index number, const detail::Stack::Share&) {
      const Array<std::int64_t> costs =
          signed_costs(method, stack.picture(mask.view(), number), input_.outside(), signed_.given());
      const auto fill = [&]<class Number>(const View<Number>& view) {
        detail::Grid(costs.shape(), 0)
            .for_each_pixel(stack.picture(view, number), [&](Index place, Number& value) {
              value = from_cost<Number>(costs[place], method, step, squared_.given());
            });
      };
      std::visit(fill, result);
    };
    detail::naming_file(input_.name(), [&] { stack.for_each(1, {}, measure_picture); });
    return result;
  }

  Command& command_;
  const Option& squared_;
  const Option& signed_;
  const Option& labels_;
  const Option& nearest_;
  const Option& method_name_;
  SequenceMethod sequence_;
  Preview preview_;
  Input input_;
  Output output_;
  detail::Buffer values_;
  detail::Buffer positions_;
};

const Subcommand distance_subcommand(
    "distance", "Give each object pixel its distance to the nearest background pixel",
    "distmap distance mask.png distance.tif --preview distance.png\n"
    "distmap distance scan.jpg ink.npy --threshold 127 --invert\n"
    "distmap distance brain.nii.gz signed.nii.gz --signed\n"
    "distmap distance nuclei.tif depth.tif --labels --spacing 2,0.5,0.5\n"
    "distmap distance batch.npy distances.npy --axes 1,2\n"
    "distmap distance mask.npy squared.npy --squared --nearest nearest.npy\n"
    "distmap distance - - --method chamfer-3-4 --format pgm < mask.pbm > chamfer.pgm",
    [](Command& command) { Distance(command).run(); });

}  // namespace
}  // namespace distmap::cli
