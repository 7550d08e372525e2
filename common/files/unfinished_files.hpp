#pragma once

#include <filesystem>
#include <string>

namespace distmap::detail {

/// The name of a file that is not complete yet. A file that still has the name is removed with it.
class UnfinishedFile {
 public:
  explicit UnfinishedFile(const std::filesystem::path& path);
  UnfinishedFile(const UnfinishedFile&) = delete;
  UnfinishedFile& operator=(const UnfinishedFile&) = delete;
  ~UnfinishedFile();

  const char* path() const { return path_.c_str(); }

 private:
  std::string path_;
};

/// Makes Ctrl-C and the other requests to stop remove every unfinished file before they end the process.
/// It is for a program to call, since a library must leave signals alone.
void remove_unfinished_files_on_signals();

}  // namespace distmap::detail
