#include "algorithms.hpp"

#include <algorithm>
#include <map>

namespace distmap::paper12 {

std::vector<TranslatedStep> translated_steps() {
  std::map<std::pair<Index, Index>, TranslatedStep> steps;
  for (const int j : {1, 2}) {
    std::vector<Position> members = kit::steps_within(j, Lattice::cartesian, 2);
    const Position first = members.front();
    members.emplace_back(0, 0);
    for (const Position& member : members) {
      const Index down = member[0] - first[0];
      const Index right = member[1] - first[1];
      TranslatedStep& step = steps.try_emplace({down, right}, TranslatedStep{down, right}).first->second;
      (j == 1 ? step.in_first : step.in_second) = true;
    }
  }
  std::vector<TranslatedStep> in_order;
  in_order.reserve(steps.size());
  for (const auto& entry : steps) in_order.push_back(entry.second);
  return in_order;
}

Translated translate(const Mask& picture, const Counts& counts, Index rows_kept) {
  std::vector<TranslatedStep> steps = translated_steps();
  steps.erase(steps.begin());  // The origin offers nothing to itself.
  const Index cols = picture.shape(1);
  Translated result{Map(picture.shape()), Array<int>(picture.shape())};
  const auto is_object = [&](Index row, Index col) {
    ++result.reads(row, col);
    return picture(row, col) != 0;
  };
  Array<Index> kept({rows_kept, cols});
  const auto earlier = [&](Index row, Index col) {
    return row < 0 || col < 0 || col >= cols ? 0 : kept(row % rows_kept, col);
  };
  for (Index row = 0; row < picture.shape(0); ++row) {
    for (Index col = 0; col < cols; ++col) {
      Index best = is_object(row, col) ? never : 0;
      for (const TranslatedStep& step : steps) {
        const Index so_far = earlier(row - step.down, col - step.right);
        // A step that both neighbourhoods hold can be taken at once. Any other waits for its turn.
        const bool shared = step.in_first && step.in_second;
        best = std::min(best, shared ? so_far + 1 : counts.next(step.in_first ? 1 : 2, so_far));
      }
      kept(row % rows_kept, col) = best;
      result.map(row, col) = static_cast<std::uint32_t>(best);
    }
  }
  return result;
}

Centred centre(const Map& translated, const Counts& counts, const Reading& reading) {
  const Index rows = translated.shape(0);
  const Index cols = translated.shape(1);
  Centred result{Map(translated.shape(), never), Array<int>(translated.shape()), std::vector<Index>(rows)};
  const auto value_at = [&](Index row, Index col) -> Index {
    return row < 0 || row >= rows || col < 0 || col >= cols ? 0 : translated(row, col);
  };
  const auto write = [&](Index row, Index col, Index distance, Index lowest_row_read) {
    // Only a wrong translated map can name a centre outside the picture.
    if (row < 0 || col < 0) return;
    result.map(row, col) = static_cast<std::uint32_t>(distance);
    ++result.writes(row, col);
    result.last_row_read[row] = std::max(result.last_row_read[row], lowest_row_read);
  };
  const Index way = reading.looks_back ? -1 : 1;
  for (Index visited = 0; visited < translated.size(); ++visited) {
    const Index place = reading.backwards ? translated.size() - 1 - visited : visited;
    const Index row = place / cols;
    const Index col = place % cols;
    // [centre]
    const Index here = translated(row, col);
    if (here == 0) {
      write(row, col, 0, row);
      continue;
    }
    for (const int j : {1, 2}) {
      // A disk that ends here, and would grow by a j, ends one row down and j - 1 columns to the right.
      const Index from = std::max<Index>(1, value_at(row + way, col + way * (j - 1)));
      const Index first =
          reading.mends_start ? counts.next(j, from - 1) : counts.inverse(j, counts.count(j, from)) + 1;
      for (Index distance = first; distance <= here; distance = counts.next(j, distance)) {
        write(row - (distance - 1), col - counts.count(2, distance - 1), distance, row + 1);
      }
    }
    // [/centre]
  }
  return result;
}

}  // namespace distmap::paper12
