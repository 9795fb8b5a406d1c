#include "app/ui/editing/new_steps.h"

#include "app/ui/conversions.h"
#include "app/ui/editing/installed_apps.h"

#include <algorithm>
#include <array>
#include <ranges>

namespace launchscope::ui {

namespace {

/// Never the owner itself, which would go on for ever. A callback names its own app's classes without the package.
std::string firstComponentFor(const StepOwner& owner, QStringList components) {
    components.removeAll(owner.package + u'/' + owner.name);
    const QString first = components.value(0);
    return (owner.actor && packageOf(first) == owner.package ? first.section(u'/', 1) : first).toStdString();
}

std::string lastBoundIn(const scenario::Scenario& scenario, const std::string& otherwise) {
    const auto steps = std::views::reverse(scenario.steps);
    const auto bound = std::ranges::find(steps, scenario::ActionKind::BindService, &scenario::Action::kind);
    return bound == steps.end() ? otherwise : bound->target;
}

std::string firstTargetFor(const scenario::Scenario& scenario, const StepOwner& owner, scenario::ActionKind kind) {
    using enum scenario::ActionKind;
    const InstalledApps apps(scenario);
    const QString package = owner.actor ? owner.package : apps.packages().value(0);
    switch (kind) {
    case Start:
        return firstComponentFor(owner, apps.activities(package));
    case StartService:
    case BindService:
        return firstComponentFor(owner, apps.services(package));
    case UnbindService: {
        const std::string first = firstComponentFor(owner, apps.services(package));
        return owner.actor ? first : lastBoundIn(scenario, first);
    }
    case Broadcast:
        return firstComponentFor(owner, apps.receivers(package));
    case Query:
        return apps.authorities().value(0, package + ".provider").toStdString();
    case Tap:
    case Choose:
    case Recents:
    case Swipe:
    case Kill:
    case ForceStop:
        return package.toStdString();
    case Wait:
    case Busy:
        return "1000";
    case SetResult:
        return "OK";
    default:
        return {};
    }
}

} // namespace

QStringList stepKindsFor(const StepOwner& owner) {
    using enum scenario::ActionKind;
    static constexpr std::array kinds{Tap,
                                      Start,
                                      Finish,
                                      Back,
                                      Home,
                                      Recents,
                                      Swipe,
                                      Rotate,
                                      Recreate,
                                      SetResult,
                                      StartActivities,
                                      StartService,
                                      BindService,
                                      UnbindService,
                                      Broadcast,
                                      Query,
                                      Sleep,
                                      Wake,
                                      Wait,
                                      Busy,
                                      Crash,
                                      Kill,
                                      ForceStop,
                                      Choose,
                                      Unlock,
                                      Boot};
    QStringList names;
    for (const scenario::ActionKind kind : kinds) {
        if (!owner.actor || scenario::mayTake(*owner.actor, kind)) {
            names.append(qs(scenario::nameOf(kind)));
        }
    }
    return names;
}

scenario::Action newStep(const scenario::Scenario& scenario, const StepOwner& owner, scenario::ActionKind kind) {
    using enum scenario::ActionKind;
    scenario::Action step{.kind = kind, .target = firstTargetFor(scenario, owner, kind)};
    if (kind == StartActivities) {
        step.starts.push_back(newStep(scenario, owner, Start));
    } else if (kind == Start && owner.actor && owner.actor != scenario::Actor::Activity) {
        step.start.flags = scenario::flag::newTask; // without it, any Context but an activity throws
    } else if (kind == Broadcast && step.target.empty()) {
        step.start.action = "com.example.action.PING";
    }
    return step;
}

} // namespace launchscope::ui
