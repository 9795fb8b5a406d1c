#include "app/ui/editing/app_parts.h"

#include "app/ui/editing/attributes.h"
#include "app/ui/editing/callbacks.h"
#include "app/ui/editing/step_parts.h"

#include <algorithm>

namespace launchscope::ui {

namespace {

using scenario::Actor;

constexpr std::string_view filterName = "intent-filter";

/// What an app or a component holds besides its attributes.
struct Contents {
    StepOwner owner;
    std::vector<Callback> callbacks;
    /// Null if it can have none.
    std::vector<scenario::IntentFilter>* filters = nullptr;
};

/// `stem` followed by the first number that no item has yet.
template <typename Item>
std::string unusedName(const std::vector<Item>& items, std::string Item::* name, const std::string& stem) {
    for (std::size_t number = items.size() + 1;; ++number) {
        if (std::string tried = stem + std::to_string(number); std::ranges::find(items, tried, name) == items.end()) {
            return tried;
        }
    }
}

scenario::IntentFilter newFilterFor(const StepOwner& owner) {
    return owner.actor == Actor::Receiver ? scenario::IntentFilter{.actions = {"BOOT_COMPLETED"}}
                                          : scenario::IntentFilter{.actions = {"VIEW"}, .categories = {"DEFAULT"}};
}

void listFilters(PartList& list, const QString& prefix, int depth, std::vector<scenario::IntentFilter>& filters) {
    for (std::size_t index = 0; scenario::IntentFilter & filter : filters) {
        list.item(prefix, filters, index++,
                  {.depth = depth,
                   .title = qs(filterName),
                   .note = classOf(qs(filter.actions).value(0)),
                   .attributes = [&filter] { return attributesOf(filter); }});
    }
}

/// An empty callback is only an option of the last line, until it is picked. Picking it changes no scenario.
void listContents(PartList& list, const QString& key, int depth, const Contents& contents) {
    QStringList options;
    if (contents.filters != nullptr) {
        listFilters(list, key + ":filter", depth, *contents.filters);
        options.append(qs(filterName));
    }
    for (const Callback& callback : contents.callbacks) {
        const QString inner = key + u':' + qs(callback.name);
        if (callback.script->empty() && !isWithin(list.open, inner)) {
            options.append(qs(callback.name));
            continue;
        }
        list.parts.push_back({.key = inner,
                              .role = "callback",
                              .depth = depth,
                              .title = qs(callback.name),
                              .remove = [script = callback.script] { script->clear(); }});
        listScript(list, inner + ":step", depth + 1, contents.owner, *callback.script);
    }
    if (!options.isEmpty()) {
        list.adder(key + ":content", depth, contents.filters == nullptr ? "addCallback" : "addCallbackOrFilter",
                   options, [key, contents](const QString& option) {
                       return option == qs(filterName) && contents.filters != nullptr
                                  ? appendPart(key + ":filter", *contents.filters, newFilterFor(contents.owner))
                                  : QString(key + u':' + option);
                   });
    }
}

/// For the part that was listed last. Its note names the callbacks that act, so that a closed line hides no surprise.
void addContents(PartList& list, const Contents& contents) {
    const std::size_t at = list.parts.size() - 1;
    ScenarioPart& part = list.parts.back();
    QStringList notes(part.note.isEmpty() ? 0 : 1, part.note);
    for (const Callback& callback : contents.callbacks) {
        if (!callback.script->empty()) {
            notes.append(qs(callback.name));
        }
    }
    part.note = notes.size() > 2 ? notes.first(2).join(" · ") + "…" : notes.join(" · ");
    if (const QString key = part.key; isWithin(list.open, key)) {
        listContents(list, key, part.depth + 1, contents);
        list.parts[at].linesBeforeForm = list.parts.size() - at - 1;
    }
}

template <typename Component>
void listComponents(PartList& list, const QString& appKey, const QString& kind, Actor actor, scenario::App& app,
                    std::vector<Component>& components) {
    scenario::Scenario& scenario = *list.scenario;
    for (std::size_t index = 0; Component & component : components) {
        ScenarioPart part{.depth = 1, .title = qs(component.name), .note = kind, .attributes = [&] {
                              return attributesOf(scenario, app, component);
                          }};
        Contents contents{.owner = {.actor = actor, .package = qs(app.package), .name = qs(component.name)},
                          .callbacks = callbacksOf(component)};
        if constexpr (requires { component.intentFilters; }) {
            contents.filters = &component.intentFilters;
        }
        if constexpr (std::is_same_v<Component, scenario::Activity>) {
            part.note = qs(scenario::nameOf(component.launchMode));
            if (!component.targetActivity.empty()) {
                contents.callbacks.clear(); // an alias has no code
            }
        }
        list.item(appKey + u'/' + kind, components, index++, std::move(part));
        addContents(list, contents);
    }
}

QString addComponent(scenario::App& app, const QString& appKey, const QString& kind) {
    const QString prefix = appKey + u'/' + kind;
    if (kind == u"service") {
        return appendPart(prefix, app.services,
                          {.name = unusedName(app.services, &scenario::Service::name, ".Service")});
    }
    if (kind == u"receiver") {
        return appendPart(prefix, app.receivers,
                          {.name = unusedName(app.receivers, &scenario::Receiver::name, ".Receiver")});
    }
    if (kind == u"provider") {
        const std::string name = unusedName(app.providers, &scenario::Provider::name, ".Provider");
        return appendPart(prefix, app.providers,
                          {.name = name, .authorities = {app.package + qs(name).toLower().toStdString()}});
    }
    return appendPart(prefix, app.activities,
                      {.name = unusedName(app.activities, &scenario::Activity::name, ".Screen")});
}

} // namespace

void listApps(PartList& list) {
    scenario::Scenario& scenario = *list.scenario;
    for (std::size_t index = 0; scenario::App & app : scenario.apps) {
        const QString key = keyFor("app", index);
        list.item("app", scenario.apps, index++,
                  {.title = qs(app.package), .attributes = [&] { return attributesOf(scenario, app); }});
        addContents(
            list, {.owner = {.actor = Actor::Application, .package = qs(app.package)}, .callbacks = callbacksOf(app)});
        listComponents(list, key, "activity", Actor::Activity, app, app.activities);
        listComponents(list, key, "service", Actor::Service, app, app.services);
        listComponents(list, key, "receiver", Actor::Receiver, app, app.receivers);
        listComponents(list, key, "provider", Actor::Provider, app, app.providers);
        list.adder(key + "/activity", 1, "addActivity", {},
                   [&app, key](const QString& /*option*/) { return addComponent(app, key, "activity"); });
        list.adder(key + "/component", 1, "addComponent", {"service", "receiver", "provider"},
                   [&app, key](const QString& kind) { return addComponent(app, key, kind); });
    }
    list.adder("app", 0, "addApp", {}, [&scenario](const QString& /*option*/) {
        return appendPart("app", scenario.apps,
                          {.package = unusedName(scenario.apps, &scenario::App::package, "com.example.app"),
                           .activities = {{.name = ".Main", .launcher = true}}});
    });
}

} // namespace launchscope::ui
