#pragma once

#include "app/cli/command.h"

namespace launchscope::cli {

/// CLI11's own layout changes between its versions and counts bytes, not columns. Shell completion reads this one.
std::string helpOf(const CLI::App& command, const Context& context);

} // namespace launchscope::cli
