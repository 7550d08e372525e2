#include <fmt/core.h>

#include "algorithms.hpp"
#include "classic/scan/plan.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"

namespace distmap::paper01 {
namespace {

constexpr int processors_drawn = 4;
constexpr double processor_pitch = 2;

void add_box(kit::Drawing& drawing, kit::Point centre, double width, const std::string& text,
             kit::Colour colour) {
  const double top = centre.row - 0.45;
  const double bottom = centre.row + 0.45;
  const double left = centre.col - width / 2;
  const double right = centre.col + width / 2;
  drawing.polygons.push_back(
      {{{top, left}, {top, right}, {bottom, right}, {bottom, left}}, kit::tint(colour), {.colour = colour}});
  drawing.labels.push_back({centre, text});
}

enum class Wiring { private_memories, shared_memory, network };

kit::Drawing draw_machine(const std::string& title, Wiring wiring) {
  constexpr double last = processor_pitch * (processors_drawn - 1);
  kit::Drawing drawing{
      .title = title, .top_left = {-0.6, -1}, .bottom_right = {5.4, last + 1}, .framed = false};
  const auto wire = [&](kit::Point from, kit::Point to) { drawing.lines.push_back({{from, to}, {}}); };
  const auto add_bar = [&](double row, const char* text, kit::Colour colour) {
    add_box(drawing, {row, last / 2}, last + 1.3, text, colour);
  };
  add_bar(0, "one program", kit::colour::grey);
  if (wiring == Wiring::shared_memory) add_bar(4.8, "memory", kit::colour::orange);
  if (wiring == Wiring::network) add_bar(3.2, "network", kit::colour::green);
  for (int processor = 0; processor < processors_drawn; ++processor) {
    const double col = processor_pitch * processor;
    drawing.arrow({0.45, col}, {1.15, col});
    add_box(drawing, {1.6, col}, 1.3, fmt::format("P{}", processor + 1), kit::colour::blue);
    if (wiring == Wiring::network) wire({2.05, col}, {2.75, col});
    wire({wiring == Wiring::network ? 3.65 : 2.05, col}, {4.35, col});
    if (wiring != Wiring::shared_memory) {
      add_box(drawing, {4.8, col}, 1.3, fmt::format("M{}", processor + 1), kit::colour::orange);
    }
    if (wiring == Wiring::private_memories && processor > 0) {
      wire({1.6, col - processor_pitch + 0.65}, {1.6, col - 0.65});
    }
  }
  return drawing;
}

enum class Access { reading, writing };

/// The first city block scan, with an arrow for each value that moves when the mask is at the centre.
kit::Drawing draw_access(const std::string& title, Access access) {
  kit::Drawing drawing = kit::draw_pixels(title, Array<kit::Colour>({3, 3}, kit::colour::white));
  drawing.pixels(1, 1) = kit::colour::light_grey;
  const std::vector<detail::Neighbourhood> masks = detail::masks_of(plan_two_scans());
  const Index way = access == Access::reading ? 1 : -1;
  for (const detail::Neighbour& neighbour : masks.front()) {
    const Position other{1 + way * neighbour.offset[0], 1 + way * neighbour.offset[1]};
    const kit::Point outer = kit::centre_of(other);
    const kit::Point inner{0.8 + 0.2 * outer.row, 0.8 + 0.2 * outer.col};
    drawing.pixels.at(other) = kit::tint(kit::colour::blue);
    drawing.arrow(access == Access::reading ? outer : inner, access == Access::reading ? inner : outer);
  }
  return drawing;
}

}  // namespace

void diagrams(kit::Results& results) {
  results.figure("machines", {.panels = {draw_machine("private memories (PICAP3)", Wiring::private_memories),
                                         draw_machine("one memory (PRAM)", Wiring::shared_memory),
                                         draw_machine("memories behind a network", Wiring::network)},
                              .columns = 2,
                              .width = 440});
  results.figure("read-or-write", {.panels = {draw_access("reading", Access::reading),
                                              draw_access("writing", Access::writing)},
                                   .width = 280});
}

}  // namespace distmap::paper01
