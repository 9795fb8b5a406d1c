#include "core/android/processes/process_list.h"

#include "core/android/device.h"
#include "core/android/packages/stock_apps.h"
#include "core/android/timing.h"

#include <utility>

namespace launchscope::android {

namespace {

constexpr int firstIsolatedUid = 99'000;
constexpr int firstAppZygoteIsolatedUid = 90'000;

void logProcess(sim::Machine& machine, sim::Op line, const ProcessRecord& process) {
    machine.log(line, {{"pid", std::to_string(process.pid)},
                       {"uid", std::to_string(process.uid)},
                       {"name", process.name},
                       {"type", process.request.hostingType},
                       {"component", process.request.startedFor.flat()}});
}

} // namespace

ProcessRecord* ProcessList::find(const std::string& key) const {
    const auto found = byKey_.find(key);
    return found == byKey_.end() ? nullptr : found->second;
}

ProcessRecord* ProcessList::attached(const std::string& key) const {
    ProcessRecord* process = find(key);
    return process != nullptr && process->isAttached && !process->isUnreachable ? process : nullptr;
}

ProcessRecord* ProcessList::attachedMainOf(const std::string& package) const {
    const AppInfo* app = device().packages.app(package);
    return app == nullptr ? nullptr : attached(app->keyOf(app->process));
}

ProcessRecord* ProcessList::start(const ProcessRequest& request) {
    const Frame starting = sim().call("process.start"_op, {}, {{"name", request.name}});
    ProcessRecord* existing = find(request.key());
    sim::Millis wait = 0;
    if (existing != nullptr && existing->isAttached && request.knownToBeDead) {
        sim().choose("process.known"_op, "dead", {{"name", request.name}});
        if (traits().restartAwaitsDeath) {
            wait = delay::deathNotice;
        } else {
            device().deaths.cleanUp(*existing, true);
        }
    } else if (sim().decide("process.known"_op, existing != nullptr, {{"name", request.name}})) {
        return existing;
    }
    ProcessRecord& process = createRecord(request);
    sim().post("process.spawn"_op, server(), [this, &process] { spawn(process); }, wait, {{"name", request.name}});
    return process.isRemoved ? nullptr : &process;
}

void ProcessList::startPersistentApps() {
    const Frame starting = sim().call("process.startPersistent"_op);
    const AppInfo* systemUi = device().packages.app(systemUiPackage);
    if (systemUi != nullptr && !device().scenario.device.factoryTest &&
        find(systemUi->keyOf(systemUi->process)) == nullptr) {
        const Frame adding = sim().call("process.addApp"_op);
        start({.name = systemUi->process, .app = systemUi, .hostingType = "added application"});
    }
}

ProcessRecord& ProcessList::createRecord(const ProcessRequest& request) {
    const Frame creating = sim().call("process.createRecord"_op, {}, {{"name", request.name}});
    const int isolatedBase = request.zygote == ZygoteKind::App ? firstAppZygoteIsolatedUid : firstIsolatedUid;
    ProcessRecord& process = records_.emplace_back(
        ProcessRecord{.name = request.name,
                      .app = request.app,
                      .request = request,
                      .uid = request.isIsolated ? isolatedBase + isolatedCount_++ : request.app->uid,
                      .startSeq = static_cast<int>(records_.size()) + 1,
                      .entity = sim().create(trace::EntityKind::Process)});
    byKey_[request.key()] = &process;
    const std::string& component = request.startedFor.flat();
    sim().set(process.entity, Field::Name, process.name);
    sim().set(process.entity, Field::State, "requested");
    sim().set(process.entity, Field::Uid, std::to_string(process.uid));
    sim().set(process.entity, Field::StartedFor, request.hostingType + (component.empty() ? "" : " ") + component);
    return process;
}

void ProcessList::spawn(ProcessRecord& process) {
    if (process.isRemoved) {
        return;
    }
    process.thread = &threads_.emplace_back(device(), process);
    if (!device().zygoteClient.start(process)) {
        device().deaths.onStartFailed(process);
        return;
    }
    const Frame noting = sim().call("process.started"_op, {}, {{"name", process.name}});
    sim().set(process.entity, Field::Pid, std::to_string(process.pid));
    sim().set(process.entity, Field::State, "forked");
    logProcess(sim(), "log.procStart"_op, process);
    process.startTimeout = sim().post("process.timeout"_op, server(), [this, &process] { onStartTimeout(process); },
                                      timeout::processStart, {{"name", process.name}});
}

void ProcessList::onStartTimeout(ProcessRecord& process) {
    logProcess(sim(), "log.procStartTimeout"_op, process);
    forget(process);
    device().services.onProcessGone(process, false);
    device().deaths.kill(process, "start timeout");
}

void ProcessList::attach(ProcessRecord& process) {
    const bool waits = device().scenario.device.waitForFinishAttach;
    if (!waits) {
        sim().cancel(process.startTimeout);
    }
    sim().set(process.entity, Field::State, "attached");
    logProcess(sim(), "log.procBound"_op, process);
    {
        const Frame binding = sim().send("app.bind"_op, process.id, {},
                                         {{"processName", process.name}, {"package", process.app->manifest.package}});
        const Frame queuing = sim().call("app.queue"_op);
        sim().post("app.receiveBind"_op, process.id, [&process] { process.thread->bindApplication(); }, delay::app);
    }
    if (!traits().reportsFinishAttach || !sim().decide("attach.waits"_op, waits)) {
        startComponents(process);
    }
}

void ProcessList::finishAttach(ProcessRecord& process) {
    if (device().scenario.device.waitForFinishAttach) {
        sim().cancel(process.startTimeout);
        startComponents(process);
    }
}

void ProcessList::startComponents(ProcessRecord& process) {
    const Frame starting = sim().call("attach.startComponents"_op);
    process.isAttached = true;
    if (device().launcher.onAttached(process)) {
        if (!process.isRemoved) {
            device().services.onAttached(process);
        }
        return;
    }
    device().deaths.kill(process, "error during init");
    device().deaths.cleanUp(process, false);
}

void ProcessList::forget(ProcessRecord& process) {
    if (!std::exchange(process.isRemoved, true)) {
        sim().cancel(process.startTimeout);
        if (find(process.request.key()) == &process) {
            byKey_.erase(process.request.key());
        }
        sim().remove(process.entity);
    }
}

} // namespace launchscope::android
