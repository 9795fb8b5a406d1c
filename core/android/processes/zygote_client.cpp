#include "core/android/processes/zygote_client.h"

#include "core/android/device.h"
#include "core/android/timing.h"

#include <fmt/format.h>

namespace launchscope::android {

bool ZygoteClient::start(ProcessRecord& process) {
    const Frame starting = sim().call("zygote.pick"_op);
    const ZygoteKind kind = process.request.zygote;
    sim().choose("zygote.which"_op, kind == ZygoteKind::Primary ? "zygote"
                                    : kind == ZygoteKind::App   ? "appZygote"
                                                                : "webView");
    const trace::ProcessId zygote = zygoteFor(process);
    const Frame entering = sim().call(kind == ZygoteKind::Primary ? "zygote.viaProcess"_op
                                      : kind == ZygoteKind::App   ? "zygote.viaAppZygote"_op
                                                                  : "zygote.viaWebView"_op);
    const Frame asking = sim().call("zygote.start"_op);
    sim().leaf("zygote.connect"_op);
    const Frame sending = sim().call("zygote.send"_op);
    if (takesUsap(process)) {
        const Frame attempting = sim().call("usap.attempt"_op);
        process.pid = device().zygote.nextPid();
        process.id = device().zygote.takeUsap(process);
        Frame request = sim().send("usap.request"_op, process.id, {}, {{"arguments", argumentsFor(process)}});
        request.reply(fmt::format("pid {}", process.pid));
        return true;
    }
    const Frame attempting = sim().call("zygote.attempt"_op);
    if (requestFork(process, zygote)) {
        return true;
    }
    sim().raise("zygote.failed"_op, "ZygoteStartFailedEx", {{"name", process.name}});
    return false;
}

std::string ZygoteClient::argumentsFor(const ProcessRecord& process) const {
    std::string arguments =
        fmt::format("--runtime-args --setuid={0} --setgid={0} --nice-name={1} android.app.ActivityThread", process.uid,
                    process.name);
    return traits().asyncProcessStart ? fmt::format("{} seq={}", arguments, process.startSeq) : arguments;
}

trace::ProcessId ZygoteClient::zygoteFor(const ProcessRecord& process) {
    Zygote& zygote = device().zygote;
    if (process.request.zygote != ZygoteKind::App) {
        return process.request.zygote == ZygoteKind::WebView ? zygote.webViewZygote() : zygote.primary();
    }
    if (!sim().decide("appZygote.running"_op, zygote.appZygoteOf(*process.app) != trace::none)) {
        const Frame starting = sim().call("appZygote.start"_op);
        const Frame sending = sim().call("zygote.send"_op);
        const Frame attempting = sim().call("zygote.attempt"_op);
        {
            Frame request = sim().send("zygote.request"_op, zygote.primary(), "--start-child-zygote",
                                       {{"name", process.app->manifest.package + "_zygote"},
                                        {"arguments", "--start-child-zygote com.android.internal.os.AppZygoteInit"}});
            request.reply(fmt::format("pid {}", zygote.forkAppZygote(*process.app)));
        }
        zygote.runAppZygote(*process.app);
    }
    return zygote.appZygoteOf(*process.app);
}

bool ZygoteClient::takesUsap(const ProcessRecord& process) {
    if (!traits().usapPool) {
        return false;
    }
    const bool qualifies = process.request.zygote == ZygoteKind::Primary && device().boot.isComplete() &&
                           (process.request.isForActivity || !traits().usapOnlyForActivities);
    const std::string_view answer = !device().scenario.device.usapPool ? "poolOff" : qualifies ? "yes" : "notForThis";
    sim().choose("usap.use"_op, answer);
    return answer == "yes";
}

bool ZygoteClient::requestFork(ProcessRecord& process, trace::ProcessId zygote) {
    Frame request =
        sim().send("zygote.request"_op, zygote, {}, {{"name", process.name}, {"arguments", argumentsFor(process)}});
    if (device().faults.strikes(scenario::FaultKind::ZygoteRefuses, *process.app)) {
        request.reply(traits().refusalIsAnswered ? "pid -1" : "EOF");
        return false;
    }
    device().zygote.forkApp(process);
    request.reply(fmt::format("pid {}", process.pid));
    if (traits().asyncProcessStart) {
        sim().linger(request, delay::forkReply);
    }
    return true;
}

} // namespace launchscope::android
