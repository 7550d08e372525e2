#include "python.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <cstring>
#include <sstream>

#include "kit/program/files.hpp"

namespace distmap::bench {

std::string Argument::passed_through(const std::string& file) const {
  if (type_.empty()) return fmt::format("{}", number_);
  kit::write_file(file, bytes_);
  return fmt::format("{}:{}:{}", type_, fmt::join(shape_, ","), file);
}

std::string python_interpreter() {
  const char* chosen = std::getenv("DISTMAP_PYTHON");
  return chosen != nullptr ? chosen : "build/peers/bin/python";
}

void run_script(const std::string& script, const std::vector<std::string>& arguments,
                const std::string& interpreter) {
  const std::string build = DISTMAP_BUILD;
  std::vector<std::string> words{"env",
                                 "--unset=PYTHONDONTWRITEBYTECODE",
                                 "OMP_NUM_THREADS=1",
                                 "OPENBLAS_NUM_THREADS=1",
                                 "PYTHONPATH=" + build + "/python",
                                 "PYTHONPYCACHEPREFIX=" + build + "/bytecode",
                                 std::string("DISTMAP_OPENCV_MODULE=") + DISTMAP_OPENCV_MODULE,
                                 interpreter,
                                 std::string(DISTMAP_BENCHMARK_SOURCES) + "/" + script};
  words.insert(words.end(), arguments.begin(), arguments.end());
  std::string command;
  for (const std::string& word : words) command += kit::shell_quoted(word) + " ";
  if (std::system(command.c_str()) != 0) throw Error("the script " + script + " failed");
}

PythonRun time_python(const std::string& module, const std::string& function,
                      const std::vector<Argument>& arguments, int rounds, const std::string& interpreter) {
  const kit::ScratchFolder folder;
  std::vector<std::string> words{folder.path(), std::to_string(rounds), module, function};
  for (const Argument& argument : arguments) {
    words.push_back(argument.passed_through(folder / std::to_string(words.size())));
  }
  run_script("peers/run.py", words, interpreter);

  PythonRun run;
  std::istringstream summary(kit::read_file(folder / "summary"));
  summary >> run.seconds;
  std::vector<Index> sides;
  for (Index side = 0; summary >> side;) sides.push_back(side);
  run.result = Array<double>(Shape(sides));
  const std::string bytes = kit::read_file(folder / "result");
  if (bytes.size() != sizeof(double) * run.result.size()) throw Error("a peer's result was cut short");
  if (!bytes.empty()) std::memcpy(run.result.data(), bytes.data(), bytes.size());
  return run;
}

}  // namespace distmap::bench
