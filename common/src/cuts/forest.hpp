#pragma once

#include <vector>

namespace distmap::detail::cuts {

/// The root of a node's tree in a union-find forest, where a root is its own parent. It halves the path.
template <class Node>
Node root_of(std::vector<Node>& parents, Node node) {
  while (parents[node] != node) node = parents[node] = parents[parents[node]];
  return node;
}

}  // namespace distmap::detail::cuts
