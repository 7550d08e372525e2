#include "morphology/nearest_label.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>
#include <type_traits>

#include "morphology/kernels.hpp"

namespace distmap::detail::morphology {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// A value of any of the types, in the same order.
using Key = std::uint64_t;

template <class T>
constexpr Key sign_flip = std::is_signed_v<T> ? Key{1} << 63U : 0;

template <class T>
T value_of(Key key) {
  return static_cast<T>(key ^ sign_flip<T>);
}

bool is_nearly_whole(double value) { return std::abs(value - std::round(value)) <= value * 0x1p-51; }

/// A length that goes into every step, if there is a simple one, as 0.1 is for 0.3 and 0.4. Measured in it,
/// squared distances are whole numbers, and equal ones compare as equal.
double common_unit(const std::vector<double>& spacing) {
  const double shortest = *std::min_element(spacing.begin(), spacing.end());
  for (int parts = 1; parts <= 1000; ++parts) {
    const double unit = shortest / parts;
    const auto is_multiple = [unit](double step) { return is_nearly_whole(step / unit); };
    if (std::all_of(spacing.begin(), spacing.end(), is_multiple)) return unit;
  }
  return shortest;
}

/// The nearest seeds so far.
struct Offer {
  double squared = infinity;
  Key lowest = 0;
  Key highest = 0;

  void include(const Offer& tied) {
    lowest = std::min(lowest, tied.lowest);
    highest = std::max(highest, tied.highest);
  }
};

/// Carries offers along a line, by the lower envelope of their parabolas.
class Envelope {
 public:
  explicit Envelope(const Geometry& geometry) {
    const double unit = common_unit(geometry.spacing);
    for (const double step : geometry.spacing) {
      const double units = is_nearly_whole(step / unit) ? std::round(step / unit) : step / unit;
      weights_.push_back(units * units);
    }
    limit_ = geometry.limit / (unit * unit);
  }

  Offer offer_from(Index slices_away, Key key) const {
    const double squared = weights_.front() * static_cast<double>(slices_away * slices_away);
    return squared <= limit_ ? Offer{squared, key, key} : Offer{};
  }

  static Offer better(Offer a, const Offer& b) {
    if (a.squared != b.squared) return a.squared < b.squared ? a : b;
    a.include(b);
    return a;
  }

  /// Improves the offers of `length` open pixels in a line. `before` and `after` are those of its two ends.
  void spread(Offer* line, Index length, Index stride, int axis, const Offer& before, const Offer& after) {
    const double weight = weights_[axis];
    hull_.clear();
    add(-1, before, weight);
    for (Index at = 0; at < length; ++at) add(static_cast<double>(at), line[at * stride], weight);
    add(static_cast<double>(length), after, weight);
    if (!hull_.empty()) read_off(line, length, stride, weight);
  }

 private:
  struct Parabola {
    double centre;
    Offer offer;
    double start;  ///< From here on it is at least as low as the one before.
  };

  /// A parabola that touches the envelope at one point stays in it, for it may have a say in a tie.
  void add(double centre, const Offer& offer, double weight) {
    if (offer.squared == infinity) return;
    double start = -infinity;
    for (; !hull_.empty(); hull_.pop_back()) {
      const Parabola& top = hull_.back();
      const double apart = weight * (centre - top.centre);
      start = (offer.squared - top.offer.squared + apart * (centre + top.centre)) / (2 * apart);
      if (start >= top.start) break;
    }
    hull_.push_back({centre, offer, start});
  }

  void read_off(Offer* line, Index length, Index stride, double weight) const {
    auto lowest = hull_.begin();
    for (Index at = 0; at < length; ++at) {
      const auto here = static_cast<double>(at);
      while (lowest + 1 != hull_.end() && lowest[1].start < here) ++lowest;
      Offer offer = lowest->offer;
      offer.squared += weight * (here - lowest->centre) * (here - lowest->centre);
      for (auto tied = lowest + 1; tied != hull_.end() && tied->start == here; ++tied) {
        offer.include(tied->offer);
      }
      line[at * stride] = offer.squared <= limit_ ? offer : Offer{};
    }
  }

