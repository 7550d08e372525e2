#include "experiments.hpp"
#include "kit/program/paper.hpp"

int main(int argc, char** argv) {
  using namespace distmap::paper05;
  return distmap::kit::run_paper({.folder = "05-edge-smoothing",
                                  .title = "Fast edge smoothing in binary images using Euclidean metric",
                                  .experiments = {{"worked-example", worked_example},
                                                  {"bias", bias},
                                                  {"equivalence", equivalence},
                                                  {"cost", cost}},
                                  .on_image = compare_on_image},
                                 argc, argv);
}
