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
    if (const ServiceResult result = check(info, name, caller); result != ServiceResult::Started) {
        return result;
    }
    ServiceRecord& service = recordFor(*info);
    const Frame continuing = sim().call("service.startInner"_op);
    sim().set(service.token.card, Field::StartCount, std::to_string(++service.startCount));
    bringUp(service);
    return service.process == nullptr ? ServiceResult::NoProcess : ServiceResult::Started;
}

ServiceResult Services::check(const ServiceInfo* info, const ComponentName& name, const AppInfo* caller) {
    const Frame retrieving = sim().call("service.retrieve"_op);
    const auto verdict = [&](std::string_view why, ServiceResult result) {
        sim().choose("service.allowed"_op, why, {{"service", name.simpleName()}});
        return result;
    };
    if (info == nullptr) {
        return verdict("notFound", ServiceResult::NotFound);
    }
    if (caller == nullptr || caller->uid == info->app->uid) {
        return verdict("yes", ServiceResult::Started);
    }
    if (!info->attributes->exported && caller->uid != systemUid) {
        return verdict("notExported", ServiceResult::NotExported);
    }
    // An app also counts as idle after a minute in the background, but no minute passes between a scenario's steps.
    const bool isActive = info->app->uid == systemUid ||
                          std::ranges::any_of(server().processes.all(),
                                              [&](const auto& entry) { return entry.second->uid == info->app->uid; });
    return isActive ? verdict("yes", ServiceResult::Started) : verdict("inBackground", ServiceResult::InBackground);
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
            drop(service);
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
    process.thread.open("service.sendCreate"_op, {}, {{"service", name}})
        ->scheduleCreateService(service.token, *service.info);
    sendArguments(service);
}

void Services::sendArguments(ServiceRecord& service) {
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
    if (--service.executing == 0 && service.process != nullptr) {
        sim().set(service.token.card, Field::State, "started");
    }
}

void Services::onProcessGone(const ProcessRecord& process, bool restarts) {
    for (ServiceRecord* service : std::vector(live_)) {
        if (service->process == &process) {
            service->process = nullptr;
            if (restarts) {
                scheduleRestart(*service);
            } else {
                drop(*service);
            }
        }
    }
}

/// Restarts are spread out, except those of a persistent app.
sim::Millis Services::restartDelayFor(const ServiceRecord& service) const {
    if (service.info->name.package() == systemUiPackage) {
        return 0;
    }
    sim::Millis due = sim().now() + timeout::serviceRestart;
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
    sim().decide("service.sticky"_op, true, {{"service", name.simpleName()}});
    // The restart is a start of its own, with no intent, unless one is still to be delivered.
    service.startCount += service.deliveredCount == service.startCount ? 1 : 0;
    service.isCreated = false;
    service.executing = 0;
    sim().set(service.token.card, Field::StartCount, std::to_string(service.startCount));
    sim().set(service.token.card, Field::State, "restarting");
    sim().set(service.token.card, Field::Process, "");
    sim().set(service.token.card, Field::ClientState, "");
    const sim::Millis wait = restartDelayFor(service);
    service.restartAt = sim().now() + wait;
    sim().log("log.serviceRestart"_op, {{"component", name.flat()}, {"delay", std::to_string(wait)}});
    sim().post("service.restart"_op, self(), [this, &service] { bringUp(service); }, wait,
               {{"service", name.simpleName()}});
}

void Services::drop(ServiceRecord& service) {
    if (std::erase(live_, &service) > 0) {
        sim().remove(service.token.card);
    }
}

} // namespace launchscope::android