  std::vector<double> weights_;
  double limit_;
  std::vector<Parabola> hull_;
};

/// Each pixel gets the number of slices to the next seed along axis 0, as far as a byte can say it.
void count_slices_ahead(std::uint8_t* seeds, Index slices, Index size) {
  for (Index slice = slices - 2; slice >= 0; --slice) {
    std::uint8_t* const here = seeds + slice * size;
    step_from(here + size, here, size);
  }
}

/// The seeds before and after the current slice on every line along axis 0.
class SeedCursors {
 public:
  static constexpr std::int32_t none = -1;

  SeedCursors(const std::uint8_t* ahead, Index slices, Index size)
      : ahead_(ahead), slices_(slices), size_(size), before_(size, none), after_(size, none) {}

  /// Must be called for every slice in turn, from the first.
  void enter(Index slice) {
    const std::uint8_t* const here = ahead_ + slice * size_;
    std::int32_t* const before = before_.data();
    const auto number = static_cast<std::int32_t>(slice);
    for (Index at = 0, size = size_; at < size; ++at) before[at] = here[at] == 0 ? number : before[at];
  }

  Index before(Index at) const { return before_[at]; }

  Index after(Index slice, Index at) {
    if (after_[at] < slice) {
      while (slice < slices_ && ahead_[slice * size_ + at] == saturated) slice += saturated;
      after_[at] = static_cast<std::int32_t>(slice < slices_ ? slice + ahead_[slice * size_ + at] : slices_);
    }
    return after_[at] < slices_ ? after_[at] : none;
  }

 private:
  const std::uint8_t* ahead_;
  Index slices_;
  Index size_;
  std::vector<std::int32_t> before_;
  std::vector<std::int32_t> after_;
};

/// The offers to the open pixels of one slice.
class Slice {
 public:
  Slice(const Geometry& geometry, Envelope& envelope)
      : shape_(geometry.shape), envelope_(envelope), offers_(geometry.slice_size()) {}

  Offer& operator[](Index at) { return offers_[at]; }

  /// Calls `visit(begin, end)` for each run of open pixels along the last axis.
  template <class Visit>
  void for_each_run(const std::uint8_t* open, Visit&& visit) const {
    const Index size = std::ssize(offers_);
    const Index cols = shape_[shape_.rank() - 1];
    for (Index begin = 0, end = 0, row_end = 0; begin < size; begin = end) {
      if (open[begin] == 0) begin += run_length_(open + begin, size - begin);
      if (begin == size) return;
      if (begin >= row_end) row_end = (begin / cols + 1) * cols;
      const void* const closed = std::memchr(open + begin, 0, row_end - begin);
      end = closed == nullptr ? row_end : static_cast<const std::uint8_t*>(closed) - open;
      visit(begin, end);
    }
  }

  /// `closed_offer(at)` is what a pixel that is not open has to give.
  void spread(const std::uint8_t* open, const std::function<Offer(Index)>& closed_offer) {
    Index stride = std::ssize(offers_);
    for (int axis = 1; axis < shape_.rank(); ++axis) {
      const Index side = shape_[axis];
      stride /= side;
      for_each_run(open, [&](Index begin, Index end) {
        const Index index = begin / stride % side;
        // A run along this very axis is one line. Across it, a line starts wherever none comes in.
        for (Index at = begin; at < (axis + 1 == shape_.rank() ? begin + 1 : end); ++at) {
          if (index > 0 && open[at - stride] != 0) continue;
          Index length = 1;
          while (index + length < side && open[at + length * stride] != 0) ++length;
          envelope_.spread(&offers_[at], length, stride, axis,
                           index > 0 ? closed_offer(at - stride) : Offer{},
                           index + length < side ? closed_offer(at + length * stride) : Offer{});
        }
      });
    }
  }

