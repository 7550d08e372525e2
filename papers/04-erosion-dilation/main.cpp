#include "experiments.hpp"
#include "kit/program/paper.hpp"

int main(int argc, char** argv) {
  using namespace distmap::paper04;
  return distmap::kit::run_paper(
      {.folder = "04-erosion-dilation",
       .title = "Fast erosion and dilation by contour processing and thresholding of distance maps",
       .experiments = {{"worked-example", worked_example},
                       {"complexity", complexity},
                       {"agreement", agreement},
                       {"buckets", buckets},
                       {"equivalence", equivalence},
                       {"one-pass", opening_in_one_pass},
                       {"timing", timing}},
       .on_image = compare_on_image},
      argc, argv);
}
