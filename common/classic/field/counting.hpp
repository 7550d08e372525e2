#pragma once

#include <distmap/view.hpp>

#include <cstdint>

namespace distmap::detail {

/// The counting policy that costs nothing. The engines call these hooks as they work.
struct Uncounted {
  void read() {}                ///< One word fetched: from a map, a table or a list.
  void write() {}               ///< One word stored.
  void visit(Index) {}          ///< A mask is centred on this place.
  void test() {}                ///< One neighbour is compared with the centre.
  void update(Index, Index) {}  ///< The value at the first place improved the second.
};

struct Counted {
  std::int64_t reads = 0;
  std::int64_t writes = 0;
  std::int64_t visits = 0;
  std::int64_t tests = 0;
  std::int64_t updates = 0;

  void read() { ++reads; }
  void write() { ++writes; }
  void visit(Index) { ++visits; }
  void test() { ++tests; }
  void update(Index, Index) { ++updates; }

  std::int64_t accesses() const { return reads + writes; }
};

}  // namespace distmap::detail