 private:
  decltype(Kernels::run_length) run_length_ = kernels().run_length;
  const Shape& shape_;
  Envelope& envelope_;
  std::vector<Offer> offers_;
};

/// Only seeds are read and only other pixels are written, so threads can share the picture.
template <class T>
void fill_in_slices(T* values, const std::uint8_t* ahead, const std::uint8_t* open, const Geometry& geometry,
                    Tie tie, const Surroundings<T>& surroundings, const Range& range) {
  const Index size = geometry.slice_size();
  const Index half_chord = geometry.half_chord(0);
  Envelope envelope(geometry);
  SeedCursors cursors(ahead, geometry.slices(), size);
  Slice offers(geometry, envelope);
  for (Index slice = 0; slice < range.begin; ++slice) cursors.enter(slice);

  for (Index slice = range.begin; slice < range.end; ++slice) {
    range.reached(slice);
    cursors.enter(slice);
    const Index start = slice * size;
    const auto offer_from = [&](Index seed, Index at) {
      if (seed == SeedCursors::none || std::abs(seed - slice) > half_chord) return Offer{};
      return envelope.offer_from(seed - slice, static_cast<Key>(values[seed * size + at]) ^ sign_flip<T>);
    };
    offers.for_each_run(open + start, [&](Index begin, Index end) {
      for (Index at = begin; at < end; ++at) {
        offers[at] =
            Envelope::better(offer_from(cursors.before(at), at), offer_from(cursors.after(slice, at), at));
      }
    });
    const auto offer_beyond = [&](const SeedsBeyond<T>& beyond, Index to_end, Index at) {
      if (beyond.gaps[at] == 0) return Offer{};
      return envelope.offer_from(to_end + beyond.gaps[at],
                                 static_cast<Key>(beyond.values[at]) ^ sign_flip<T>);
    };
    for (Index at = 0; surroundings.before.gaps != nullptr && at < size; ++at) {
      if (open[start + at] == 0) continue;
      const Offer outer =
          Envelope::better(offer_beyond(surroundings.before, slice, at),
                           offer_beyond(surroundings.after, geometry.slices() - 1 - slice, at));
      offers[at] = Envelope::better(offers[at], outer);
    }
    offers.spread(open + start,
                  [&](Index at) { return ahead[start + at] == 0 ? offer_from(slice, at) : Offer{}; });
    offers.for_each_run(open + start, [&](Index begin, Index end) {
      for (Index at = begin; at < end; ++at) {
        const Offer& offer = offers[at];
        T& value = values[start + at];
        if (offer.squared == infinity || (tie == Tie::keep_own && value == value_of<T>(offer.highest)))
          continue;
        value = value_of<T>(offer.lowest);
      }
    });
  }
}

}  // namespace

template <class T>
void fill_with_nearest_label(T* values, std::uint8_t* seeds, const std::uint8_t* open,
                             const Geometry& geometry, Tie tie, const Surroundings<T>& surroundings) {
  count_slices_ahead(seeds, geometry.slices(), geometry.slice_size());
  in_ranges(geometry.slices(), geometry, [&](const Range& range) {
    fill_in_slices(values, seeds, open, geometry, tie, surroundings, range);
  });
}

template void fill_with_nearest_label(std::uint8_t*, std::uint8_t*, const std::uint8_t*, const Geometry&, Tie,
                                      const Surroundings<std::uint8_t>&);
template void fill_with_nearest_label(std::uint16_t*, std::uint8_t*, const std::uint8_t*, const Geometry&,
                                      Tie, const Surroundings<std::uint16_t>&);
template void fill_with_nearest_label(std::uint32_t*, std::uint8_t*, const std::uint8_t*, const Geometry&,
                                      Tie, const Surroundings<std::uint32_t>&);
template void fill_with_nearest_label(std::uint64_t*, std::uint8_t*, const std::uint8_t*, const Geometry&,
                                      Tie, const Surroundings<std::uint64_t>&);
template void fill_with_nearest_label(std::int8_t*, std::uint8_t*, const std::uint8_t*, const Geometry&, Tie,
                                      const Surroundings<std::int8_t>&);
template void fill_with_nearest_label(std::int16_t*, std::uint8_t*, const std::uint8_t*, const Geometry&, Tie,
                                      const Surroundings<std::int16_t>&);
template void fill_with_nearest_label(std::int32_t*, std::uint8_t*, const std::uint8_t*, const Geometry&, Tie,
                                      const Surroundings<std::int32_t>&);
template void fill_with_nearest_label(std::int64_t*, std::uint8_t*, const std::uint8_t*, const Geometry&, Tie,
                                      const Surroundings<std::int64_t>&);

}  // namespace distmap::detail::morphology
