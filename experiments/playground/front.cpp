#include "classic/propagation/engine.hpp"
#include "operations.hpp"
#include "watched_field.hpp"

namespace distmap::playground {
namespace {

template <template <class> class Queue, class MaskRule>
Answer watch_front(const Request& request, const MaskRule& rule) {
  const Index wanted = request.whole("step", 0, most_steps);
  detail::Propagator<WatchedVectors, MaskRule, Queue> propagator(rule);
  WatchedVectors& field = propagator.field();
  Answer answer{.lists = {{"centre", {}}, {"tested", {}}}};
  Index steps = 0;
  Index tests = 0;
  std::vector<int> writes;
  std::vector<bool> waiting;  // Whether a place holds a value that it has yet to pass on.

  // The field is laid out when the run begins, so this waits for the first hook.
  const auto prepare = [&] {
    if (!writes.empty()) return;
    writes.resize(field.grid().size());
    waiting.resize(field.grid().size());
    for_each_place(field.grid(), [&](Index place) { waiting[place] = field.peek(place).cost == 0; });
  };
  const auto report = [&] {
    add_field(answer, field);
    for_each_place(field.grid(), [&](Index place) {
      answer.append("writes", writes[place]);
      answer.append("front", static_cast<bool>(waiting[place]));
    });
    answer.append("tests", tests);
  };
  field.counter().visit = [&](Index place) {
    prepare();
    if (steps == wanted) report();
    waiting[place] = false;
    if (++steps == wanted) append_pixel(answer, "centre", field.grid(), place);
  };
  field.counter().compared = [&](Index place) {
    ++tests;
    if (steps == wanted) append_pixel(answer, "tested", field.grid(), place);
  };
  field.counter().update = [&](Index, Index place) {
    ++writes[place];
    waiting[place] = true;
  };
  propagator.run(request.picture());
  prepare();
  if (wanted >= steps) report();
  answer.append("steps", steps);
  return answer;
}

template <template <class> class Queue>
Answer watch_front(const Request& request) {
  const bool directed = request.choice<bool>("mask", {{"directed", true}, {"full", false}});
  return directed ? watch_front<Queue>(request, detail::DirectedMasks())
                  : watch_front<Queue>(request, detail::FullMask(detail::compass()));
}

}  // namespace

Answer front_step(const Request& request) {
  return request.choice<Answer (*)(const Request&)>("queue",
                                                    {{"two-lists", watch_front<detail::TwoLists>},
                                                     {"threshold", watch_front<detail::Threshold>},
                                                     {"buckets", watch_front<detail::Buckets>}})(request);
}

}  // namespace distmap::playground
