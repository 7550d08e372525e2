#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace distmap::detail {

/// Compresses to one gzip member, since some readers stop after the first. The input is cut into chunks of a
/// fixed size that are deflated alone, so the bytes depend neither on the threads nor on how it arrives.
class GzipWriter {
 public:
  /// `store` takes the compressed bytes. 0 threads means one a core.
  GzipWriter(std::function<void(std::string_view)> store, int threads);
  GzipWriter(const GzipWriter&) = delete;
  GzipWriter& operator=(const GzipWriter&) = delete;
  ~GzipWriter();

  void write(std::string_view bytes);
  void finish();

 private:
  class Deflater;
  struct Deflated;

  void compress(std::string_view more);

  std::function<void(std::string_view)> store_;
  std::vector<Deflater> deflaters_;  ///< One a thread.
  std::vector<Deflated> batch_;
  std::string waiting_;  ///< Less than a batch.
  std::uint32_t checksum_ = 0;
  std::uint32_t length_ = 0;  ///< The format keeps its lowest 32 bits.
};

}  // namespace distmap::detail
