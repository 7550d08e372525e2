#include "kit/program/results.hpp"

#include <distmap/error.hpp>

#include <algorithm>

namespace distmap::kit {
namespace {

template <class Value>
void add_once(std::map<std::string, Value>& map, const std::string& kind, const std::string& name,
              Value value) {
  if (!map.emplace(name, std::move(value)).second) throw Error(kind + ' ' + name + " was handed in twice");
}

/// The compiler gives a path that depends on where the checkout is.
std::string from_repository_root(const std::string& path) {
  std::size_t start = 0;
  for (const char* top : {"/common/", "/papers/", "/experiments/"}) {
    if (const auto found = path.rfind(top); found != std::string::npos) start = std::max(start, found + 1);
  }
  return path.substr(start);
}

}  // namespace

void Results::measure(const std::string& claim, const Measurement& measurement, const char* source_file,
                      int source_line) {
  add_once(measurements_, "claim", claim, {measurement, from_repository_root(source_file), source_line});
}

void Results::fact(const std::string& name, const Cell& value, Basis basis) {
  Table& facts = part(basis).tables.try_emplace("facts", Table({"fact", "value"})).first->second;
  for (const Table::Row& row : facts.rows()) {
    if (row[0] == name) throw Error("fact " + name + " was handed in twice");
  }
  facts.add({name, value});
}

void Results::table(const std::string& name, const Table& table, Basis basis) {
  if (name == "facts" || name == "verdicts") throw Error("the table name '" + name + "' belongs to the kit");
  add_once(part(basis).tables, "table", name, table);
}

void Results::figure(const std::string& name, Figure figure, Basis basis) {
  add_once(part(basis).figures, "figure", name, std::move(figure));
}

}  // namespace distmap::kit
