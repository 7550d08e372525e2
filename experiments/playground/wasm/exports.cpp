#include <cstdint>

#include "../operations.hpp"
#include "page.hpp"

namespace {

std::vector<std::uint8_t> request_bytes;

}  // namespace

extern "C" {

/// Where the page is to put a request: its picture, and then its words.
[[clang::export_name("request_room")]] std::uint8_t* request_room(std::size_t bytes) {
  request_bytes.resize(bytes);
  return request_bytes.data();
}

[[clang::export_name("ask")]] void ask(int rows, int cols) {
  using namespace distmap;
  const Index pixels = pixel_count({rows, cols});
  if (pixels > static_cast<Index>(request_bytes.size()))
    throw Error("the request is shorter than its picture");
  const auto words = request_bytes.begin() + static_cast<std::ptrdiff_t>(pixels);
  const playground::Answer answer =
      playground::answer({std::string(words, request_bytes.end()),
                          Mask::adopting({rows, cols}, {request_bytes.begin(), words})});
  for (const auto& [name, numbers] : answer.lists) give_list(name.c_str(), numbers.data(), numbers.size());
  give_text(answer.text.c_str());
}
}
