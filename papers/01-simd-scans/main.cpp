#include "experiments.hpp"
#include "kit/program/paper.hpp"

int main(int argc, char** argv) {
  using namespace distmap::paper01;
  return distmap::kit::run_paper(
      {.folder = "01-simd-scans",
       .title = "The Euclidean distance transform and its implementation on SIMD architectures",
       .experiments = {{"city-block", city_block},
                       {"worked-example", worked_example},
                       {"directions", directions},
                       {"gaps", gaps},
                       {"theorem", theorem},
                       {"far-errors", far_errors},
                       {"accuracy", accuracy},
                       {"running-time", running_time},
                       {"architectures", architectures},
                       {"lanes", lanes},
                       {"missing-directions", missing_directions},
                       {"low-density", low_density},
                       {"speeds", speeds},
                       {"diagrams", diagrams}},
       .on_image = compare_on_image},
      argc, argv);
}
