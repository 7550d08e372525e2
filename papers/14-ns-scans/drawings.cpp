#include "drawings.hpp"

#include <array>
#include <limits>

#include "kit/figures/drawings.hpp"

namespace distmap::paper14 {
namespace {

namespace colour = kit::colour;

constexpr std::array<kit::Colour, 4> step_colours{colour::ink, colour::sky, colour::orange, colour::purple};

kit::Drawing draw_steps(std::string title, const GridKind& grid, const detail::Neighbourhood& mask) {
  const Index reach = grid.lattice == Lattice::cartesian ? 1 : 2;
  const Index side = 2 * reach + 1;
  const Index slices = grid.rank == 2 ? 1 : side;
  const double gap = grid.rank == 2 ? 0 : 0.3 * static_cast<double>(side);
  kit::Drawing drawing{
      .title = std::move(title),
      .top_left = {-0.6, -0.6 - gap},
      .bottom_right = {static_cast<double>(side) - 0.4, static_cast<double>(slices * (side + 1)) - 1.4 + gap},
      .framed = false};
  for (Index slice = 0; slice < slices; ++slice) {
    const double left = static_cast<double>(slice * (side + 1)) - 0.5;
    const auto size = static_cast<double>(side);
    drawing.polygons.push_back(
        {{{-0.5, left}, {-0.5, left + size}, {size - 0.5, left + size}, {size - 0.5, left}},
         std::nullopt,
         {colour::grey, 0.5}});
  }
  const detail::Neighbourhood primes = detail::prime_vectors(grid.lattice, grid.rank);
  detail::for_each_position(Shape::filled(grid.rank, side), [&](const Position& cell) {
    const Position step = cell - Position::filled(grid.rank, reach);
    const bool is_centre = step == Position::filled(grid.rank, 0);
    if (!is_centre && !holds_step(primes, step)) return;
    const Index left = grid.rank == 2 ? 0 : cell[0] * (side + 1);
    kit::Drawing::Polygon square =
        kit::outline_of({cell[grid.rank - 2], left + cell[grid.rank - 1]}, {colour::grey, 0.5});
    square.fill = is_centre ? step_colours[0] : colour::light_grey;
    for (const detail::Neighbour& held : mask) {
      if (held.offset == step) square.fill = step_colours.at(held.weight);
    }
    drawing.polygons.push_back(square);
  });
  return drawing;
}

}  // namespace

kit::Figure draw_neighbourhoods() {
  kit::Figure figure{.columns = 1, .width = 400};
  for (const GridKind& grid : all_grids()) {
    kit::Drawing drawing = draw_steps(grid.name, grid, detail::prime_vectors(grid.lattice, grid.rank));
    if (grid.lattice == Lattice::cartesian) {
      // Margins give the square and the cubic grid one scale, near that of the other two.
      const double margin = grid.rank == 2 ? 8.9 : 4;
      drawing.top_left.col -= margin;
      drawing.bottom_right.col += margin;
    }
    figure.panels.emplace_back(std::move(drawing));
  }
  for (int kind = 1; kind <= 3; ++kind)
    figure.key.push_back({std::to_string(kind) + "-step", step_colours.at(kind)});
  return figure;
}

kit::Figure draw_masks(const GridKind& grid, const Scans& scans) {
  const int in_space = grid.lattice == Lattice::cartesian ? 2 : 1;
  kit::Figure figure{.columns = grid.rank == 2 ? 3 : in_space, .width = 440};
  for (const detail::SequenceScan& scan : scans)
    figure.panels.emplace_back(draw_steps("order " + to_string(scan.order), grid, scan.mask));
  for (int neighbourhood = 1; neighbourhood <= grid.largest_neighbourhood; ++neighbourhood) {
    figure.key.push_back({std::to_string(neighbourhood) + "-step", step_colours.at(neighbourhood)});
  }
  figure.key.push_back({"not in the mask", colour::light_grey});
  return figure;
}

kit::Colour too_large_colour() { return kit::blend(colour::red, colour::white, 0.45); }

kit::Drawing draw_against(std::string title, const Map& found, const Map& truth) {
  Array<std::string> words(found.shape());
  Array<kit::Colour> background(found.shape(), colour::white);
  for (Index place = 0; place < found.size(); ++place) {
    const bool reached = found[place] != std::numeric_limits<std::uint32_t>::max();
    words[place] = reached ? std::to_string(found[place]) : "∞";
    if (truth[place] == 0) background[place] = colour::ink;
    if (found[place] != truth[place]) background[place] = reached ? too_large_colour() : colour::light_grey;
  }
  return kit::draw_words(std::move(title), words, background);
}

}  // namespace distmap::paper14
