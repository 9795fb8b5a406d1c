#pragma once

#include "app/cli/command.h"
#include "app/export/exporter.h"

/// What the export and compare commands share.
namespace launchscope::cli {

/// --detail, --theme, --paper, --phase-per-page and --title
void addPictureOptions(CLI::App& command, exporting::Options& options, const Context& context);

/// -o FILE, whose ending sets the format. It must be one up to `lastFormat`.
CLI::Option* addOutputOption(CLI::App& command, std::string& file, exporting::Options& options,
                             exporting::Format lastFormat, const Context& context);

/// Gives the options the language and the scenario's title, calls `write`, and prints what that wrote.
void writeAndList(exporting::Options& options, const scenario::Scenario& scenario, const Context& context,
                  const std::function<exporting::Result()>& write);
/// Likewise, for what is not made from one scenario.
void writeAndList(exporting::Options& options, const Context& context, const std::function<exporting::Result()>& write);
/// --theme, which is among the picture's options.
void addThemeOption(CLI::App& command, exporting::Options& options, const Context& context);

} // namespace launchscope::cli
