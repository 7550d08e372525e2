#include "experiments.hpp"
#include "kit/program/paper.hpp"

int main(int argc, char** argv) {
  using namespace distmap::paper02;
  return distmap::kit::run_paper(
      {.folder = "02-ordered-propagation",
       .title = "Neighborhoods for distance transformations using ordered propagation",
       .experiments = {{"front", moving_front},
                       {"directed-masks", directed_masks},
                       {"multiple-updates", multiple_updates},
                       {"threshold", threshold},
                       {"three-point", three_point},
                       {"list-orders", list_orders},
                       {"memory-model", memory_model},
                       {"timing", timing}},
       .on_image = compare_on_image},
      argc, argv);
}
