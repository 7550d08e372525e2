#include "experiments.hpp"
#include "kit/program/paper.hpp"

int main(int argc, char** argv) {
  using namespace distmap::paper07;
  return distmap::kit::run_paper({.folder = "07-any-dimension",
                                  .title = "The Euclidean distance transform in arbitrary dimensions",
                                  .experiments = {{"cube-graphs", cube_graphs},
                                                  {"worked-example", worked_example},
                                                  {"fewest-scans", fewest_scans},
                                                  {"tubes", tubes},
                                                  {"accesses", accesses},
                                                  {"errors", errors},
                                                  {"scan-orders", scan_orders}},
                                  .on_image = compare_on_image},
                                 argc, argv);
}
