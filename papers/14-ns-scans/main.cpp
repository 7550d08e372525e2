#include "experiments.hpp"
#include "kit/program/paper.hpp"

int main(int argc, char** argv) {
  using namespace distmap::paper14;
  return distmap::kit::run_paper({.folder = "14-ns-scans",
                                  .title = "Distance maps with neighbourhood sequences, on four grids",
                                  .experiments = {{"two-scans", try_two_scans},
                                                  {"masks", find_masks},
                                                  {"sets", check_sets},
                                                  {"library", check_library},
                                                  {"paths", check_paths},
                                                  {"exchanges", check_exchanges},
                                                  {"domains", check_domains},
                                                  {"directions", compare_directions},
                                                  {"balls", draw_balls},
                                                  {"roundness", find_roundest},
                                                  {"worked-example", draw_worked_example}}},
                                 argc, argv);
}
