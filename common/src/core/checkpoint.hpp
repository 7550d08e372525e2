#pragma once

#include <functional>
#include <utility>

namespace distmap::detail {

/// Lets a caller stop the papers' engines, which take no options and cannot tell how much work is left. While
/// one of these lives, each `checkpoint()` on its thread calls its function, which may throw.
class Checkpoints {
 public:
  explicit Checkpoints(std::function<void()> call) : call_(std::move(call)), outer_(current_) {
    current_ = this;
  }
  Checkpoints(const Checkpoints&) = delete;
  Checkpoints& operator=(const Checkpoints&) = delete;
  ~Checkpoints() { current_ = outer_; }

  static void pass() {
    // The function may itself run an engine. If it throws, the destructor sets things right.
    const Checkpoints* const active = std::exchange(current_, nullptr);
    if (active != nullptr) active->call_();
    current_ = active;
  }

 private:
  static inline thread_local const Checkpoints* current_ = nullptr;

  std::function<void()> call_;
  const Checkpoints* outer_;
};

/// The engines call this about once a line of pixels, or once a step of a front.
inline void checkpoint() { Checkpoints::pass(); }

}  // namespace distmap::detail
