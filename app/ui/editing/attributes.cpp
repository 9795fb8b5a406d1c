#include "app/ui/editing/attributes.h"

#include "app/ui/conversions.h"
#include "app/ui/editing/installed_apps.h"
#include "core/scenario/names.h"

#include <QVariant>

#include <algorithm>

namespace launchscope::ui {

namespace {

Attribute switchFor(const QString& name, bool on, const std::function<void(bool)>& set) {
    return {.name = name, .control = "switch", .value = on ? "true" : "false", .set = [set](const QString& value) {
                set(value == u"true");
            }};
}

Attribute attribute(const char* name, bool& field) {
    return switchFor(name, field, [&field](bool on) { field = on; });
}

Attribute attribute(const char* name, std::string& field) {
    return {.name = name, .control = "text", .value = qs(field), .set = [&field](const QString& value) {
                field = value.trimmed().toStdString();
            }};
}

Attribute attribute(const char* name, int& field) {
    return {.name = name, .control = "text", .value = QString::number(field), .set = [&field](const QString& value) {
                bool valid = false;
                const int number = value.toInt(&valid);
                field = valid ? number : field;
            }};
}

/// The manifest's empty affinity, which means none at all, is typed as two quotes.
Attribute attribute(const char* name, std::optional<std::string>& field) {
    static const QString emptyValue = R"("")";
    const QString shown = field && field->empty() ? emptyValue : qs(field.value_or(""));
    return {.name = name, .control = "text", .value = shown, .set = [&field](const QString& typed) {
                const QString value = typed.trimmed();
                field = value.isEmpty() ? std::nullopt : std::optional(value == emptyValue ? "" : value.toStdString());
            }};
}

Attribute attribute(const char* name, std::optional<bool>& field) {
    return {.name = name,
            .control = "choice",
            .value = field ? QVariant(*field).toString() : QString(),
            .choices = {"", "true", "false"},
            .set = [&field](const QString& value) {
                field = value.isEmpty() ? std::nullopt : std::optional(value == u"true");
            }};
}

template <typename Enum>
    requires std::is_enum_v<Enum>
Attribute attribute(const char* name, Enum& field) {
    return {.name = name,
            .control = "choice",
            .value = qs(scenario::nameOf(field)),
            .choices = qs(scenario::namesOf<Enum>()),
            .set = [&field](const QString& value) {
                field = scenario::valueNamed<Enum>(value.toStdString()).value_or(field);
            }};
}

Attribute oneOf(const QStringList& choices, Attribute text) {
    text.control = "choice";
    text.choices = choices;
    if (!choices.contains(text.value)) {
        text.choices.append(text.value);
    }
    return text;
}

/// Calls `rename` on each text of the scenario that may name a package or a component.
Attribute renaming(scenario::Scenario& scenario, Attribute name,
                   const std::function<QString(const QString&, const QString&)>& rename) {
    name.set = [&scenario, set = name.set, rename](const QString& value) {
        const auto update = [&](std::string& text) { text = rename(qs(text), value.trimmed()).toStdString(); };
        std::ranges::for_each(scenario.steps, update, &scenario::Action::target);
        std::ranges::for_each(scenario.faults, update, &scenario::Fault::package);
        update(scenario.title); // a manifest without a label is titled by its package
        update(scenario.device.preferredHome);
        update(scenario.device.instrumented);
        update(scenario.device.webViewPackage);
        set(value);
    };
    return name;
}

Attribute componentName(scenario::Scenario& scenario, const scenario::App& app, std::string& name) {
    return renaming(scenario, attribute("name", name),
                    [package = qs(app.package), old = qs(name)](const QString& text, const QString& fresh) {
                        if (text == package + u'/' + old) {
                            return QString(package + u'/' + fresh);
                        }
                        return text == old ? fresh : text;
                    });
}

/// What a step of this kind starts out with; nothing if it takes no target.
std::optional<std::string> firstTargetFor(const scenario::Scenario& scenario, scenario::ActionKind kind) {
    using enum scenario::ActionKind;
    const InstalledApps apps(scenario);
    const QString package = apps.packages().value(0);
    switch (kind) {
    case Start:
        return apps.activities(package).value(0).toStdString();
    case StartService:
        return apps.services(package).value(0).toStdString();
    case Tap:
    case Choose:
    case Recents:
    case Swipe:
    case Kill:
        return package.toStdString();
    default:
        return std::nullopt;
    }
}

} // namespace

Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app) {
    const auto rename = [old = qs(app.package)](const QString& text, const QString& fresh) {
        const bool refers = text == old || text.startsWith(old + u'/') || text.startsWith(old + u':');
        return refers ? QString(fresh + text.mid(old.size())) : text;
    };
    return {renaming(scenario, attribute("package", app.package), rename),
            attribute("label", app.label),
            attribute("application", app.application),
            attribute("process", app.process),
            attribute("taskAffinity", app.taskAffinity),
            attribute("allowTaskReparenting", app.allowTaskReparenting),
            attribute("directBootAware", app.directBootAware),
            attribute("system", app.system)};
}

Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app, scenario::Activity& activity) {
    return {componentName(scenario, app, activity.name),
            attribute("launchMode", activity.launchMode),
            attribute("taskAffinity", activity.taskAffinity),
            attribute("process", activity.process),
            attribute("documentLaunchMode", activity.documentLaunchMode),
            attribute("exported", activity.exported),
            attribute("allowTaskReparenting", activity.allowTaskReparenting),
            attribute("targetActivity", activity.targetActivity),
            attribute("launcher", activity.launcher),
            attribute("home", activity.home),
            attribute("priority", activity.priority),
            attribute("noHistory", activity.noHistory),
            attribute("clearTaskOnLaunch", activity.clearTaskOnLaunch),
            attribute("finishOnTaskLaunch", activity.finishOnTaskLaunch),
            attribute("relinquishTaskIdentity", activity.relinquishTaskIdentity),
            attribute("excludeFromRecents", activity.excludeFromRecents),
            attribute("translucent", activity.translucent),
            attribute("stateNotNeeded", activity.stateNotNeeded),
            attribute("resumeWhilePausing", activity.resumeWhilePausing),
            attribute("directBootAware", activity.directBootAware),
            attribute("enabled", activity.enabled)};
}

Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app, scenario::Service& service) {
    return {componentName(scenario, app, service.name), attribute("process", service.process),
            attribute("exported", service.exported), attribute("isolatedProcess", service.isolatedProcess),
            attribute("useAppZygote", service.useAppZygote)};
}

