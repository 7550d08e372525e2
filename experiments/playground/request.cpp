#include "request.hpp"

#include <fmt/core.h>

#include <cmath>
#include <cstdlib>

namespace distmap::playground {

void check_shape(const Shape& shape) {
  const auto fits = [](Index side) { return 1 <= side && side <= longest_side; };
  if (shape.rank() != 2 || !fits(shape[0]) || !fits(shape[1])) {
    throw Error(fmt::format("a picture needs 1 to {} rows and columns, and this has shape {}", longest_side,
                            to_string(shape)));
  }
}

Request::Request(std::string_view words, Mask picture) : picture_(std::move(picture)) {
  check_shape(picture_.shape());
  const auto next_word = [&words] {
    const std::string_view word = words.substr(0, words.find(' '));
    words.remove_prefix(std::min(word.size() + 1, words.size()));
    return std::string(word);
  };
  operation_ = next_word();
  while (!words.empty()) {
    const std::string word = next_word();
    const std::size_t sign = word.find('=');
    if (sign == std::string::npos) throw Error(fmt::format("'{}' is not of the form NAME=VALUE", word));
    settings_[word.substr(0, sign)] = word.substr(sign + 1);
  }
}

const std::string& Request::text(const std::string& name) const {
  const auto setting = settings_.find(name);
  if (setting == settings_.end()) throw Error(fmt::format("{} needs the setting {}", operation_, name));
  return setting->second;
}

double Request::real(const std::string& name, double least, double most) const {
  const std::string& word = text(name);
  char* end = nullptr;
  const double value = std::strtod(word.c_str(), &end);
  if (word.empty() || *end != '\0' || !(least <= value && value <= most)) {
    throw Error(fmt::format("{} must be a number from {} to {}, not '{}'", name, least, most, word));
  }
  return value;
}

Index Request::whole(const std::string& name, Index least, Index most) const {
  const double value = real(name, static_cast<double>(least), static_cast<double>(most));
  if (value != std::floor(value)) throw Error(fmt::format("{} must be a whole number, not {}", name, value));
  return static_cast<Index>(value);
}

Position Request::pixel(const std::string& name) const {
  return {whole(name + "_row", 0, picture_.shape(0) - 1), whole(name + "_col", 0, picture_.shape(1) - 1)};
}

}  // namespace distmap::playground
