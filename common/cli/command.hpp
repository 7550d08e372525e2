#pragma once

#include <list>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "files/picture_file.hpp"
#include "progress.hpp"

namespace TCLAP {
class Arg;
}

namespace distmap::cli {

/// A command line that is wrong as typed: exit status 2. Any other exception gives 1.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Thrown by `Command::parse` once it has answered --help.
struct HelpShown {};

/// One argument. Its value is there after `Command::parse`; the conversions throw UsageError.
class Option {
 public:
  bool given() const { return given_; }
  /// As users write it: "--radius", "-m" or "IN".
  const std::string& name() const { return name_; }

  const std::string& text() const { return text_; }
  double number() const;                ///< Finite.
  std::vector<double> numbers() const;  ///< With commas between them.
  Index integer() const;
  std::vector<Index> integers() const;

  /// Throws "--radius -1: must not be negative".
  [[noreturn]] void reject(const std::string& reason) const;

 private:
  friend class Command;
  std::string name_;
  std::string letter_;
  std::string value_name_;
  std::string help_;
  bool required_ = false;
  bool given_ = false;
  std::string text_;
  std::shared_ptr<TCLAP::Arg> parser_;
};

enum class Need { optional, required };

class Command;

/// Defining one at namespace scope, in a file of its own, adds a subcommand.
struct Subcommand {
  Subcommand(std::string name, std::string summary, std::string examples, void (*run)(Command&));
  static std::vector<const Subcommand*>& all();

  std::string name;
  std::string summary;   ///< One line, for the list of subcommands.
  std::string examples;  ///< Command lines, one a line, which --help ends with.
  void (*run)(Command&);
};

/// One run of a subcommand, which declares its arguments, parses them, opens its outputs and does its
/// work. Only when it returns do the outputs take their names and the warnings appear, so a failure
/// changes no file and prints one line.
class Command {
 public:
  Command(const Subcommand& subcommand, std::vector<std::string> words);

  /// `names` is "radius" for --radius, "m" for -m, or "m,max" for both.
  const Option& option(const std::string& names, std::string value_name, std::string help,
                       Need need = Need::optional);
  const Option& flag(const std::string& names, std::string help);
  const Option& positional(std::string name, std::string help);
  /// A further part of --help, printed as it is.
  void explain(const std::string& text) { explanations_ += "\n" + text; }
  void parse();

  /// Throws UsageError if both were given.
  static void refuse_together(const Option& first, const Option& second, const std::string& reason);

  /// Opens an output. Do it before the work, so that a bad path is found at once. "-" is standard output.
  detail::OutputFile& text_file(const std::string& path);
  detail::PictureFile& picture_file(const std::string& path, detail::Format format);

  /// For the outputs that are opened from here on, which otherwise use one thread. 0 is one a core.
  void allow_threads(int threads) { threads_ = threads; }

  void warn(std::string warning) { warnings_.push_back(std::move(warning)); }
  Progress& progress() { return progress_; }

  /// Renames the outputs and prints the warnings.
  void conclude();

 private:
  Option& declare(const std::string& names, std::string value_name, std::string help, Need need);
  std::vector<std::string> checked_words() const;
  std::string help() const;

  const Subcommand& subcommand_;
  std::vector<std::string> words_;
  std::list<Option> options_;
  std::string explanations_;
  std::list<detail::PictureFile> files_;
  std::vector<std::string> warnings_;
  int threads_ = 1;
  Progress progress_;
};

/// A help text's row: the name, then the text wrapped in a column beside it.
std::string help_row(const std::string& name, const std::string& text);

/// Writes "distmap: TEXT" to standard error as one line, whatever the text holds.
void print_message(std::string text);

}  // namespace distmap::cli
