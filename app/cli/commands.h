#pragma once

#include "app/cli/command.h"
#include "core/logcat/log.h"

/// Each is a Declare, in a file of its own.
namespace launchscope::cli {

/// The form without a command's name.
Run declareWindow(CLI::App& command, const Context& context);
Run declareList(CLI::App& command, const Context& context);
Run declareRun(CLI::App& command, const Context& context);
Run declareExport(CLI::App& command, const Context& context);
Run declareCourse(CLI::App& command, const Context& context);
Run declareCompare(CLI::App& command, const Context& context);
Run declareHistory(CLI::App& command, const Context& context);
Run declareShow(CLI::App& command, const Context& context);
Run declareLog(CLI::App& command, const Context& context);

/// What the log command does, which the window falls back on without a display.
void printLog(const std::string& file, std::optional<int> release, bool json, const Context& context);

/// Reads a log, or standard input for "-", and counts up on a terminal.
logcat::Log readWithCounter(const std::string& file, const Context& context);

} // namespace launchscope::cli
