#include "core/android/server/am/zygote_client.h"

#include "core/android/base/timing.h"
#include "core/android/server/server.h"

#include <fmt/format.h>

namespace launchscope::android {

namespace trait {
/// zygote answers a refused request with pid -1, and does not hang up.
constexpr Trait refusalIsAnswered("op.zygote.failed.differs@!refusalIsAnswered");
constexpr Trait usapOnlyForActivities("op.usap.use.differs@usapOnlyForActivities");
} // namespace trait

namespace {

ZygoteArguments valuesFor(const ProcessRecord& process) {
    return {
        .niceName = process.name, .app = process.app, .startSeq = process.startSeq, .zygote = process.request.zygote};
}

/// Returns zygote's answer in words.
std::string adopt(ProcessRecord& process, Child child) {
    process.pid = child.pid;
    process.id = child.id;
    return fmt::format("pid {}", child.pid);
}

} // namespace

bool ZygoteClient::start(ProcessRecord& process) {
    const Frame starting = sim().call("zygote.pick"_op);
    const ZygoteKind kind = process.request.zygote;
    sim().choose("zygote.which"_op, kind == ZygoteKind::Primary ? "zygote"
                                    : kind == ZygoteKind::App   ? "appZygote"
                                                                : "webView");
    const Door<ZygoteSocket> zygote = zygoteFor(process);
    const Frame entering = sim().call(kind == ZygoteKind::Primary ? "zygote.viaProcess"_op
                                      : kind == ZygoteKind::App   ? "zygote.viaAppZygote"_op
                                                                  : "zygote.viaWebView"_op);
    const Frame asking = sim().call("zygote.start"_op);
    sim().leaf("zygote.connect"_op);
    const Frame sending = sim().call("zygote.send"_op);
    if (takesUsap(process)) {
        const Frame attempting = sim().call("usap.attempt"_op);
        auto request = world()
                           .sockets->connectToPool(process.name)
                           .open("usap.request"_op, {}, {{"arguments", argumentsFor(process)}});
        request.reply(adopt(process, request->specialize(valuesFor(process))));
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
    return holds(trait::asyncProcessStart) ? fmt::format("{} seq={}", arguments, process.startSeq) : arguments;
}

Door<ZygoteSocket> ZygoteClient::zygoteFor(const ProcessRecord& process) {
    ZygoteSockets& sockets = *world().sockets;
    const AppInfo& app = *process.app;
    if (process.request.zygote == ZygoteKind::App) {
        sim().leaf("appZygote.find"_op);
    }
    if (process.request.zygote == ZygoteKind::App &&
        !sim().decide("appZygote.running"_op, static_cast<bool>(sockets.connect(ZygoteKind::App, app)))) {
        const Frame starting = sim().call("appZygote.start"_op);
        const Frame sending = sim().call("zygote.send"_op);
        const Frame attempting = sim().call("zygote.attempt"_op);
        {
            auto request = sockets.connect(ZygoteKind::Primary, app)
                               .open("zygote.request"_op, "--start-child-zygote",
                                     {{"name", app.process + "_zygote"},
                                      {"arguments", "--start-child-zygote com.android.internal.os.AppZygoteInit"}});
            request.reply(fmt::format("pid {}", request->forkAppZygote(app).pid));
        }
        sockets.awaitAppZygote(app);
    }
    return sockets.connect(process.request.zygote, app);
}

bool ZygoteClient::takesUsap(const ProcessRecord& process) {
    if (!holds(trait::usapPool)) {
        return false;
    }
    const bool qualifies = process.request.zygote == ZygoteKind::Primary && server().boot.isComplete() &&
                           (process.request.isForActivity || !holds(trait::usapOnlyForActivities));
    const std::string_view answer = !world().scenario.device.usapPool ? "poolOff" : qualifies ? "yes" : "notForThis";
    sim().choose("usap.use"_op, answer);
    return answer == "yes";
}

bool ZygoteClient::requestFork(ProcessRecord& process, const Door<ZygoteSocket>& zygote) {
    auto request = zygote.open("zygote.request"_op, {}, {{"name", process.name}, {"arguments", argumentsFor(process)}});
    const std::optional<Child> child = request->forkApp(valuesFor(process));
    if (!child) {
        request.reply(holds(trait::refusalIsAnswered) ? "pid -1" : "EOF");
        return false;
    }
    request.reply(adopt(process, *child));
    if (holds(trait::asyncProcessStart)) {
        sim().linger(request.frame(), delay::forkReply);
    }
    return true;
}

} // namespace launchscope::android
