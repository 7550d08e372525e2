#include "kit/three_point/three_point_report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "kit/figures/drawings.hpp"

namespace distmap::kit {
namespace {

std::string text_of(const Pixel& pixel) { return fmt::format("({}, {})", pixel.row, pixel.col); }

std::int64_t squared_between(const Pixel& a, const Pixel& b) {
  return (a.row - b.row) * (a.row - b.row) + (a.col - b.col) * (a.col - b.col);
}

/// The colour of the nearest site's cell, or grey where sites tie.
Colour cell_colour(const Triple& sites, const Pixel& pixel) {
  std::array<std::int64_t, 3> squared{};
  std::transform(sites.begin(), sites.end(), squared.begin(),
                 [&](const Pixel& site) { return squared_between(site, pixel); });
  const auto* const nearest = std::min_element(squared.begin(), squared.end());
  if (*nearest == 0) return colour::ink;
  if (std::count(squared.begin(), squared.end(), *nearest) > 1) return colour::light_grey;
  return blend(category(nearest - squared.begin()), colour::white, 0.55);
}

}  // namespace

std::vector<std::string> paper_algorithms() {
  return {"8ssed", "4ssed", "csed-no-threshold", "csed", "csed-exact"};
}

Table score_table(const std::vector<Score>& scores) {
  Table table({"algorithm", "images", "wrong_pixels", "max_error"});
  for (const Score& score : scores)
    table.add({score.name, score.images, score.wrong_pixels, fixed(score.max_error(), 6)});
  return table;
}

Table failure_table(const std::vector<Score>& scores) {
  Table table(
      {"algorithm", "failure", "sites", "pixel", "true_squared", "found_squared", "distance", "error"});
  for (const Score& score : scores) {
    if (!score.worst) continue;
    for (const auto& [kind, failure] :
         {std::pair{"worst", *score.worst}, std::pair{"nearest", *score.nearest}}) {
      const Triple& sites = failure.sites;
      table.add({score.name, kind, text_of(sites[0]) + ' ' + text_of(sites[1]) + ' ' + text_of(sites[2]),
                 text_of(failure.pixel), failure.truth, failure.found, fixed(std::sqrt(failure.truth), 2),
                 fixed(failure.error(), 4)});
    }
  }
  return table;
}

Drawing draw_failure(const std::string& title, const Failure& failure) {
  // A square window, so that failures side by side have one shape.
  Pixel first = failure.pixel;
  Pixel last = failure.pixel;
  for (const Pixel& site : failure.sites) {
    first = {std::min(first.row, site.row), std::min(first.col, site.col)};
    last = {std::max(last.row, site.row), std::max(last.col, site.col)};
  }
  const int side = std::max(last.row - first.row, last.col - first.col) + 1;
  Array<Colour> pixels({side, side});
  for (int row = 0; row < side; ++row) {
    for (int col = 0; col < side; ++col)
      pixels(row, col) = cell_colour(failure.sites, {first.row + row, first.col + col});
  }
  Drawing drawing =
      draw_pixels(fmt::format("{}: {} for {}", title, failure.found, failure.truth), std::move(pixels));
  const Position wrong{failure.pixel.row - first.row, failure.pixel.col - first.col};
  drawing.polygons.push_back(outline_of(wrong));
  for (const Pixel& site : failure.sites) {
    const std::int64_t squared = squared_between(site, failure.pixel);
    // The arrow stops at the site's edge, where its head still shows against the ink.
    const Point centre = centre_of(site.row - first.row, site.col - first.col);
    const double back =
        0.5 / std::max({std::abs(site.row - failure.pixel.row), std::abs(site.col - failure.pixel.col), 1});
    const Point to{centre.row + back * (failure.pixel.row - site.row),
                   centre.col + back * (failure.pixel.col - site.col)};
    if (squared == failure.truth) drawing.arrow(centre_of(wrong), to);
    if (squared == failure.found)
      drawing.arrow(centre_of(wrong), to, {.colour = colour::red, .dashed = true});
  }
  return drawing;
}

Figure failure_figure(const Score& score) {
  return {.panels = {draw_failure(score.name + ", worst", score.worst.value()),
                     draw_failure(score.name + ", nearest", score.nearest.value())},
          .key = {{"sites, and the true vector", colour::ink},
                  {"the wrong pixel, and vectors of the length found", colour::red},
                  {"ties", colour::light_grey}}};
}

Spread search_spread(const Family& family, const std::vector<std::string>& methods,
                     decltype(&entrant_named) enter) {
  std::vector<Entrant> entrants;
  std::vector<const char*> tie_rules;
  for (const std::string& method : methods) {
    const bool has_tie_rule = detail::method_named(method).has_tie_rule;
    for (const detail::Ties ties : {detail::Ties::replace, detail::Ties::keep}) {
      if (!has_tie_rule && ties == detail::Ties::replace) continue;
      for (const Orientation& orientation : Orientation::all()) {
        entrants.push_back(enter(method, ties, orientation));
        tie_rules.push_back(ties == detail::Ties::keep ? "keep" : "replace");
      }
    }
  }
  Spread spread{search(family, entrants),
                Table({"algorithm", "orientation", "ties", "wrong_pixels", "max_error"})};
  for (std::size_t number = 0; number < entrants.size(); ++number) {
    const Score& score = spread.scores[number];
    spread.table.add({score.name, entrants[number].orientation.name(), tie_rules[number], score.wrong_pixels,
                      fixed(score.max_error(), 6)});
  }
  return spread;
}

}  // namespace distmap::kit
