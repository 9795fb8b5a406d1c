#include "core/android/windows/screen.h"

#include "core/android/device.h"
#include "core/android/packages/stock_apps.h"

namespace launchscope::android {

Screen::Screen(Device& device) : Role(device), entity_(sim().create(trace::EntityKind::Device)) {
    display("off");
}

void Screen::setCover(Cover cover) {
    cover_ = cover;
    refresh();
}

void Screen::refresh() {
    if (cover_ != Cover::None) {
        display(cover_ == Cover::BootAnimation ? "bootAnimation" : cover_ == Cover::Off ? "off" : "error");
        return;
    }
    if (device().user.isAtLockScreen()) {
        display("lockScreen");
        return;
    }
    const ActivityRecord* top = device().tasks.mainDisplay().top();
    if (top == nullptr || (!top->drawn && top->startingWindow == StartingWindow::None)) {
        return;
    }
    std::string_view screen = top->isHome ? "launcher" : "app";
    if (top->startingWindow == StartingWindow::Splash) {
        screen = "splash";
    } else if (top->info == &device().packages.chooser()) {
        screen = "chooser";
    } else if (top->component().className() == fallbackHomeClass) {
        screen = "starting";
    }
    display(screen, top->component().flat());
    std::string choices;
    if (screen == "chooser") {
        for (const ActivityInfo* candidate : device().packages.choicesFor(top->intent)) {
            choices.append(choices.empty() ? "" : " | ").append(candidate->name.flat());
        }
    }
    set(Field::Choices, choices);
}

void Screen::beginAction() {
    setStartKind("");
    set(Field::Toast, "");
}

void Screen::set(Field field, std::string_view value) {
    sim().set(entity_, field, value);
}

void Screen::setStartKind(std::string_view kind) {
    startKind_ = kind;
    set(Field::StartKind, kind);
}

void Screen::display(std::string_view screen, std::string_view showing) {
    set(Field::Screen, screen);
    set(Field::Showing, showing);
}

} // namespace launchscope::android
