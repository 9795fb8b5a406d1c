#include "core/android/server/wm/windows/screen.h"

#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

#include <algorithm>

namespace launchscope::android {

void Screen::setCover(Cover cover) {
    cover_ = cover;
    refresh();
}

void Screen::refresh() {
    if (wanted() != applied_ && !sim().isWaiting(placement_)) {
        placement_ = sim().post("window.placeAgain"_op, self(), [this] { apply(); });
    }
}

void Screen::apply() {
    sim().cancel(placement_);
    sim().post("window.animate"_op, self(), [this] {
        sim().post("window.apply"_op, self(), [this] {
            applied_ = wanted();
            world().daemons.flinger.open("flinger.transaction"_op)->setTransactionState(applied_);
        });
    });
}

Picture Screen::wanted() const {
    if (cover_ != Cover::None) {
        return {.screen = cover_ == Cover::Off ? "off" : "error"};
    }
    if (server().user.isAtLockScreen()) {
        return {.screen = "lockScreen"};
    }
    const ActivityRecord* top = server().tasks.mainDisplay().top();
    if (top != nullptr && top->attributes().noDisplay) {
        const std::vector<ActivityRecord*> shown = server().tasks.activitiesToShow();
        const auto found =
            std::ranges::find_if(shown, [](const ActivityRecord* one) { return !one->attributes().noDisplay; });
        top = found == shown.end() ? nullptr : *found;
    }
    if (top == nullptr || (!top->drawn && top->startingWindow == StartingWindow::None)) {
        return applied_;
    }
    Picture picture{.screen = top->isHome ? "launcher" : "app", .showing = top->component().flat()};
    if (top->startingWindow == StartingWindow::Splash) {
        picture.screen = "splash";
    } else if (top->info == &server().packages.chooser()) {
        picture.screen = "chooser";
        for (const ActivityInfo* candidate : server().packages.choicesFor(top->intent)) {
            picture.choices.append(picture.choices.empty() ? "" : " | ").append(candidate->name.flat());
        }
    } else if (top->component().className() == fallbackHomeClass) {
        picture.screen = "starting";
    }
    return picture;
}

} // namespace launchscope::android
