#include "core/android/server/am/process_list.h"

#include "core/android/base/timing.h"
#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

namespace trait {
/// A process that is found dead is started again only after its death notice has been dealt with.
constexpr Trait restartAwaitsDeath("op.death.isNews.differs@restartAwaitsDeath");
/// Unless the device is set otherwise, components wait until Application.onCreate has returned.
constexpr Trait waitsForFinishAttach("op.attach.waits.differs@waitsForFinishAttach");
} // namespace trait

namespace {

constexpr int firstIsolatedUid = 99'000;
constexpr int firstAppZygoteIsolatedUid = 90'000;

void logProcess(sim::Machine& machine, sim::Op line, const ProcessRecord& process) {
    const std::string& component = process.request.startedFor.flat();
    machine.log(line, {{"pid", std::to_string(process.pid)},
                       {"uid", std::to_string(process.uid)},
                       {"name", process.name},
                       {"type", process.request.hostingType},
                       {"host", component.empty() ? process.name : component},
                       {"bracedHost", component.empty() ? process.name : '{' + component + '}'}});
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
    const AppInfo* app = server().packages.app(package);
    return app == nullptr ? nullptr : attached(app->keyOf(app->process));
}

ProcessRecord& ProcessList::withId(trace::ProcessId id) {
    return *std::ranges::find(records_.rbegin(), records_.rend(), id, &ProcessRecord::id);
}

ProcessRecord* ProcessList::start(const ProcessRequest& request) {
    sim().leaf("process.hosting"_op, {}, {{"type", request.hostingType}, {"name", request.startedFor.flat()}});
    const Frame starting = sim().call("process.start"_op, {}, {{"name", request.name}});
    ProcessRecord* existing = find(request.key());
    sim::Millis wait = 0;
    if (existing != nullptr && existing->isAttached && request.knownToBeDead) {
        sim().choose("process.known"_op, "dead", {{"name", request.name}});
        if (holds(trait::restartAwaitsDeath)) {
            wait = delay::deathNotice;
        } else {
            server().deaths.cleanUp(*existing, true);
        }
    } else if (sim().decide("process.known"_op, existing != nullptr, {{"name", request.name}})) {
        return existing;
    }
    return scheduleSpawn(createRecord(request, "process.createRecord"_op), wait);
}

ProcessRecord* ProcessList::startForNoComponent(const ProcessRequest& request, sim::Op recording) {
    if (ProcessRecord* existing = find(request.key())) {
        return existing;
    }
    ProcessRecord& process = createRecord(request, recording);
    const Frame starting = sim().call("process.startRecord"_op);
    return scheduleSpawn(process, 0);
}

ProcessRecord* ProcessList::scheduleSpawn(ProcessRecord& process, sim::Millis wait) {
    const auto work = [this, &process] { spawn(process); };
    if (holds(trait::asyncProcessStart)) {
        sim().post("process.spawn"_op, self(), work, wait,
                   {{"name", process.name}, {"startSeq", std::to_string(process.startSeq)}});
    } else {
        sim().post("process.spawn"_op, self(), work, wait, {{"name", process.name}});
    }
    return process.isRemoved ? nullptr : &process;
}

void ProcessList::startPersistentApps() {
    const Frame starting = sim().call("process.startPersistent"_op);
    const AppInfo* systemUi = server().packages.app(systemUiPackage);
    if (systemUi != nullptr && !world().scenario.device.factoryTest &&
        find(systemUi->keyOf(systemUi->process)) == nullptr) {
        const Frame adding = sim().call("process.addApp"_op);
        startForNoComponent({.name = systemUi->process, .app = systemUi, .hostingType = "added application"},
                            "process.createRecord"_op);
    }
}

ProcessRecord& ProcessList::createRecord(const ProcessRequest& request, sim::Op recording) {
    const Frame creating = sim().call(recording, {}, {{"name", request.name}});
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
    if (!server().zygoteClient.start(process)) {
        server().deaths.onStartFailed(process);
        return;
    }
    const Frame noting = sim().call("process.started"_op, {}, {{"name", process.name}});
    sim().set(process.entity, Field::Pid, std::to_string(process.pid));
    sim().set(process.entity, Field::State, "forked");
    logProcess(sim(), "log.procStart"_op, process);
    process.startTimeout = sim().post("process.timeout"_op, self(), [this, &process] { onStartTimeout(process); },
                                      timeout::processStart, {{"name", process.name}});
}

void ProcessList::onStartTimeout(ProcessRecord& process) {
    logProcess(sim(), "log.procStartTimeout"_op, process);
    forget(process);
    server().providers.onProcessGone(process, false);
    server().services.onStartTimeout(process);
    server().deaths.kill(process, "start timeout");
    server().broadcasts.onStartTimeout(process);
}

bool ProcessList::waitsForFinishAttach() const {
    return world().scenario.device.waitForFinishAttach.value_or(holds(trait::waitsForFinishAttach));
}

void ProcessList::attach(ProcessRecord& process) {
    const bool waits = waitsForFinishAttach();
    if (!waits || holds(trait::bindTimeout)) {
        sim().cancel(process.startTimeout);
    }
    sim().set(process.entity, Field::State, "attached");
    logProcess(sim(), "log.procBound"_op, process);
    const std::vector<const ProviderInfo*> providers = server().providers.onAttaching(process);
    sim().leaf("lookup.commonServices"_op);
    process.thread.open("app.bind"_op, {}, {{"processName", process.name}, {"package", process.app->manifest.package}})
        ->bindApplication({.app = process.app,
                           .processName = process.name,
                           .isIsolated = process.request.isIsolated,
                           .providers = providers});
    if (holds(trait::bindTimeout)) {
        process.startTimeout =
            sim().post("attach.bindTimeout"_op, self(), [this, &process] { server().deaths.onStartupAnr(process); },
                       timeout::bindApplication, {{"name", process.name}});
    }
    if (!holds(trait::reportsFinishAttach) || !sim().decide("attach.waits"_op, waits)) {
        startComponents(process);
    }
}

void ProcessList::finishAttach(ProcessRecord& process) {
    if (waitsForFinishAttach()) {
        startComponents(process);
    }
}

void ProcessList::startComponents(ProcessRecord& process) {
    const Frame starting = sim().call("attach.startComponents"_op);
    sim().cancel(process.startTimeout);
    process.isAttached = true;
    if (server().launcher.onAttached(process)) {
        if (!process.isRemoved) {
            server().services.onAttached(process);
            server().broadcasts.onAttached(process);
        }
        return;
    }
    server().deaths.kill(process, "error during init");
    server().deaths.cleanUp(process, false);
}

void ProcessList::forget(ProcessRecord& process) {
    if (!std::exchange(process.isRemoved, true)) {
        sim().cancel(process.startTimeout);
        sim().remove(process.entity);
        if (find(process.request.key()) == &process) {
            byKey_.erase(process.request.key());
            server().launcher.onProcessRemoved(process);
            server().uids.onProcessRemoved(process);
        }
    }
}

} // namespace launchscope::android
