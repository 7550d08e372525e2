#pragma once

#include <filesystem>

namespace distmap::bench {

/// Draws the lead on each picture from whichever tables of the distance suites are in the folder, as
/// leads.svg in the other. Without any it does nothing.
void draw_leads(const std::filesystem::path& tables, const std::filesystem::path& figures);

}  // namespace distmap::bench
