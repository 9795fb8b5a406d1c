#pragma once

#include <cstddef>
#include <string>

namespace launchscope::ui {

/// How far the user has come in a lesson. It is kept in the settings.
struct LessonProgress {
    /// Where to go on, from 0.
    std::size_t stop = 0;
    bool finished = false;

    /// `origin` is a built-in name or a path.
    static LessonProgress of(const std::string& origin);
    void store(const std::string& origin) const;
};

} // namespace launchscope::ui
