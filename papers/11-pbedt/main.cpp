#include "experiments.hpp"
#include "kit/program/paper.hpp"

int main(int argc, char** argv) {
  using namespace distmap::paper11;
  return distmap::kit::run_paper(
      {.folder = "11-pbedt",
       .title = "Efficient Euclidean distance transform of binary images in arbitrary dimensions",
       .experiments = {{"sketches", sketches},
                       {"worked-example", worked_example},
                       {"exactness", exactness},
                       {"closest-features", closest_features},
                       {"operations", operations},
                       {"table-arithmetic", table_arithmetic},
                       {"counts-2d", counts_2d},
                       {"counts-3d", counts_3d},
                       {"timing-2d", timing_2d},
                       {"timing-3d", timing_3d}},
       .on_image = compare_on_image},
      argc, argv);
}
