#include "experiments.hpp"
#include "kit/program/paper.hpp"

int main(int argc, char** argv) {
  using namespace distmap::paper08;
  return distmap::kit::run_paper(
      {.folder = "08-anchor-skeleton",
       .title = "Rotation invariant skeletonization by thinning using anchor points",
       .experiments = {{"masks", masks},
                       {"anchors", anchors},
                       {"properties", properties},
                       {"rotation", rotation},
                       {"integration", integration},
                       {"editing", editing},
                       {"worked-example", draw_worked_example}},
       .on_image = compare_on_image},
      argc, argv);
}
