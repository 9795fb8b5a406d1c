#pragma once

#include "core/lesson/lesson.h"

#include <string>
#include <vector>

namespace launchscope::lesson {

/// The course, in order: lesson-1, lesson-2 and so on.
std::vector<std::string> builtInNames();

/// From 1; 0 for a file.
std::size_t numberInCourse(const std::string& nameOrPath);
/// Empty after the last lesson of the course, and for a file.
std::string lessonAfter(const std::string& nameOrPath);
/// "Lesson 3", or for a file just "Lesson".
Words headingOf(const Lesson& lesson);
/// Its own, else the name of its file.
Words titleOf(const Lesson& lesson);

/// Whether it is a built-in lesson, or a file that is meant as one. A file that cannot be read as YAML is not.
bool isLesson(const std::string& nameOrPath);

/// A built-in lesson, or a lesson file in any encoding. Throws scenario::InputError.
Lesson loadLesson(const std::string& nameOrPath);

} // namespace launchscope::lesson
