#pragma once

#include <cstddef>

/// What the page supplies to the module. See page/engine.js.
extern "C" {

/// Hands over one list of an answer. The page copies it.
[[clang::import_name("give_list")]] void give_list(const char* name, const double* numbers,
                                                   std::size_t count);
[[clang::import_name("give_text")]] void give_text(const char* text);

/// Ends the call with a message. The page then throws this instance away.
[[noreturn, clang::import_name("fail")]] void fail(const char* message);
}
