#include "core/android/processes/zygote.h"

#include "core/android/device.h"
#include "core/android/timing.h"

namespace launchscope::android {

void Zygote::boot() {
    sim().fork("init.main"_op, "init", 1, 0, [this] {
        const Frame starting = sim().call("init.startZygote"_op);
        primary_ = sim().fork("init.forkZygote"_op, "zygote", nextPid(), 0, [this] { runPrimary(); });
    });
}

void Zygote::runPrimary() {
    sim().reside("zygote.runtime"_op);
    sim().log("log.bootStart"_op);
    sim().leaf("zygote.startVm"_op);
    sim().leaf("zygote.registerNatives"_op);
    sim().reside("zygote.main"_op);
    if (traits().socketBeforePreload) {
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
    if (!traits().socketBeforePreload) {
        sim().leaf("zygote.openSocket"_op);
    }
    {
        const Frame forking = sim().call("zygote.forkServer"_op);
        device().server = sim().fork("fork.server"_op, "system_server", nextPid(), delay::childStart, [this] {
            {
                const Frame specializing = sim().call("child.server"_op);
                initRuntime("com.android.server.SystemServer");
            }
            sim().reside("child.runMain"_op);
            device().systemServer.run();
        });
    }
    sim().reside("zygote.loop"_op);
}

trace::ProcessId Zygote::webViewZygote() {
    if (webView_ == trace::none) {
        webView_ = sim().addProcess("webView.waiting"_op, "webview_zygote", nextPid());
    }
    return webView_;
}

int Zygote::nextPid() {
    return device().numbering.pids(lastPid_ += pidStride);
}

trace::ProcessId Zygote::appZygoteOf(const AppInfo& app) const {
    const auto found = appZygotes_.find(&app);
    return found == appZygotes_.end() ? trace::none : found->second;
}

void Zygote::forkApp(ProcessRecord& process) {
    const ZygoteKind kind = process.request.zygote;
    const bool keepsPool = kind == ZygoteKind::Primary && device().scenario.device.usapPool;
    const bool isSimple = traits().simpleFork && sim().decide("zygote.simple"_op, !keepsPool);
    {
        const Frame forking = sim().call(isSimple ? "zygote.forkSimple"_op : "zygote.fork"_op);
        const sim::Op origin = kind == ZygoteKind::Primary ? "fork.app"_op
                               : kind == ZygoteKind::App   ? "fork.fromAppZygote"_op
                                                           : "fork.fromWebView"_op;
        process.pid = nextPid();
        process.id = sim().fork(origin, process.name, process.pid, delay::childStart,
                                [this, &process, isSimple] { runChild(process, isSimple); });
    }
    if (!isSimple) {
        sim().leaf("zygote.parent"_op);
    }
}

void Zygote::runChild(ProcessRecord& process, bool isSimple) {
    {
        const Frame inherited = sim().call("child.inherited"_op);
        const Frame specializing = sim().call(isSimple ? "child.simple"_op : "child.app"_op);
        initRuntime("android.app.ActivityThread");
    }
    process.thread->main();
}

int Zygote::forkAppZygote(const AppInfo& app) {
    const int pid = nextPid();
    {
        const Frame forking = sim().call("zygote.fork"_op);
        appZygotes_[&app] = sim().fork("fork.appZygote"_op, app.manifest.package + "_zygote", pid, 0, {});
    }
    sim().leaf("zygote.parent"_op);
    return pid;
}

void Zygote::runAppZygote(const AppInfo& app) {
    const Frame there = sim().switchTo(appZygoteOf(app));
    sim().reside("child.runMain"_op);
    sim().reside("appZygote.main"_op);
}

trace::ProcessId Zygote::takeUsap(ProcessRecord& process) {
    const trace::ProcessId usap = sim().addProcess("usap.waiting"_op, process.name, process.pid);
    sim().resume(usap, delay::childStart, [this, &process] {
        {
            const Frame specializing = sim().call("usap.specialize"_op);
            sim().leaf("usap.dropPrivileges"_op);
            initRuntime("android.app.ActivityThread");
        }
        process.thread->main();
    });
    return usap;
}

void Zygote::initRuntime(std::string_view entryClass) {
    const Frame initializing = sim().call("child.init"_op);
    sim().leaf("child.commonInit"_op);
    sim().leaf("child.binderPool"_op);
    const Frame finding = sim().call("child.findMain"_op, {}, {{"entry", entryClass}});
    if (traits().throwsToMain) {
        sim().raise("child.unwind"_op, "MethodAndArgsCaller");
    }
}

} // namespace launchscope::android
