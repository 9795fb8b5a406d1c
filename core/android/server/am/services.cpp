#include "core/android/server/am/services.h"

#include "core/android/base/timing.h"
#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

namespace trait {
/// An isolated service's class is part of the name of its process.
constexpr Trait isolatedNameHasClass("op.fork.fromWebView.differs@isolatedNameHasClass");
constexpr Trait appZygote("error.feature.appZygote");
} // namespace trait

ServiceResult Services::start(const ComponentName& name, const AppInfo* caller) {
    const Frame starting = sim().call("service.start"_op);
    const ServiceInfo* info = server().packages.service(name);
    if (const ServiceResult result = check(info, name, caller, true); result != ServiceResult::Started) {
        return result;
    }
    ServiceRecord& service = recordFor(*info);
    const Frame continuing = sim().call("service.startInner"_op);
    service.isStarted = true;
    sim().set(service.token.card, Field::StartCount, std::to_string(++service.startCount));
    bringUp(service);
    return service.process == nullptr ? ServiceResult::NoProcess : ServiceResult::Started;
}

ServiceResult Services::check(const ServiceInfo* info, const ComponentName& name, const AppInfo* caller, bool isStart) {
    const Frame retrieving = sim().call("service.retrieve"_op);
    const auto verdict = [&](std::string_view why, ServiceResult result) {
        sim().choose("service.allowed"_op, why, {{"service", name.simpleName()}});
        return result;
    };
    if (info == nullptr) {
        return verdict("notFound", ServiceResult::NotFound);
    }
    if (caller != nullptr && !server().packages.mayRun(*info->app, info->attributes->directBootAware)) {
        return verdict("locked", ServiceResult::NotFound);
    }
    if (caller == nullptr) {
        return verdict("yes", ServiceResult::Started);
    }
    if (!info->attributes->exported && caller->uid != info->app->uid && caller->uid != systemUid) {
        return verdict("notExported", ServiceResult::NotExported);
    }
    const auto known = std::ranges::find(live_, info, &ServiceRecord::info);
    if (!isStart || (known != live_.end() && (*known)->isStarted) || !server().uids.isIdle(*info->app)) {
        return verdict("yes", ServiceResult::Started);
    }
    return info->app->targets(level::oreo) ? verdict("inBackground", ServiceResult::InBackground)
                                           : verdict("oldTarget", ServiceResult::Started);
}

ServiceRecord& Services::recordFor(const ServiceInfo& info) {
    const auto known = std::ranges::find(live_, &info, &ServiceRecord::info);
    if (known != live_.end()) {
        return **known;
    }
    ServiceRecord& service = records_.emplace_back(
        ServiceRecord{.info = &info, .token = {records_.size(), sim().create(trace::EntityKind::Service)}});
    live_.push_back(&service);
    sim().set(service.token.card, Field::Component, info.name.flat());
    sim().set(service.token.card, Field::State, "pending");
    return service;
}

void Services::bringUp(ServiceRecord& service) {
    sim().cancel(service.restart);
    server().packages.setStopped(*service.info->app, false);
    const Frame bringing = sim().call("service.bringUp"_op);
    const ProcessRequest request = processFor(*service.info);
    ProcessRecord* process = server().processes.attached(request.key());
    const std::string_view state = service.isCreated ? "running" : process != nullptr ? "processOnly" : "noProcess";
    sim().choose("service.state"_op, state, {{"service", service.info->name.simpleName()}, {"name", request.name}});
    if (service.isCreated) {
        sendArguments(service);
    } else if (process != nullptr) {
        create(service, *process);
    } else {
        service.process = server().processes.start(request);
        if (service.process == nullptr) {
            bringDown(service);
        }
    }
}

ProcessRequest Services::processFor(const ServiceInfo& info) const {
    const scenario::Service& declared = *info.attributes;
    ProcessRequest request{.name = info.process, .app = info.app, .hostingType = "service", .startedFor = info.name};
    if (!declared.isolatedProcess) {
        return request;
    }
    if (holds(trait::isolatedNameHasClass)) {
        request.name += ':' + info.name.className();
    }
    request.isIsolated = true;
    if (declared.useAppZygote) {
        world().require(trait::appZygote, "error.feature.appZygote", declared.line);
        request.zygote = ZygoteKind::App;
        request.hostingType.clear();
    } else if (info.name.package() == world().scenario.device.webViewPackage) {
        request.zygote = ZygoteKind::WebView;
        request.hostingType = holds(trait::appZygote) ? "" : "webview_service";
    }
    return request;
}

