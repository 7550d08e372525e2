#include "operations.hpp"

namespace distmap::playground {

Answer answer(const Request& request) {
  static const std::map<std::string, Answer (*)(const Request&)> operations{
      {"list", list_methods},       {"methods", compare_method},
      {"three-sites", three_sites}, {"scan", scan_step},
      {"front", front_step},        {"stack", stack_step},
      {"paths", find_paths},        {"skeleton", find_skeleton},
      {"stream", stream_step},      {"morphology", apply_morphology},
      {"sequence", sequence_map},
  };
  const auto operation = operations.find(request.operation());
  if (operation == operations.end()) throw Error("there is no operation '" + request.operation() + "'");
  return operation->second(request);
}

}  // namespace distmap::playground
