#pragma once

#include <distmap/array.hpp>

#include <vector>

namespace distmap::kit {

/// A flat array in the form that the chapters' listings take and give.
template <class T>
std::vector<std::vector<int>> nested_rows(const Array<T>& array) {
  std::vector<std::vector<int>> rows(array.shape(0));
  for (Index place = 0; place < array.size(); ++place)
    rows[place / array.shape(1)].push_back(static_cast<int>(array[place]));
  return rows;
}

}  // namespace distmap::kit