void Services::onAttached(ProcessRecord& process) {
    for (ServiceRecord* service : live_) {
        if (service->process == &process && !service->isCreated) {
            const Frame attaching = sim().call("service.onAttach"_op);
            create(*service, process);
        }
    }
}

void Services::create(ServiceRecord& service, ProcessRecord& process) {
    const Frame creating = sim().call("service.realStart"_op);
    const std::string_view name = service.info->name.simpleName();
    service.process = &process;
    service.isCreated = true;
    ++service.executing;
    sim().set(service.token.card, Field::Process, process.name);
    sim().set(service.token.card, Field::State, "executing");
    cards().setHost(service.token.card, process.id);
    process.thread.open("service.sendCreate"_op, {}, {{"service", name}})
        ->scheduleCreateService(service.token, *service.info);
    if (!service.connections.empty()) {
        const Frame asking = sim().call("bind.askAll"_op);
        askToBind(service);
    }
    sendArguments(service);
}

void Services::sendArguments(ServiceRecord& service) {
    if (service.deliveredCount == service.startCount || !isReachable(service)) {
        return;
    }
    const Frame preparing = sim().call("service.arguments"_op);
    const std::string_view name = service.info->name.simpleName();
    const ProcessRecord& process = *service.process;
    sim().set(service.token.card, Field::State, "executing");
    const int starts = service.startCount - std::exchange(service.deliveredCount, service.startCount);
    service.executing += starts;
    process.thread
        .open("service.sendArguments"_op, {}, {{"service", name}, {"startId", std::to_string(service.startCount)}})
        ->scheduleServiceArgs(service.token, *service.info, starts);
}

void Services::onDoneExecuting(ServiceToken token) {
    ServiceRecord& service = records_.at(token.number);
    --service.executing;
    noteState(service);
}

bool Services::isReachable(const ServiceRecord& service) {
    return service.isCreated && !service.process->isUnreachable;
}

void Services::noteState(const ServiceRecord& service) {
    if (service.isCreated) {
        sim().set(service.token.card, Field::State,
                  service.executing > 0 ? "executing"
                  : service.isStarted   ? "started"
                                        : "bound");
    }
}

void Services::onProcessGone(const ProcessRecord& process, bool restarts) {
    dropClient(process);
    for (ServiceRecord* service : std::vector(live_)) {
        if (service->process == &process) {
            onDied(*service, restarts);
        }
    }
}

void Services::onDied(ServiceRecord& service, bool restarts) {
    disconnect(service);
    cards().setHost(service.token.card, trace::none);
    service.process = nullptr;
    service.isCreated = false;
    service.executing = 0;
    // After a second crash, Android 8 gives it up, and later releases wait for half an hour.
    if (restarts && service.crashCount >= 2) {
        sim().choose("service.sticky"_op, "crashedTwice", {{"service", service.info->name.simpleName()}});
    } else if (restarts) {
        scheduleRestart(service);
        return;
    }
    const Frame killing = sim().call("service.giveUp"_op);
    bringDown(service);
}

void Services::onCrash(const ProcessRecord& process, bool isRepeated) {
    for (ServiceRecord* service : live_) {
        if (service->process == &process) {
            service->crashCount = isRepeated ? service->crashCount + 1 : 1;
        }
    }
}

void Services::onStartTimeout(const ProcessRecord& process) {
    for (ServiceRecord* service : std::vector(live_)) {
        if (service->process == &process) {
            const Frame givingUp = sim().call("service.timedOut"_op);
            bringDown(*service);
        }
    }
}

void Services::onForceStop(const AppInfo& app) {
    for (ServiceRecord* service : std::vector(live_)) {
        if (service->info->app == &app) {
            const Frame stopping = sim().call("forceStop.services"_op);
            bringDown(*service);
        }
    }
}

