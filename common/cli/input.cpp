#include "input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "files/placement.hpp"

namespace distmap::cli {
namespace {

bool is_given(const Option* option) { return option != nullptr && option->given(); }

template <class Pixel>
bool is_uniform(const View<const Pixel>& picture) {
  const int last = picture.rank() - 1;
  Position start = Position::filled(picture.rank(), 0);
  for (Index lines = picture.size() / picture.shape(last); lines > 0; --lines) {
    const Pixel* const line = &picture.at(start);
    for (Index at = 0; at < picture.shape(last); ++at) {
      if (line[at * picture.stride(last)] != *picture.data()) return false;
    }
    for (int axis = last - 1; axis >= 0 && ++start[axis] == picture.shape(axis); --axis) start[axis] = 0;
  }
  return true;
}

}  // namespace

Input::Input(Command& command, SharedFlags flags)
    : command_(command),
      has_labels_(flags.labels),
      path_(command.positional(
          "IN", std::string("a file, a folder of slices, or - for standard input. Zero, black and "
                            "transparent are background; the rest is object. The formats are ") +
                    detail::formats_read)),
      invert_(command.flag("invert", "swap object and background")),
      threshold_(command.option("threshold", "T", "take the values above T as object")) {
  if (flags.spacing) {
    spacing_ = &command.option("spacing", "S,S[,S]",
                               "the step between pixels along each axis, in NumPy's order (i,j,k for NIfTI), "
                               "or one for all. By default the file's own, or 1");
    pixels_ = &command.flag("pixels", "measure in pixels, and keep the file's spacing in the output");
  }
  if (flags.axes) {
    axes_option_ =
        &command.option("axes", "A,B[,C]",
                        "the axes that are space, from 0; along the others each picture is done alone. "
                        "By default all but those that the file marks as time or channels");
  }
  if (flags.edge) edge_ = &command.flag("edge-is-background", "surround the picture with background");
  if (flags.threads)
    threads_ = &command.option("threads", "N", "use at most N threads; by default one a core");
}

std::vector<double> Input::given_spacing() const {
  if (spacing_ == nullptr || !spacing_->given()) return {};
  Command::refuse_together(*pixels_, *spacing_, "it measures without any");
  std::vector<double> steps = spacing_->numbers();
  for (const double step : steps) {
    if (step < 1e-12 || step > 1e12) spacing_->reject("each step must be positive, from 1e-12 to 1e12");
  }
  return steps;
}

int Input::threads() const {
  if (threads_ == nullptr || !threads_->given()) return 0;
  constexpr Index most_threads = 1024;
  const Index count = threads_->integer();
  if (count < 0 || count > most_threads)
    threads_->reject(fmt::format("must be from 1 to {}, or 0 for one a core", most_threads));
  return static_cast<int>(count);
}

ReadOptions Input::read_options() const {
  return {.threshold = threshold_.given() ? std::optional(threshold_.number()) : std::nullopt,
          .invert = invert_.given()};
}

std::vector<int> Input::given_axes() const {
  if (!is_given(axes_option_)) return {};
  std::vector<int> axes;
  for (const Index axis : axes_option_->integers()) {
    if (std::abs(axis) > detail::largest_file_rank) axes_option_->reject("no file has so many axes");
    axes.push_back(static_cast<int>(axis));
  }
  return axes;
}

void Input::open(const Ranks& ranks) {
  // A mistyped flag is reported before anything waits for input.
  given_spacing();
  given_axes();
  threads();
  read_options();
  file_.emplace(path());
  file_->on_progress = command_.progress().stage("reading");
  geometry_ = file_->info().geometry;
  open_as(file_->shape(), ranks);
}

void Input::open_as(const Shape& shape, const Ranks& ranks) {
  shape_ = shape;
  if (threads_ != nullptr) command_.allow_threads(threads());
  choose_axes(ranks);
  const Shape picture = stack().picture_shape();
  detail::naming_file(name(), [&] { return largest_squared_distance(picture); });
  take_given_axes_as_space();
  take_given_spacing();
  if (outside() == Outside::background) warn_of_thin_axis("every pixel touches the background outside");
}

void Input::warn_of_thin_axis(const std::string& consequence) const {
  const Shape picture = stack().picture_shape();
  const auto thin = std::find(picture.begin(), picture.end(), 1);
  if (thin == picture.end() || picture.rank() == 1 || is_given(axes_option_)) return;
  std::vector<int> others = axes_;
  const int axis = axes_[thin - picture.begin()];
  std::erase(others, axis);
  command_.warn(fmt::format("{}: axis {} has length 1, so {}{}", name(), axis, consequence,
                            axes_option_ == nullptr
                                ? ""
                                : fmt::format("; --axes {} leaves that axis out", fmt::join(others, ","))));
}

void Input::choose_axes(const Ranks& ranks) {
  try {
    axes_ = detail::Stack(shape_, is_given(axes_option_) ? given_axes() : space_axes(geometry_)).space_axes();
  } catch (const Error& error) {
    axes_option_->reject(error.what());
  }
  axes_ = detail::without_thin_axes(shape_, axes_, ranks.drops_thin_axes ? ranks.lowest : ranks.highest);
  const std::string named = geometry_.axes.empty() ? "" : ", with the axes " + geometry_.axes;
  const std::string what =
      fmt::format("{}: its shape is {}{}, and {}", name(), to_string(shape_), named, ranks.who);
  const auto rank = std::ssize(axes_);
  if (rank < ranks.lowest || rank > ranks.highest) {
    const std::string needed = ranks.lowest == ranks.highest
                                   ? std::to_string(ranks.lowest)
                                   : fmt::format("{} to {}", ranks.lowest, ranks.highest);
    if (is_given(axes_option_)) axes_option_->reject(fmt::format("{} needs {} axes", ranks.who, needed));
    const bool can_choose = axes_option_ != nullptr && shape_.rank() > ranks.highest;
    throw Error(fmt::format("{} needs {} axes{}", what, needed,
                            can_choose ? "; --axes names them, and does each picture alone" : ""));
  }
  if (axes_option_ == nullptr && stack().count() > 1)
    throw Error(what + " takes one picture; save the one to use");
}

/// Where --axes overrules the file, the output calls that axis space too, if its orientation has room for it.
void Input::take_given_axes_as_space() {
  std::string letters = geometry_.axes;
  for (const int axis : axes_) {
    if (letters.empty() || detail::is_space(letters[axis])) continue;
    const std::vector<double>& steps = geometry_.spacing;
    if (!spacing().empty() && steps[axis] == 1 && !is_given(spacing_)) {
      command_.warn(fmt::format("{}: it gives no step for axis {}, which is taken as 1; --spacing sets it",
                                name(), axis));
    }
    const bool is_slowest = axis < space_axes(geometry_).front();
    const bool has_room = letters.find('Z') == std::string::npos && letters.find('Q') == std::string::npos;
    if (has_room && (!geometry_.orientation || (geometry_.orientation->last_axis_first && is_slowest)))
      letters[axis] = 'Z';
  }
  if (!letters.empty()) detail::name_axes(geometry_, letters);
  if (geometry_.axes.find('T') == std::string::npos) geometry_.times = {};
}

void Input::take_given_spacing() {
  std::vector<double> steps = given_spacing();
  if (steps.empty()) return;
  if (steps.size() == 1) steps.resize(axes_.size(), double{steps[0]});
  if (std::ssize(steps) != shape_.rank()) {
    if (steps.size() != axes_.size()) {
      spacing_->reject(fmt::format("{} has shape {}, so it needs {} steps", name(),
                                   to_string(stack().picture_shape()), axes_.size()));
    }
    std::vector<double> all = geometry_.spacing;
    all.resize(shape_.rank(), 1);
    for (std::size_t place = 0; place < axes_.size(); ++place) all[axes_[place]] = steps[place];
    steps = all;
  }
  detail::set_spacing(geometry_, steps);
}

std::vector<double> Input::spacing() const {
  const std::vector<double> steps = stack().picture_spacing(geometry_.spacing);
  const bool is_unit = std::count(steps.begin(), steps.end(), 1.0) == std::ssize(steps);
  return is_unit || is_given(pixels_) ? std::vector<double>{} : steps;
}

std::optional<double> Input::common_step() const {
  const std::vector<double> steps = spacing();
  if (steps.empty()) return 1;
  // Files round their spacing: ImageJ stores 0.35 as such between slices, and as 1 / 2.857142 within them.
  const auto [least, most] = std::minmax_element(steps.begin(), steps.end());
  return *most - *least <= 1e-6 * *most ? std::optional(steps[0]) : std::nullopt;
}

DistanceOptions Input::distance_options() const {
  return {.spacing = spacing(),
          .outside = outside(),
          .threads = threads(),
          .progress = command_.progress().stage("measuring"),
          .axes = axes_};
}

void Input::require_common_step(const std::string& who) const {
  if (common_step()) return;
  const std::string reason = who + " needs the same step on every axis";
  if (spacing_ != nullptr && spacing_->given()) spacing_->reject(reason);
  throw Error(fmt::format("{}: its spacing is {:g}, and {}{}", name(), fmt::join(spacing(), ","), reason,
                          spacing_ != nullptr ? "; --pixels measures in pixels" : ""));
}

void Input::require_memory(double bytes_a_pixel) const {
  detail::require_memory(bytes_a_pixel * static_cast<double>(pixel_count(shape_)),
                         fmt::format("{}: shape {}", name(), to_string(shape_)));
}

/// Whether the warning only advises a flag that has been given, or that this command has no use for.
bool Input::is_settled(const std::string& warning) const {
  const auto advises = [&](const char* flag) { return warning.find(flag) != std::string::npos; };
  return (advises("--spacing") && (spacing_ == nullptr || is_given(spacing_) || is_given(pixels_))) ||
         (advises("--axes") && is_given(axes_option_));
}

template <class Pixel>
void Input::warn_of_uniform(const Array<Pixel>& pixels, bool of_object, const std::string& what) const {
  const detail::Stack pictures = stack();
  Index found = 0;
  for (Index number = 0; number < pictures.count(); ++number) {
    const View<const Pixel> picture = pictures.picture(pixels.view(), number);
    if ((*picture.data() != 0) == of_object && is_uniform(picture)) ++found;
  }
  warn_of_pictures(found, what);
}

void Input::warn_of_pictures(Index found, const std::string& what) const {
  if (found == 0) return;
  const Index pictures = stack().count();
  const std::string where = pictures == 1 ? "" : fmt::format("in {} of the {} pictures ", found, pictures);
  command_.warn(name() + ": " + where + what);
}

template void Input::warn_of_uniform(const Mask&, bool, const std::string&) const;
template void Input::warn_of_uniform(const Array<std::uint32_t>&, bool, const std::string&) const;

void Input::pass_on_warnings() {
  for (const std::string& warning : file_->info().warnings) {
    if (!is_settled(warning)) command_.warn(name() + ": " + warning);
  }
  command_.progress().begin("working");
}

Mask Input::read_mask(double work_bytes) {
  require_memory(1 + work_bytes);
  Mask mask = file_->read_mask(read_options());
  pass_on_warnings();
  warn_of_levels();
  return mask;
}

detail::exact::PackedMask Input::read_packed_mask(double work_bytes, const std::vector<int>& order,
                                                  int axis) {
  require_memory(1.0 / 8 + work_bytes);
  detail::exact::PackedMask mask = file_->read_packed_mask(read_options(), order, axis);
  pass_on_warnings();
  warn_of_levels();
  return mask;
}

void Input::warn_of_levels() const {
  if (file_->info().more_than_two_levels && !threshold_.given()) {
    command_.warn(fmt::format(
        "{}: there are more than two levels, and every non-zero one is taken as {}; --threshold T picks a "
        "level, and {}--labels keeps regions apart",
        name(), invert_.given() ? "background" : "object", has_labels_ ? "" : "distance or dilate with "));
  }
}

void Input::prepare_for_labels(double work_bytes) const {
  for (const Option* option : {&invert_, &threshold_}) {
    if (option->given())
      throw UsageError(option->name() + " cannot be used with --labels, which takes each value as a region");
  }
  require_memory(sizeof(std::uint32_t) + work_bytes);
}

detail::Labels Input::read_labels(double work_bytes) {
  prepare_for_labels(work_bytes);
  detail::Labels labels = file_->read_labels();
  pass_on_warnings();
  return labels;
}

detail::Labels Input::read_labels(double work_bytes, const std::vector<int>& order) {
  prepare_for_labels(work_bytes);
  detail::Labels labels = file_->read_labels(order);
  pass_on_warnings();
  return labels;
}

}  // namespace distmap::cli
