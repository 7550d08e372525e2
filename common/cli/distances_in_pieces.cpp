#include "distances_in_pieces.hpp"

#include <variant>

#include "files/axes.hpp"

namespace distmap::cli {
namespace {

/// The input's options for its array with the axes in that order.
DistanceOptions options_in_order(const Input& input, const std::vector<int>& order) {
  const DistanceOptions own = input.distance_options();
  DistanceOptions options = own;
  options.axes.clear();
  options.spacing.clear();
  for (int place = 0; place < std::ssize(order); ++place) {
    if (!detail::contains(own.axes, order[place])) continue;
    options.axes.push_back(place);
    if (!own.spacing.empty())
      options.spacing.push_back(own.spacing[detail::place_among(own.axes, order[place])]);
  }
  return options;
}

}  // namespace

SquaredView result_view(const detail::Buffer& buffer, detail::SampleType type, const Shape& shape) {
  if (type == detail::sample_type_of<float>) return buffer.view<float>(shape);
  if (type == detail::sample_type_of<std::int64_t>) return buffer.view<std::int64_t>(shape);
  if (type == detail::sample_type_of<std::uint32_t>) return buffer.view<std::uint32_t>(shape);
  return buffer.view<std::uint64_t>(shape);
}

DistancesInPieces::DistancesInPieces(Input& input, const DistanceKind& kind, const std::vector<int>& order,
                                     std::optional<Scale> preview_scale)
    : name_(input.name()),
      kind_(kind),
      options_(options_in_order(input, order)),
      plan_(detail::in_order(input.shape(), order), options_, kind.type.bytes),
      solver_(plan_, read(input, order), kind.measure, kind.form, solver_options()),
      values_(pixel_count(plan_.piece(0).shape), kind.type.bytes) {
  if (preview_scale) colours_.emplace(input.shape(), input.axes(), order, *preview_scale);
}

detail::exact::PieceSolver::Pixels DistancesInPieces::read(Input& input,
                                                           const std::vector<int>& order) const {
  const double share = static_cast<double>(pixel_count(plan_.piece(0).shape)) /
                       static_cast<double>(pixel_count(plan_.shape()));
  // A piece has its pixels, its distances, and about a byte a pixel of workspace.
  const double work_bytes = share * (kind_.type.bytes + 2);
  if (kind_.measure == detail::exact::Measure::to_other_label)
    return input.read_labels(work_bytes, order).codes;
  return input.read_packed_mask(work_bytes, order, plan_.packed_axis());
}

/// With several pieces, the progress is that of the file.
DistanceOptions DistancesInPieces::solver_options() const {
  DistanceOptions options = options_;
  if (plan_.count() > 1) options.progress = {};
  return options;
}

detail::AnyView DistancesInPieces::measure(Index number) {
  const detail::exact::Piece piece = plan_.piece(number);
  if (number != in_memory_)
    detail::naming_file(name_, [&] { solver_.solve(piece, result_view(values_, kind_.type, piece.shape)); });
  in_memory_ = number;
  return {kind_.type, values_.data(), piece.shape};
}

void DistancesInPieces::give_all(const detail::TakePixels& take) {
  without_background_ = without_object_ = 0;
  for (Index number = 0; number < plan_.count(); ++number) {
    const detail::exact::Piece piece = plan_.piece(number);
    const detail::AnyView distances = measure(number);
    count_infinite_pictures(piece, distances);
    if (colours_) colours_->survey(piece.first, distances);
    take(distances.data, pixel_count(piece.shape));
  }
}

/// A picture's distances are all infinite or none is, so its first pixel tells.
void DistancesInPieces::count_infinite_pictures(const detail::exact::Piece& piece,
                                                const detail::AnyView& distances) {
  const detail::exact::Planes planes(plan_.shape(), options_.axes.front());
  if (piece.first % (planes.length * planes.lines) != 0) return;
  const detail::Stack stack(piece.shape, options_.axes);
  detail::with_sample_type(distances.type, [&]<class Number>(Number) {
    const View<const Number> values = distances.as<Number>();
    for (Index number = 0; number < stack.count(); ++number) {
      const Number first = values.at(stack.corner_of(number));
      if (!is_finite(first)) ++(first > 0 ? without_background_ : without_object_);
    }
  });
}

Array<Colour> DistancesInPieces::preview() {
  std::vector<Index> starts;
  for (Index number = 0; number < plan_.count(); ++number) starts.push_back(plan_.piece(number).first);
  starts.push_back(pixel_count(plan_.shape()));
  return colours_.value().picture(starts, [this](Index number) { return measure(number); });
}

}  // namespace distmap::cli
