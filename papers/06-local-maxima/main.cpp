#include "experiments.hpp"
#include "kit/program/paper.hpp"

int main(int argc, char** argv) {
  using namespace distmap::paper06;
  return distmap::kit::run_paper({.folder = "06-local-maxima",
                                  .title = "Finding the local maxima and reconstructing the shape",
                                  .experiments = {{"lookup", lookup},
                                                  {"extra-maxima", extra_maxima},
                                                  {"reconstruction", reconstruction},
                                                  {"exactness", exactness},
                                                  {"table-sizes", table_sizes},
                                                  {"worked-example", draw_worked_example}},
                                  .on_image = compare_on_image},
                                 argc, argv);
}
