#pragma once

#include <string>
#include <vector>

namespace launchscope::cli {

/// `arguments` begin with the program's own path. Returns the exit status.
int runProgram(const std::vector<std::string>& arguments);

} // namespace launchscope::cli
