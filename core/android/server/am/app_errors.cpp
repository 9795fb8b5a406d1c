#include "core/android/server/am/app_errors.h"

#include "core/android/base/timing.h"
#include "core/android/server/server.h"

#include <algorithm>
#include <memory>
#include <span>

namespace launchscope::android {

namespace trait {
/// A crash gets a dialog only if the process has crashed shortly before.
constexpr Trait firstCrashIsSilent("op.crash.shown.differs@firstCrashIsSilent");
/// And not if it has had one shortly before. A home activity on top is not finished.
constexpr Trait crashDialogIsThrottled("op.crash.shown.differs@crashDialogIsThrottled");
/// "Shortly" is two minutes, and not one.
constexpr Trait longerCrashInterval("op.crash.shown.differs@longerCrashInterval");
/// An activity that has no process yet is blamed on nobody.
constexpr Trait anrNeedsProcess("op.anr.noFocus.differs@anrNeedsProcess");
} // namespace trait

void AppErrors::onCrash(ProcessRecord& process, std::string_view exception) {
    if (process.isRemoved) {
        return;
    }
    cards().setMishap("crashed");
    sim().log("log.crash"_op, {{"pid", std::to_string(process.pid)},
                               {"name", process.name},
                               {"exception", fmt::format("java.lang.{}", exception)}});
    const Frame handling = sim().call("crash.handle"_op, {}, {{"name", process.name}, {"exception", exception}});
    {
        const Frame marking = sim().call("crash.mark"_op);
        process.isCrashing = true;
        finishTopActivities(process);
        server().services.onCrash(process, isRecent(lastCrash_, process));
    }
    if (askUser(process) && !process.isRemoved) {
        close(process);
    }
}

void AppErrors::finishTopActivities(const ProcessRecord& process) {
    const Frame finishing = sim().call("crash.finishTop"_op);
    const std::vector<ActivityRecord*> all = server().tasks.allActivities();
    std::vector<ActivityRecord*> doomed;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const auto sharesStack = [&](const ActivityRecord* other) {
            return server().tasks.shareStack(*all[i]->task, *other->task);
        };
        const auto liesAbove = [&](const ActivityRecord* other) { return !other->finishing && sharesStack(other); };
        const bool isSpared = all[i]->finishing || (all[i]->isHome && holds(trait::crashDialogIsThrottled));
        if (all[i]->process != &process || isSpared || std::ranges::any_of(std::span(all).first(i), liesAbove)) {
            continue;
        }
        doomed.push_back(all[i]);
        // The one beneath would most likely start it again.
        ActivityRecord* beneath = i + 1 < all.size() && sharesStack(all[i + 1]) ? all[i + 1] : nullptr;
        if (beneath != nullptr && !beneath->isHome && !beneath->finishing &&
            (beneath->is(ActivityState::Resumed) || beneath->is(ActivityState::Pausing) ||
             beneath->is(ActivityState::Paused) || beneath->is(ActivityState::Started))) {
            doomed.push_back(beneath);
        }
    }
    for (ActivityRecord* activity : doomed) {
        sim().choose("crash.takes"_op, activity->task != nullptr && activity->process == &process ? "own" : "beneath",
                     {{"activity", activity->name()}});
        server().finisher.finish(*activity, "force-crash");
    }
}

bool AppErrors::isRecent(const std::map<std::string, sim::Millis>& times, const ProcessRecord& process) const {
    const sim::Millis interval = holds(trait::longerCrashInterval) ? 120'000 : 60'000;
    const auto last = times.find(process.request.key());
    return last != times.end() && sim().now() < last->second + interval;
}

std::string_view AppErrors::dialogFor(const ProcessRecord& process) {
    const std::string key = process.request.key();
    const bool isRepeated = isRecent(lastCrash_, process);
    lastCrash_[key] = sim().now();
    if (server().sleep.isAsleep()) {
        return "asleep";
    }
    if (!isRepeated) {
        return holds(trait::firstCrashIsSilent) ? "first" : "hasStopped";
    }
    if (holds(trait::crashDialogIsThrottled) && isRecent(lastDialog_, process)) {
        return "throttled";
    }
    lastDialog_[key] = sim().now();
    return "keepsStopping";
}

