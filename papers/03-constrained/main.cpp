#include "experiments.hpp"
#include "kit/program/paper.hpp"

int main(int argc, char** argv) {
  using namespace distmap::paper03;
  return distmap::kit::run_paper({.folder = "03-constrained",
                                  .title = "The constrained Euclidean distance transform",
                                  .experiments = {{"metrics", metrics},
                                                  {"chessboard", chessboard},
                                                  {"pixelwise", pixelwise},
                                                  {"intervals", intervals},
                                                  {"neighbours", neighbours},
                                                  {"examples", examples},
                                                  {"accuracy", accuracy},
                                                  {"large-pictures", large_pictures},
                                                  {"smallest-failures", smallest_failures},
                                                  {"theorems", theorems},
                                                  {"simplified", simplified},
                                                  {"expansion", expansion},
                                                  {"cones", cone_figures},
                                                  {"growth", growth}},
                                  .on_image = compare_on_image},
                                 argc, argv);
}
