#include <distmap/sequence.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <limits>

namespace distmap {
namespace {

/// Keeps the product of two terms of a rate within 64 bits.
constexpr Index largest_denominator = std::numeric_limits<std::int32_t>::max();

constexpr std::string_view blanks = " \t\r\n";

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

Index term_of_rate(std::string_view text) {
  text = trimmed(text);
  Index value = 0;
  const char* const end = text.data() + text.size();
  const auto read = std::from_chars(text.data(), end, value);
  if (read.ec != std::errc{} || read.ptr != end) {
    throw Error(fmt::format("a rate is two whole numbers up to {}, such as 2/5", largest_denominator));
  }
  return value;
}

std::vector<int> terms_of_period(std::string_view text) {
  std::vector<int> period;
  for (text = trimmed(text); !text.empty();) {
    const std::string_view term = text.substr(0, std::min(text.find(','), text.find_first_of(blanks)));
    text = trimmed(text.substr(term.size()));
    const bool comma = text.starts_with(',');
    if (comma) text = trimmed(text.substr(1));
    if (term.size() != 1 || term[0] < '0' || term[0] > '9' || (comma && text.empty())) {
      throw Error("a sequence is single digits with a comma or a space between them, such as 1,2");
    }
    period.push_back(term[0] - '0');
  }
  return period;
}

}  // namespace

NeighbourhoodSequence NeighbourhoodSequence::from_period(std::vector<int> period) {
  if (period.empty()) throw Error("the sequence is empty");
  for (const int term : period) {
    if (term < 1 || term > 3) throw Error(fmt::format("there is no neighbourhood {}", term));
  }
  NeighbourhoodSequence sequence;
  sequence.period_ = std::move(period);
  return sequence;
}

NeighbourhoodSequence NeighbourhoodSequence::from_rate(Index numerator, Index denominator) {
  if (denominator < 1 || denominator > largest_denominator) {
    throw Error(fmt::format("a rate's denominator must be from 1 to {}", largest_denominator));
  }
  if (numerator < 0 || numerator > denominator) throw Error("a rate must lie between 0 and 1");
  NeighbourhoodSequence sequence;
  sequence.numerator_ = numerator;
  sequence.denominator_ = denominator;
  return sequence;
}

NeighbourhoodSequence NeighbourhoodSequence::parse(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return from_period(terms_of_period(text));
  return from_rate(term_of_rate(text.substr(0, slash)), term_of_rate(text.substr(slash + 1)));
}

int NeighbourhoodSequence::at(Index step) const {
  if (step < 1) throw Error("the steps of a sequence are numbered from 1");
  if (!period_.empty()) return period_[(step - 1) % std::ssize(period_)];
  // The count of 2s is floor(step * rate); a step is a 2 where that count rises.
  const Index phase = (step - 1) % denominator_;
  const Index rise = (phase + 1) * numerator_ / denominator_ - phase * numerator_ / denominator_;
  return 1 + static_cast<int>(rise);
}

int NeighbourhoodSequence::largest() const {
  if (period_.empty()) return numerator_ == 0 ? 1 : 2;
  return *std::max_element(period_.begin(), period_.end());
}

}  // namespace distmap
