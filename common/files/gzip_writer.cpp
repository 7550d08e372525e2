#include "files/gzip_writer.hpp"

#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>
#include <zlib.h>

#include <algorithm>
#include <cstring>
#include <memory>
#include <utility>

#include "core/memory.hpp"
#include "core/threads.hpp"
#include "exact/team.hpp"

namespace distmap::detail {
namespace {

constexpr std::size_t gzip_chunk = 1 << 18;
constexpr std::size_t gzip_chunks_a_thread = 4;

/// No name, no time, the fastest method, Unix.
constexpr std::string_view gzip_header("\x1f\x8b\x08\0\0\0\0\0\x04\x03", 10);

std::string lowest_byte_first(std::uint32_t number, int bytes) {
  std::string text;
  for (int at = 0; at < bytes; ++at) text += static_cast<char>(number >> 8 * at);
  return text;
}

/// A deflate block that holds a few bytes as they are.
std::string stored_block(std::string_view bytes, bool is_last) {
  const auto length = static_cast<std::uint32_t>(bytes.size());
  return lowest_byte_first(is_last ? 1 : 0, 1) + lowest_byte_first(length, 2) +
         lowest_byte_first(~length, 2) + std::string(bytes);
}

}  // namespace

/// A chunk as deflate blocks that end at a whole byte.
struct GzipWriter::Deflated {
  /// No code is twice as long as what it stands for.
  static constexpr std::size_t room = 2 * gzip_chunk;

  Buffer bytes{room, 1};
  std::size_t size = 0;
  std::uint32_t checksum = 0;
};

class GzipWriter::Deflater {
 public:
  void compress(std::string_view chunk, Deflated& into) {
    // ISA-L only reads its input.
    auto* const input = reinterpret_cast<std::uint8_t*>(const_cast<char*>(chunk.data()));
    into.checksum = crc32_gzip_refl(0, input, chunk.size());

    // Without any history, ISA-L 2.30 hashes the address of its state in place of the third byte, and the
    // output varies from run to run. So the first bytes are stored as they are, and serve as a dictionary.
    const std::string_view opening = chunk.substr(0, 8);
    const std::string stored = stored_block(opening, false);
    std::copy(stored.begin(), stored.end(), into.bytes.data());

    isal_zstream& stream = *stream_;
    std::memset(&stream, 0, sizeof stream);
    isal_deflate_init(&stream);
    // As small as zlib's fastest level makes it, at five times the speed.
    stream.level = 2;
    stream.level_buf = tables_.data();
    stream.level_buf_size = ISAL_DEF_LVL2_DEFAULT;
    stream.flush = SYNC_FLUSH;
    stream.next_in = input + opening.size();
    stream.avail_in = static_cast<std::uint32_t>(chunk.size() - opening.size());
    stream.next_out = into.bytes.data() + stored.size();
    stream.avail_out = static_cast<std::uint32_t>(Deflated::room - stored.size());
    if (isal_deflate_set_dict(&stream, input, static_cast<std::uint32_t>(opening.size())) != COMP_OK ||
        isal_deflate(&stream) != COMP_OK || stream.avail_in != 0 || stream.avail_out == 0) {
      throw Error("the output cannot be compressed");
    }
    into.size = Deflated::room - stream.avail_out;
  }

 private:
  std::unique_ptr<isal_zstream> stream_ = std::make_unique<isal_zstream>();
  Buffer tables_{ISAL_DEF_LVL2_DEFAULT, 1};
};

GzipWriter::GzipWriter(std::function<void(std::string_view)> store, int threads)
    : store_(std::move(store)),
      deflaters_(usable_threads(threads)),
      batch_(deflaters_.size() * gzip_chunks_a_thread) {
  waiting_.reserve(batch_.size() * gzip_chunk);
  store_(gzip_header);
}

GzipWriter::~GzipWriter() = default;

void GzipWriter::write(std::string_view bytes) {
  const std::size_t batch_bytes = batch_.size() * gzip_chunk;
  while (waiting_.size() + bytes.size() >= batch_bytes) {
    const std::string_view wanted = bytes.substr(0, batch_bytes - waiting_.size());
    // Only a chunk that has been begun needs a copy.
    const std::size_t to_fill = wanted.size() % gzip_chunk;
    waiting_ += wanted.substr(0, to_fill);
    compress(wanted.substr(to_fill));
    bytes.remove_prefix(wanted.size());
  }
  waiting_ += bytes;
}

/// Compresses what is waiting, and then `more`.
void GzipWriter::compress(std::string_view more) {
  std::vector<std::string_view> chunks;
  for (const std::string_view bytes : {std::string_view(waiting_), more}) {
    for (std::size_t at = 0; at < bytes.size(); at += gzip_chunk)
      chunks.push_back(bytes.substr(at, gzip_chunk));
  }
  const std::function<void(double)> no_progress;
  exact::Team team(static_cast<int>(deflaters_.size()), std::ssize(chunks), no_progress);
  team.run(std::ssize(chunks), 1,
           [&](int member, Index task) { deflaters_[member].compress(chunks[task], batch_[task]); });
  for (std::size_t at = 0; at < chunks.size(); ++at) {
    store_({reinterpret_cast<const char*>(batch_[at].bytes.data()), batch_[at].size});
    checksum_ = static_cast<std::uint32_t>(
        crc32_combine(checksum_, batch_[at].checksum, static_cast<z_off_t>(chunks[at].size())));
    length_ += static_cast<std::uint32_t>(chunks[at].size());
  }
  waiting_.clear();
}

void GzipWriter::finish() {
  compress({});
  store_(stored_block({}, true) + lowest_byte_first(checksum_, 4) + lowest_byte_first(length_, 4));
}

}  // namespace distmap::detail
