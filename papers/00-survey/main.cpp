#include "experiments.hpp"
#include "kit/program/paper.hpp"

int main(int argc, char** argv) {
  using namespace distmap::paper00;
  return distmap::kit::run_paper({.folder = "00-survey",
                                  .title = "The Euclidean distance transform: a survey",
                                  .experiments = {{"first-steps", first_steps},
                                                  {"worked-example", worked_example},
                                                  {"metrics", metrics},
                                                  {"chamfer-masks", chamfer_masks},
                                                  {"error-bounds", error_bounds},
                                                  {"parallel", parallel},
                                                  {"shooting-stars", shooting_stars},
                                                  {"cost", cost},
                                                  {"propagation", propagation},
                                                  {"hexagonal", hexagonal},
                                                  {"directed-3d", directed_3d},
                                                  {"shapes", shapes},
                                                  {"edge-matching", edge_matching},
                                                  {"applications", applications},
                                                  {"curvature", curvature}},
                                  .on_image = compare_on_image},
                                 argc, argv);
}
