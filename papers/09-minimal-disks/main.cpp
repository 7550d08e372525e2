#include "experiments.hpp"
#include "kit/program/paper.hpp"

int main(int argc, char** argv) {
  using namespace distmap::paper09;
  return distmap::kit::run_paper({.folder = "09-minimal-disks",
                                  .title = "Towards a minimal shape representation using maximal disks",
                                  .experiments = {{"rectangle", rectangle},
                                                  {"strips", strips},
                                                  {"wide-strips", wide_strips},
                                                  {"shapes", shapes},
                                                  {"minimum", minimum},
                                                  {"reconstruction", reconstruction},
                                                  {"thickness", thickness_of_a_shape}},
                                  .on_image = compare_on_image},
                                 argc, argv);
}
