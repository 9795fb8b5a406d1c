#include "core/android/app/outsiders.h"

#include "core/android/user/actions.h"

#include <algorithm>
#include <fmt/ranges.h>

// The steps that an activity's own code takes.
namespace launchscope::android {

namespace {

/// The names of one kind of component, in all apps.
template <typename Components>
std::vector<std::string> namesOfAll(const std::deque<AppInfo>& apps, Components AppInfo::* components) {
    std::vector<std::string> names;
    for (const AppInfo& app : apps) {
        for (const auto& declared : app.*components) {
            names.push_back(declared.name.flat());
        }
    }
    return names;
}

} // namespace

ActivityRecord& Actions::actor() const {
    const bool isTarget =
        action_->kind == scenario::ActionKind::Finish || action_->kind == scenario::ActionKind::Recreate;
    const std::string& name = isTarget ? action_->target : callerOptions().by;
    if (name.empty()) {
        return resumedActivity();
    }
    std::vector<std::string> alive;
    for (ActivityRecord* activity : server().tasks.allActivities()) {
        if ((isTarget ? activity->process : activity->host()) == nullptr || activity->finishing) {
            continue;
        }
        const ComponentName named = componentNamed(name, activity->component().package());
        if (named == activity->component() || named == activity->info->name) {
            return *activity;
        }
        alive.push_back(activity->component().flat());
    }
    refuse(text::words("error.run.noInstance",
                       {{"activity", name}, {"instances", fmt::to_string(fmt::join(alive, ", "))}}));
}

void Actions::act(const scenario::Action& step) {
    const ActivityRecord& activity = actor();
    if (step.kind == scenario::ActionKind::Query || step.kind == scenario::ActionKind::Busy ||
        step.kind == scenario::ActionKind::Crash) {
        sim().allowWaits(activity.host()->id);
    }
    const auto take = [step](ClientActivity& instance) { instance.code().take(step); };
    if (activity.is(ActivityState::Resumed) && !activity.attributes().noDisplay) {
        touch(activity, "input.button"_op, take);
        return;
    }
    sim().post("input.timer"_op, activity.host()->id,
               [take, &instance = device_->instanceOf(activity)] { take(instance); }, 0,
               {{"activity", activity.name()}});
}

void Actions::callService() {
    const std::string service = componentNamed(action_->target, actor().component().package()).flat();
    const std::vector<std::string> names = namesOfAll(server().packages.apps(), &AppInfo::services);
    if (std::ranges::find(names, service) == names.end()) {
        warn(text::words("error.run.noService",
                         {{"service", service}, {"advice", scenario::suggestionFor(service, names)}}));
    }
    act(*action_);
}

void Actions::broadcast() {
    Intent intent = intentOf(*action_, {});
    if (!action_->target.empty()) {
        const std::vector<std::string> names = namesOfAll(server().packages.apps(), &AppInfo::receivers);
        const auto exists = [&](const ComponentName& name) {
            return std::ranges::find(names, name.flat()) != names.end();
        };
        intent.component = targetComponent(*action_, exists);
        if (const std::string& name = intent.component.flat(); !exists(intent.component)) {
            warn(text::words("error.run.noReceiver",
                             {{"receiver", name}, {"advice", scenario::suggestionFor(name, names)}}));
        }
    }
    if (action_->start.from == scenario::Caller::Shell) {
        const Frame typing = sim().interrupt("input.shell"_op, device_->outsider("shell"));
        Outsiders(world()).broadcastFromShell(intent);
    } else {
        act(*action_);
    }
}

void Actions::query() {
    if (server().packages.provider(action_->target) == nullptr) {
        std::vector<std::string> known;
        for (const AppInfo& app : server().packages.apps()) {
            for (const scenario::Provider& provider : app.manifest.providers) {
                known.insert(known.end(), provider.authorities.begin(), provider.authorities.end());
            }
        }
        warn(text::words("error.run.noProvider", {{"authority", action_->target},
                                                  {"advice", scenario::suggestionFor(action_->target, known)}}));
    }
    act(*action_);
}

} // namespace launchscope::android
