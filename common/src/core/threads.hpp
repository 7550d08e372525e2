#pragma once

#ifdef _OPENMP
#include <omp.h>
#include <pthread.h>
#endif

/// Where the compiler has no OpenMP, as with Apple's Clang, all work runs on the calling thread.
namespace distmap::detail {

#ifdef _OPENMP

/// GNU OpenMP keeps its threads between calls. A forked process has none of them, and would wait for them for
/// ever. So they are dismissed before each fork, and either process starts others when it needs them.
/// LLVM's runtime, which defines KMP_VERSION_MAJOR, looks after forks itself.
inline void prepare_for_forks() {
#ifndef KMP_VERSION_MAJOR
  // Asking for the device may load plugins, which is not safe in the handler.
  static const int host = omp_get_initial_device();
  [[maybe_unused]] static const int registered =
      pthread_atfork([] { omp_pause_resource(omp_pause_soft, host); }, nullptr, nullptr);
#endif
}

inline int usable_threads(int asked) {
  const int threads = asked > 0 ? asked : omp_get_max_threads();
  if (threads > 1) prepare_for_forks();
  return threads;
}

inline int thread_number() { return omp_get_thread_num(); }

#else

inline int usable_threads(int /*asked*/) { return 1; }
inline int thread_number() { return 0; }

#endif

}  // namespace distmap::detail
