#include "core/memory.hpp"

#include <fmt/core.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/mman.h>
#include <sys/resource.h>

#include <filesystem>
#include <fstream>
#endif

#include <algorithm>
#include <limits>
#include <optional>

namespace distmap::detail {
namespace {

constexpr double unlimited = std::numeric_limits<double>::infinity();

#ifdef __linux__

/// The number after the word `key` in a file of the kernel's, or its first number if there is no key.
std::optional<double> number_in(const std::filesystem::path& path, const std::string& key = {}) {
  std::ifstream file(path);
  for (std::string word; word != key && file >> word;) continue;
  double number = 0;
  return file >> number ? std::optional(number) : std::nullopt;
}

double left_by_machine() {
  return 1024 * (number_in("/proc/meminfo", "MemAvailable:").value_or(unlimited) +
                 number_in("/proc/meminfo", "SwapFree:").value_or(0));
}

/// A limit may be set on this process's group or on any above it. File cache is given back on demand.
double left_by_control_group() {
  double left = number_in("/sys/fs/cgroup/memory/memory.limit_in_bytes").value_or(unlimited);
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    if (!line.starts_with("0::/")) continue;
    for (std::filesystem::path group = line.substr(4);; group = group.parent_path()) {
      const std::filesystem::path folder = "/sys/fs/cgroup" / group;
      left = std::min(left, number_in(folder / "memory.max").value_or(unlimited) -
                                number_in(folder / "memory.stat", "anon").value_or(0));
      if (!group.has_relative_path()) break;
    }
  }
  return left;
}

double left_by_limit(int resource, const std::string& used) {
  rlimit limit{};
  if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return unlimited;
  return static_cast<double>(limit.rlim_cur) - 1024 * number_in("/proc/self/status", used).value_or(0);
}

void advise_on_large_pages(void* start, std::size_t bytes, int advice) {
  if (std::align(large_page, large_page, start, bytes) != nullptr)
    madvise(start, bytes - bytes % large_page, advice);
}

double left_for_this_process() {
  return std::min({left_by_machine(), left_by_control_group(), left_by_limit(RLIMIT_AS, "VmSize:"),
                   left_by_limit(RLIMIT_DATA, "VmData:")});
}

#else

/// Other systems are only asked how much memory the machine has.
double left_for_this_process() {
#ifdef _SC_PHYS_PAGES
  const long pages = sysconf(_SC_PHYS_PAGES);
  if (pages > 0) return static_cast<double>(pages) * static_cast<double>(sysconf(_SC_PAGESIZE));
#endif
  return unlimited;
}

#endif

std::string amount(double bytes) {
  return bytes < 1e9 ? fmt::format("{:.0f} MB", bytes / 1e6) : fmt::format("{:.1f} GB", bytes / 1e9);
}

}  // namespace

double available_memory() { return std::max(0.0, left_for_this_process()); }

void require_memory(double bytes, const std::string& what) {
  constexpr double not_worth_asking = 16e6;
  if (bytes < not_worth_asking) return;
  const double available = available_memory();
  if (bytes > available) {
    throw OutOfMemory(
        fmt::format("{} needs {} of memory, and {} is available", what, amount(bytes), amount(available)));
  }
}

void prefer_large_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#if defined(__linux__) && defined(MADV_HUGEPAGE)
  advise_on_large_pages(start, bytes, MADV_HUGEPAGE);
#endif
}

void discard_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
  advise_on_large_pages(start, bytes, MADV_DONTNEED);
#endif
}

Buffer::Buffer(Index count, std::size_t bytes_each) {
  const double bytes = static_cast<double>(count) * static_cast<double>(bytes_each);
  require_memory(bytes, "the picture");
  bytes_.reset(static_cast<std::uint8_t*>(std::calloc(std::max<Index>(count, 1), bytes_each)));
  if (!bytes_) throw OutOfMemory("there is not enough memory for " + amount(bytes) + " more");
  prefer_large_pages(data(), count * bytes_each);
}

}  // namespace distmap::detail
