#pragma once

#include <span>
#include <vector>

#include "arithmetic.hpp"
#include "lines.hpp"

namespace distmap::paper11 {

// [intersection]
/// The last pixel that is at least as near to u as to v. `du` and `dv` are squared distances to the line's
/// origin.
template <class Int>
Int intersection(Int u, Int v, Int du, Int dv) {
  return dv > du ? (dv - du) / (2 * (v - u)) : Int(-2);
}
// [/intersection]

/// One line of PBEDT. As in the paper, positions count from 1.
template <class Int>
class Bisectors {
 public:
  struct Segment {
    Int after;  ///< It begins just past this position.
    Int site;
    Int to_origin;
  };

  explicit Bisectors(Index longest) : stack_(longest) {}

  // [verify]
  /// The line holds each candidate's squared distance to the origin. `limit` is the line's length.
  template <class Line>
  std::span<const Segment> verify(const Line& line, int limit) {
    Segment* const bottom = stack_.data();
    Segment* top = bottom;
    for (int site = 1; site <= length_of(line); ++site) {
      const Int to_origin = line[site - 1];
      if (to_origin >= infinity) continue;
      Int crossing = -1;
      // Drop the candidates whose whole segment the new one takes.
      while (top != bottom) {
        const Int with_top = intersection(top[-1].site, Int(site), top[-1].to_origin, to_origin);
        if (with_top > top[-1].after) {
          crossing = with_top;
          break;
        }
        --top;
        if (with_top == top->after) {
          crossing = with_top;
          break;
        }
      }
      if (crossing <= limit) *top++ = {crossing, site, to_origin};
    }
    return {bottom, top};
  }
  // [/verify]

  /// `finish` turns a squared distance into the value to store.
  template <class Line, class Finish>
  static void fill(Line line, std::span<const Segment> segments, Finish finish) {
    if (segments.empty()) return;
    const Segment* top = &segments.back();
    for (int position = length_of(line); position >= 1; --position) {
      if (top->after == position) --top;
      line[position - 1] = finish(position * (position - 2 * top->site) + top->to_origin);
    }
  }

  template <class Line, class Finish>
  void operator()(Line line, Finish finish) {
    fill(line, verify(line, length_of(line)), finish);
  }

 private:
  std::vector<Segment> stack_;
};

/// One pass that leaves what the next one needs: `process(line, finish)` gets a `finish` that adds the square
/// of the line's position on the next axis. The last pass, along axis 0, adds nothing.
template <class Visit, class Int, class Process>
void pass_with_cached_term(Array<Int>& map, int axis, Process&& process) {
  if (axis == 0) {
    Visit::for_each_line(map, axis, [&](auto line, Index place) {
      process(line, place, [](Int squared) { return squared; });
    });
    return;
  }
  Visit::for_each_line(map, axis, [&](auto line, Index place) {
    const auto next = static_cast<int>(place / map.strides()[axis - 1] % map.shape(axis - 1)) + 1;
    process(line, place, [term = next * next](Int squared) { return squared + term; });
  });
}

enum class Line19 {
  as_printed,  ///< Crossings are compared with the last dimension's length.
  mended,      ///< They are compared with the line's.
};

/// The paper's dimension 1 is our last axis, along which the pixels are adjacent in memory.
template <class Int>
void pbedt(const Mask& picture, Array<Int>& map, Line19 reading) {
  const int last = picture.rank() - 1;
  const auto length = static_cast<int>(picture.shape(last));
  for (Index start = 0; start < picture.size(); start += length) {
    const std::uint8_t* const pixels = &picture[start];
    Int* const row = &map[start];
    for (int position = 1; position <= length; ++position) {
      const int square = position * position;
      row[position - 1] = pixels[position - 1] == 0 ? square : infinity;
    }
  }
  Bisectors<Int> bisectors(longest_side(picture));
  for (int axis = last; axis >= 0; --axis) {
    const auto limit = static_cast<int>(picture.shape(reading == Line19::mended ? axis : 0));
    pass_with_cached_term<InPlace>(map, axis, [&](auto line, Index, auto finish) {
      bisectors.fill(line, bisectors.verify(line, limit), finish);
    });
  }
}

}  // namespace distmap::paper11
