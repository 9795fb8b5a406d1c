#include "core/scenario/checks.h"

#include "core/scenario/input_error.h"
#include "core/scenario/values.h"

#include <fmt/format.h>

#include <map>
#include <set>

namespace launchscope::scenario {

namespace {

void checkName(const std::string& name, Line line, const std::string& origin) {
    if (name.find('/') != std::string::npos) {
        throw InputError(origin, line.number,
                         text::words("error.scenario.slashInName", {{"name", quotedForMessage(name)}}));
    }
}

template <class Component>
void checkComponents(const std::vector<Component>& components, const App& app, const std::string& origin) {
    std::map<std::string, int> lines;
    for (const Component& component : components) {
        checkName(component.name, component.line, origin);
        const auto [first, isNew] = lines.emplace(classNamed(component.name, app.package), component.line.number);
        if (!isNew) {
            throw InputError(origin, component.line.number,
                             text::words("error.scenario.declaredTwice",
                                         {{"name", quotedForMessage(component.name)}, {"line", first->second}}));
        }
    }
}

} // namespace

std::string classNamed(std::string_view name, std::string_view package) {
    if (name.starts_with('.')) {
        return fmt::format("{}{}", package, name);
    }
    return name.find('.') == std::string_view::npos ? fmt::format("{}.{}", package, name) : std::string(name);
}

void checkNames(const App& app, const std::string& origin) {
    checkName(app.package, app.line, origin);
    checkComponents(app.activities, app, origin);
    checkComponents(app.services, app, origin);
    checkComponents(app.providers, app, origin);
}

void checkAliases(const App& app, const std::string& origin) {
    std::set<std::string> classes;
    std::vector<std::string> names;
    for (const Activity& activity : app.activities) {
        if (activity.targetActivity.empty()) {
            classes.insert(classNamed(activity.name, app.package));
            names.push_back(activity.name);
        }
    }
    for (const Activity& alias : app.activities) {
        if (!alias.targetActivity.empty() && !classes.contains(classNamed(alias.targetActivity, app.package))) {
            throw InputError(
                origin, alias.line.number,
                text::words("error.scenario.noAliasTarget", {{"target", quotedForMessage(alias.targetActivity)},
                                                             {"package", app.package},
                                                             {"advice", suggestionFor(alias.targetActivity, names)}}));
        }
    }
}

bool isShortName(std::string_view name) {
    return !name.empty() && name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_") == std::string_view::npos;
}

} // namespace launchscope::scenario
