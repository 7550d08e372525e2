#include <fmt/core.h>

#include <cstdio>

#include "comparison.hpp"
#include "kit/program/command_line.hpp"
#include "kit/program/output.hpp"
#include "opening.hpp"

int main(int argc, char** argv) {
  using namespace distmap;
  const char* const description = "Sets the error of every 2-D transform of the library against its time.";
  return kit::run_program("overview", description, [&](TCLAP::CmdLine& line) {
    TCLAP::SwitchArg full("", "full", "Use larger pictures, and write under tables/full/.", line);
    TCLAP::ValueArg<std::string> out("", "out",
                                     "Where tables/ and figures/ go. The default is the current folder.",
                                     false, ".", "DIR", line);
    line.parse(argc, argv);

    kit::ChapterOutput output(out.getValue(), "overview", full.getValue());
    fmt::print("overview: error against time\n");
    std::fflush(stdout);
    kit::Results results(full.getValue());
    overview::compare_all(results);
    results.figure("distance-map", overview::opening_figure());
    output.add(results);
    output.write();
    output.remove_stale_files();
    return 0;
  });
}
