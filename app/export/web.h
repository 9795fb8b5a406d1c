#pragma once

#include "app/export/exporter.h"
#include "core/lesson/lesson.h"

/// Gives core/page its fonts and colours. Each throws Error, or Cancelled.
namespace launchscope::exporting {

/// Throws Error unless the selection is short enough for a page, and has something in it.
void checkFitsPage(const trace::Trace& trace, const Options& options);

std::string htmlOf(const trace::Trace& trace, const Options& options, const Progress& progress);
std::string htmlOf(const lesson::Lesson& lesson, const Options& options, const Progress& progress,
                   bool inCourse = false);

/// Without their ending: the index, the lessons and the basic scenarios.
std::vector<std::string> pagesOfCourse();
std::string htmlOfCoursePage(const std::string& name, const Options& options);

} // namespace launchscope::exporting
