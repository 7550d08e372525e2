#pragma once

#include <distmap/view.hpp>

#include <algorithm>
#include <functional>
#include <utility>

namespace distmap::detail::thinning {

/// Turns counts of work into calls of a progress function. The work comes in stages, and how long each is can
/// only be guessed, so the share rises ever more slowly towards the end of its stage, and never falls.
class Pace {
 public:
  explicit Pace(std::function<void(double)> progress) : progress_(std::move(progress)) {}

  /// Starts a stage of about so much work, which ends at the share `until`.
  void begin(double until, Index work) {
    from_ = std::exchange(until_, until);
    expected_ = static_cast<double>(std::max<Index>(work, 1));
    done_ = 0;
    next_call_ = work_between_calls;
  }

  void advance(Index work = 1) {
    done_ += work;
    if (done_ < next_call_) return;
    next_call_ = done_ + work_between_calls;
    const auto done = static_cast<double>(done_);
    if (progress_) progress_(from_ + (until_ - from_) * done / (done + expected_ / 2));
  }

  /// The progress function for a stage that reports its own share.
  std::function<void(double)> delegate(double until) {
    const double from = std::exchange(until_, until);
    from_ = until;
    if (!progress_) return {};
    return [this, from, until](double share) { progress_(std::min(until, from + (until - from) * share)); };
  }

 private:
  static constexpr Index work_between_calls = Index{1} << 18;

  std::function<void(double)> progress_;
  double from_ = 0;
  double until_ = 0;
  double expected_ = 1;
  Index done_ = 0;
  Index next_call_ = work_between_calls;
};

}  // namespace distmap::detail::thinning
