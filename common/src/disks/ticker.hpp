#pragma once

#include <distmap/view.hpp>

#include <algorithm>
#include <functional>

namespace distmap::detail {

/// Turns the steps of work on one thread, stage after stage, into occasional calls of a progress function.
class Ticker {
 public:
  Ticker() = default;  ///< Reports to nobody.
  explicit Ticker(const std::function<void(double)>& progress) : progress_(progress ? &progress : nullptr) {}

  /// The stage is that share of the whole work, and has about so many steps.
  void begin_stage(double share, Index steps) {
    start_ += share_;
    share_ = share;
    steps_ = std::max<Index>(steps, 1);
    done_ = next_report_ = 0;
  }
  double share_left() const { return 1 - start_ - share_; }

  void advance(Index steps) {
    done_ += steps;
    if (done_ < next_report_) return;
    next_report_ = done_ + steps_a_report;
    report(static_cast<double>(done_) / static_cast<double>(steps_));
  }

  /// For a stage that keeps count itself.
  std::function<void(double)> stage_progress() const {
    return [this](double done) { report(done); };
  }

  void finish() const {
    if (progress_ != nullptr) (*progress_)(1);
  }

 private:
  static constexpr Index steps_a_report = Index{1} << 16;

  void report(double done) const {
    if (progress_ != nullptr) (*progress_)(std::min(start_ + share_ * std::min(done, 1.0), 1.0));
  }

  const std::function<void(double)>* progress_ = nullptr;
  double start_ = 0;
  double share_ = 0;
  Index steps_ = 1;
  Index done_ = 0;
  Index next_report_ = 0;
};

}  // namespace distmap::detail
