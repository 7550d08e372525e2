#include "race_report.hpp"

#include <fmt/core.h>

namespace distmap::paper11 {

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

void RaceReport::sweeps(const std::string& name, const std::vector<Sweep>& all) {
  const std::vector<std::string> names = all.front().races.front().names();
  std::vector<kit::Cell> header{"pictures", all.front().x_label};
  header.insert(header.end(), names.begin(), names.end());
  kit::Table points(header);
  kit::Figure figure{.columns = all.size() > 1 ? 2 : 1, .width = all.size() > 1 ? 720 : 620};
  for (const Sweep& sweep : all) {
    kit::Plot plot{sweep.title, sweep.x_label, timed_ ? "nanoseconds a pixel" : "operations a pixel",
                   sweep.log_x, true};
    for (const std::string& algorithm : names)
      plot.series.push_back({.name = algorithm, .x = sweep.x, .colour = colour_of_algorithm(algorithm)});
    for (std::size_t point = 0; point < sweep.x.size(); ++point) {
      std::vector<kit::Cell> row{sweep.title, fmt::format("{:g}", sweep.x[point])};
      for (kit::Series& series : plot.series) {
        series.y.push_back(sweep.races[point].cost(series.name));
        row.emplace_back(kit::fixed(series.y.back(), 2));
      }
      points.add(row);
    }
    figure.panels.emplace_back(std::move(plot));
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
