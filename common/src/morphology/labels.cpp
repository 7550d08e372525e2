// Morphology on labels. Each operation is a few passes over the picture, however many labels it has.
#include <distmap/morphology.hpp>

#include <algorithm>
#include <type_traits>
#include <variant>

#include "morphology/grow.hpp"
#include "morphology/holes.hpp"
#include "morphology/nearest_label.hpp"
#include "morphology/outside.hpp"
#include "morphology/pictures.hpp"

namespace distmap {
namespace {

using namespace detail;
using namespace detail::morphology;

/// One picture, in C order. The source and the target may be the same memory.
template <class T>
class LabelWork {
 public:
  using Step = void (LabelWork::*)();

  static void run(Step step, const View<const T>& labels, const View<T>& result, double radius,
                  const MorphologyOptions& options) {
    with_ordered_pixels(labels, result, [&](const T* source, T* target, const Arrangement& arrangement) {
      LabelWork work(source, target, labels.shape(), arrangement, radius, options);
      (work.*step)();
    });
  }

  void dilate() {
    const Buffer reached(size_, 1);
    spread_into(target_, reached.data(), ball_);
  }

  void erode() {
    mark_cores(source(), marks_, ball_);
    erode_from_outside(marks_, shape_, arrangement_, radius_, options_);
    keep_marked();
  }

  /// The ball round a pixel that survives the erosion lies within one label, so one dilation serves them all.
  void open() {
    mark_cores(source(), marks_, ball_.during(0, 0.6));
    erode_from_outside(marks_, shape_, arrangement_, radius_, options_);
    std::transform(source_, source_ + size_, marks_, marks_,
                   [](T label, Byte core) { return label != 0 ? core : Byte{0}; });
    grow(marks_, marks_, ball_.during(0.6, 1), Side::object);
    keep_marked();
  }

  void close() {
    const Buffer grown_memory(size_, sizeof(T));
    const Buffer closed_memory(size_, 1);
    const View<T> grown = grown_memory.view<T>(ball_.shape);
    Byte* const closed = closed_memory.data();
    spread_into(grown.data(), closed, ball_.during(0, 0.7));
    std::transform(grown.data(), grown.data() + size_, closed, [](T label) { return Byte(label != 0); });
    grow(closed, closed, ball_.during(0.7, 0.8), Side::background);
    erode_from_outside(closed, shape_, arrangement_, radius_, options_);
    std::transform(source_, source_ + size_, closed, closed,
                   [](T label, Byte kept) { return label == 0 ? kept : Byte{0}; });

    // A pixel of the union's closing is safely its label's if that label also won all of the ball round it.
    mark_cores(View<const T>(grown), marks_, ball_.during(0.8, 0.9));
    Byte* const accepted = marks_;
    for (Index at = 0, size = size_; at < size; ++at) {
      accepted[at] &= closed[at];
      closed[at] ^= accepted[at];
    }
    // So it is in a hole, since a ball cannot reach from there to another label without crossing this one.
    using Unsigned = std::make_unsigned_t<T>;
    accept_in_holes(View<const Unsigned>(reinterpret_cast<const Unsigned*>(source_), ball_.shape), closed,
                    accepted);
    const T* const source = source_;
    T* const target = target_;
    const T* const won = grown.data();
    for (Index at = 0, size = size_; at < size; ++at)
      target[at] = static_cast<T>(source[at] | won[at] * accepted[at]);
  }

  void smooth() {
    const Buffer near_memory(size_, 1);
    Byte* const near_label = near_memory.data();
    std::transform(source_, source_ + size_, near_label, [](T label) { return Byte(label != 0); });
    grow(near_label, near_label, ball_.during(0, 0.05), Side::object);
    mark_cores(source(), marks_, ball_.during(0.05, 0.2));
    const T* const source = source_;
    Byte* const marks = marks_;
    for (Index at = 0, size = size_; at < size; ++at) {
      const int is_certain = (marks[at] & int{source[at] != 0}) | (near_label[at] ^ 1);
      marks[at] = is_certain != 0 ? 0 : saturated;
    }
    if (source_ != target_) std::copy_n(source_, size_, target_);
    const Geometry unbounded = arrangement_.geometry(shape_, everywhere, options_);
    fill_with_nearest_label(target_, marks, marks, unbounded.during(0.2, 1), Tie::keep_own);
  }

