#include "race/chart.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "kit/figures/figure.hpp"
#include "kit/program/files.hpp"
#include "race/race.hpp"

namespace distmap::bench {
namespace {

constexpr kit::Pen mean_pen{kit::colour::ink, 1.5, true};
constexpr kit::Pen lowest_pen{kit::colour::red, 1.5};

struct Group {
  std::string title;
  std::string table;
  Goal goal;
  /// Rows named "picture, variant" give a bar for each variant, in these colours.
  std::vector<kit::Colour> colours;
};

std::size_t place_in(std::vector<std::string>& names, const std::string& name) {
  if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
  return std::find(names.begin(), names.end(), name) - names.begin();
}

kit::Bars bars_of(const Group& group, const kit::Table& table) {
  kit::Bars bars{.value_label = "times as fast as the fastest peer"};
  std::vector<std::string> variants;
  std::vector<double> leads;
  for (const kit::Table::Row& row : table.rows()) {
    const std::size_t comma = row[0].find(", ");
    const std::string variant = comma == std::string::npos ? "" : row[0].substr(comma + 2);
    const std::size_t category = place_in(bars.categories, row[0].substr(0, comma));
    const std::size_t series = place_in(variants, variant);
    if (series == bars.series.size())
      bars.series.push_back({.name = variant, .colour = group.colours[series % group.colours.size()]});
    for (kit::Series& each : bars.series) each.y.resize(bars.categories.size());
    leads.push_back(std::stod(table.at(row[0], "lead")));
    bars.series[series].y[category] = leads.back();
  }
  bars.title = fmt::format("{}: mean {:.1f}", group.title, geometric_mean(leads));
  if (group.goal.mean > 0) bars.rules.push_back({group.goal.mean, mean_pen});
  if (group.goal.lowest > 0) bars.rules.push_back({group.goal.lowest, lowest_pen});
  return bars;
}

}  // namespace

void draw_leads(const std::filesystem::path& tables, const std::filesystem::path& figures) {
  namespace colour = kit::colour;
  const std::vector<kit::Colour> spacings{kit::blend(colour::purple, colour::ink, 0.55), colour::purple,
                                          kit::blend(colour::purple, colour::white, 0.5), colour::grey,
                                          colour::yellow};
  const std::vector<Group> groups{
      {"Planes", "distance-planes", goal_at_unit_spacing, {colour::blue, colour::sky}},
      {"Volumes at unit spacing", "distance-volumes", goal_at_unit_spacing, {colour::green}},
      {"Scans with a spacing", "distance-spacing", goal_with_spacing, spacings},
      {"Labels with a spacing", "distance-labels", goal_with_labels, spacings}};

  std::vector<kit::Bars> panels;
  double longest = goal_at_unit_spacing.mean;
  for (const Group& group : groups) {
    const std::filesystem::path path = tables / (group.table + ".csv");
    if (!std::filesystem::exists(path)) continue;
    kit::Bars bars = bars_of(group, kit::Table::from_csv(kit::read_file(path)));
    for (const kit::Series& series : bars.series)
      longest = std::max(longest, *std::max_element(series.y.begin(), series.y.end()));
    if (!bars.series.empty()) panels.push_back(std::move(bars));
  }
  if (panels.empty()) return;

  kit::Figure figure{.columns = 2,
                     .key = {{"target for the mean (dashed)", mean_pen.colour},
                             {"target for every picture", lowest_pen.colour}}};
  for (kit::Bars& bars : panels) {
    bars.axis_end = 10 * std::ceil(longest / 10);
    figure.panels.emplace_back(std::move(bars));
  }
  kit::write_file(figures / "leads.svg", kit::to_svg(figure));
}

}  // namespace distmap::bench
