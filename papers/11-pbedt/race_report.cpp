#include "race_report.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace distmap::paper11 {
namespace {

enum class Rivals { with_a_stack, without_one };

/// PBEDT against one family of its rivals.
kit::Plot plot_against(Rivals rivals, const Sweep& sweep, const char* unit) {
  const bool stacks = rivals == Rivals::with_a_stack;
  kit::Plot plot{sweep.title + (stacks ? ": stacks" : ": no stacks"), sweep.x_label, unit, sweep.log_x, true};
  for (const std::string& name : sweep.races.front().names()) {
    const bool has_a_stack = name == "maurer" || name == "meijster" || name == "felzenszwalb";
    if (name != "pbedt" && has_a_stack != stacks) continue;
    kit::Series& series = plot.series.emplace_back(
        kit::Series{.name = name, .x = sweep.x, .colour = colour_of_algorithm(name)});
    for (const Race& race : sweep.races) series.y.push_back(race.cost(name));
  }
  return plot;
}

}  // namespace

kit::Colour colour_of_algorithm(const std::string& name) {
  const std::vector<Algorithm> all = algorithms_for(2, {Form::described});
  for (std::int64_t rival = 1; rival < std::ssize(all); ++rival) {
    if (all[rival].name == name) return kit::category(rival - 1);
  }
  return kit::colour::ink;
}

RaceReport::RaceReport(kit::Results& results, Gauge gauge, std::string group)
    : results_(results), timed_(gauge == Gauge::clock), group_(std::move(group)) {}

void RaceReport::measure(const std::string& name, const kit::Measurement& measurement,
                         const char* source_file, int source_line) {
  results_.measure(group_ + (timed_ ? ".clock." : ".counts.") + name, measurement, source_file, source_line);
}

void RaceReport::fact(const std::string& name, const kit::Cell& value) {
  results_.fact(named(name), value, basis());
}

void RaceReport::table(const std::string& name, const kit::Table& table) {
  results_.table(named(name), table, basis());
}

void RaceReport::sweeps(const std::string& name, const std::vector<Sweep>& all,
                        const std::vector<std::size_t>& drawn) {
  const std::vector<std::string> names = all.front().races.front().names();
  std::vector<kit::Cell> header{"pictures", all.front().x_label};
  header.insert(header.end(), names.begin(), names.end());
  kit::Table points(header);
  kit::Figure figure{.columns = all.size() > 1 ? 2 : 1, .width = all.size() > 1 ? 560 : 440};
  for (std::size_t number = 0; number < all.size(); ++number) {
    const Sweep& sweep = all[number];
    for (std::size_t point = 0; point < sweep.x.size(); ++point) {
      std::vector<kit::Cell> row{sweep.title, fmt::format("{:g}", sweep.x[point])};
      for (const std::string& algorithm : names)
        row.emplace_back(kit::fixed(sweep.races[point].cost(algorithm), 2));
      points.add(row);
    }
    if (!drawn.empty() && std::find(drawn.begin(), drawn.end(), number) == drawn.end()) continue;
    for (const Rivals rivals : {Rivals::with_a_stack, Rivals::without_one})
      figure.panels.emplace_back(plot_against(rivals, sweep, timed_ ? "ns a pixel" : "operations a pixel"));
  }
  table(name, points);
  results_.figure(named(name), figure, basis());
}

void RaceReport::pictures(const std::string& name, const std::vector<std::pair<std::string, Race>>& races) {
  std::vector<kit::Cell> header{"algorithm"};
  for (const auto& picture : races) header.emplace_back(picture.first);
  kit::Table ratios(header);
  for (const std::string& algorithm : races.front().second.names()) {
    std::vector<kit::Cell> row{algorithm};
    for (const auto& picture : races) row.emplace_back(kit::fixed(picture.second.ratio(algorithm), 2));
    ratios.add(row);
  }
  table(name, ratios);
}

void RaceReport::forms(const std::string& name, const Race& race) {
  const bool has_other_order = !race.names(Form::other_order).empty();
  std::vector<kit::Cell> header{"algorithm", "described", "described_ratio", "tuned", "tuned_ratio"};
  if (has_other_order) header.emplace_back("other_order_ratio");
  kit::Table costs(header);
  for (const std::string& algorithm : race.names()) {
    std::vector<kit::Cell> row{algorithm};
    for (const Form form : {Form::described, Form::tuned}) {
      const bool ran = race.has(algorithm, form);
      row.emplace_back(ran ? kit::fixed(race.cost(algorithm, form), 2) : "");
      row.emplace_back(ran ? kit::fixed(race.ratio(algorithm, form), 2) : "");
    }
    if (has_other_order) {
      const bool ran = race.has(algorithm, Form::other_order);
      row.emplace_back(ran ? kit::fixed(race.ratio(algorithm, Form::other_order), 2) : "");
    }
    costs.add(row);
  }
  table(name, costs);
}

}  // namespace distmap::paper11
