#pragma once

namespace launchscope::cli {

/// Sends spdlog's default logger to standard error, and Qt's messages to it. Unless `verbose`, only warnings and worse.
void startLogging(bool verbose);

/// While they are expected, Qt's warnings show only with --verbose.
void expectQtWarnings(bool expected);

} // namespace launchscope::cli
