#pragma once

#include <distmap/array.hpp>

#include <algorithm>
#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace distmap::playground {

/// The playground's pictures have at most this many rows and columns.
inline constexpr Index longest_side = 512;

/// Throws unless a picture may have this shape.
void check_shape(const Shape& shape);

/// What a widget asks of the library. A setting that is missing or out of range throws Error.
class Request {
 public:
  /// `words` is an operation and its settings, such as "scan method=8ssed step=12". Zero pixels are sites.
  Request(std::string_view words, Mask picture);

  const std::string& operation() const { return operation_; }
  const Mask& picture() const { return picture_; }

  const std::string& text(const std::string& name) const;
  double real(const std::string& name, double least, double most) const;
  Index whole(const std::string& name, Index least, Index most) const;

  /// The settings NAME_row and NAME_col, which must lie in the picture.
  Position pixel(const std::string& name) const;

  /// The value that goes with the setting's text.
  template <class Value>
  Value choice(const std::string& name,
               std::initializer_list<std::pair<std::string_view, Value>> choices) const {
    for (const auto& [word, value] : choices) {
      if (word == text(name)) return value;
    }
    throw Error("there is no " + name + " '" + text(name) + "'");
  }

 private:
  std::string operation_;
  std::map<std::string, std::string> settings_;
  Mask picture_;
};

/// Named lists of numbers. A map is listed row by row, and holds infinity where no site has reached.
struct Answer {
  std::map<std::string, std::vector<double>> lists;
  std::string text;

  template <class Numbers>
  void set(const std::string& name, const Numbers& numbers) {
    std::vector<double>& list = lists[name];
    list.resize(numbers.size());
    std::transform(numbers.begin(), numbers.end(), list.begin(),
                   [](auto number) { return static_cast<double>(number); });
  }

  template <class... Numbers>
  void append(const std::string& name, Numbers... numbers) {
    [[maybe_unused]] std::vector<double>& list = lists[name];
    (list.push_back(static_cast<double>(numbers)), ...);
  }
};

}  // namespace distmap::playground