Attributes attributesOf(const scenario::Scenario& scenario, scenario::Fault& fault) {
    return {attribute("kind", fault.kind),
            oneOf(InstalledApps(scenario).packages(), attribute("package", fault.package)),
            attribute("times", fault.times), attribute("after", fault.after)};
}

Attributes attributesOf(scenario::Scenario& scenario) {
    scenario::DeviceSettings& device = scenario.device;
    const QStringList packages = QStringList{""} + InstalledApps(scenario).packages();
    Attributes attributes{attribute("title", scenario.title),
                          attribute("lockScreen", device.lockScreen),
                          attribute("usapPool", device.usapPool),
                          attribute("secondaryDisplay", device.secondaryDisplay),
                          attribute("factoryTest", device.factoryTest),
                          attribute("waitForFinishAttach", device.waitForFinishAttach),
                          oneOf(packages, attribute("preferredHome", device.preferredHome)),
                          oneOf(packages, attribute("instrumented", device.instrumented)),
                          oneOf(packages, attribute("webViewPackage", device.webViewPackage))};
    for (const QString& stock : InstalledApps(scenario::Scenario()).packages()) {
        const std::string package = stock.toStdString();
        const bool absent = std::ranges::find(device.without, package) != device.without.end();
        attributes.push_back(switchFor("without " + stock, absent, [&device, package](bool on) {
            std::erase(device.without, package);
            if (on) {
                device.without.push_back(package);
            }
        }));
    }
    return attributes;
}

Attributes attributesOf(const scenario::Scenario& scenario, scenario::Action& action) {
    Attribute kind = attribute("step", action.kind);
    kind.set = [&scenario, &action, set = kind.set](const QString& value) {
        if (value != qs(scenario::nameOf(action.kind))) {
            set(value);
            action = {.kind = action.kind, .target = firstTargetFor(scenario, action.kind).value_or("")};
        }
    };
    if (action.kind != scenario::ActionKind::Start) {
        return firstTargetFor(scenario, action.kind) ? Attributes{kind, attribute("target", action.target)}
                                                     : Attributes{kind};
    }
    scenario::StartOptions& start = action.start;
    Attributes attributes{kind,
                          attribute("activity", action.target),
                          attribute("action", start.action),
                          attribute("data", start.data),
                          attribute("from", start.from),
                          attribute("forResult", start.forResult)};
    for (const scenario::NamedFlag& flag : scenario::namedFlags()) {
        attributes.push_back(switchFor(qs(flag.name), (start.flags & flag.value) != 0, [&start, flag](bool on) {
            start.flags = on ? start.flags | flag.value : start.flags & ~flag.value;
        }));
    }
    return attributes;
}

} // namespace launchscope::ui