bool Services::hasStarted(const AppInfo& app) const {
    return std::ranges::any_of(live_,
                               [&](const ServiceRecord* one) { return one->info->app == &app && one->isStarted; });
}

void Services::stopInBackground(const AppInfo& app) {
    for (ServiceRecord* service : std::vector(live_)) {
        if (service->info->app == &app && std::exchange(service->isStarted, false)) {
            const ComponentName& name = service->info->name;
            const Frame stopping = sim().call("service.stopIdle"_op, {}, {{"service", name.simpleName()}});
            sim().log("log.stopIdle"_op, {{"uid", std::to_string(app.uid)}, {"component", name.flat()}});
            const Frame ending = sim().call("service.stop"_op);
            bringDownIfUnneeded(*service);
        }
    }
}

/// Restarts are spread out, except those of a persistent app.
sim::Millis Services::restartDelayFor(const ServiceRecord& service) const {
    if (service.info->name.package() == systemUiPackage) {
        return 0;
    }
    // One that dies again soon after a restart waits four times as long. The limit only keeps the clock in range.
    constexpr sim::Millis longest = 3'600'000;
    const bool diedSoon = service.restartDelay != 0 && sim().now() <= service.restartAt + timeout::serviceRanWell;
    sim::Millis due = sim().now() + (diedSoon ? std::min(4 * service.restartDelay, longest) : timeout::serviceRestart);
    for (const ServiceRecord* other : live_) {
        if (other != &service && other->restartAt > sim().now()) {
            due = std::max(due, other->restartAt + timeout::betweenServiceRestarts);
        }
    }
    return due - sim().now();
}

void Services::scheduleRestart(ServiceRecord& service) {
    const Frame scheduling = sim().call("service.scheduleRestart"_op);
    const ComponentName& name = service.info->name;
    sim().choose("service.sticky"_op, service.isStarted ? "yes" : "bound", {{"service", name.simpleName()}});
    // The restart is a start of its own, with no intent, unless one is still to be delivered.
    service.startCount += service.isStarted && service.deliveredCount == service.startCount ? 1 : 0;
    sim().set(service.token.card, Field::StartCount, service.startCount == 0 ? "" : std::to_string(service.startCount));
    sim().set(service.token.card, Field::State, "restarting");
    sim().set(service.token.card, Field::Process, "");
    sim().set(service.token.card, Field::ClientState, "");
    const sim::Millis wait = restartDelayFor(service);
    service.restartAt = sim().now() + wait;
    service.restartDelay = wait;
    sim().log("log.serviceRestart"_op, {{"component", name.flat()}, {"delay", std::to_string(wait)}});
    service.restart = sim().post("service.restart"_op, self(), [this, &service] { bringUp(service); }, wait,
                                 {{"service", name.simpleName()}});
}

void Services::bringDownIfUnneeded(ServiceRecord& service) {
    const Frame checking = sim().call("service.ifUnneeded"_op);
    const std::string_view need = service.isStarted ? "started" : service.connections.empty() ? "no" : "bound";
    sim().choose("service.needed"_op, need, {{"service", service.info->name.simpleName()}});
    if (need == "no") {
        bringDown(service);
    } else {
        noteState(service);
    }
}

void Services::bringDown(ServiceRecord& service) {
    if (std::erase(live_, &service) == 0) {
        return;
    }
    const std::string_view name = service.info->name.simpleName();
    const Frame bringing = sim().call("service.bringDown"_op, {}, {{"service", name}});
    sim().cancel(service.restart);
    for (const ConnectionRecord& connection : std::exchange(service.connections, {})) {
        tell(service, connection, true);
        orphans_.push_back(connection);
    }
    sendUnbind(service);
    if (isReachable(service)) {
        service.process->thread.open("service.sendStop"_op, {}, {{"service", name}})
            ->scheduleStopService(service.token, *service.info);
    }
    service.isCreated = false;
    service.process = nullptr;
    cards().setHost(service.token.card, trace::none);
    sim().remove(service.token.card);
}

} // namespace launchscope::android
