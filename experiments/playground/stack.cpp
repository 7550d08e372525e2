#include <span>

#include "../../papers/11-pbedt/first_pass.hpp"
#include "../../papers/11-pbedt/pbedt.hpp"
#include "operations.hpp"
#include "watched_field.hpp"

namespace distmap::playground {
namespace {

using Bisectors = paper11::Bisectors<int>;

struct StackMoment {
  std::vector<Bisectors::Segment> stack;  ///< After the event.
  StackEvent event = StackEvent::fill;
  int newcomer = 0;
  int rival = 0;  ///< The candidate that the newcomer was last compared with, or 0.
  int crossing = 0;
  int rival_after = 0;
};

/// PBEDT takes the candidates in order, so its stack for the start of a line is its stack at that moment of
/// the whole line. What one candidate did is the difference between two such stacks.
std::vector<StackMoment> moments_of(std::span<const int> line) {
  const int length = paper11::length_of(line);
  Bisectors bisectors(length);
  std::vector<StackMoment> moments;
  std::vector<Bisectors::Segment> stack;
  for (int site = 1; site <= length; ++site) {
    if (line[site - 1] >= paper11::infinity) continue;
    const auto record = [&](StackEvent event, const Bisectors::Segment* rival) {
      moments.push_back({stack, event, site});
      if (rival == nullptr) return;
      moments.back().rival = rival->site;
      moments.back().crossing = paper11::intersection(rival->site, site, rival->to_origin, line[site - 1]);
      moments.back().rival_after = rival->after;
    };
    const auto after = bisectors.verify(line.first(site), length);
    const bool pushed = !after.empty() && after.back().site == site;
    const std::size_t kept = after.size() - (pushed ? 1 : 0);
    while (stack.size() > kept) {
      const Bisectors::Segment popped = stack.back();
      stack.pop_back();
      record(StackEvent::pop, &popped);
    }
    stack.assign(after.begin(), after.end());
    record(pushed ? StackEvent::push : StackEvent::discard, kept == 0 ? nullptr : &after[kept - 1]);
  }
  moments.push_back({stack});
  return moments;
}

}  // namespace

Answer stack_step(const Request& request) {
  const Mask& picture = request.picture();
  Array<int> columns(picture.shape());
  paper11::count_steps_along(0, picture, columns);
  Answer answer{.lists = {{"stack", {}}, {"event", {}}, {"squared", {}}}};
  std::vector<int> line;
  for (int position = 1; position <= picture.shape(1); ++position) {
    const int height = columns(picture.shape(0) - 1, position - 1);
    const bool empty = height >= paper11::infinity;
    answer.append("heights", cost_or_infinity(empty ? detail::unreached : height));
    line.push_back(empty ? height : height + position * position);
  }

  const std::vector<StackMoment> moments = moments_of(line);
  const auto steps = static_cast<Index>(moments.size());
  const Index step = std::min(request.whole("step", 0, most_steps), steps);
  answer.append("steps", steps);
  if (step == 0) return answer;
  const StackMoment& moment = moments[step - 1];
  for (const Bisectors::Segment& segment : moment.stack) answer.append("stack", segment.site, segment.after);
  answer.append("event", static_cast<int>(moment.event), moment.newcomer, moment.rival, moment.crossing,
                moment.rival_after);
  if (moment.event == StackEvent::fill && !moment.stack.empty()) {
    Bisectors::fill(std::span(line), moment.stack, [](int squared) { return squared; });
    answer.set("squared", line);
  }
  return answer;
}

}  // namespace distmap::playground
