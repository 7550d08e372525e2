#include <fmt/core.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <new>

#include "command.hpp"
#include "files/unfinished_files.hpp"

namespace distmap::cli {
namespace {

constexpr int failure = 1;
constexpr int wrong_usage = 2;

void print_overview() {
  std::vector<const Subcommand*> subcommands = Subcommand::all();
  std::sort(subcommands.begin(), subcommands.end(), [](const Subcommand* a, const Subcommand* b) {
    return std::pair(a->name != "distance", a->name) < std::pair(b->name != "distance", b->name);
  });
  fmt::print(
      "Usage: distmap COMMAND [ARGUMENT]...\n"
      "Exact distance transforms of pictures and volumes, and what can be made from them.\n\nCommands:\n");
  for (const Subcommand* subcommand : subcommands)
    fmt::print("  {:<13}{}\n", subcommand->name, subcommand->summary);
  fmt::print(
      "\nExamples:\n"
      "  distmap distance mask.png distance.tif --preview distance.png\n"
      "  distmap distance --help\n"
      "  distmap --version\n");
}

const Subcommand& subcommand_named(const std::string& name) {
  for (const Subcommand* subcommand : Subcommand::all()) {
    if (subcommand->name == name) return *subcommand;
  }
  throw UsageError("there is no command '" + name + "'");
}

/// `help` becomes the command line that explains what was wrong.
void run(std::vector<std::string> words, std::string& help) {
  if (words.empty()) throw UsageError("a command is missing");
  if (words[0] == "help" && words.size() > 1) words = {words[1], "--help"};
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") return print_overview();
  if (words[0] == "--version") return fmt::print("distmap {}\n", DISTMAP_VERSION);
  const Subcommand& subcommand = subcommand_named(words[0]);
  help = "distmap " + subcommand.name + " --help";
  Command command(subcommand, {words.begin() + 1, words.end()});
  subcommand.run(command);
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) throw Error("standard output: cannot be written");
  command.conclude();
}

int status_of_running(const std::vector<std::string>& words) {
  std::string help = "distmap --help";
  try {
    run(words, help);
    return 0;
  } catch (const HelpShown&) {
    return 0;
  } catch (const UsageError& error) {
    print_message(fmt::format("{} (see '{}')", error.what(), help));
    return wrong_usage;
  } catch (const std::bad_alloc&) {
    print_message("there is not enough memory");
  } catch (const std::exception& error) {
    print_message(error.what());
  }
  return failure;
}

}  // namespace
}  // namespace distmap::cli

int main(int argc, char** argv) {
  // Passing a limit on file size then fails like a full disk, with a message.
  std::signal(SIGXFSZ, SIG_IGN);
  distmap::detail::remove_unfinished_files_on_signals();
  return distmap::cli::status_of_running({argv + std::min(argc, 1), argv + argc});
}
