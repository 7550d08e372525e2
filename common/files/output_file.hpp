#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "files/gzip_writer.hpp"
#include "files/unfinished_files.hpp"

namespace distmap::detail {

/// A file that is written aside and takes its name only in `commit`, so that an error, a full disk or a
/// kill leaves any older file whole. Standard output ("-"), pipes and devices are written directly.
/// Every error names the file.
class OutputFile {
 public:
  explicit OutputFile(const std::filesystem::path& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  /// The path as given, or "standard output".
  const std::string& name() const { return name_; }
  /// The file that will be replaced, with links followed; empty for what is written directly.
  const std::filesystem::path& target() const { return target_; }
  bool is_terminal() const;

  /// Compresses all that is written from now on with gzip. That will be about `bytes`.
  void start_gzip(double bytes);
  void write(const void* bytes, std::size_t count);
  void write(std::string_view text) { write(text.data(), text.size()); }
  /// Replaces the first bytes of a file that has a target and is not compressed.
  void rewrite_start(const void* bytes, std::size_t count);
  /// Hands what has been written to the system, so that the other end of a pipe sees it.
  void flush();
  /// Does all that can still fail for lack of space. With several files, call it on each before any commit.
  void finish();
  void commit();

  [[noreturn]] void fail(const std::string& cause) const;

  int threads = 1;  ///< The most that may compress; 0 for one a core.

 private:
  void open_aside(const std::filesystem::path& path);
  std::filesystem::path fresh_aside_name() const;
  void store(const char* bytes, std::size_t count);
  void append(std::string_view bytes);
  void check(bool succeeded) const;

  std::string name_;
  std::filesystem::path target_;
  std::optional<UnfinishedFile> aside_;  ///< Empty while the file has no name at all.
  int file_ = -1;
  std::string pending_;
  std::optional<GzipWriter> gzip_;
};

}  // namespace distmap::detail
