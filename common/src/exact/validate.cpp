#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "core/checks.hpp"
#include "exact/job.hpp"

namespace distmap {
namespace {

constexpr int highest_rank = 32;
/// Up to here a double holds every squared distance, and rounding its root twice does no harm.
constexpr Index longest_diagonal = Index{1} << 25;

template <class T>
void check_type(const View<T>&, const detail::exact::Job& job, std::uint64_t largest) {
  if constexpr (std::is_integral_v<T>) {
    if (!job.has_unit_spacing())
      throw Error("squared distances under a spacing need a floating-point result");
    if (std::is_unsigned_v<T> && job.measure == detail::exact::Measure::to_other_side) {
      throw Error("signed distances need a result of a signed type");
    }
    if (largest >= static_cast<std::uint64_t>(std::numeric_limits<T>::max())) {
      throw Error(fmt::format("squared distances in shape {} need a 64-bit result", to_string(job.shape())));
    }
  }
}

}  // namespace

std::uint64_t largest_squared_distance(const Shape& shape) {
  if (shape.rank() < 1 || shape.rank() > highest_rank) {
    throw Error(fmt::format("a picture needs 1 to {} axes, and this has {}", highest_rank, shape.rank()));
  }
  if (pixel_count(shape) == 0) return 1;
  Index sum = 0;
  for (const Index side : shape) {
    const Index span = std::min(side - 1, longest_diagonal + 1);
    sum += span * span;
  }
  if (sum > longest_diagonal * longest_diagonal) {
    throw Error(fmt::format("the diagonal of shape {} is longer than the limit of {} pixels",
                            to_string(shape), longest_diagonal));
  }
  return std::max<Index>(sum, 1);
}

namespace detail::exact {

bool Job::has_unit_spacing() const {
  return std::all_of(options.spacing.begin(), options.spacing.end(), [](double step) { return step == 1; });
}

Shape shape_of_nearest(const Shape& shape) {
  std::vector<Index> sides{shape.rank()};
  for (const Index side : shape) sides.push_back(side);
  return sides;
}

void validate(const Job& job, const Stack& stack) {
  const Shape& shape = job.shape();
  const std::uint64_t largest =
      largest_squared_distance(job.part != nullptr ? job.part->whole : stack.picture_shape());
  check_options(job.options.spacing, job.options.threads, stack.picture_shape().rank());
  const Extent input = std::visit([](const auto& view) { return extent_of(view); }, job.picture);
  const Extent result = std::visit(
      [&](const auto& view) {
        check_type(view, job, largest);
        return checked_output(view, shape, input, "the result");
      },
      job.result);
  if (!job.options.nearest) return;

  if (*std::max_element(shape.begin(), shape.end()) > std::numeric_limits<std::int32_t>::max()) {
    throw Error(
        fmt::format("a side of shape {} is too long for the map of nearest pixels", to_string(shape)));
  }
  if (checked_output(*job.options.nearest, shape_of_nearest(shape), input, "the map of nearest pixels")
          .meets(result)) {
    throw Error("the map of nearest pixels overlaps the result in memory");
  }
}

}  // namespace detail::exact
}  // namespace distmap
