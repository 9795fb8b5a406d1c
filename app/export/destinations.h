#pragma once

#include "app/export/exporter.h"

/// Which files an export writes, and which others it must mind.
namespace launchscope::exporting {

using Paths = std::vector<std::filesystem::path>;

/// `file` itself, or "launch-01.png" and so on, with as many digits as make the parts sort.
Paths pathsOfParts(const std::filesystem::path& file, std::size_t parts);

/// Throws Error if one of them is an input, by whatever name.
void refuseInputs(const Paths& outputs, const Options& options);

/// Those that exist, and that the options do not allow to be replaced.
Paths occupiedAmong(const Paths& outputs, const Options& options);

/// What an earlier export to `file` has left, and these outputs do not replace.
Paths leftOver(const std::filesystem::path& file, const Paths& outputs);

/// Their bare names; of many, the first few and the last.
std::string namesOf(const Paths& files);

} // namespace launchscope::exporting
