#include "core/android/server/wm/windows/screen.h"

#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

namespace launchscope::android {

void Screen::setCover(Cover cover) {
    cover_ = cover;
    refresh();
}

void Screen::refresh() {
    if (cover_ != Cover::None) {
        cards().setScreen(cover_ == Cover::BootAnimation ? "bootAnimation" : cover_ == Cover::Off ? "off" : "error");
        return;
    }
    if (server().user.isAtLockScreen()) {
        cards().setScreen("lockScreen");
        return;
    }
    const ActivityRecord* top = server().tasks.mainDisplay().top();
    if (top == nullptr || (!top->drawn && top->startingWindow == StartingWindow::None)) {
        return;
    }
    std::string_view screen = top->isHome ? "launcher" : "app";
    if (top->startingWindow == StartingWindow::Splash) {
        screen = "splash";
    } else if (top->info == &server().packages.chooser()) {
        screen = "chooser";
    } else if (top->component().className() == fallbackHomeClass) {
        screen = "starting";
    }
    cards().setScreen(screen, top->component().flat());
    std::string choices;
    if (screen == "chooser") {
        for (const ActivityInfo* candidate : server().packages.choicesFor(top->intent)) {
            choices.append(choices.empty() ? "" : " | ").append(candidate->name.flat());
        }
    }
    cards().setChoices(choices);
}

} // namespace launchscope::android
