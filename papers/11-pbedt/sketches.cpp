// Sections 2 to 4.2.2: Figures 1 to 3, drawn from what PBEDT does with a line.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "pbedt.hpp"

namespace distmap::paper11 {
namespace {

struct DrawnSite {
  int height;
  int site;

  kit::Point point() const { return kit::centre_of(-height, site); }
};

void draw_bisector(kit::Drawing& drawing, kit::Point left, kit::Point right) {
  const kit::Point middle{(left.row + right.row) / 2, (left.col + right.col) / 2};
  const double crossing = middle.col + middle.row * (right.row - left.row) / (right.col - left.col);
  drawing.lines.push_back({{left, right}, {kit::colour::grey, 1, true}});
  drawing.arrow(middle, {0, crossing});
}

enum class Between { survivors, all };

/// The candidates of one line at their heights above it, and the segments that PBEDT gives them.
kit::Drawing draw_line(const char* title, const std::vector<DrawnSite>& candidates, int length,
                       Between between) {
  std::vector<int> line(length, infinity);
  for (const auto& [height, site] : candidates) line[site - 1] = site * site + height * height;
  Bisectors<int> bisectors(length);
  const auto segments = bisectors.verify(line, length);

  kit::Drawing drawing{
      .title = title, .top_left = {-8, -2}, .bottom_right = {1, length + 3.0}, .framed = false};
  const DrawnSite* previous = nullptr;
  std::size_t kept = 0;
  for (const DrawnSite& candidate : candidates) {
    const bool survives = kept < segments.size() && segments[kept].site == candidate.site;
    const kit::Colour colour = survives ? kit::category(static_cast<std::int64_t>(kept)) : kit::colour::white;
    drawing.circles.push_back({candidate.point(), 0.28, colour, {}});
    if (survives || between == Between::all) {
      if (previous != nullptr) draw_bisector(drawing, previous->point(), candidate.point());
      previous = &candidate;
    }
    if (!survives) continue;
    const int first = std::max(segments[kept].after, 0) + 1;
    const int last = ++kept < segments.size() ? segments[kept].after : length;
    for (int position = first; position <= last; ++position) {
      drawing.polygons.push_back(kit::outline_of({0, position}, {kit::colour::white, 1}));
      drawing.polygons.back().fill = colour;
    }
  }
  return drawing;
}

}  // namespace

void sketches(kit::Results& results) {
  const std::vector<DrawnSite> many{{7, 1}, {2, 3}, {6, 7}, {3, 11}, {4, 16}, {7, 19}, {1, 21}, {7, 24}};
  results.figure("bisectors", {.panels = {draw_line("", many, 24, Between::survivors)}, .width = 560});

  const auto situation = [](const char* title, const std::vector<DrawnSite>& candidates) {
    return draw_line(title, candidates, 9, Between::all);
  };
  results.figure("situations", {.panels = {situation("crossing before the line", {{6, 2}, {2, 6}}),
                                           situation("crossing beyond the line", {{2, 4}, {6, 8}}),
                                           situation("crossings in order", {{3, 1}, {2, 5}, {3, 9}}),
                                           situation("crossings out of order", {{3, 2}, {6, 5}, {2, 8}}),
                                           situation("out of order, in one gap", {{6, 1}, {7, 4}, {5, 9}}),
                                           situation("in order, in one gap", {{4, 1}, {5, 5}, {2, 9}})},
                                .columns = 2,
                                .width = 440});
}

}  // namespace distmap::paper11
