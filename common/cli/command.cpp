#include "command.hpp"

#include <fmt/core.h>
#include <tclap/CmdLine.h>

#include <algorithm>
#include <cstdio>
#include <sstream>

namespace distmap::cli {
namespace {

bool is_positional(const Option& option) { return !option.name().starts_with('-'); }

}  // namespace

Subcommand::Subcommand(std::string name, std::string summary, std::string examples, void (*run)(Command&))
    : name(std::move(name)), summary(std::move(summary)), examples(std::move(examples)), run(run) {
  all().push_back(this);
}

std::vector<const Subcommand*>& Subcommand::all() {
  static std::vector<const Subcommand*> subcommands;
  return subcommands;
}

Command::Command(const Subcommand& subcommand, std::vector<std::string> words)
    : subcommand_(subcommand), words_(std::move(words)) {}

Option& Command::declare(const std::string& names, std::string value_name, std::string help, Need need) {
  Option& option = options_.emplace_back();
  const bool has_letter = names.size() == 1 || names[1] == ',';
  if (has_letter) option.letter_ = names.substr(0, 1);
  option.name_ = names.size() == 1 ? "-" + names : "--" + names.substr(has_letter ? 2 : 0);
  option.value_name_ = std::move(value_name);
  option.help_ = std::move(help);
  option.required_ = need == Need::required;
  return option;
}

const Option& Command::option(const std::string& names, std::string value_name, std::string help, Need need) {
  Option& option = declare(names, std::move(value_name), std::move(help), need);
  const std::string word = option.name_.substr(option.name_.find_first_not_of('-'));
  option.parser_ = std::make_shared<TCLAP::ValueArg<std::string>>(option.letter_, word, word, false, "", "");
  return option;
}

const Option& Command::flag(const std::string& names, std::string help) {
  Option& option = declare(names, "", std::move(help), Need::optional);
  const std::string word = option.name_.substr(option.name_.find_first_not_of('-'));
  option.parser_ = std::make_shared<TCLAP::SwitchArg>(option.letter_, word, word);
  return option;
}

const Option& Command::positional(std::string name, std::string help) {
  Option& option = declare(name, name, std::move(help), Need::required);
  option.letter_.clear();
  option.name_ = std::move(name);
  return option;
}

/// TCLAP would take a mistyped option for a file's name, and knows neither --name=value nor -m5. So each
/// word is checked here and spelt out, and the names of files are put last.
std::vector<std::string> Command::checked_words() const {
  std::vector<std::string> options{"distmap"};
  std::vector<std::string> files{"--"};
  for (auto word = words_.begin(); word != words_.end(); ++word) {
    if (*word == "--") {
      files.insert(files.end(), word + 1, words_.end());
      break;
    }
    if (word->size() < 2 || word->front() != '-') {
      files.push_back(*word);
      continue;
    }
    const bool is_long = word->starts_with("--");
    for (std::string rest = word->substr(1); !rest.empty();) {
      const std::string name = "-" + rest.substr(0, is_long ? rest.find('=') : 1);
      rest.erase(0, name.size() - 1);
      const auto option = std::find_if(options_.begin(), options_.end(), [&](const Option& known) {
        return name == known.name_ || name.substr(1) == known.letter_;
      });
      if (option == options_.end()) throw UsageError("there is no option " + (is_long ? name : *word));
      options.push_back(name);
      if (option->value_name_.empty()) {
        if (is_long && !rest.empty()) throw UsageError(name + " takes no value");
        continue;
      }
      if (rest.empty() && ++word == words_.end())
        throw UsageError(name + " needs a value: " + option->value_name_);
      options.push_back(rest.empty() ? *word : rest.substr(is_long ? 1 : 0));
      break;
    }
  }
  options.insert(options.end(), files.begin(), files.end());
  return options;
}

void Command::parse() {
  const auto end = std::find(words_.begin(), words_.end(), "--");
  if (std::find(words_.begin(), end, "--help") != end || std::find(words_.begin(), end, "-h") != end) {
    fmt::print("{}", help());
    throw HelpShown{};
  }
  TCLAP::CmdLine line("", ' ', "", false);
  line.setExceptionHandling(false);
  for (const Option& option : options_) {
    if (option.parser_) line.add(*option.parser_);
  }
  TCLAP::UnlabeledMultiArg<std::string> files("files", "files", false, "FILE", line);
  std::vector<std::string> words = checked_words();
  try {
    line.parse(words);
  } catch (const TCLAP::ArgException& error) {
    // TCLAP names an argument as "Argument: -m (--max)".
    const std::string id = error.argId();
    const std::size_t start = id.find('(') + 1;
    const std::string which = id.substr(start, id.find(')') - start);
    const bool repeated = error.error().find("already set") != std::string::npos;
    throw UsageError(which + (repeated ? " is given twice" : ": " + error.error()));
  }

  auto file = files.begin();
  for (Option& option : options_) {
    option.given_ = is_positional(option) ? file != files.end() : option.parser_->isSet();
    if (option.required_ && !option.given_) throw UsageError(option.name_ + " is missing");
    if (is_positional(option)) {
      option.text_ = *file++;
    } else if (!option.value_name_.empty()) {
      option.text_ = static_cast<TCLAP::ValueArg<std::string>&>(*option.parser_).getValue();
    }
  }
  if (file != files.end()) throw UsageError("'" + *file + "' is one argument too many");
}

void Command::refuse_together(const Option& first, const Option& second, const std::string& reason) {
  if (first.given() && second.given()) {
    throw UsageError(fmt::format("{} cannot be used with {}: {}", first.name(), second.name(), reason));
  }
}

std::string Command::help() const {
  std::string usage = "Usage: distmap " + subcommand_.name;
  std::string files;
  std::string options;
  for (const Option& option : options_) {
    const bool has_value = !is_positional(option) && !option.value_name_.empty();
    const std::string spelling = option.name_ + (has_value ? " " + option.value_name_ : "");
    const bool has_both_names = !option.letter_.empty() && option.name_.starts_with("--");
    if (option.required_) usage += " " + spelling;
    (is_positional(option) ? files : options) +=
        help_row((has_both_names ? "-" + option.letter_ + ", " : "") + spelling, option.help_);
  }
  std::string examples;
  std::istringstream lines(subcommand_.examples);
  for (std::string line; std::getline(lines, line);) examples += "  " + line + "\n";
  return fmt::format("{} [OPTION]...\n{}.\n\n{}Options:\n{}{}{}\nExamples:\n{}", usage, subcommand_.summary,
                     files.empty() ? "" : files + "\n", options, help_row("-h, --help", "show this text"),
                     explanations_, examples);
}

detail::OutputFile& Command::text_file(const std::string& path) {
  return picture_file(path, detail::Format::npy);
}

detail::PictureFile& Command::picture_file(const std::string& path, detail::Format format) {
  detail::PictureFile& file = files_.emplace_back(path, format);
  for (const detail::PictureFile& other : files_) {
    const bool same =
        file.target().empty() ? path == "-" && other.name() == file.name() : other.target() == file.target();
    if (same && &other != &file) throw UsageError(file.name() + " is named for two outputs");
  }
  file.on_progress = progress_.stage("writing");
  file.threads = threads_;
  return file;
}

void Command::conclude() {
  for (detail::PictureFile& file : files_) file.finish();
  progress_.stop();
  for (detail::PictureFile& file : files_) {
    file.commit();
    for (const std::string& warning : file.warnings()) warn(file.name() + ": " + warning);
  }
  for (const std::string& warning : warnings_) print_message("warning: " + warning);
}

std::string help_row(const std::string& name, const std::string& text) {
  constexpr std::size_t indent = 24;
  constexpr std::size_t width = 100;
  std::string rows;
  std::string row = fmt::format("  {:<{}} ", name, indent - 3);
  std::istringstream words(text);
  for (std::string word; words >> word; row += " " + word) {
    if (row.size() + word.size() >= width) rows += std::exchange(row, std::string(indent, ' ')) + "\n";
  }
  return rows + row + "\n";
}

void print_message(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](unsigned char byte) { return byte < ' ' || byte == 127; }, '?');
  std::fprintf(stderr, "distmap: %s\n", text.c_str());
}

}  // namespace distmap::cli