/// Whether the user has closed the app. The Binder thread waits for that, and so does the crashed one.
bool AppErrors::askUser(const ProcessRecord& process) {
    const auto isShown = std::make_shared<bool>(false);
    sim().post("crash.dialog"_op, self(), [this, &process, isShown] {
        const std::string_view dialog = dialogFor(process);
        sim().choose("crash.shown"_op, dialog, {{"name", process.name}});
        const auto answer = [this, id = process.id] { sim().wake(id); };
        *isShown = dialog == "hasStopped" || dialog == "keepsStopping";
        if (*isShown) {
            show(dialog, process, "crash.dismiss"_op, answer);
        } else {
            answer();
        }
    });
    sim().wait();
    return *isShown;
}

void AppErrors::show(std::string_view dialog, const ProcessRecord& process, sim::Op answer,
                     const sim::Machine::Work& then) {
    cards().setDialog(dialog, process.app->manifest.package);
    sim().post(answer, self(),
               [this, then] {
                   cards().setDialog({}, {});
                   then();
               },
               delay::dialog, {{"name", process.name}});
}

void AppErrors::close(ProcessRecord& process) {
    {
        const Resumer::Hold hold(server().resumer, true);
        for (ActivityRecord* activity : std::vector(process.activities.rbegin(), process.activities.rend())) {
            if (activity->is(ActivityState::Destroying)) {
                continue;
            }
            const Frame dropping = sim().call("crash.dropAll"_op, {}, {{"activity", activity->name()}});
            server().tasks.setProcess(*activity, nullptr);
            cards().forgetClientState(activity->entity);
            server().finisher.destroyAndResume(*activity,
                                               world().release.vocabulary.wordingOf("handleAppCrashedLocked"));
        }
        const Frame removing = sim().call("crash.remove"_op);
        server().deaths.remove(process, "crash");
    }
    const Frame resuming = sim().call("resume.fromOutside"_op);
    server().resumer.resumeTop();
}

/// No timeout watches a callback. The dispatcher's runs only while an event waits, so the user is taken to send one.
sim::JobId AppErrors::expectInputTimeout(ProcessRecord& process, sim::Millis delay) {
    return sim().later(delay, [this, &process] {
        const ActivityRecord* top = server().tasks.mainDisplay().top();
        const bool isItsOwn =
            top != nullptr && (top->process == &process ||
                               (top->info->processKey == process.request.key() && !holds(trait::anrNeedsProcess)));
        if (!isItsOwn || process.isRemoved || server().sleep.isAsleep()) {
            return;
        }
        const Frame noticing = sim().interrupt(top->drawn ? "anr.unanswered"_op : "anr.noFocus"_op, self(), {},
                                               {{"activity", top->name()}});
        const Frame reporting = sim().call("anr.input"_op);
        notResponding("anr.handle"_op, process, "Input dispatching timed out (<reason>)");
    });
}

void AppErrors::onBroadcastTimeout(ProcessRecord& process, const Intent& intent) {
    const Frame reporting = sim().call("anr.broadcast"_op);
    notResponding("anr.handleBroadcast"_op, process,
                  fmt::format("Broadcast of Intent {{ {} }}", intent.describeWhole()));
}

void AppErrors::notResponding(sim::Op handling, ProcessRecord& process, const std::string& reason) {
    const Frame queuing = sim().call("anr.enqueue"_op);
    sim().post(handling, self(),
               [this, &process, reason] {
                   if (process.isRemoved || process.isCrashing) {
                       return;
                   }
                   cards().setToast("ANR");
                   cards().setMishap("notResponding");
                   sim().log("log.notResponding"_op,
                             {{"pid", std::to_string(process.pid)}, {"name", process.name}, {"cause", reason}});
                   const auto isInteresting = [](const ActivityRecord* one) {
                       return one->visible || one->is(ActivityState::Resumed) || one->is(ActivityState::Pausing);
                   };
                   const bool isSeen =
                       std::ranges::any_of(process.activities, isInteresting) && !server().sleep.isAsleep();
                   if (!sim().decide("anr.seen"_op, isSeen, {{"name", process.name}})) {
                       server().deaths.kill(process, "bg anr");
                       return;
                   }
                   sim().post("anr.dialog"_op, self(),
                              [this, &process] { show("notResponding", process, "anr.wait"_op, [] {}); }, 0,
                              {{"name", process.name}});
               },
               0, {{"name", process.name}});
}

} // namespace launchscope::android
