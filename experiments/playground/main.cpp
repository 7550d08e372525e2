#include <fmt/core.h>

#include <cmath>
#include <cstdio>

#include "kit/program/command_line.hpp"
#include "operations.hpp"

namespace {

/// JSON has no infinity, but reads this as one.
std::string json_of(double number) {
  if (std::isinf(number)) return number > 0 ? "1e999" : "-1e999";
  return fmt::format("{}", number);
}

void print_lists(const distmap::playground::Answer& answer) {
  std::string json;
  for (const auto& [name, numbers] : answer.lists) {
    json += fmt::format("{}\"{}\": [", json.empty() ? "" : ",\n ", name);
    for (std::size_t at = 0; at < numbers.size(); ++at) json += (at == 0 ? "" : ",") + json_of(numbers[at]);
    json += "]";
  }
  fmt::print("{{{}}}\n", json);
}

}  // namespace

int main(int argc, char** argv) {
  using namespace distmap;
  const char* const description =
      "Answers a widget's request with the native library. Reads the picture from standard input, a byte a "
      "pixel, and prints the answer's text, or else its lists as JSON.";
  return kit::run_program("playground", description, [&](TCLAP::CmdLine& line) {
    TCLAP::ValueArg<int> rows("", "rows", "The picture's height.", true, 0, "N", line);
    TCLAP::ValueArg<int> cols("", "cols", "The picture's width.", true, 0, "N", line);
    TCLAP::UnlabeledValueArg<std::string> words("request", "Such as 'scan method=8ssed step=12'.", true, "",
                                                "REQUEST", line);
    line.parse(argc, argv);

    const Shape shape{rows.getValue(), cols.getValue()};
    playground::check_shape(shape);
    Mask picture(shape);
    if (static_cast<Index>(std::fread(picture.data(), 1, picture.size(), stdin)) != picture.size()) {
      throw Error("standard input does not fill shape " + to_string(shape));
    }
    const playground::Answer answer = playground::answer({words.getValue(), std::move(picture)});
    if (answer.text.empty()) {
      print_lists(answer);
    } else {
      fmt::print("{}", answer.text);
    }
    return 0;
  });
}
