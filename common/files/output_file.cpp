#include "files/output_file.hpp"

#include <distmap/error.hpp>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <random>
#include <utility>

#include "core/threads.hpp"

namespace distmap::detail {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t write_buffer_size = 1 << 16;
constexpr mode_t usual_mode = 0666;

/// Where a write to the path would land, even through a link to a file that does not exist yet.
fs::path followed(fs::path path) {
  std::error_code error;
  constexpr int most_links = 40;
  for (int link = 0; link < most_links && fs::is_symlink(path, error); ++link) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  const fs::path resolved = fs::weakly_canonical(fs::absolute(path, error), error);
  return error ? path : resolved;
}

}  // namespace

OutputFile::OutputFile(const fs::path& path) : name_(path == "-" ? "standard output" : path.string()) {
  if (path.empty()) throw Error("an output's name is empty");
  struct stat status {};
  const bool exists = stat(path.c_str(), &status) == 0;
  const bool is_absent = !exists && errno == ENOENT;
  if (path == "-" || path == "/dev/stdout") {
    file_ = dup(STDOUT_FILENO);
  } else if (exists && !S_ISREG(status.st_mode)) {
    file_ = open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    check(is_absent || access(path.c_str(), W_OK) == 0);
    open_aside(path);
    if (exists && file_ >= 0) fchmod(file_, status.st_mode & 0777);
  }
  check(file_ >= 0);
}

OutputFile::~OutputFile() {
  if (file_ >= 0) close(file_);
}

fs::path OutputFile::fresh_aside_name() const {
  std::random_device random;
  return target_.parent_path() / fmt::format(".distmap-{:08x}{:08x}.partial", random(), random());
}

/// A file without a name vanishes with the process however that ends, but not every file system has them.
void OutputFile::open_aside(const fs::path& path) {
  target_ = followed(path);
#ifdef O_TMPFILE
  if (access("/proc/self/fd", X_OK) == 0) {
    file_ = open(target_.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, usual_mode);
  }
#endif
  if (file_ >= 0) return;
  const fs::path aside = fresh_aside_name();
  file_ = open(aside.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, usual_mode);
  check(file_ >= 0);
  aside_.emplace(aside);
}

bool OutputFile::is_terminal() const { return isatty(file_) != 0; }

void OutputFile::fail(const std::string& cause) const { throw Error(name_ + ": " + cause); }

void OutputFile::check(bool succeeded) const {
  if (!succeeded) fail(std::string("cannot be written: ") + std::strerror(errno));
}

void OutputFile::start_gzip(double bytes) {
  // A thread's buffers take a megabyte or two, which should stay small beside a large file.
  constexpr double bytes_a_thread = 24e6;
  constexpr double always_affordable = 6;
  const double useful = std::max(always_affordable, bytes / bytes_a_thread);
  gzip_.emplace([this](std::string_view compressed) { append(compressed); },
                static_cast<int>(std::min<double>(usable_threads(threads), useful)));
}

void OutputFile::store(const char* bytes, std::size_t count) {
  while (count > 0) {
    const ssize_t written = ::write(file_, bytes, count);
    if (written < 0 && errno == EINTR) continue;
    check(written > 0);
    bytes += written;
    count -= written;
  }
}

void OutputFile::append(std::string_view bytes) {
  if (bytes.size() >= write_buffer_size) {
    flush();
    store(bytes.data(), bytes.size());
    return;
  }
  pending_ += bytes;
  if (pending_.size() >= write_buffer_size) flush();
}

void OutputFile::write(const void* bytes, std::size_t count) {
  const std::string_view text(static_cast<const char*>(bytes), count);
  gzip_ ? gzip_->write(text) : append(text);
}

void OutputFile::rewrite_start(const void* bytes, std::size_t count) {
  flush();
  check(lseek(file_, 0, SEEK_SET) == 0);
  store(static_cast<const char*>(bytes), count);
  check(lseek(file_, 0, SEEK_END) >= 0);
}

void OutputFile::flush() {
  store(pending_.data(), pending_.size());
  pending_.clear();
}

void OutputFile::finish() {
  if (file_ < 0) return;
  if (gzip_) gzip_->finish();
  flush();
  if (!target_.empty() && !aside_) {
    const fs::path aside = fresh_aside_name();
    const std::string descriptor = fmt::format("/proc/self/fd/{}", file_);
    check(linkat(AT_FDCWD, descriptor.c_str(), AT_FDCWD, aside.c_str(), AT_SYMLINK_FOLLOW) == 0);
    aside_.emplace(aside);
  }
  // A network file system may report a full disk only here.
  check(close(std::exchange(file_, -1)) == 0);
}

void OutputFile::commit() {
  finish();
  if (!aside_) return;
  check(rename(aside_->path(), target_.c_str()) == 0);
  aside_.reset();
}

}  // namespace distmap::detail
