#pragma once

#include "tests/docs/page.h"

#include <cstdint>

namespace launchscope::docs {

enum class Check : std::uint8_t {
    OutputOf,  ///< The command prints the block, among other lines.
    ExcerptOf, ///< The file has the block's lines, in that order.
    NotRun,
};

/// A block, or a line of a shell block, that cannot simply be run.
struct SpecialCase {
    QString page;
    /// How it begins.
    QString opening;
    Check check = Check::NotRun;
    /// The command, the file, or why it is not run.
    QString subject;
};

/// Runs a page's examples in order, in a copy of fixtures/, and returns a line for each problem:
///
/// - A launchscope or scripts/run command, in a shell block or in the prose, must succeed with no warning. scripts/run
///   stands for the built program. There is no display, so the window reads and runs its file, and prints it.
/// - A synopsis may name only commands and flags that exist.
/// - A YAML block must run as a scenario or open as a lesson.
/// - Any other block or shell line needs a special case, and each special case of the page needs its example.
QString problemsWithExamples(const Page& page, const std::vector<SpecialCase>& specialCases);

} // namespace launchscope::docs
