#include "core/lesson/library.h"

#include "core/lesson/reader.h"
#include "core/resources/resources.h"
#include "core/scenario/input_error.h"
#include "core/scenario/source_file.h"
#include "core/scenario/yaml_reader.h"

#include <algorithm>
#include <filesystem>

namespace launchscope::lesson {

namespace {

std::optional<std::string_view> builtInText(const std::string& name) {
    return resources::find("lessons/" + name + ".yaml");
}

} // namespace

std::vector<std::string> builtInNames() {
    std::vector<std::string> names;
    for (const resources::File& file : resources::under("lessons/")) {
        names.push_back(std::filesystem::path(file.path).stem().string());
    }
    std::ranges::sort(names, {}, [](std::string_view name) { return std::pair(name.size(), name); });
    return names;
}

std::size_t numberInCourse(const std::string& nameOrPath) {
    const std::vector<std::string> names = builtInNames();
    const auto found = std::ranges::find(names, nameOrPath);
    return found == names.end() ? 0 : static_cast<std::size_t>(found - names.begin()) + 1;
}

std::string lessonAfter(const std::string& nameOrPath) {
    const std::vector<std::string> names = builtInNames();
    const std::size_t number = numberInCourse(nameOrPath);
    return number > 0 && number < names.size() ? names[number] : std::string();
}

Words headingOf(const Lesson& lesson) {
    const std::size_t number = numberInCourse(lesson.origin);
    return text::words(number == 0 ? "lesson.heading" : "lesson.numbered", {{"number", number}});
}

Words titleOf(const Lesson& lesson) {
    return lesson.title.empty() ? text::untranslated(std::filesystem::path(lesson.origin).filename().string())
                                : lesson.title;
}

bool isLesson(const std::string& nameOrPath) {
    if (builtInText(nameOrPath)) {
        return true;
    }
    if (std::error_code ignored; !std::filesystem::is_regular_file(nameOrPath, ignored)) {
        return false; // a pipe can be read only once
    }
    try {
        scenario::Notes notes;
        const scenario::YamlNode root = scenario::parseYaml(scenario::readSourceFile(nameOrPath, notes), nameOrPath);
        return entryNamed(root, "stops") != nullptr ||
               (entryNamed(root, "scenario") != nullptr && entryNamed(root, "steps") == nullptr);
    } catch (const scenario::InputError&) {
        return false; // the scenario reader reports the same mistake
    }
}

Lesson loadLesson(const std::string& nameOrPath) {
    scenario::Notes notes;
    const auto builtIn = builtInText(nameOrPath);
    Lesson lesson = parseLesson(builtIn ? *builtIn : scenario::readSourceFile(nameOrPath, notes), nameOrPath);
    lesson.notes = std::move(notes);
    return lesson;
}

} // namespace launchscope::lesson
