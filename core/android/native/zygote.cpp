#include "core/android/native/zygote.h"

#include "core/android/base/timing.h"

namespace launchscope::android {

namespace trait {
/// zygote opens its socket before it preloads.
constexpr Trait socketBeforePreload("op.zygote.openSocket.differs@!socketBeforePreload");
/// A new process reaches main by an exception that unwinds zygote's frames, not by a returned Runnable.
constexpr Trait throwsToMain("op.child.unwind.differs@!throwsToMain");
/// Plain requests take zygote's native fork loop.
constexpr Trait simpleFork("op.zygote.simple.differs@simpleFork");
} // namespace trait

void Zygote::start() {
    primary_ = sim().fork("init.forkZygote"_op, "zygote", nextPid(), delay::zygoteStart, [this] { runPrimary(); });
}

void Zygote::runPrimary() {
    sim().reside("zygote.runtime"_op);
    sim().log("log.bootStart"_op);
    sim().leaf("zygote.startVm"_op);
    sim().leaf("zygote.registerNatives"_op);
    sim().reside("zygote.main"_op);
    if (holds(trait::socketBeforePreload)) {
        sim().leaf("zygote.openSocket"_op);
    }
    sim().log("log.preloadStart"_op);
    {
        const Frame preloading = sim().call("zygote.preload"_op);
        sim().leaf("zygote.preloadClasses"_op);
        sim().leaf("zygote.preloadResources"_op);
        sim().leaf("zygote.preloadLibraries"_op);
    }
    sim().log("log.preloadEnd"_op);
    sim().leaf("zygote.gc"_op);
    if (!holds(trait::socketBeforePreload)) {
        sim().leaf("zygote.openSocket"_op);
    }
    {
        const Frame forking = sim().call("zygote.forkServer"_op);
        sim().fork("fork.server"_op, "system_server", nextPid(), delay::childStart, [this] {
            {
                const Frame specializing = sim().call("child.server"_op);
                initRuntime("com.android.server.SystemServer");
            }
            sim().reside("child.runMain"_op);
            programs_.systemServer();
        });
    }
    sim().reside("zygote.loop"_op);
}

int Zygote::nextPid() {
    return world().numbering.pids(lastPid_ += pidStride);
}

Door<ZygoteSocket> Zygote::connect(ZygoteKind kind, const AppInfo& app) {
    if (kind == ZygoteKind::App) {
        const auto found = appZygotes_.find(&app);
        return found == appZygotes_.end() ? Door<ZygoteSocket>() : Door<ZygoteSocket>(sim(), found->second, *this);
    }
    if (kind == ZygoteKind::WebView && webView_ == trace::none) {
        webView_ = sim().addProcess("webView.waiting"_op, "webview_zygote", nextPid());
    }
    return {sim(), kind == ZygoteKind::WebView ? webView_ : primary_, *this};
}

std::optional<Child> Zygote::forkApp(const ZygoteArguments& arguments) {
    if (faults().strikes(scenario::FaultKind::ZygoteRefuses, *arguments.app)) {
        return std::nullopt;
    }
    const ZygoteKind kind = arguments.zygote;
    const bool keepsPool = kind == ZygoteKind::Primary && world().scenario.device.usapPool;
    const bool isSimple = holds(trait::simpleFork) && sim().decide("zygote.simple"_op, !keepsPool);
    Child child{.pid = nextPid()};
    {
        const Frame forking = sim().call(isSimple ? "zygote.forkSimple"_op : "zygote.fork"_op);
        const sim::Op origin = kind == ZygoteKind::Primary ? "fork.app"_op
                               : kind == ZygoteKind::App   ? "fork.fromAppZygote"_op
                                                           : "fork.fromWebView"_op;
        child.id = sim().fork(origin, arguments.niceName, child.pid, delay::childStart,
                              [this, arguments, isSimple] { runChild(arguments, isSimple); });
    }
    if (!isSimple) {
        sim().leaf("zygote.parent"_op);
    }
    return child;
}

void Zygote::runChild(const ZygoteArguments& arguments, bool isSimple) {
    {
        const Frame inherited = sim().call("child.inherited"_op);
        const Frame specializing = sim().call(isSimple ? "child.simple"_op : "child.app"_op);
        initRuntime("android.app.ActivityThread");
    }
    programs_.activityThread(arguments);
}

Child Zygote::forkAppZygote(const AppInfo& app) {
    Child child{.pid = nextPid()};
    {
        const Frame forking = sim().call("zygote.fork"_op);
        child.id = sim().fork("fork.appZygote"_op, app.process + "_zygote", child.pid, 0, {});
    }
    appZygotes_[&app] = child.id;
    sim().leaf("zygote.parent"_op);
    return child;
}

void Zygote::awaitAppZygote(const AppInfo& app) {
    const Frame there = sim().switchTo(appZygotes_.at(&app));
    sim().reside("child.runMain"_op);
    sim().reside("appZygote.main"_op);
}

Door<ZygoteSocket> Zygote::connectToPool(const std::string& niceName) {
    usap_.pid = nextPid();
    usap_.id = sim().addProcess("usap.waiting"_op, niceName, usap_.pid);
    return {sim(), usap_.id, *this};
}

Child Zygote::specialize(const ZygoteArguments& arguments) {
    sim().resume(usap_.id, delay::childStart, [this, arguments] {
        {
            const Frame inherited = sim().call("usap.inherited"_op);
            const Frame specializing = sim().call("usap.specialize"_op);
            sim().leaf("usap.dropPrivileges"_op);
            initRuntime("android.app.ActivityThread");
        }
        programs_.activityThread(arguments);
    });
    return usap_;
}

void Zygote::initRuntime(std::string_view entryClass) {
    const Frame initializing = sim().call("child.init"_op);
    sim().leaf("child.commonInit"_op);
    {
        const Frame opening = sim().call("child.binderPool"_op);
        const Frame starting = sim().call("pool.start"_op);
        sim().postAndWait("pool.join"_op, sim().currentProcess(), [] {});
    }
    const Frame finding = sim().call("child.findMain"_op, {}, {{"entry", entryClass}});
    if (holds(trait::throwsToMain)) {
        sim().raise("child.unwind"_op, "MethodAndArgsCaller");
    }
}

} // namespace launchscope::android
