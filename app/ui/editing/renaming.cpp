#include "app/ui/editing/renaming.h"

#include "app/ui/editing/callbacks.h"

#include <algorithm>
#include <functional>

namespace launchscope::ui {

namespace {

using StepVisitor = std::function<void(scenario::Action&)>;

void forEachStep(scenario::Script& steps, const StepVisitor& visit) {
    for (scenario::Action& step : steps) {
        visit(step);
        forEachStep(step.starts, visit);
    }
}

void forEachStep(scenario::App& app, const StepVisitor& visit) {
    const auto visitCallbacks = [&](auto& owner) {
        for (const Callback& callback : callbacksOf(owner)) {
            forEachStep(*callback.script, visit);
        }
    };
    visitCallbacks(app);
    std::ranges::for_each(app.activities, visitCallbacks);
    std::ranges::for_each(app.services, visitCallbacks);
    std::ranges::for_each(app.receivers, visitCallbacks);
    std::ranges::for_each(app.providers, visitCallbacks);
}

void forEachStep(scenario::Scenario& scenario, const StepVisitor& visit) {
    forEachStep(scenario.steps, visit);
    for (scenario::App& app : scenario.apps) {
        forEachStep(app, visit);
    }
}

/// An authority is no such name, however much it looks like a package.
StepVisitor onNames(const std::function<void(std::string&)>& update) {
    return [update](scenario::Action& step) {
        if (step.kind != scenario::ActionKind::Query) {
            update(step.target);
        }
        update(step.start.by);
    };
}

std::function<void(std::string&)> replacing(const std::string& old, const std::string& fresh) {
    return [old, fresh](std::string& text) {
        if (text == old) {
            text = fresh;
        }
    };
}

} // namespace

void followPackage(scenario::Scenario& scenario, const std::string& old, const std::string& fresh) {
    const auto update = [&](std::string& text) {
        if (text == old || text.starts_with(old + '/') || text.starts_with(old + ':')) {
            text.replace(0, old.size(), fresh);
        }
    };
    forEachStep(scenario, onNames(update));
    std::ranges::for_each(scenario.faults, update, &scenario::Fault::package);
    update(scenario.title); // a manifest without a label is titled by its package
    update(scenario.device.preferredHome);
    update(scenario.device.instrumented);
    update(scenario.device.webViewPackage);
}

void followComponent(scenario::Scenario& scenario, scenario::App& app, const std::string& old,
                     const std::string& fresh) {
    forEachStep(scenario, onNames(replacing(app.package + '/' + old, app.package + '/' + fresh)));
    // In another app's callback, the bare name means that app's own class.
    const auto bare = replacing(old, fresh);
    forEachStep(scenario.steps, onNames(bare));
    forEachStep(app, onNames(bare));
    std::ranges::for_each(app.activities, bare, &scenario::Activity::targetActivity);
}

void followAuthority(scenario::Scenario& scenario, const std::string& old, const std::string& fresh) {
    forEachStep(scenario, [&](scenario::Action& step) {
        if (step.kind == scenario::ActionKind::Query && step.target == old) {
            step.target = fresh;
        }
    });
}

} // namespace launchscope::ui
