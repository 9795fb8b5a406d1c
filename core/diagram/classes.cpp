#include "core/diagram/classes.h"

#include <algorithm>
#include <set>

namespace launchscope::diagram {

using trace::none;
using trace::StepId;

namespace {

bool isNative(std::string_view type) {
    return !type.empty() && type.find('.') == std::string_view::npos;
}

bool isAndroids(std::string_view type) {
    return type.starts_with("android.") || type.starts_with("com.android.") || type.starts_with("java.");
}

/// Any of Android's classes but those that carry the story, which a diagram drawn by hand would keep.
bool isMinor(std::string_view type) {
    static const std::set<std::string_view> leading{"ActiveServices",
                                                    "Activity",
                                                    "ActivityManagerService",
                                                    "ActivityRecord",
                                                    "ActivityStack",
                                                    "ActivityStackSupervisor",
                                                    "ActivityStarter",
                                                    "ActivityTaskManagerService",
                                                    "ActivityTaskSupervisor",
                                                    "ActivityThread",
                                                    "ActivityThread$ApplicationThread",
                                                    "ActivityThread$H",
                                                    "FallbackHome",
                                                    "Instrumentation",
                                                    "Launcher",
                                                    "PackageManagerService",
                                                    "ProcessList",
                                                    "RootActivityContainer",
                                                    "RootWindowContainer",
                                                    "SystemServer",
                                                    "Task",
                                                    "TaskFragment",
                                                    "TransactionExecutor",
                                                    "UserController",
                                                    "ViewRootImpl",
                                                    "WindowManagerService",
                                                    "Zygote",
                                                    "ZygoteInit",
                                                    "ZygoteProcess"};
    return isAndroids(type) && !leading.contains(simpleNameOf(type));
}

} // namespace

std::string_view classOf(const trace::Method& method) {
    const std::string_view name = method.name;
    const auto end = std::min(name.rfind("::"), name.rfind('.'));
    const std::string_view type = name.substr(0, end == std::string_view::npos ? 0 : end);
    const auto inner = type.rfind('$');
    const bool anonymous =
        inner != std::string_view::npos && type.find_first_not_of("0123456789", inner + 1) == std::string_view::npos;
    return anonymous ? type.substr(0, inner) : type;
}

std::string_view memberOf(const trace::Method& method) {
    const std::string_view name = method.bareName();
    return name.substr(name.rfind(':') + 1);
}

std::string_view simpleNameOf(std::string_view type) {
    return type.substr(type.rfind('.') + 1);
}

std::string purposeOf(std::string_view type, const text::Narrator& narrator) {
    std::string purpose;
    if (isAndroids(type) || isNative(type)) {
        // Every interface's generated stub and proxy are for the same.
        const auto generated = type.rfind("$Stub");
        const bool isGenerated = type.ends_with("$Stub") || type.ends_with("$Stub$Proxy");
        const std::string name(isGenerated ? type.substr(generated + 1) : simpleNameOf(type));
        purpose = narrator.forRelease((isNative(type) ? "class.native." : "class.") + name);
    }
    return purpose.empty() ? narrator.catalog().text(type.empty() ? "diagram.class.none" : "diagram.class.own")
                           : purpose;
}

ClassFolds::ClassFolds(const trace::Trace& trace, const Selection& selection)
    : trace_(&trace), minor_(selection.minorFolded) {
    if (selection.lanes != LaneKind::Classes || (!minor_ && selection.foldedClasses.empty())) {
        return;
    }
    for (const trace::Method& method : trace.methods) {
        const std::string_view type = classOf(method);
        folded_.push_back((minor_ && isMinor(type)) || selection.foldedClasses.contains(simpleNameOf(type)));
    }
}

bool ClassFolds::isFolded(StepId frame) const {
    if (folded_.empty() || frame == none) {
        return false;
    }
    const trace::Step& at = trace_->steps[frame];
    return at.kind == trace::StepKind::Call && !at.callback && at.parent != none && folded_[at.method];
}

StepId ClassFolds::ownerOf(StepId step) const {
    StepId frame = trace_->steps[step].entersFrame() ? step : trace_->steps[step].parent;
    while (isFolded(frame)) {
        frame = trace_->steps[frame].parent;
    }
    return frame;
}

bool ClassFolds::hides(StepId step) const {
    const trace::Step& at = trace_->steps[step];
    if (folded_.empty() || at.detail != trace::Detail::Calls || at.isHop()) {
        return false;
    }
    return at.entersFrame() ? isFolded(step) : minor_ || isFolded(at.parent);
}

} // namespace launchscope::diagram
