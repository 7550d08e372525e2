#pragma once

#include <distmap/array.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace distmap::bench {

/// An array or a number for a Python function. It borrows the array's pixels.
class Argument {
 public:
  template <class T>
  Argument(const Array<T>& array)
      : type_((std::is_floating_point_v<T> ? "f"
               : std::is_signed_v<T>       ? "i"
                                           : "u") +
              std::to_string(sizeof(T))),
        shape_(array.shape()),
        bytes_(reinterpret_cast<const char*>(array.data()), sizeof(T) * array.size()) {}
  Argument(double number) : number_(number) {}

  /// As peers/run.py reads it. An array goes into the file.
  std::string passed_through(const std::string& file) const;

 private:
  std::string type_;
  Shape shape_;
  std::string_view bytes_;
  double number_ = 0;
};

struct PythonRun {
  double seconds = 0;    ///< Of the fastest call alone: no start-up, no files.
  Array<double> result;  ///< What the function returned.
};

/// That of the virtual environment which `make bench` fills, unless DISTMAP_PYTHON names another.
std::string python_interpreter();

/// Runs a script of the benchmark's on one thread, where it can import this build's package. Throws if it
/// fails.
void run_script(const std::string& script, const std::vector<std::string>& arguments,
                const std::string& interpreter = python_interpreter());

/// Times `function(*arguments)` of the script peers/MODULE.py on one thread.
PythonRun time_python(const std::string& module, const std::string& function,
                      const std::vector<Argument>& arguments, int rounds = 1,
                      const std::string& interpreter = python_interpreter());

}  // namespace distmap::bench
