#include "experiments.hpp"
#include "kit/program/paper.hpp"

int main(int argc, char** argv) {
  using namespace distmap::paper10;
  return distmap::kit::run_paper({.folder = "10-shih-wu-note",
                                  .title = "A note on Shih and Wu's Euclidean distance transforms",
                                  .experiments = {{"counterexamples", counterexamples},
                                                  {"worked-example", worked_example},
                                                  {"equations", equations},
                                                  {"repairs", repairs},
                                                  {"parallel", parallel},
                                                  {"speed", speed}},
                                  .on_image = compare_on_image},
                                 argc, argv);
}
