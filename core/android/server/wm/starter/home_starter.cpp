#include "core/android/server/wm/starter/home_starter.h"

#include "core/android/server/server.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

Intent HomeStarter::homeIntent() const {
    constexpr scenario::IntentFlags debugTriagedMissing = 0x100;
    if (factoryTest_ != nullptr) {
        return {.action = actionFactoryTest, .component = factoryTest_->name, .otherFlags = debugTriagedMissing};
    }
    return {.action = actionMain, .categories = {categoryHome}, .otherFlags = debugTriagedMissing};
}

bool HomeStarter::findFactoryTest() {
    const Frame finding = sim().call("home.findFactoryTest"_op);
    const ActivityInfo* found = server().packages.resolveIntent({.action = actionFactoryTest}, systemUid);
    const bool isUsable = found != nullptr && found != &server().packages.chooser() && found->app->manifest.system;
    factoryTest_ = isUsable ? found : nullptr;
    return sim().decide("home.factoryTest"_op, isUsable);
}

bool HomeStarter::start(std::size_t display, bool fromHomeKey) {
    const Frame starting = sim().call("home.start"_op, {}, {{"display", std::to_string(display)}});
    if (world().scenario.device.factoryTest && factoryTest_ == nullptr) {
        sim().choose("home.allowed"_op, "factoryTest");
        return false;
    }
    if (display != 0) {
        const Frame asking = sim().call("home.mayPlace"_op);
        if (!sim().decide("home.secondary"_op, server().user.isUnlocked())) {
            return false;
        }
    }
    Intent intent = homeIntent();
    const ActivityInfo* home = display == 0 ? resolvePrimary() : resolveSecondary(display);
    if (display != 0) {
        intent.categories = {categorySecondaryHome};
    }
    if (home == nullptr) {
        sim().choose("home.allowed"_op, "noHome");
        return false;
    }
    if (!mayStart(*home, display, fromHomeKey)) {
        return false;
    }
    const Frame handingOver = sim().call("home.launch"_op, home->name.simpleName());
    sim().leaf("home.raise"_op);
    intent.component = home->name;
    intent.flags = flag::newTask;
    server().starter.startResolved({.intent = intent, .caller = {.name = "system"}, .display = display}, *home);
    server().resumer.retryIfResuming("resume.schedule"_op);
    return true;
}

void HomeStarter::noteProcess(const ProcessRecord& process) {
    if (holds(trait::secondaryHome) && std::exchange(process_, &process) != &process) {
        const Frame noting = sim().call("home.noteProcess"_op);
        scheduleStart("home.changed"_op);
    }
}

void HomeStarter::scheduleStart(sim::Op message) {
    if (!sim().isWaiting(start_)) {
        start_ = sim().post(message, self(), [this] { startOnEmptyDisplays(); });
    }
}

void HomeStarter::startOnEmptyDisplays() {
    std::vector<Display>& displays = server().tasks.displays();
    for (std::size_t display = displays.size(); display-- > 0;) {
        if (displays[display].top() == nullptr) {
            start(display);
        }
    }
}

const ActivityInfo* HomeStarter::resolvePrimary() {
    const Intent intent = homeIntent();
    sim().leaf("home.intent"_op, {}, {{"intent", intent.describe()}, {"mTopAction", intent.action}});
    if (factoryTest_ != nullptr) {
        sim().leaf("home.lookUp"_op);
        return factoryTest_;
    }
    const Frame resolving = sim().call("home.resolve"_op);
    return server().packages.resolveIntent(intent, systemUid);
}

/// The primary home's own package has the first claim.
const ActivityInfo* HomeStarter::resolveSecondary(std::size_t display) {
    const Frame resolving = sim().call("home.resolveSecondary"_op);
    const ActivityInfo* primary = resolvePrimary();
    const auto found = server().packages.candidates({.action = actionMain, .categories = {categorySecondaryHome}});
    const auto own = std::ranges::find(found, primary == nullptr ? nullptr : primary->app, &ActivityInfo::app);
    if (own != found.end() && mayStart(**own, display, false)) {
        return *own;
    }
    const auto stock = std::ranges::find_if(found, [](const ActivityInfo* one) { return one->app->manifest.system; });
    return stock == found.end() ? nullptr : *stock;
}

bool HomeStarter::mayStart(const ActivityInfo& home, std::size_t display, bool fromHomeKey) {
    using scenario::LaunchMode;
    const Frame checking = sim().call("home.check"_op);
    const ProcessRecord* process = server().processes.find(home.processKey);
    const LaunchMode mode = home.attributes->launchMode;
    std::string_view verdict = "yes";
    if (process != nullptr && process->isInstrumented && !fromHomeKey) {
        verdict = "instrumented";
    } else if (display != 0 && (mode == LaunchMode::SingleTask || mode == LaunchMode::SingleInstance)) {
        verdict = "launchMode";
    }
    sim().choose("home.allowed"_op, verdict, {{"activity", home.name.simpleName()}});
    return verdict == "yes";
}

} // namespace launchscope::android
