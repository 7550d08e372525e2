#include "files/unfinished_files.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>

namespace distmap::detail {
namespace {

/// A handler may neither lock nor allocate. No command has this many outputs.
std::array<std::atomic<const char*>, 16> unfinished_paths{};

void replace_unfinished_path(const char* old_path, const char* new_path) {
  for (std::atomic<const char*>& entry : unfinished_paths) {
    if (const char* expected = old_path; entry.compare_exchange_strong(expected, new_path)) return;
  }
}

void remove_unfinished_and_stop(int signal) {
  for (const std::atomic<const char*>& entry : unfinished_paths) {
    if (const char* const path = entry) unlink(path);
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

UnfinishedFile::UnfinishedFile(const std::filesystem::path& path) : path_(path.string()) {
  replace_unfinished_path(nullptr, path_.c_str());
}

UnfinishedFile::~UnfinishedFile() {
  unlink(path());
  replace_unfinished_path(path(), nullptr);
}

void remove_unfinished_files_on_signals() {
  for (const int signal : {SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM}) {
    // One that is ignored, as under nohup, stays so.
    if (std::signal(signal, SIG_IGN) != SIG_IGN) std::signal(signal, remove_unfinished_and_stop);
  }
}

}  // namespace distmap::detail
