#pragma once

#include <compare>
#include <cstdint>

/// Every algorithm here is a template on its arithmetic, so the code that is counted is the code that is
/// timed.
namespace distmap::paper11 {

struct Operations {
  std::int64_t additions = 0;  ///< Subtractions too.
  std::int64_t multiplications = 0;
  std::int64_t divisions = 0;
  std::int64_t comparisons = 0;

  std::int64_t arithmetic() const { return additions + multiplications + divisions; }
  std::int64_t all() const { return arithmetic() + comparisons; }
};

inline thread_local Operations tally;

/// A number that tallies what is done to it. Loop counters and addresses stay plain, and are not counted.
template <class T>
struct Tallied {
  T value{};

  Tallied() = default;
  Tallied(T plain) : value(plain) {}
  template <class Other>
  explicit Tallied(Tallied<Other> other) : value(static_cast<T>(other.value)) {}
  explicit operator T() const { return value; }

  friend Tallied operator+(Tallied a, Tallied b) { return ++tally.additions, a.value + b.value; }
  friend Tallied operator-(Tallied a, Tallied b) { return ++tally.additions, a.value - b.value; }
  friend Tallied operator*(Tallied a, Tallied b) { return ++tally.multiplications, a.value * b.value; }
  friend Tallied operator/(Tallied a, Tallied b) { return ++tally.divisions, a.value / b.value; }
  friend auto operator<=>(Tallied a, Tallied b) { return ++tally.comparisons, a.value <=> b.value; }
  friend bool operator==(Tallied a, Tallied b) { return ++tally.comparisons, a.value == b.value; }
};

struct Plain {
  using Int = std::int32_t;
  using Wide = std::int64_t;
  using Real = double;
};

struct Counting {
  using Int = Tallied<std::int32_t>;
  using Wide = Tallied<std::int64_t>;
  using Real = Tallied<double>;
};

/// Above every finite value, with room to add a squared side to it.
inline constexpr std::int32_t infinity = 1 << 30;

template <class Action>
Operations operations_of(Action action) {
  tally = {};
  action();
  return tally;
}

}  // namespace distmap::paper11