 private:
  LabelWork(const T* source, T* target, const Shape& shape, const Arrangement& arrangement, double radius,
            const MorphologyOptions& options)
      : source_(source),
        target_(target),
        shape_(shape),
        arrangement_(arrangement),
        radius_(radius),
        options_(options) {}

  LabelView source() const { return View<const T>(source_, ball_.shape); }

  void keep_marked() {
    std::transform(source_, source_ + size_, marks_, target_,
                   [](T label, Byte kept) { return kept != 0 ? label : T{0}; });
  }

  /// The dilation. `open` is room for a mask.
  void spread_into(T* grown, Byte* open, const Geometry& ball) {
    std::transform(source_, source_ + size_, marks_,
                   [](T label) { return label != 0 ? Byte{0} : saturated; });
    // The seeds are the zeros of the marks, so the pixels in range are those that an erosion removes.
    grow(marks_, open, ball.during(0, 0.1), Side::background);
    std::transform(marks_, marks_ + size_, open, open,
                   [](Byte mark, Byte kept) { return Byte(mark & (kept ^ 1U)); });
    if (source_ != grown) std::copy_n(source_, size_, grown);
    fill_with_nearest_label(grown, marks_, open, ball.during(0.1, 1), Tie::lowest_value);
  }

  const T* source_;
  T* target_;
  const Shape& shape_;
  const Arrangement& arrangement_;
  double radius_;
  const MorphologyOptions& options_;
  Geometry ball_ = arrangement_.geometry(shape_, radius_, options_);
  Index size_ = pixel_count(shape_);
  Buffer memory_{size_, 1};
  Byte* marks_ = memory_.data();
};

enum class LabelOperation { dilate, erode, open, close, smooth };

template <class T>
void change_picture(LabelOperation operation, const View<const T>& labels, const View<T>& result,
                    double radius, const MorphologyOptions& options) {
  using Work = LabelWork<T>;
  const auto by = [](typename Work::Step step) {
    return [step](const View<const T>& from, const View<T>& to, double size, const MorphologyOptions& own) {
      Work::run(step, from, to, size, own);
    };
  };
  switch (operation) {
    case LabelOperation::dilate:
      return Work::run(&Work::dilate, labels, result, radius, options);
    case LabelOperation::erode:
      return Work::run(&Work::erode, labels, result, radius, options);
    case LabelOperation::open:
      return Work::run(&Work::open, labels, result, radius, options);
    case LabelOperation::close:
      return close_by_edge_rule(labels, result, radius, options, by(&Work::close));
    case LabelOperation::smooth:
      return smooth_by_edge_rule(labels, result, radius, options, by(&Work::smooth));
  }
}

void change_labels(LabelOperation operation, const LabelView& any_labels, const WritableLabelView& any_result,
                   double radius, const MorphologyOptions& options) {
  const auto change = [&]<class T>(const View<const T>& labels) {
    const View<T>* const result = std::get_if<View<T>>(&any_result);
    if (result == nullptr) throw Error("the result must be of the same type as the labels");
    for_each_picture(labels, *result, radius, options,
                     [&](const View<const T>& from, const View<T>& to, const MorphologyOptions& own) {
                       change_picture(operation, from, to, radius, own);
                     });
  };
  std::visit(change, any_labels);
}

}  // namespace

void dilate_labels(const LabelView& labels, const WritableLabelView& result, double radius,
                   const MorphologyOptions& options) {
  change_labels(LabelOperation::dilate, labels, result, radius, options);
}

void erode_labels(const LabelView& labels, const WritableLabelView& result, double radius,
                  const MorphologyOptions& options) {
  change_labels(LabelOperation::erode, labels, result, radius, options);
}

void opening_labels(const LabelView& labels, const WritableLabelView& result, double radius,
                    const MorphologyOptions& options) {
  change_labels(LabelOperation::open, labels, result, radius, options);
}

void closing_labels(const LabelView& labels, const WritableLabelView& result, double radius,
                    const MorphologyOptions& options) {
  change_labels(LabelOperation::close, labels, result, radius, options);
}

void smooth_labels(const LabelView& labels, const WritableLabelView& result, double radius,
                   const MorphologyOptions& options) {
  change_labels(LabelOperation::smooth, labels, result, radius, options);
}

}  // namespace distmap
