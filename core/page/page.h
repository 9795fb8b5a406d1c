#pragma once

#include "core/diagram/selection.h"
#include "core/drawing/canvas.h"
#include "core/lesson/lesson.h"
#include "core/scene/apps.h"

#include <functional>

/// One HTML file that steps through a run or a lesson. All that it shows is worked out here, for each row, language and
/// width; its script, in resources/page, only picks the piece to show.
namespace launchscope::page {

/// A page of this many steps has about 5 MB.
inline constexpr trace::StepId mostSteps = 6000;

struct Look {
    const diagram::Measure* measure = nullptr;
    /// Gives "#rrggbb".
    std::function<std::string(drawing::Colour, bool dark)> colourOf;
    /// What it opens in, until its reader chooses. If it is not dark, it follows the reader's system.
    text::Language language = text::Language::English;
    bool dark = false;
    /// Hears how much is done, from 0 to 1. It may throw.
    std::function<void(double)> progress;
};

/// It opens in the selection's view. The selection must have a row in the overview or in that view.
std::string pageOf(const trace::Trace& trace, const scene::Apps& apps, const diagram::Selection& selection,
                   const text::Words& title, const Look& look);

/// `inCourse`: it lies beside the course's other pages, and links to them. Throws scenario::InputError.
std::string pageOf(const lesson::Lesson& lesson, bool inCourse, const Look& look);

/// Links to NAME.html for each lesson of the course, and for each of the built-in scenarios.
std::string indexOf(std::span<const std::string> scenarios, const Look& look);

} // namespace launchscope::page
