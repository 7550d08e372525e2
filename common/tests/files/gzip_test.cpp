// What ISA-L deflates here, zlib inflates.

#include <algorithm>
#include <boost/test/unit_test.hpp>

#include "files/gzip_writer.hpp"
#include "files/source.hpp"
#include "kit/pictures/random.hpp"

namespace distmap::testing {
namespace {

std::string gzipped(std::string_view bytes, int threads, Index longest_write, kit::Random& random) {
  std::string compressed;
  detail::GzipWriter writer([&](std::string_view more) { compressed += more; }, threads);
  while (!bytes.empty()) {
    const std::string_view part = bytes.substr(0, random.between(0, longest_write));
    writer.write(part);
    bytes.remove_prefix(part.size());
  }
  writer.finish();
  return compressed;
}

/// Noise and repeats of what came shortly before.
std::string repetitive_bytes(Index count, double noise, kit::Random& random) {
  std::string bytes;
  while (std::ssize(bytes) < count) {
    const bool is_noise = bytes.empty() || random.chance(noise);
    const Index back = is_noise ? 0 : random.between(1, std::min<Index>(std::ssize(bytes), 3000));
    for (Index run = random.between(1, 40); run > 0; --run)
      bytes += is_noise ? static_cast<char>(random.between(0, 255)) : bytes[bytes.size() - back];
  }
  bytes.resize(count);
  return bytes;
}

BOOST_AUTO_TEST_CASE(gzip_has_the_same_bytes_at_any_thread_count_and_gives_back_its_input) {
  constexpr Index chunk = 1 << 18;
  kit::Random random(1);
  for (const Index count :
       std::vector<Index>{0, 1, 8, 9, 500, chunk, chunk + 1, 4 * chunk, 13 * chunk + 11}) {
    for (const double noise : {0.0, 0.2, 1.0}) {
      const std::string bytes = repetitive_bytes(count, noise, random);
      const std::string compressed = gzipped(bytes, 1, 100 * chunk, random);
      BOOST_TEST_CONTEXT(count << " bytes, noise " << noise) {
        BOOST_TEST(
            (detail::Source::uncompressed(detail::Source::from_bytes(compressed)).read_rest() == bytes));
        BOOST_TEST((gzipped(bytes, 2, 5000, random) == compressed));
        BOOST_TEST((gzipped(bytes, 3, 5 * chunk, random) == compressed));
        BOOST_TEST(static_cast<double>(compressed.size()) <
                   200 + (noise < 1 ? 0.4 : 1.01) * static_cast<double>(count));
      }
    }
  }
}

}  // namespace
}  // namespace distmap::testing
