#pragma once

#include <algorithm>
#include <climits>
#include <vector>

namespace distmap::paper12::listing {

// clang-format off
// [listing]
using Grid = std::vector<std::vector<int>>;
using Sequence = std::vector<int>;  // One period, such as {1, 2}.

// The neighbourhood of step number n. The first step is number 1.
inline int term(const Sequence& sequence, int n) {
  return sequence[(n - 1) % sequence.size()];
}

// All round the picture is background.
inline int value_at(const Grid& map, int row, int col) {
  const int rows = int(map.size()), cols = int(map[0].size());
  return row < 0 || row >= rows || col < 0 || col >= cols ? 0 : map[row][col];
}

// `only` names the one neighbourhood that has the step, or is 0 if both do.
struct Step { int down, right, only; };

inline Grid translated_map(const Grid& picture, const Sequence& sequence) {
  const Step steps[] = {{1, 0, 0}, {1, 1, 0}, {2, 0, 0}, {1, -1, 1},
                        {0, 1, 2}, {0, 2, 2}, {1, 2, 2}, {2, 1, 2}, {2, 2, 2}};
  Grid map = picture;
  for (int row = 0; row < int(map.size()); ++row) {
    for (int col = 0; col < int(map[0].size()); ++col) {
      if (picture[row][col] == 0) continue;
      int best = INT_MAX;
      for (const Step& step : steps) {
        int arrival = value_at(map, row - step.down, col - step.right) + 1;
        // Wait until the sequence allows this step, or it is too late to win.
        while (step.only != 0 && term(sequence, arrival) != step.only &&
               arrival < best) ++arrival;
        best = std::min(best, arrival);
      }
      map[row][col] = best;
    }
  }
  return map;
}
// [/listing]

// [centring]
inline Grid centred_map(const Grid& translated, const Sequence& sequence) {
  const int rows = int(translated.size()), cols = int(translated[0].size());
  Grid map(rows, std::vector<int>(cols, 0));
  for (int row = 0; row < rows; ++row) {
    for (int col = 0; col < cols; ++col) {
      int twos = 0;  // Among the first r - 1 terms.
      for (int r = 1; r <= translated[row][col]; ++r) {
        // The disk of radius r - 1 fits, and ends here. The next disk with
        // the same centre ends one row down, and after a 2 one column right.
        const int right = term(sequence, r) == 2 ? 1 : 0;
        const bool next_fits = value_at(translated, row + 1, col + right) > r;
        if (!next_fits) map[row - (r - 1)][col - twos] = r;
        twos += right;
      }
    }
  }
  return map;
}
// [/centring]
// clang-format on

}  // namespace distmap::paper12::listing
