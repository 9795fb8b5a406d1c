#include "app/ui/editing/scenario_parts.h"

#include "app/ui/conversions.h"
#include "app/ui/editing/installed_apps.h"
#include "core/scenario/names.h"

#include <algorithm>
#include <utility>

namespace launchscope::ui {

namespace {

using Parts = std::vector<ScenarioPart>;

/// `stem` followed by the first number that no item has yet.
template <typename Item>
std::string unusedName(const std::vector<Item>& items, std::string Item::* name, const std::string& stem) {
    for (std::size_t number = items.size() + 1;; ++number) {
        if (std::string tried = stem + std::to_string(number); std::ranges::find(items, tried, name) == items.end()) {
            return tried;
        }
    }
}

QString keyFor(const QString& prefix, std::size_t index) {
    return prefix + u'/' + QString::number(index);
}

/// Lists each of the items with the title, note and form that `describe` gives it.
template <typename Item, typename Describe>
void listItem(Parts& parts, const QString& prefix, std::vector<Item>& items, std::size_t index, Describe describe) {
    ScenarioPart part = describe(items[index]);
    part.key = keyFor(prefix, index);
    if (!part.remove) {
        part.remove = [&items, index] { items.erase(items.begin() + static_cast<std::ptrdiff_t>(index)); };
    }
    parts.push_back(std::move(part));
}

template <typename Item, typename Describe>
void listItems(Parts& parts, const QString& prefix, std::vector<Item>& items, Describe describe) {
    for (std::size_t index = 0; index < items.size(); ++index) {
        listItem(parts, prefix, items, index, describe);
    }
}

template <typename Item, typename Make>
ScenarioPart adder(const QString& prefix, int depth, const QString& title, std::vector<Item>& items, Make make) {
    return {.key = prefix + "/add", .role = "add", .depth = depth, .title = title, .add = [prefix, &items, make] {
                items.push_back(make());
                return keyFor(prefix, items.size() - 1);
            }};
}

void listComponents(Parts& parts, scenario::Scenario& scenario, std::size_t index, const Wording& wording) {
    scenario::App& app = scenario.apps[index];
    const QString activities = keyFor("app", index) + "/activity";
    const QString services = keyFor("app", index) + "/service";
    listItems(parts, activities, app.activities, [&](scenario::Activity& activity) {
        return ScenarioPart{.depth = 1,
                            .title = qs(activity.name),
                            .note = qs(scenario::nameOf(activity.launchMode)),
                            .attributes = [&] { return attributesOf(scenario, app, activity); }};
    });
    listItems(parts, services, app.services, [&](scenario::Service& service) {
        return ScenarioPart{.depth = 1, .title = qs(service.name), .note = "service", .attributes = [&] {
                                return attributesOf(scenario, app, service);
                            }};
    });
    parts.push_back(adder(activities, 1, wording.text("window.editor.addActivity"), app.activities, [&app] {
        return scenario::Activity{.name = unusedName(app.activities, &scenario::Activity::name, ".Screen")};
    }));
    parts.push_back(adder(services, 1, wording.text("window.editor.addService"), app.services, [&app] {
        return scenario::Service{.name = unusedName(app.services, &scenario::Service::name, ".Service")};
    }));
}

void listApps(Parts& parts, scenario::Scenario& scenario, const Wording& wording) {
    for (std::size_t index = 0; index < scenario.apps.size(); ++index) {
        listItem(parts, "app", scenario.apps, index, [&](scenario::App& app) {
            return ScenarioPart{.title = qs(app.package), .attributes = [&] { return attributesOf(scenario, app); }};
        });
        listComponents(parts, scenario, index, wording);
    }
    parts.push_back(adder("app", 0, wording.text("window.editor.addApp"), scenario.apps, [&scenario] {
        return scenario::App{.package = unusedName(scenario.apps, &scenario::App::package, "com.example.app"),
                             .activities = {{.name = ".Main", .launcher = true}}};
    }));
}

void listFaults(Parts& parts, scenario::Scenario& scenario, const Wording& wording) {
    listItems(parts, "fault", scenario.faults, [&](scenario::Fault& fault) {
        return ScenarioPart{.title = qs(scenario::nameOf(fault.kind)),
                            .note = classOf(qs(fault.package)),
                            .attributes = [&] { return attributesOf(scenario, fault); }};
    });
    parts.push_back(adder("fault", 0, wording.text("window.editor.addFault"), scenario.faults, [&scenario] {
        return scenario::Fault{.package = InstalledApps(scenario).packages().value(0).toStdString()};
    }));
}

void removeStep(scenario::Scenario& scenario, int index) {
    scenario.steps.erase(scenario.steps.begin() + index);
    std::erase_if(scenario.bookmarks, [&](const scenario::Bookmark& mark) { return mark.step == index + 1; });
    for (scenario::Bookmark& mark : scenario.bookmarks) {
        mark.step -= mark.step > index ? 1 : 0;
    }
}

/// Returns the key of the step's new place.
QString moveStep(scenario::Scenario& scenario, std::size_t from, std::size_t to) {
    std::swap(scenario.steps[from], scenario.steps[to]);
    for (scenario::Bookmark& mark : scenario.bookmarks) {
        if (const bool moves = std::cmp_equal(mark.step, from + 1); moves || std::cmp_equal(mark.step, to + 1)) {
            mark.step = static_cast<int>(moves ? to : from) + 1;
        }
    }
    return keyFor("step", to);
}

void listSteps(Parts& parts, scenario::Scenario& scenario, const Wording& wording) {
    listItems(parts, "step", scenario.steps, [&](scenario::Action& action) {
        ScenarioPart part{.title = qs(scenario::nameOf(action.kind)), .note = qs(action.target).section(u'/', -1)};
        const auto index = static_cast<std::size_t>(&action - scenario.steps.data());
        part.remove = [&scenario, index] { removeStep(scenario, static_cast<int>(index)); };
        if (index > 0) {
            part.moveUp = [&scenario, index] { return moveStep(scenario, index, index - 1); };
        }
        if (index + 1 < scenario.steps.size()) {
            part.moveDown = [&scenario, index] { return moveStep(scenario, index, index + 1); };
        }
        part.attributes = [&] { return attributesOf(scenario, action); };
        return part;
    });
    parts.push_back(adder("step", 0, wording.text("window.editor.addStep"), scenario.steps,
                          [] { return scenario::Action{.kind = scenario::ActionKind::Home}; }));
}

} // namespace

std::vector<ScenarioPart> partsOf(scenario::Scenario& scenario, const Wording& wording) {
    Parts parts{{.key = "device", .title = wording.text("window.editor.device"), .attributes = [&scenario] {
                     return attributesOf(scenario);
                 }}};
    const auto heading = [&](const std::string& name) {
        parts.push_back({.key = qs(name), .role = "heading", .title = wording.text("window.editor." + name)});
    };
    heading("apps");
    listApps(parts, scenario, wording);
    heading("faults");
    listFaults(parts, scenario, wording);
    heading("steps");
    listSteps(parts, scenario, wording);
    return parts;
}

} // namespace launchscope::ui
